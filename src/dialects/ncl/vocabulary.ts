import * as math from "../../runtime/math.ts";
import { WORDS } from "./words.ts";

const list = (text: string): string[] => text.trim().split(/\s+/);

/** Each short form, with the word that it stands for. */
export const SYNONYMS: ReadonlyMap<string, string> = new Map(
  list(`
  AA=ATANGL ABS=ABSF ACOS=ACOSF ANGL=ANGLF ASIN=ASINF ATAN2=ATAN2F ATAN=ATANF BSP=SPLINE CA=CANON CAN=CANF CE=CENTER
  CI=CIRCLE CO=COOLNT COS=COSF CU=CUTTER CV=CURVE CY=CYCLE DC=DNTCUT DIST=DISTF DOT=DOTF DR=DRILL EXP=EXPF FE=FEDRAT
  FR=FEDRAT GB=GOBACK GD=GODLTA GF=GOFWD GFA=GOFWDA GL=GOLFT GR=GORGT GT=GOTO INT=INTF IO3=INTOF3 IO=INTOF IP=INDIRP
  IV=INDIRV LA=LATHE LE=LEFT LI=LINE LN=LINE LNTH=LNTHF LOG=LOGF LT=LOADTL MO=MODALS MX=MATRIX NF=NSURF NINT=NINTF
  NM=NOMORE NSH=NSHAPE NUM=NUMF OB=OBTAIN PA=PARLEL PD=PENDWN PE=PERPTO PL=PLANE PN=PATERN PT=POINT PU=PENUP
  PV=PNTVEC RA=RADIUS RE=RETRCT RO=ROTABL RP=RAPID RS=REFSYS RT=RIGHT SF=SURF SH=SHAPE SIN=SINF SP=SPINDL TA=TLAXIS
  TAN=TANF TC=TRACUT TDIST=TDISTF TH=THICK TL=TLLFT TM=TMARK TN=TLON TR=TLRGT TT=TANTO TU=TURRET TYPE=TYPEF
  VE=VECTOR XL=XLARGE XS=XSMALL XTYPE=XTYPEF YL=YLARGE YS=YSMALL ZL=ZLARGE ZS=ZSMALL
`).map((pair) => pair.split("=") as [string, string]),
);

export const isVocabulary = (word: string): boolean => WORDS.has(word) || SYNONYMS.has(word);

/** Names to keep clear of, although the manual allows them: automatic ones, and words of later versions. */
export const isRisky = (name: string): boolean =>
  /^((CI|CV|LN|MX|PN|PT|PV|PL|SF|VE|SH|SO|SY|AN)\d+|INTOL|OUTTOL|PMILL|CASE|SKIP|(PARTNO|PPRINT|INSERT|LETTER|REMARK|TITLES).*)$/.test(
    name,
  );

/** The functions of numbers alone, by their full names, with how many arguments they take. All angles are degrees. */
export const NUMBER_FUNCTIONS: Readonly<Record<string, readonly [(...args: number[]) => number, number | "many"]>> = {
  ABSF: [Math.abs, 1],
  ACOSF: [math.acosd, 1],
  ASINF: [math.asind, 1],
  ATAN2F: [math.atan2d, 2],
  ATANF: [math.atand, 1],
  CBRTF: [Math.cbrt, 1],
  COSF: [math.cosd, 1],
  EXPF: [Math.exp, 1],
  INTF: [Math.trunc, 1],
  LOG10F: [math.log10, 1],
  LOGF: [math.ln, 1],
  MAX1F: [Math.max, "many"],
  MIN1F: [Math.min, "many"],
  NINTF: [math.round, 1],
  SIGNF: [math.withSign, 2],
  SINF: [math.sind, 1],
  SQRT: [math.sqrt, 1],
  TANF: [math.tand, 1],
};

export const OTHER_FUNCTIONS: Readonly<Record<string, number | "many">> = {
  ANGLF: 2,
  CANF: 2,
  DISTF: "many",
  DOTF: 2,
  FINDEX: 2,
  FORMAT: "many",
  LNTHF: 1,
  NUMF: 1,
  RINDEX: 2,
  STRCMP: 2,
  TDISTF: "many",
  TEXTF: 1,
  TYPEF: 1,
  VOCABF: 1,
  XTYPEF: 1,
};

/** What TYPE gives for all that is neither a scalar nor an entity. */
export const TYPE_NUMBERS: Readonly<Record<string, number>> = {
  word: 3,
  string: 4,
  none: 5,
  written: 5,
  array: 18,
  data: 27,
  text: 28,
};

/** A DO with a fractional step makes its last pass although repeated adding has overshot the limit by this much. */
export const SLACK = 1e-9;

export const LIMITS = {
  /** Ours, against files that include each other many times over. */
  inclusions: 1000,
  columns: 1016,
  lines: 50,
  characters: 1536,
  operators: 20,
  name: 63,
  wholeDigits: 9,
  numberLength: 20,
  labelDigits: 9,
  literal: 64,
  text: 255,
  prompt: 40,
  fixedField: 72,
  subscript: 1_000_000,
  radius: 0.001,
  color: 63,
  layer: 9999,
} as const;

export const isLegalConstant = (digits: string): boolean =>
  digits.split(".")[0]!.length <= LIMITS.wholeDigits && digits.length <= LIMITS.numberLength;
