import { extname } from "node:path";
import { UsageError } from "../source/diagnostics.ts";
import type { SourceFile } from "../source/source-file.ts";
import type { Dialect } from "./dialect.ts";

const GPL_HOLDS = [
  "color",
  "layer",
  "lineType",
  "name",
  "tags",
  "screenColor",
  "endless",
  "lettering",
  "extent",
] as const;
const GPL_SIGNS =
  /^[ \t]*(\d+[ \t]+)?((MAIN|PROC|PARAMS|REAL|CHAR|ENTITY|NOTE|DISPLA|POS|QUERY|MOVCHR)[ \t]*\/|EOFI|FOR .*UNTIL|GO ?TO \d)/gim;
const GPL_TOKENS =
  /(?<comment>\$\$.*)|(?<text>'[^']*')|(?<=^\s{0,80}(?:\d+ )?(?:[\w()]+=)?)(?<word>[A-Z]{3,}(?=\/))|\b(?<keyword>IF|THEN|ELSE|ELSEIF|ENDIF|FOR|UNTIL|EOFI|GOTO|CONTIN|COMMON|ENDCOM|RETURN|STOP|FINI)\b/gi;

/** Each dialect's code is loaded only when it is used. */
export const DIALECTS: readonly Dialect[] = [
  {
    name: "hcgs",
    title: "HiCAD HCGS",
    extensions: [".mac"],
    converts: true,
    holds: ["color", "layer", "part"],
    signs:
      /^[ \t]*(\d+:[ \t]*)?((STA[A-Z]*|OPT[A-Z]*)[ \t]+(\d|ESC)|REM(?!ARK|OVE)|POI[A-Z]*[ \t]+([AKRP][ \t]|#|ESC)|VA[RI][ \t]+[%$]|[%$][\w@]+[ \t]*:=)/gim,
    tokens:
      /(?<=^\s{0,80}(?:\d+:\s{0,9})?)(?:(?<comment>REM.*)|(?<word>[A-Z]+))|(?<text>"[^"]*"|'[^']*')|\b(?<keyword>THEN|GOTO|TO|AND|OR|NOT)\b/gi,
    module: () => import("./hcgs/index.ts"),
  },
  {
    name: "gpl",
    title: "ICEM GPL",
    extensions: [".gpl"],
    converts: true,
    holds: GPL_HOLDS,
    signs: GPL_SIGNS,
    tokens: GPL_TOKENS,
    module: () => import("./gpl/index.ts"),
  },
  {
    name: "grapl",
    title: "ICEM GRAPL",
    extensions: [".grapl"],
    converts: true,
    holds: GPL_HOLDS,
    // The header counts, so that with GPL's own signs this always comes out ahead.
    signs: new RegExp(`${GPL_SIGNS.source}|^[ \\t]*(~EOR|--EOR--|SIZE/|FINI|\\w{1,6}[ \\t]*$)`, "gim"),
    requires:
      /^\s*(?!LOOPST|RAPID|START|REM\s)[A-Z\d]{1,6}[ \t]*\n(?![^]*\n\s*(MAIN|PROC)\s*\/)[^]*\b[A-Z]{3,6}[ \t]*\//i,
    tokens: GPL_TOKENS,
    module: () => import("./grapl/index.ts"),
  },
  {
    name: "ncl",
    title: "NCL",
    extensions: [".pp", ".ncl", ".mac"],
    converts: false,
    holds: ["color", "layer", "lineType"],
    signs:
      /^[ \t]*((UNITS|PROMPT|FROM|GOTO|GT|GODLTA|FEDRAT|CUTTER|DO|CANON)[ \t]*\/|LOOPST|TERMAC|PARTNO|PPRINT|\w+[ \t]*=[ \t]*MACRO)/gim,
    tokens:
      /(?<comment>(?:\$\$|%).*)|(?<text>"[^"]*")|(?<=^\s{0,80}(?:[\w()]+=)?)(?<word>[A-Z]{2,}(?=\/))|\b(?<keyword>IF|THEN|ELSE|ENDIF|JUMPTO|CONTIN|MACRO|TERMAC|LOOPST|LOOPND|PPRINT|FINI)\b/gi,
    module: () => import("./ncl/index.ts"),
  },
  {
    name: "trutops",
    title: "TruTops command file",
    // Its files end in .txt, as any note in a library does.
    extensions: [],
    converts: true,
    holds: ["color", "layer", "layerName", "lineType", "lettering", "tags", "processing", "bend"],
    signs: /^[ \t]*(#|[A-Z]+(?=[ \t]*=))|=/gim,
    requires:
      /^[ \t]*((Add|Sub|De)?Selection[ \t]*=[ \t]*(All|Color|Length|Diameter|Contour|\w*Type)\b|Action[ \t]*=[ \t]*(Delete|Extract|Replace|Renotch|PlaceText|SmoothBend|ShiftTab)|Check(Small|Tiny)\w+[ \t]*=)/im,
    tokens: /(?<comment>^\s*#.*)|(?<=^\s{0,80})(?:(?<keyword>Action|\w{0,3}Selection)|(?<word>\w+))(?=\s*=)/gi,
    module: () => import("./trutops/index.ts"),
  },
  {
    name: "ts",
    title: "TypeScript",
    extensions: [".ts"],
    converts: false,
    holds: [...GPL_HOLDS, "part", "layerName", "processing", "bend"],
    signs: /^import .*from|^export default|\bcad\.\w+[.(]/gm,
    tokens:
      /(?<comment>\/[/*].*|^\s*\*(?: .*|\/)?$)|(?<text>"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`)|\b(?<keyword>import|export|default|from|function|const|let|if|else|for|while|do|return|break|continue|type)\b/g,
    module: () => import("./ts/index.ts"),
  },
];

export function dialectNamed(name: string, file = "macroport"): Dialect {
  const found = DIALECTS.find((each) => each.name === name.toLowerCase());
  if (found) return found;
  throw new UsageError(
    "DIALECT",
    file,
    `"${name}" is not a dialect that this version reads; it reads ${DIALECTS.map((each) => each.name).join(", ")}`,
  );
}

export const signsIn = (text: string, { signs, requires }: Dialect): number =>
  requires?.test(text) === false ? 0 : (text.match(signs)?.length ?? 0);

/** Content decides, and the extension breaks a tie. Only a file named .ts is ever taken for code to run. */
export function candidateDialects({ name, text }: SourceFile): Dialect[] {
  const extension = extname(name).toLowerCase();
  const possible = DIALECTS.filter((each) => each.name !== "ts" || extension === ".ts");
  const scores = possible.map((each) => signsIn(text, each));
  const best = possible.filter(
    (each, index) =>
      scores[index] === Math.max(...scores) &&
      (scores[index] > 0 || !each.requires || each.extensions.includes(extension)),
  );
  const byExtension = best.filter(({ extensions }) => extensions.includes(extension));
  return byExtension.length > 0 ? byExtension : best;
}

export function detectDialect(source: SourceFile): Dialect {
  if (source.text.trim() === "") throw new UsageError("UNREADABLE", source.name, "this file is empty");
  const candidates = candidateDialects(source);
  if (candidates.length === 1) return candidates[0]!;
  throw new UsageError(
    "DIALECT",
    source.name,
    `this could be ${candidates.map((each) => each.name).join(" or ")}; say which with --from`,
  );
}
