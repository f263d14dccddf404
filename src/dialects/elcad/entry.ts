import type { Dialect } from "../dialect.ts";

export const elcad: Dialect = {
  name: "elcad",
  title: "ELCAD ASCII",
  // The manual names none, and .asc is the ending of many other kinds of file.
  extensions: [],
  converts: true,
  holds: ["color", "layer", "lineType"],
  // Its texts can hold any other dialect's signs, so every field counts.
  signs: /\bENDE\b|[,;/@=#]/gi,
  requires:
    /^[ \t\f]*(NAME|ZEICHNUNG)\s*[,;/@]\s*[^\w\s(]|^[ \t]*(PLR|KRS|VERB|SYMBOLTYP)\s*[,;/@]\s*\d[^]*\bENDE\b/imu,
  tokens:
    /(?<text>"[^"]*"|'[^']*'|\$[^$]*\$)|\b(?:(?<keyword>NAME|ZEICHNUNG|ENDE\w*|(?:VAR)?GRUPPE|SYMBOL|SF)|(?<word>[A-Z_]{2,}))\b/gi,
  module: () => import("./index.ts"),
};
