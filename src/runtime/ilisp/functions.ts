// ILISP's built-in functions as one table, which the interpreter, `check` and the conversions all read.
import { acos, asin, ln, sqrt } from "../math.ts";
import type { Attributes } from "./controls.ts";
import type { Lisp } from "./lisp.ts";
import * as lists from "./lists.ts";
import * as numbers from "./numbers.ts";
import * as points from "./points.ts";
import * as texts from "./texts.ts";
import { Held, isNil, isNumber, num, type Point, real, str, typeOf, type Value } from "./values.ts";

/**
 * What the implementation gives. `real` and `point` come as plain numbers, which are still to be marked as reals, and
 * `any` comes with its marks. `number` is an integer or a real, as its operands decide. A `?` allows nil.
 */
export type Gives =
  | `${"int" | "real" | "point" | "text"}${"" | "?"}`
  | "number"
  | "flag"
  | "nil"
  | "ints"
  | "texts"
  | "shape"
  | "shapes"
  | "any";

type Run = (lisp: Lisp, args: Value[], attributes?: Attributes) => Value;

export class Builtin extends Held {
  readonly type = "SUBR";
  readonly name: string;
  readonly least: number;
  readonly most: number;
  readonly gives: Gives;
  readonly run: Run;
  /** How TypeScript calls it: an export of the runtime, or a method of a part of `Lisp`, such as `draw.circle`. */
  callee: string | undefined;
  takesAttributes = false;
  /** It changes only what the screen shows. */
  isScreenOnly = false;
  /** Why it is not carried out. */
  refusal: string | undefined;
  /** The manual does not list it. */
  isUndocumented = false;

  /** `counts` is the number of arguments: `2`, `2-3` or `2+`. */
  constructor(name: string, counts: string, gives: Gives, run: Run) {
    super();
    this.name = name;
    this.least = parseInt(counts, 10);
    this.most = counts.endsWith("+") ? Infinity : Number(counts.split("-").at(-1));
    this.gives = gives;
    const mark = gives.startsWith("real")
      ? real
      : gives.startsWith("point")
        ? (point: Point) => point.map(real)
        : undefined;
    this.run = mark
      ? (lisp, args) => {
          const result = run(lisp, args);
          return result === null ? null : mark(result as number & Point);
        }
      : run;
  }

  /** Why so many arguments will not do. */
  faultFor(count: number): string | undefined {
    const { name, least, most } = this;
    if (count >= least && count <= most) return undefined;
    const wanted = least === most ? least : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
    return `${name} takes ${wanted} argument${String(wanted).endsWith(" 1") || wanted === 1 ? "" : "s"}, not ${count}`;
  }
}

export const BUILTINS = new Map<string, Builtin>();

function define(names: string, counts: string, gives: Gives, run: Run, more: Partial<Builtin> = {}): void {
  for (const name of names.split(" ")) BUILTINS.set(name, Object.assign(new Builtin(name, counts, gives, run), more));
}

type Plain = (...args: Value[]) => Value;

/** For what TypeScript writes in its own way. */
const inline = (names: string, counts: string, gives: Gives, work: Plain): void =>
  define(names, counts, gives, (_, args) => work(...args));

const exported = (names: string, counts: string, gives: Gives, work: Plain): void =>
  define(names, counts, gives, (_, args) => work(...args), { callee: work.name });

type Part = "draw" | "ask" | "io" | "system" | "gui" | "post" | "lisp";
type Method = { [P in Part]: `${P}.${keyof (P extends "lisp" ? Lisp : Lisp[P & keyof Lisp]) & string}` }[Part];

function method(names: string, counts: string, gives: Gives, callee: Method, takesAttributes = false): void {
  const [part, name] = callee.split(".") as [Part, string];
  const most = Number(counts.split("-").at(-1));
  const run: Run = (lisp, args, attributes) => {
    const owner = (part === "lisp" ? lisp : part === "ask" ? lisp.askOrNil : lisp[part]) as unknown as Record<
      string,
      (...args: unknown[]) => Value
    >;
    return attributes
      ? owner[name]!(...Array.from({ length: most }, (_, at) => args[at]), attributes)
      : owner[name]!(...args);
  };
  define(names, counts, gives, run, { callee, takesAttributes });
}

function refused(refusal: string, counts: Readonly<Record<string, string>>): void {
  for (const [name, count] of Object.entries(counts))
    define(name, count, "any", (lisp) => lisp.system.request(name, refusal), { refusal });
}

