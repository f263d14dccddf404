import type { LineType } from "../../runtime/drawing.ts";
import { form, formsByWord } from "../shared/forms.ts";

/** These go to the post-processor as they are, and do not change the tool path. */
export const POST_WORDS =
  "AUXFUN CLAMP COOLNT CUTCOM CYCLE DELAY END GOHOME LOADTL MACHIN MCHTOL OPSKIP OPSTOP PREFUN REWIND SELCTL SEQNO SPINDL STOP TMARK TOOLNO TURRET".split(
    " ",
  );

/** The values of START, by which a note is placed, that can be drawn. */
export const ANCHORS = { "bottom left": 2, middle: 4, "bottom right": 8 } as const;

/** The number that can stand for each line type. */
export const LINE_TYPE_CODES: Readonly<Record<LineType, number>> = {
  solid: 1,
  dashed: 2,
  dotted: 3,
  centre: 4,
  phantom: 5,
};

const side = (name: string): string => `${name}=XSMALL:xSmall|XLARGE:xLarge|YSMALL:ySmall|YLARGE:yLarge`;
const DELTAS = "[,dx[,dy[,dz]]]";
const STYLE = "[,COLOR,colour][,LINTYP,<SOLID|DASH|DOTTED|CENTER|PHANTM/code>][,LAYER,layer]";

export const LINE_TYPES: Readonly<Record<string, LineType>> = {
  SOLID: "solid",
  DASH: "dashed",
  DOTTED: "dotted",
  CENTER: "centre",
  PHANTM: "phantom",
};

// Kinds of slot: number, text, matrix, geometry and its types, `wire` for a line or a circle, and `value` for a number
// or a word. `name` takes an argument as it is written, without looking it up, and `slot` may also be left empty.
export const FORMS = [
  form("POINT", "x,y[,z]", "point"),
  form("POINT", `from:point${DELTAS}`, "pointOffset"),
  form("POINT", "CENTER,circle:circle", "center"),
  form("POINT", "circle:circle,ATANGL,angle", "pointAtAngle"),
  form("POINT", `${side("side")}|ZSMALL:zSmall|ZLARGE:zLarge,ENDPT,wire:wire`, "endPoint"),
  form("POINT", "INTOF,first:line,second:line", "crossing"),
  form("POINT", `${side("side")},INTOF,first:wire,second:circle`, "crossing"),
  form("LINE", "start:point,PARLEL,line:line", "parallel"),
  form("LINE", "start:point,PERPTO,line:line", "perpendicular"),
  form("LINE", `PARLEL,line:line,${side("lineSide")},distance`, "lineOffset"),
  form("LINE", "start:point,hand=LEFT|RIGHT,TANTO,circle:circle", "tangentFrom"),
  form("LINE", "firstHand=LEFT|RIGHT,TANTO,first:circle,secondHand=LEFT|RIGHT,TANTO,second:circle", "tangent"),
  form("LINE", "x1,y1,x2,y2", "line"),
  form("LINE", "x1,y1,z1,x2,y2,z2", "line"),
  form("LINE", "start:point,end:point", "lineBetween"),
  form("CIRCLE", "x,y[,z],radius", "circle"),
  form("CIRCLE", "start:point,through:point,end:point", "arcThrough"),
  form("CIRCLE", "CENTER,centre:point,RADIUS,radius", "circle"),
  form("CIRCLE", "CENTER,centre:point,rim:point", "circleReaching"),
  form("CIRCLE", "CENTER,centre:point,TANTO,line:line", "circleToLine"),
  form("CIRCLE", "CENTER,centre:point,size=LARGE|SMALL,TANTO,circle:circle", "circleToCircle"),
  form(
    "CIRCLE",
    `${side("firstSide")},first:line,${side("secondSide")},second:line,RADIUS,radius`,
    "circleBetweenLines",
  ),
  form(
    "CIRCLE",
    `${side("firstSide")},first:line,${side("secondSide")},second:line,${side("thirdSide")},third:line`,
    "circleInLines",
  ),
  form("CIRCLE", `circle:circle${DELTAS}`, "circleOffset"),
  form("CIRCLE", "CANON,x,y,z,i,j,k,radius[,a,b,c,d]", "byCanon"),
  form("PNTVEC", "x,y[,z],i,j,k", "arrow"),
  form("PNTVEC", "start:point,end:point", "arrowBetween"),
  form("PNTVEC", "<how=UNIT,first:vector/first:vector,how=TIMES,factor>", "arrowFromOthers"),
  form("PLANE", "i,j,k,d", "plane"),
  form("PLANE", "through:point,<PARLEL,guide:plane/PERPTO,guide:vector>", "planeThrough"),
  form("MATRIX", Array.from({ length: 12 }, () => "numbers").join(), "matrix"),
  form("MATRIX", "TRANSL,dx,dy[,dz]", "translation"),
  form("MATRIX", "MIRROR,plane:plane", "mirror"),
  form("CLONE", "original:geometry,matrix:matrix", "clone"),
  form("REDEF", `wire:circle,first:line,second:line,${side("side")}`, "betweenLines"),
  form("REDEF", `wire:wire,<near:point/${side("side")}>,EDGE,edge:point`, "toEdge"),
  form("OBTAIN", "ATTRIB,entity:geometry,into:slot...", "obtainAttributes"),
  form("OBTAIN", "entity:geometry,into:slot...", "obtain"),
  ...["INVIS", "ERASE"].map((word) => form(word, "entities:geometry...", "hide")),
  ...["VISIBL", "DISPLY"].map((word) => form(word, "entities:geometry...", "show")),
  form("REMOVE", "POINT", "removePoints"),
  form("ANOTE", "text:text,AT,at:point", "note"),
  form("DRAFT", "ANOTE[,SIZE,height,expansion][,ATANGL,angle][,START,corner]", "noteStyle"),
  form("DRAFT", `MODIFY[,entities:geometry...]${STYLE}`, "style"),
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
    CLONE: "CL",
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
