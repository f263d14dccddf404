// Chapters 4 and 7 to 9: what changes entities, names, settings and the display.
import type { LineType } from "../../../runtime/drawing.ts";
import type { Setting } from "../../../runtime/motion/tool.ts";
import { ANYTHING, formsOf, FREE_FORM, type NclForm, passing, reported, SENSE, side } from "./parts.ts";

/** The values of START, by which a note is placed, that the emitter writes. */
export const ANCHORS = { "bottom left": 2, middle: 4, "bottom right": 8 } as const;

export const LINE_TYPES: Readonly<Record<string, LineType>> = {
  SOLID: "solid",
  DASH: "dashed",
  DOTTED: "dotted",
  CENTER: "centre",
  PHANTM: "phantom",
};

const counted = (words: string, first: number): [string, number][] =>
  words.split(" ").map((word, at) => [word, first + at]);

/** The words that stand for the number of a colour or of a line type. */
export const CODES: ReadonlyMap<string, number> = new Map([
  ...counted("BLACK WHITE BLUE RED GREEN MAGNTA YELLOW CYAN BROWN LTTAN LTBLUE SEAGRN ORANGE PINK PURPLE GREY", 0),
  ...counted("DEFALT SOLID DASH DOTTED CENTER PHANTM DASHLN DASHDT DASHSP", 0),
]);

/** What OBTAIN and CAN can read back. */
export const SETTINGS: Readonly<Record<string, Setting>> = {
  CUTTER: "cutter",
  THICK: "thickness",
  FEDRAT: "feed",
  UNITS: "units",
  TOLER: "tolerance",
  MAXDP: "stepLimit",
  NUMPTS: "pointLimit",
  MAXANG: "angleLimit",
  CONTCT: "contact",
};

const setting = `setting=${Object.entries(SETTINGS)
  .map((each) => each.join(":"))
  .join("|")}`;
const near = (name: string): string => `[,<${name}:point/${side(name)}>]`;
const SCREEN_STYLE = "PEN|LINWGT|SHADE|TRANS|MATERL|EDGE|MARKER,ignored:any";
const STYLE = `<<COLOR,color:code/LINTYP,lineType:code/LAYER,layer/${SCREEN_STYLE}>>+`;
const NOTE_STYLE = "<<SIZE,height,stretch/ATANGL,angle/START,site/FONT|STYLE|LINWGT|PEN,ignored:any>>+";

export const CONTROL: NclForm[] = [
  ...formsOf("CLONE", [["<original:geometry/original:matrix>,matrix:matrix", "define.clone(original, matrix)"]]),
  ...formsOf("MOVE", [["entities:geometry...,matrix:matrix", "reshape.move([entities], matrix)"]]),
  ...formsOf("REVERS", [
    ["data:data", "reverseData"],
    [`<original:wire/original:free>[,${SENSE}]`, "reverse"],
  ]),
  ...formsOf("REDEF", [
    ["wire:wire", "reshape.untrim(wire)"],
    [`circle:circle,first:line,second:line,${side()}`, "reshape.trimBetweenLines(circle, first, second, side)"],
    [`wire:wire${near("part")},EDGE,edge:geometry${near("crossing")}`, "reshape.trim(wire, edge, {part, crossing})"],
    [
      `wire:wire[,piece:fresh][,CENTER]${near("part")},EDGE,one:geometry${near("first")},EDGE,other:geometry${near("second")}`,
      "trimMiddle",
    ],
  ]),
  ...reported("REDEF REVERS", FREE_FORM, `shape:kept,${ANYTHING}`),
  ...formsOf("OBTAIN", [
    ["ATTRIB,entity:geometry,into:slot...", "measure.attributes(entity, count(into)) -> into"],
    ["data:data,into:slot...", "obtainData"],
    ["<entity:geometry/entity:matrix>,into:slot...", "measure.canonical(entity, count(into)) -> into"],
    [`${setting},into:slot...`, "motion.setting(setting, count(into)) -> into"],
    ["into:slot...", "motion.position(count(into)) -> into"],
  ]),
  ...formsOf("REFSYS", [["<matrix:matrix/NOMORE>", "entities.setReferenceSystem(matrix)"]]),
  ...formsOf("MODSYS", [["<matrix:matrix/NOMORE>", "entities.setModelSystem(matrix)"]]),
  ...formsOf("ZSURF", [["<surface/surface:plane/NOMORE>", "entities.setZSurface(surface)"]]),
  ...formsOf("UNITS", [["units=MM|INCHES:inch", "entities.setUnits(units)"]]),
  ...formsOf("REMOVE", [["chosen:any...", "remove"]]),
  ...passing("ERASE INVIS DISPLY VISIBL", `MOTION|CUTTER|AXIS|MAXIS|WAXIS,${ANYTHING}`),
  ...formsOf("DISPLY", [["<ON|OFF>", 'motion.post("DISPLY", [asCapitals(word)])']]),
  ...formsOf("ERASE INVIS", [["chosen:any...", "hide"]]),
  ...formsOf("DISPLY VISIBL", [["chosen:any...", "show"]]),
  ...formsOf("DRAFT", [
    [`ANOTE,${NOTE_STYLE}`, "define.setNoteStyle({height: *height, stretch: *stretch, angle: *angle, site: *site})"],
    [`MODIFY[,chosen:chosen...],${STYLE}`, "restyle"],
  ]),
  ...passing("DRAFT", `AXIS|MAXIS|WAXIS|FORMAT|NAME|VIEW|FIT|REDRAW|CUTTER|LABEL,${ANYTHING}`),
  ...reported("DRAFT", "a default colour for one kind of entity is not supported", `DEFALT,${ANYTHING}`),
  ...formsOf("DATA", [
    ["file:file[,total:name[,first[,last]]][,<ERROR/SCALAR[,blank]/blank:blank>][,VOCABF,words=ON|OFF]", "readData"],
    ["items:any...", "data"],
  ]),
  ...formsOf("RENAME", [["<old:name,new:name>+", "rename"]]),
  ...formsOf("RESERV", [["<name:name,size>+", "reserve"]]),
  ...formsOf("DEFNAM", [["<kind:maker,<stem:text/stem:name>[,INDEX]>+", "nameAutomatically"]]),
  ...formsOf("CANON", [["on=ON|OFF", "canon"]]),
  ...formsOf("IFTOL", [["tolerance", "tolerance"]]),
  ...formsOf("FORMAT", [["length=SHORT|LONG", "spliceFormat"]]),
  ...passing("PROMPT", `SCALAR,${ANYTHING}`),
  ...formsOf("PROMPT", [
    ["name:name[,default],prompt:text[,least,most]", "prompt"],
    ["name:name[,default:text],prompt:text,kind:maker", "promptForName"],
  ]),
  ...formsOf("*SET *RESET", [
    ["CANON", "canon"],
    ["CASE", "letterCase"],
  ]),
  ...formsOf("*SET", [["kind:maker,next", "numberAutomatically"]]),
  ...reported("*SET *RESET", "it changes how NCL itself calculates or runs", `VER|CALL|CMDCOM|AUTOST,${ANYTHING}`),
  ...passing("*SET *RESET *SHOW *TIME *VER *WINDOW *PAUSE *FIND *FINDTK *CONSOL *EDT *DBSHOW PRINT DISPDB ANALYZ"),
  ...reported("GET PUT SAVE", "it needs NCL's own files"),
  ...reported("SYMBOL PLACE DECOMP", "symbols are not supported"),
  ...reported("STOCK FIXTUR TOOLPN", "it is for NCL's simulator"),
];