exported("+", "0+", "number", numbers.add);
exported("-", "1+", "number", numbers.subtract);
exported("*", "0+", "number", numbers.multiply);
exported("/", "1+", "number", numbers.divide);
exported("REM", "2+", "number", numbers.remainder);
exported("EXPT", "2", "number", numbers.expt);
exported("ABS", "1", "number", numbers.abs);
exported("MIN", "1+", "number", numbers.min);
exported("MAX", "1+", "number", numbers.max);
inline("1+", "1", "number", (value) => numbers.add(value, 1));
inline("1-", "1", "number", (value) => numbers.subtract(value, 1));
exported("GCD", "2", "int", numbers.gcd);
exported("LOGAND", "1+", "int", numbers.logand);
exported("LOGIOR", "1+", "int", numbers.logior);
exported("LSH", "2", "int", numbers.lsh);
inline("FIX", "1", "int", (value) => Math.trunc(num(value)));
exported("ATAN", "1-2", "real", numbers.atan);
const REAL_FUNCTIONS = {
  SIN: Math.sin,
  COS: Math.cos,
  TAN: Math.tan,
  ASIN: asin,
  ACOS: acos,
  EXP: Math.exp,
  LOG: ln,
  SQRT: sqrt,
  CEIL: Math.ceil,
  FLOAT: Number,
};
for (const [name, work] of Object.entries(REAL_FUNCTIONS)) inline(name, "1", "real", (value) => work(num(value)));

exported("=", "1+", "flag", lists.same);
exported("EQ", "2", "flag", lists.same);
inline("/=", "2", "flag", (a, b) => !lists.same(a, b));
exported("EQUAL", "2-3", "flag", lists.equal);
for (const relation of ["<", "<=", ">", ">="] as const)
  inline(relation, "1+", "flag", (...values) => numbers.ordered(relation, ...values));
inline("NOT NULL", "1", "flag", isNil);
exported("ATOM", "1", "flag", lists.isAtom);
exported("LISTP", "1", "flag", lists.isAnyList);
exported("NUMBERP", "1", "flag", isNumber);
exported("MINUSP", "1", "flag", numbers.isNegative);
exported("ZEROP", "1", "flag", numbers.isZero);
exported("TYPE", "1", "text", typeOf);

inline("LIST", "0+", "any", (...items) => items);
exported("CONS", "2", "any", lists.cons);
exported("APPEND", "0+", "any", lists.append);
exported("ASSOC", "2", "any", lists.assoc);
exported("LAST", "1", "any", lists.last);
exported("LENGTH", "1", "int", lists.length);
exported("MEMBER", "2", "any", lists.member);
exported("NTH", "2", "any", lists.nth);
exported("REVERSE", "1", "any", lists.reverse);
exported("SUBST", "3", "any", lists.subst);
exported("CAR", "1", "any", lists.car);
exported("CDR", "1", "any", lists.cdr);
for (let code = 4; code < 32; code++) {
  const path = code.toString(2).slice(1).replaceAll("0", "A").replaceAll("1", "D");
  const steps = path.split("").map((letter) => (letter === "A" ? lists.car : lists.cdr));
  const run: Run = (_, [list]) => steps.reduceRight<Value>((rest, step) => step(rest), list!);
  define(`C${path}R`, "1", "any", run, { isUndocumented: path !== "AD" && path !== "ADD" });
}

exported("ANGLE", "2", "real", points.angle);
exported("ANGDIFF", "2", "real", points.angdiff);
exported("DISTANCE", "2", "real", points.distance);
exported("POLAR", "3", "point", points.polar);
exported("POINTSORT", "2", "any", points.pointsort);
exported("KDTREE-CREATE", "1", "any", points.kdtreeCreate);
exported("KDTREE-INSERT", "2", "any", points.kdtreeInsert);
exported("KDTREE-FINDCLOSEST", "3-4", "any", points.kdtreeFindClosest);

inline("STRCAT", "0+", "text", (...parts) => parts.map(str).join(""));
inline("STRLEN", "1", "int", (text) => str(text).length);
inline("VER", "0", "text", () => "ILISP 1.0");
exported("ASCII", "1", "int", texts.ascii);
exported("CHR", "1", "text", texts.chr);
exported("ATOF", "1", "real", texts.atof);
exported("ATOI", "1", "int", texts.atoi);
exported("DISTOF", "1-3", "any", texts.distof);
exported("ITOA", "1", "text", texts.itoa);
exported("RTOS", "2-3", "text", texts.rtos);
exported("ANGTOS", "2-3", "text", texts.angtos);
exported("STRCASE", "1-2", "text", texts.strcase);
exported("STRREPLACE", "3", "text", texts.strreplace);
exported("STRSUB", "2-3", "text", texts.strsub);
exported("SUBSTR", "2-3", "text", texts.substr);
exported("STRTRIM", "1-3", "text", texts.strtrim);
exported("TOSTR", "1", "text", texts.tostr);
exported("READ", "1", "any", texts.read);
exported("FILE-DIRONLY", "1", "text", texts.folderOf);
exported("FILE-NAMEONLY", "1-2", "text", texts.fileNameOf);

