import type { Dialect } from "../dialect.ts";

export const eplan: Dialect = {
  name: "eplan",
  title: "EPLAN parts XML",
  // Its files end in .xml, as much else in a library does.
  extensions: [],
  converts: true,
  holds: ["layer"],
  signs: /<\w|\bP_(ARTICLE|PART)_|="/gi,
  requires: /^\s*(?=<)[^]*?<partsmanagement\b/i,
  tokens: /(?<comment><!--.*?(?:-->|$))|(?<text>"[^"]*")|(?<=<\/?)(?<keyword>\w+)|\b(?<word>\w+)(?==)/g,
  module: () => import("./index.ts"),
};
