import { ATTRIBUTES, type Dialect } from "../dialect.ts";

export const ts: Dialect = {
  name: "ts",
  title: "TypeScript",
  extensions: [".ts"],
  converts: false,
  holds: ATTRIBUTES,
  signs: /^import .*from|^export default|\bcad\.\w+[.(]/gm,
  tokens:
    /(?<comment>\/[/*].*|^\s*\*(?: .*|\/)?$)|(?<text>"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`)|\b(?<keyword>import|export|default|from|function|const|let|if|else|for|while|do|return|break|continue|type)\b/g,
  module: () => import("./index.ts"),
};
