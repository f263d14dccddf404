import * as math from "../../runtime/math.ts";

const words = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

/** Words that begin a statement or steer the program. */
export const MAJOR_WORDS = words(`
  ADIMEN AHEAD ANGCTL ANUNIT ARAUTO ARIN AROUT ARRAY ARROW ASSIGN ATAIL ATTRIB AUTOD BALOON BEZIER BEZSRF BLANK
  BLANKE BULK CALL CDIMEN CDISPL CHAMFR CHANGE CHAR CHECK CIRCLE CLEAR CLINE CLOSE CMPCHR CMPCRV CMPENT CMSRF COMMON
  CONE CONST CONTIN CONVER CRES CSET CSIZE CURARR CURSOR CYLNDR DATA DATE DATFEA DATUM DDIMEN DECMAL DEFINE DELETE
  DEVSRF DIMOF DIMORG DISDEF DISPLA DISTOL DORIG DSCALE DUAL ELLIPS ELSE ELSEIF END ENDCOM ENDIF ENTITY EOFI EVALC
  EVALS EXEC FILE FILLET FILSRF FIND FINI FONT FOR FRACT GCONIC GEOTOL GET GO GOTO GROUP HEXDRN HYPERB IF IMF JUMPTO
  KEYIN LABEL LDDIAM LDIMEN LEADER LEVEL LINE LPSOID MACCRV MAGNFY MAIN MAP MATERL MENU MIRROR MODDFT MODIFY MOVCHR
  MOVENT MSFILE MSTRNG NOTE OBTAIN OFSRF OPEN PAINT PARABO PARAMS PARTNO PAUSE PEN PLANE POINT POS PREFIX PROC
  PROJEC PTSET QUERY RDIMEN READ REAL RECOVR REFRES REMARK REPANT RESCAL RETURN REVSRF REWIND ROTATE RTRIEV RULSRF
  SAVE SEARCH SECALN SECARR SECTON SECVIS SELECT SELENT SELGRP SELMOD SEQNO SETCHL SETGPG SIZE SLANT SPATHS SPCURV
  SPHERE SPLINE SRCHD SRFTEX STATUS STEP STOP STRING SYSDEC SYSTEM TABCYL TAPER TEMPLT TEXT THEN THIKNS TIME TLPATH
  TO TORUS TRANSL TRIME TXTANG TXTIN TXTJUS TXTLOC TXTORG TXTOUT TXTROT UNBLNK UNTIL USTRUC VBORDS VECTOR VIEW
  VNAMES VVECS WLINE WPLANE WRITE ZOOM ZSURF
`);

/** With those that the manual uses and leaves out of its list. */
const MINOR_WORDS = words(`
  ABOVE ACYCLC ADD AFTER ALL ALUM ANGLE ARCS AREA AROUND ARRDO ARRW ASPCT ATANGL ATNAME AUTO AUX BASIC BEARDS BEFORE
  BELOW BINDIR BININ BINOUT BLNK BORDER BOTH BRACKT BRASS CCW CENLIN CENTER CHAIN CHARST CIRC CIRCUM COLNUM COMPOS
  CONIC CONTUR COORD COPPER COPY CORNER CREATE CRT CURDEP CURVE CURVW CW CYCLIC DASHED DATMOD DATREF DECIM DEFVW
  DEGREE DEGTOL DEL DELANG DELATR DELTA DELTAX DELTAY DELTAZ DETAIL DIFFER DIRECT DISP2 DISTNC DONT DOWNSP DRILL
  EAST EDGE ENDANG ENTER ENTNAM ENTPTR ENTTY ENTTYP EQUATR ERRST FAST FILTER FINE FIRST FLAT FONNUM GCHAR GLASS
  GLOBAL GOANG GPATRN HANGLE HORIZ INFIN INPUT INSIDE INSTNC INTOF IRON JOG LARGE LATHE LEAD LEADR LEFT LENGTH LEVL
  LEVNUM LIMIT LIN LINES LLEFT LMC LOCAL LRIGHT MAGNES MARBLE MATRIX MAXMIN MEMBER MIDDLE MINUTE MMC MODFY MODVW
  NAME NECK NEGATV NFIXED NOAREA NONE NOPROJ NORMAL NORPNT NORTH NORTN NORTRN NUMBER NUMBRX NUMBRY NVARY OFF ON
  ORIGIN OUT OUTPUT PARAM PARBLC PARLA PARLEL PARNOR PARTNA PATERN PENNUM PERPTO PHANTM PIERCE PLASTC POINTS POSITN
  POSITV POSN PTZ RADANG RADII RADIUS RATIO RECT REF REFRCT REGIN REGOUT RELAX RFS RIGHT ROUGH RTHETA RUBBER SCALAR
  SCALE SECDIS SECOND SEQNUM SHEET SINGLE SLATE SLOPE SMALL SOLID SOUTH SPHRIC START STD STDVW STEEL SUBAT SUPP1
  SUPP11 SUPP2 SUPP22 SUPPB SUPPB1 SUPPB2 TAB1 TAB2 TAB3 TABLET TANTO TEXTD THICK THREAD TILTAN TOLER TOLMOD TOLREF
  TOTAL TRIM TYPIN UDIREC ULEFT UNIT UPATHS URIGHT USER USTART UTERM UWRITE VDEF VDIREC VECSUM VERTCL VPATHS WAIT
  WEST WIDTH WITP WITX XAXIS XLARGE XMOVE XSMALL XSTART XTROT XVALUE XYMOVE XYZMOV XZMOVE YAXIS YES YLARGE YMOVE
  YSMALL YSTART YTROT YVALUE YZMOVE ZAXIS ZLARGE ZMOVE ZSMALL ZSTART ZTROT ZVALUE
`);