method("EVAL", "1", "any", "lisp.eval");
method("SET", "2", "any", "lisp.assign");
method("BOUNDP", "1", "flag", "lisp.isBound");
method("ATOMS-FAMILY", "1-2", "any", "lisp.symbols");
method("APPLY", "2", "any", "lisp.apply");
method("MAPCAR", "2+", "any", "lisp.mapcar");
method("LOAD", "1-2", "any", "lisp.load");

method("GETPOINT CAD-GETPOINT", "0-2", "point?", "ask.point");
method("CAD-GETCORNER", "1-2", "point?", "ask.point");
method("GETDIST CAD-GETDIST", "0-2", "real?", "ask.distance");
method("GETANGLE CAD-GETANGLE", "0-2", "real?", "ask.angle");
method("GETINT", "1-4", "int?", "ask.integer");
method("GETREAL", "1-4", "real?", "ask.real");
method("GETSTRING", "1-2", "text?", "ask.text");
method("GP-YESNO", "1-2", "flag", "ask.yesNo");
method("FILE-OPENDIALOG", "2", "text?", "ask.fileToOpen");
method("FILE-SAVEDIALOG", "2", "text?", "ask.fileToSave");
method("GETFILED", "4", "text?", "ask.file");

method("OPEN", "2-3", "any", "io.open");
method("CLOSE", "1", "nil", "io.close");
method("READ-CHAR", "0-1", "int?", "io.readChar");
method("READ-LINE", "0-1", "text?", "io.readLine");
method("PRINC", "0-2", "any", "io.princ");
method("PRINT", "1-2", "any", "io.print");
method("WRITE-CHAR", "1-2", "any", "io.writeChar");
method("WRITE-LINE", "1-2", "text", "io.writeLine");
method("ALERT", "1", "any", "io.alert");
method("GP-MESSAGE", "2", "any", "io.alert");
method("QUIT", "0-1", "nil", "io.quit");
method("FILE-EXISTS", "1", "flag", "io.exists");
method("FILE-COPY", "2-3", "flag", "io.copy");
method("FILE-DELETE", "1", "flag", "io.delete");
method("FILE-MAKEDIR", "1", "text", "io.makeFolder");
method("FILE-FINDALL", "2", "texts", "io.findAll");

method("DATE", "0", "ints", "system.date");
method("TIME", "0", "ints", "system.time");
method("RAND", "0", "real", "system.random");
method("GUID", "0", "text", "system.guid");
method("GETVAR", "1", "any", "system.setting");
method("CLIP-GET", "0", "text", "system.clipboard");
method("BEEP", "0-2", "any", "system.beep");
method("REPORT-INIT", "0", "nil", "system.clearTags");
method("SETTAG", "2-3", "any", "system.setTag");
method("TAG", "1-2", "any", "system.tag");
method("TAGCNT", "1", "int", "system.tagCount");
method("LEAD-SET", "11", "nil", "system.setLead");

method("CAD-POINT", "1-2", "shape", "draw.point");
method("CAD-LINE", "2-3", "shape", "draw.line");
method("CAD-CIRCLE", "2-3", "shape", "draw.circle");
method("CAD-ARC", "4-5", "shape", "draw.arc");
method("CAD-RECTANGLE", "2-3", "shape", "draw.rectangle");
method("CAD-TEXT", "4-6", "shape", "draw.text");
method("CAD-COLOR", "1", "nil", "draw.color");
method("CAD-LAYER", "1-2", "nil", "draw.layer");
method("CAD-COPY", "3", "any", "draw.copy");
method("CAD-MOVE", "3", "any", "draw.move");
method("CAD-ROTATE", "3", "any", "draw.rotate");
method("CAD-MIRROR", "3", "any", "draw.mirror");
method("CAD-SCALE", "4", "any", "draw.scale");
method("CAD-DELETE", "1", "nil", "draw.delete");
method("CAD-NEW", "0-1", "flag", "draw.clear");
method("CAD-CLOSEDRAWING", "0", "flag", "draw.clear");
method("CAD-EXTENS", "1", "point", "draw.extents");
method("CAD-GET", "2", "any", "draw.get");
method("CAD-SET", "3", "any", "draw.set");
method("CAD-ENTSEL", "0-1", "any", "draw.pick");
method("CAD-SSGET", "0-3", "shapes", "draw.select");
method("CAD-INSERTFILE", "6", "shapes", "draw.insert");

