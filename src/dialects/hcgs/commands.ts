import type { FunctionName } from "../../ir/catalogue.ts";
import * as math from "../../runtime/math.ts";

export interface CommandFacts {
  readonly name: string;
  /** `display` commands take no arguments and change only the screen. `undescribed` ones have no page in the manual. */
  readonly role: "runs" | "display" | "undescribed";
  /** How it is written, for error messages and listings. */
  readonly usage: string;
  /** HiCAD's error number for bad arguments, where it has one of its own. */
  readonly error?: number;
}

const runs = (usage: string, error?: number): CommandFacts => ({
  name: usage.split(" ")[0]!,
  role: "runs",
  usage,
  ...(error !== undefined && { error }),
});

const plain = (role: CommandFacts["role"], names: string): CommandFacts[] =>
  names.split(" ").map((name) => ({ name, role, usage: name }));

export const COMMANDS: readonly CommandFacts[] = [
  runs("START menu", 100),
  runs("END [1]", 103),
  runs("REM text"),
  runs("OPTION item menu, or OPTION ESC", 111),
  runs("POINT A|K|R|P value value, P0 to P9, L0 to L9, #, ESC, LLL or LLA"),
  runs("DISTANZ value, #, RET, ZEI or ESC"),
  runs("WINKEL value, #, RET, ZEI or ESC"),
  runs("REAL value, #, RET or ESC"),
  runs("INTEGER value, #, RET or ESC"),
  runs("STRING text, $name, %name, #, RET or ESC"),
  runs("ANTWORT JA, NEIN, 1, 0, # or ESC"),
  runs("IGNORE"),
  runs("VAR %name|$name|Pn|Ln [prompt]", 202),
  runs("VAI %name [prompt]", 202),
  runs("DEL %name|$name"),
  runs("WERT %name|$name", 1029),
  runs("IF condition THEN, IF condition GOTO label, or IF condition assignment"),
  runs("ELSE"),
  runs("IFEND"),
  runs("FOR %name:= first TO last", 1021),
  runs("NEXT name", 1008),
  runs("WHILE condition"),
  runs("WHEND"),
  runs("REPEAT"),
  runs("UNTIL condition"),
  runs("GOTO label", 1005),
  runs("CALL file"),
  runs("MAKRO file"),
  runs("ECHO [text]"),
  runs("WAIT [text]"),
  runs("WARTE seconds"),
  runs("OPEN file"),
  runs("INPUT %name|$name|Pn|Ln"),
  runs("OUTPUT value, text or variable"),
  runs("CLOSE"),
  runs("COPY file file"),
  runs("MKDIR folder"),
  runs("PFD group:"),
  ...plain(
    "display",
    "APEIN APAUS FAA FAE HFEIN HFAUS HNEXT MAUS MEIN SAUS SEIN SZAUS SZEIN UDA UDE WAUS WEIN ZAA ZAE",
  ),
  ...plain("undescribed", "ASK DATFIL DBAUS DBEIN ESC FUNC LINE LISTE POPUP RMT WIED ZUSATZ"),
];

const BY_PREFIX = new Map(COMMANDS.map((facts) => [facts.name.slice(0, 3), facts]));

export function commandAt(text: string): CommandFacts | undefined {
  return BY_PREFIX.get(/^[a-z]{0,3}/i.exec(text)![0].toUpperCase());
}

/** Each function of one number: what it computes, and its name in the IR. */
export const NUMBER_FUNCTIONS: Record<string, readonly [(value: number) => number, FunctionName | "square"]> = {
  ABS: [Math.abs, "abs"],
  ACOS: [math.acosd, "acosd"],
  AINT: [Math.trunc, "trunc"],
  ARC: [math.radians, "radians"],
  ASIN: [math.asind, "asind"],
  ATAN: [math.atand, "atand"],
  COS: [math.cosd, "cosd"],
  COSH: [Math.cosh, "cosh"],
  EXP: [Math.exp, "exp"],
  GRD: [math.degrees, "degrees"],
  LOG: [math.ln, "ln"],
  LOG10: [math.log10, "log10"],
  NINT: [math.round, "round"],
  SIG: [Math.sign, "sign"],
  SIN: [math.sind, "sind"],
  SINH: [Math.sinh, "sinh"],
  SQR: [(value) => value ** 2, "square"],
  SQRT: [math.sqrt, "sqrt"],
  TAN: [math.tand, "tand"],
  TANH: [Math.tanh, "tanh"],
};

export const TEXT_FUNCTIONS = ["ASC", "LEN", "VAL", "IDX", "CHR$", "LTU$", "UTL$", "TIM$", "DAT$"];

/** HiCAD's own limits. */
export const LIMITS = { label: 9999, labels: 99, expression: 60, text: 60, partName: 8, callDepth: 100 } as const;