export interface FunctionFacts {
  readonly arity: readonly [least: number, most: number];
  readonly compute: (...args: number[]) => number;
}

const unary = (compute: (value: number) => number): FunctionFacts => ({ arity: [1, 1], compute });

// Bit strings reach 48 bits, which is past JavaScript's bit operators.
const getBits = (word: number, position: number, count: number): number =>
  Math.floor(Math.trunc(word) / 2 ** (position - 1)) % 2 ** count;

const setBits = (word: number, position: number, count: number, bits: number): number =>
  Math.trunc(word) + (getBits(bits, 1, count) - getBits(word, position, count)) * 2 ** (position - 1);

/** The names that end in F work in degrees; their namesakes work in radians. */
export const FUNCTIONS: Readonly<Record<string, FunctionFacts>> = {
  ABS: unary(Math.abs),
  ABSF: unary(Math.abs),
  ACOS: unary((value) => Math.acos(math.ratio(value))),
  ACOSF: unary(math.acosd),
  ASIN: unary((value) => Math.asin(math.ratio(value))),
  ASINF: unary(math.asind),
  ATAN: unary(Math.atan),
  ATANF: unary(math.atand),
  COS: unary(Math.cos),
  COSF: unary(math.cosd),
  COSH: unary(Math.cosh),
  EXP: unary(Math.exp),
  EXPF: unary(Math.exp),
  GETBIT: { arity: [3, 3], compute: getBits },
  LOG: unary(math.ln),
  LOGF: unary(math.ln),
  LOG10: unary(math.log10),
  MAX: { arity: [1, 64], compute: Math.max },
  MIN: { arity: [1, 64], compute: Math.min },
  ROUND: unary(math.round),
  SETBIT: { arity: [4, 4], compute: setBits },
  SIGN: { arity: [2, 2], compute: math.withSign },
  SIN: unary(Math.sin),
  SINF: unary(math.sind),
  SINH: unary(Math.sinh),
  SQRT: unary(math.sqrt),
  SQRTF: unary(math.sqrt),
  TAN: unary(Math.tan),
  TANH: unary(Math.tanh),
  TRUNC: unary(Math.trunc),
};

export const isVocabulary = (word: string): boolean =>
  MAJOR_WORDS.has(word) || MINOR_WORDS.has(word) || Object.hasOwn(FUNCTIONS, word);

/** The 1987 compiler's limits. */
export const LIMITS = {
  columns: 80,
  continuations: 19,
  name: 6,
  labelDigits: 5,
  wholeDigits: 7,
  decimals: 10,
  digits: 15,
  dimensions: 3,
  elements: 1_000_000,
  arguments: 62,
  prompt: 40,
  fieldPrompt: 10,
  stopText: 10,
  text: 200,
  menuItems: 19,
  fileName: 7,
  pen: 16,
  level: 1023,
} as const;

export function isLegalConstant(digits: string): boolean {
  const [whole = "", decimals = ""] = digits.replace(/^0+/, "").split(".");
  return (
    whole.length <= LIMITS.wholeDigits &&
    decimals.length <= LIMITS.decimals &&
    whole.length + decimals.length <= LIMITS.digits
  );
}
