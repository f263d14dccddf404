import type { Dialect } from "../dialect.ts";

export const ncl: Dialect = {
  name: "ncl",
  title: "NCL",
  extensions: [".pp", ".ncl", ".mac"],
  converts: true,
  holds: ["color", "layer", "lineType"],
  signs:
    /^[ \t]*((UNITS|PROMPT|FROM|GOTO|GT|GODLTA|FEDRAT|CUTTER|DO|CANON|INCLUD|GOFWD|GOLFT|GORGT)[ \t]*\/|(\w+[ \t]*=[ \t]*)?(PT|LN|CI|PL|VE|MX|PATERN|PNTVEC)[ \t]*\/|LOOPST|TERMAC|PARTNO|PPRINT|\w+[ \t]*=[ \t]*MACRO)/gim,
  tokens:
    /(?<comment>(?:\$\$|%).*)|(?<text>"[^"]*")|(?<=^\s{0,80}(?:[\w()]+=)?)(?<word>[A-Z]{2,}(?=\/))|\b(?<keyword>IF|THEN|ELSE|ENDIF|JUMPTO|CONTIN|MACRO|TERMAC|LOOPST|LOOPND|PPRINT|FINI)\b/gi,
  module: () => import("./index.ts"),
};