method("GP-DIALOG", "1", "any", "gui.dialog", true);
method("GP-ROW GP-COLUMN GP-FILL", "1", "any", "gui.group", true);
method("GP-FRAME", "2", "any", "gui.frame", true);
method("GP-TABS", "1", "any", "gui.tabs", true);
method("GP-TABPAGE", "1-2", "any", "gui.page", true);
method("GP-LABEL", "2", "any", "gui.label", true);
method("GP-BUTTON", "2", "any", "gui.button", true);
method("GP-TOGGLE GP-TOGGLEBUTTON", "2", "any", "gui.toggle", true);
method("GP-RADIO", "2", "any", "gui.radio", true);
method("GP-EDIT GP-MEMO", "1", "any", "gui.edit", true);
method("GP-CHOICE GP-LISTBOX", "2", "any", "gui.list", true);
method("GP-TRACKBAR", "2", "any", "gui.slider", true);
method("GP-SETQ", "1", "nil", "gui.set", true);
method("GP-GETQ", "2", "any", "gui.get");
method("GP-IMAGE", "1", "any", "gui.image");
method("GP-APPEND", "2", "nil", "gui.append");
method("GP-REMOVE", "2", "int", "gui.remove");
method("GP-SHOWMODAL", "1", "any", "gui.show");
method("GP-CLOSE", "1-2", "any", "gui.close");
method("GP-OLDVALUE", "0", "any", "gui.oldValue");
method("GP-RESTORE", "0", "nil", "gui.restore");

method("WRITE", "1", "text", "post.write");
method("NTXT", "0", "text", "post.lineNumber");
method("RTS", "1", "text", "post.length");
method("RTF", "1", "text", "post.feed");
method("ATS", "1", "text", "post.angle");
method("MSG", "1", "text", "post.remark");
method("DELAY", "1", "nil", "post.delay");
method("SIM-DELAY", "1", "nil", "post.addTime");
method("$CLINE", "3", "nil", "post.lineBy");
method("$CCIRCLE", "3", "nil", "post.circleBy");
method("CIRC-PIERCING CIRCULAR-PIERCING", "0", "nil", "post.pierceInCircles");
method("CLEANANDREDUCE", "0", "nil", "post.cleanAndReduce");

const SCREEN_ONLY = {
  "CLS GC CAD-REDRAW CAD-ZOOMEXTENTS": "0",
  "CAD-REGEN": "0-1",
  "CAD-REPLACE": "1",
  "CAD-ZOOMCH CAD-ZOOMWINDOW": "2",
  "GP-FOCUS": "1-2",
};
for (const [names, counts] of Object.entries(SCREEN_ONLY))
  define(names, counts, "nil", () => null, { isScreenOnly: true });

refused("a legacy program never starts a process", { STARTAPP: "1-3" });
refused("a legacy program never opens a connection", { PING: "2", "TCPIP-SEND": "3" });
refused("only IGEMS can write this file", {
  "CAD-SAVE": "1-2",
  "CAD-SAVEAS": "1",
  "CAD-SAVEIMAGE": "4-6",
  "CAD-EXPORTXML": "2",
});
refused("it needs the report editor of IGEMS", { "REPORT-RUN": "1-3", SETTAGIMAGE: "4", SETTAGEMF: "6" });
refused("it needs the CAM module of IGEMS", {
  ...{ "CAM-CREATESHEET": "4", "CAM-LOADMAC": "1", "CAM-LOADMACMAT": "4", "CAM-MATINFO": "0", "CAM-MACINFO": "0" },
  ...{
    "CAM-OPENSHEETFILE": "0",
    "CAM-PARTDATA": "1",
    "CAM-PROCESS": "3",
    "CAM-SETZEROPOINT": "2",
    "CAM-UNIQUEPARTS": "1",
  },
  ...{ "TUBE-DIST": "4", HMZ: "1-2", HMZARC: "4", CIRCULARPIERCINGTIME: "0" },
});

export const CONSTANTS: ReadonlyMap<string, number> = new Map(
  Object.entries({ PI: Math.PI, "GPC-CENTER": 0, "GPC-LEFT": 1, "GPC-TOP": 2, "GPC-RIGHT": 4, "GPC-BOTTOM": 8 }),
);

export const NOT_DEFINED = "it is defined neither by the program nor in the manual, and .NET code is never run";
