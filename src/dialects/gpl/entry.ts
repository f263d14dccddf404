import type { Dialect } from "../dialect.ts";

export const gpl: Dialect = {
  name: "gpl",
  title: "ICEM GPL",
  extensions: [".gpl"],
  converts: true,
  holds: ["color", "layer", "lineType", "name", "tags", "screenColor", "endless", "lettering", "extent"],
  signs:
    /^[ \t]*(\d+[ \t]+)?((MAIN|PROC|PARAMS|REAL|CHAR|ENTITY|NOTE|DISPLA|POS|QUERY|MOVCHR)[ \t]*\/|EOFI|FOR .*UNTIL|GO ?TO \d)/gim,
  tokens:
    /(?<comment>\$\$.*)|(?<text>'[^']*')|(?<=^\s{0,80}(?:\d+ )?(?:[\w()]+=)?)(?<word>[A-Z]{3,}(?=\/))|\b(?<keyword>IF|THEN|ELSE|ELSEIF|ENDIF|FOR|UNTIL|EOFI|GOTO|CONTIN|COMMON|ENDCOM|RETURN|STOP|FINI)\b/gi,
  module: () => import("./index.ts"),
};
