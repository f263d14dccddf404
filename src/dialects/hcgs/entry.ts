import type { Dialect } from "../dialect.ts";

export const hcgs: Dialect = {
  name: "hcgs",
  title: "HiCAD HCGS",
  extensions: [".mac"],
  converts: true,
  holds: ["color", "layer", "part"],
  signs:
    /^[ \t]*(\d+:[ \t]*)?((STA[A-Z]*|OPT[A-Z]*)[ \t]+(\d|ESC)|REM(?!ARK|OVE)|POI[A-Z]*[ \t]+([AKRP][ \t]|#|ESC)|VA[RI][ \t]+[%$]|[%$][\w@]+[ \t]*:=)/gim,
  tokens:
    /(?<=^\s{0,80}(?:\d+:\s{0,9})?)(?:(?<comment>REM.*)|(?<word>[A-Z]+))|(?<text>"[^"]*"|'[^']*')|\b(?<keyword>THEN|GOTO|TO|AND|OR|NOT)\b/gi,
  module: () => import("./index.ts"),
};
