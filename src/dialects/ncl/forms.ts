import type { LineType } from "../../runtime/drawing.ts";
import { form, formsByWord } from "../shared/forms.ts";

/** These go to the post-processor as they are, and do not change the tool path. */
export const POST_WORDS =
  "AUXFUN CLAMP COOLNT CUTCOM CYCLE DELAY END GOHOME LOADTL MACHIN MCHTOL OPSKIP OPSTOP PREFUN REWIND SELCTL SEQNO SPINDL STOP TMARK TOOLNO TURRET".split(
    " ",
  );

/** The START by which a note is placed as in the other dialects. */
export const BOTTOM_LEFT = 2;

export const LINE_TYPES: Readonly<Record<string, LineType>> = {
  SOLID: "solid",
  DASH: "dashed",
  DOTTED: "dotted",
  CENTER: "centre",
  PHANTM: "phantom",
};

// Kinds of slot: number, text, point, geometry, and `value` for a number or a word; `name` takes an argument as it is written, without looking it up.
export const FORMS = [
  form("POINT", "x,y[,z]", "point"),
  form("LINE", "x1,y1,x2,y2", "line"),
  form("LINE", "x1,y1,z1,x2,y2,z2", "line"),
  form("LINE", "start:point,end:point", "lineBetween"),
  form("CIRCLE", "x,y[,z],radius", "circle"),
  form("CIRCLE", "start:point,through:point,end:point", "arcThrough"),
  form("CIRCLE", "CENTER,centre:point,RADIUS,radius", "circle"),
  form("ANOTE", "text:text,AT,at:point", "note"),
  form("DRAFT", "ANOTE[,SIZE,height,expansion][,ATANGL,angle][,START,corner]", "noteStyle"),
  form("DRAFT", "MODIFY[,COLOR,colour][,LINTYP,SOLID|DASH|DOTTED|CENTER|PHANTM][,LAYER,layer]", "style"),
  form("REMOVE", "entities:geometry...", "remove"),
  form("UNITS", "MM|INCHES", "units"),
  form("CANON", "ON|OFF", "canon"),
  form("IFTOL", "tolerance", "tolerance"),
  form("RESERV", "name:name,size", "reserve"),
  form("*SET", "CASE", "caseOn"),
  form("*RESET", "CASE", "caseOff"),
  form("PROMPT", "name:name[,default],prompt:text[,least,most]", "prompt"),
  form("FROM", "x,y[,z]", "goTo"),
  form("FROM", "to:point", "goTo"),
  form("GOTO", "x,y[,z[,feed]]", "goTo"),
  form("GOTO", "to:point[,feed]", "goTo"),
  form("FEDRAT", "feed", "feed"),
  form("RAPID", "", "rapid"),
  ...POST_WORDS.map((word) => form(word, "[values:value...]", "postWord")),
];

export type Action = (typeof FORMS)[number]["action"];

export const FORMS_BY_WORD = formsByWord(FORMS);

/** Without a name of its own, such a statement gets an automatic one that starts with these letters. */
export const MAKES_GEOMETRY: ReadonlyMap<string, string> = new Map(
  Object.entries({
    POINT: "PT",
    LINE: "LN",
    CIRCLE: "CI",
    ANOTE: "AN",
    VECTOR: "VE",
    PLANE: "PL",
    PNTVEC: "PV",
    PATERN: "PN",
    MATRIX: "MX",
    CURVE: "CV",
    SURF: "SF",
    SOLID: "SO",
  }),
);
