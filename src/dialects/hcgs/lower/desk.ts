// Turns the answers to menu functions into drawing operations.
import * as ir from "../../../ir/build.ts";
import type { Block, Expression, Statement, Variable } from "../../../ir/program.ts";
import { simplify } from "../../../ir/simplify.ts";
import { constantOf, sizeOf, typeOf, variablesIn } from "../../../ir/walk.ts";
import { cosd, sind } from "../../../runtime/math.ts";
import type { Argument, Coordinate } from "../ast.ts";
import { LIMITS } from "../commands.ts";
import { type Action, type Question, type Setting, SETTINGS } from "../dialogues.ts";
import { type Expressions, rounded, substring } from "./expressions.ts";
import type { Variables } from "./variables.ts";

type Pair = readonly [Expression, Expression];

/** The answer that is being handled. `value` is a number, a text or a yes/no. */
export interface Answer {
  value: Expression;
  point: Pair;
  line: readonly Variable[];
  /** The number of the point or line variable being stored. */
  slot: number;
  /** The line is also reached in a state in which it does something else. */
  varies: boolean;
}

const ZERO = ir.value(0);
export const NO_ANSWER: Answer = { value: ZERO, point: [ZERO, ZERO], line: [], slot: 0, varies: false };

/** A larger expression gets a name where it would be written twice. */
const SHORT = 5;

const lost = (what: string, value: Expression): Block =>
  constantOf(value) === 0 ? [] : [ir.leftOut(what, `${what} is not carried over`)];

export class Desk {
  private readonly variables: Variables;
  private readonly expressions: Expressions;
  private readonly pen: readonly [Variable, Variable];
  /**
   * A copy of the pen that each polyline resets. Where one POINT line gives both the first point and the later
   * ones, the pen itself would seem to be needed from before the polyline, and be kept up all through the program.
   */
  private readonly lineStart: readonly [Variable, Variable];
  private picks = 0;

  constructor(variables: Variables, expressions: Expressions) {
    this.variables = variables;
    this.expressions = expressions;
    this.pen = [variables.shared("penX"), variables.shared("penY")];
    this.lineStart = [variables.shared("fromX"), variables.shared("fromY")];
  }

  /** Works out the answer to a question. `use` says what follows; `cancelled` follows a cancel instead. */
  read(question: Question, argument: Argument, use: (answer: Answer) => Block, cancelled: Block): Block {
    const { takes, label } = question;
    const before = [...this.variables.guards(argument)];
    if (takes === "point" || takes === "line")
      return [...before, ...this.readPoint(question, argument, use, cancelled)];
    const offered = question.offers && ir.value(this.setting(question.offers));
    const finish = (value: Expression): Block => use({ ...NO_ANSWER, value });
    if (argument.kind === "ask") {
      const type = takes === "text" || takes === "yesNo" || takes === "integer" ? takes : "number";
      const result = ir.helper(nameFor(question), type === "text" ? "text" : type === "yesNo" ? "flag" : "number");
      const value = type === "text" ? substring(result, 1, LIMITS.text) : ir.value(result);
      return this.variables.ask({ type, label, default: offered, results: [result] }, false, finish(value), cancelled);
    }
    let value = offered ?? this.lastOf(takes);
    if (argument.kind === "yesNo") value = ir.value(argument.value);
    if (argument.kind === "number") value = this.expressions.number(argument.value, before);
    if (argument.kind === "text") value = this.expressions.text(argument.value, before);
    if (takes === "text" && value.kind === "constant") value = substring(value, 1, LIMITS.text);
    if (takes === "integer" && argument.kind === "number") value = rounded("round", value);
    const held = this.hold(value, takes === "text" ? "wording" : "given", before);
    return [...before, ...finish(held)];
  }

  private readPoint(question: Question, argument: Argument, use: (answer: Answer) => Block, cancelled: Block): Block {
    const { variables } = this;
    const finish = (x: ir.Operand, y: ir.Operand): Block => {
      if (question.takes === "point") return use({ ...NO_ANSWER, point: [ir.value(x), ir.value(y)] });
      const line = ["X1", "Y1", "X2", "Y2", "AtX", "AtY"].map((suffix) => variables.shared(`picked${suffix}`));
      return [...variables.pickLine(line, x, y), ...use({ ...NO_ANSWER, line })];
    };
    if (argument.kind === "stored") {
      const parts = variables.of(argument.variable.key);
      return argument.variable.type === "line" ? use({ ...NO_ANSWER, line: parts }) : finish(parts[0]!, parts[1]!);
    }
    if (argument.kind !== "coordinates") {
      const results = [ir.helper(`x${++this.picks}`), ir.helper(`y${this.picks}`)] as const;
      return variables.ask({ type: "point", label: question.label, results }, true, finish(...results), cancelled);
    }
    const { option } = argument;
    const names = option === "P" ? ["angle", "distance"] : option === "R" ? ["dx", "dy"] : ["toX", "toY"];
    const coordinate = (written: Coordinate, axis: 0 | 1, rest: (value: Expression) => Block): Block => {
      if (written.kind === "ask") {
        const label = `${question.label}: ${option === "P" ? names[axis] : "XY"[axis]}`;
        const result = ir.helper(names[axis]!);
        return variables.ask({ type: "number", label, results: [result] }, true, rest(ir.value(result)), cancelled);
      }
      const before: Statement[] = [];
      const value = this.hold(this.expressions.number(written, before), names[axis]!, before);
      return [...before, ...rest(value)];
    };
    return coordinate(argument.first, 0, (a) =>
      coordinate(argument.second, 1, (b) => {
        if (option === "A") return finish(a, b);
        if (option === "R") return finish(...this.offset(a, b));
        if (option === "K") return finish(this.fromReference(a, "%@8"), this.fromReference(b, "%@9"));
        return [...variables.writeAll(["%Z2", "%Z3"], [a, b]), ...finish(...this.polar(a, b))];
      }),
    );
  }

  /** Names a value that is long, or that the actions could change by setting a system variable. */
  private hold(value: Expression, name: string, before: Statement[]): Expression {
    if (sizeOf(value) <= SHORT && !variablesIn(value).some(({ helper }) => helper)) return value;
    const holder = this.variables.shared(typeOf(value) === "flag" ? "yes" : name, typeOf(value));
    before.push(ir.assign(holder, value));
    return ir.value(holder);
  }

  private lastOf(takes: Question["takes"]): Expression {
    if (takes === "distance" || takes === "angle") return ir.value(this.variables.shared(`offered ${takes}`));
    return ir.value(takes === "text" ? this.variables.shared("offered text", "text") : takes === "yesNo" ? false : 0);
  }

  private setting(name: Setting): Variable {
    return this.variables.shared(name, "number", SETTINGS[name]);
  }

  private fromReference(value: Expression, key: string): Expression {
    return this.variables.mentions(key) ? ir.add(value, this.variables.of(key)[0]!) : value;
  }

  private offset(dx: ir.Operand, dy: ir.Operand): Pair {
    return [simplify(ir.add(this.pen[0], dx)), simplify(ir.add(this.pen[1], dy))];
  }

  private polar(angle: Expression, distance: Expression): Pair {
    const degrees = constantOf(angle);
    if (typeof degrees === "number" && degrees % 90 === 0) {
      return this.offset(ir.multiply(cosd(degrees), distance), ir.multiply(sind(degrees), distance));
    }
    return this.offset(ir.multiply(distance, ir.apply("cosd", angle)), ir.multiply(distance, ir.apply("sind", angle)));
  }

  private notePen(): Block {
    return [...ir.assignAll(this.lineStart, this.pen), ...this.variables.writeAll(["%Z8", "%Z9"], this.pen)];
  }

  private style(color?: ir.Operand, layer?: ir.Operand): Block {
    const change = (name: "color" | "layer", value: ir.Operand | undefined): Block =>
      value === undefined
        ? []
        : [
            ir.assign(this.setting(name), value),
            ir.perform(name === "color" ? "setColor" : "setLayer", [this.setting(name)]),
          ];
    return [...change("color", color), ...change("layer", layer)];
  }

  private named(...names: string[]): Variable[] {
    return names.map((name) => this.variables.shared(name));
  }

  private measure(answer: Answer, steps: (measured: Variable) => Block): Block {
    const measured = this.variables.shared("measured");
    const block = steps(measured);
    answer.value = ir.value(measured);
    return block;
  }

  private note(key: string, offered: string, value: Expression): Block {
    return [
      ir.assign(this.variables.shared(`offered ${offered}`, typeOf(value)), value),
      ...this.variables.write(key, value),
    ];
  }

  private readonly touching = (): Variable[] => [
    ...this.named(
      "firstX",
      "firstY",
      "secondX",
      "secondY",
      "touchX1",
      "touchY1",
      "touchX2",
      "touchY2",
      "nearX",
      "nearY",
    ),
    this.variables.shared("otherCircle", "flag"),
  ];

  readonly actions: Record<Action, (answer: Answer) => Block> = {
    moveTo: ({ point }) => [...ir.assignAll(this.pen, point), ...this.notePen()],
    startPolyline: () => ir.assignAll(this.lineStart, [0, 0]),
    line: ({ point, varies }) => [ir.perform("line", [...(varies ? this.lineStart : this.pen), ...point])],
    rectangle: ({ point }) => [ir.perform("rectangle", [...this.pen, ...point])],
    dot: ({ point }) => [ir.perform("point", point)],
    circle: ({ value }) => [ir.perform("circle", [...this.pen, value])],
    text: ({ value }) => [
      ir.perform("text", [...this.pen, value, this.setting("textHeight"), this.setting("textAngle")]),
    ],
    textAngle: ({ value }) => [ir.assign(this.setting("textAngle"), value)],
    textHeight: ({ value }) => [ir.assign(this.setting("textHeight"), value)],
    symbol: ({ value }) => lost("the symbol of the point", value),
    typeface: ({ value }) => lost("the typeface", value),

    color: ({ value }) => this.style(value),
    layer: ({ value }) => this.style(undefined, value),
    saveStyle: () =>
      ir.assignAll(
        [this.setting("savedColor"), this.setting("savedLayer")],
        [this.setting("color"), this.setting("layer")],
      ),
    restoreStyle: () => this.style(this.setting("savedColor"), this.setting("savedLayer")),
    resetStyle: () => this.style(SETTINGS.color, SETTINGS.layer),

    newPart: ({ value }) => {
      const name = substring(value, 1, LIMITS.partName);
      return [ir.perform("newPart", [name]), ...this.variables.write("$@1", name)];
    },
    newDrawing: () => [ir.perform("clear", [])],
    copy: ({ point }) => [ir.perform("copyInside", [...this.pen, ...point])],
    move: ({ point }) => [
      ir.perform(
        "movePart",
        point.map((to, axis) => simplify(ir.subtract(to, this.pen[axis]!))),
      ),
    ],
    eraseLine: () => [ir.perform("eraseLastLine", [], this.pen), ...this.notePen()],
    restoreLine: () => [ir.perform("restoreLine", [], this.pen), ...this.notePen()],

    firstOnCircle: ({ point }) => ir.assignAll(this.touching().slice(0, 2), point),
    secondOnCircle: ({ point }) => ir.assignAll(this.touching().slice(2, 4), point),
    touchLine: ({ line }) => ir.assignAll(this.touching().slice(4), [...line, false]),
    otherCircle: () => [ir.assign(this.touching()[10]!, ir.not(this.touching()[10]!))],
    acceptCircle: () => {
      const circle = this.named("centreX", "centreY", "radius");
      return [ir.perform("touchingCircle", this.touching(), circle), ir.perform("circle", circle)];
    },

    extents: () => {
      const box = this.named("boxLeft", "boxBottom", "boxRight", "boxTop");
      return [
        ir.screenOnly("a redraw"),
        ir.perform("extents", [], box),
        ...this.variables.writeAll(["%ZW", "%ZX", "%ZY", "%ZZ"], box),
      ];
    },
    zoom: ({ value }) => [
      ir.screenOnly("a zoom"),
      ir.assign(this.setting("zoomFactor"), value),
      ...this.variables.write("%ZA", value),
    ],
    showTexts: ({ value }) => [ir.screenOnly("texts on or off"), ir.assign(this.variables.flag("TEXT"), value)],
    clearVariables: ({ value }) => [ir.when(value, this.variables.forgetUserVariables())],
    storePoint: ({ slot, point }) => this.variables.write(`P${slot}`, ...point),
    storeLine: ({ slot, line }) => this.variables.write(`L${slot}`, ...line),

    holdFirst: ({ value }) => [ir.assign(this.variables.shared("firstValue"), value)],
    offsetPoint: (answer) => ((answer.point = this.offset(this.variables.shared("firstValue"), answer.value)), []),
    polarPoint: (answer) => (
      (answer.point = this.polar(ir.value(this.variables.shared("firstValue")), answer.value)),
      []
    ),
    lineLength: (answer) => {
      const [dx, dy] = deltas(answer.line);
      return this.measure(answer, (length) => [
        ir.assign(length, ir.apply("sqrt", ir.add(ir.apply("^", dx, 2), ir.apply("^", dy, 2)))),
      ]);
    },
    lineAngle: (answer) => {
      const [dx, dy] = deltas(answer.line);
      return this.measure(answer, (angle) => [
        ir.when(
          ir.equal(dx, 0),
          [ir.assign(angle, ir.multiply(90, ir.apply("sign", dy)))],
          [ir.assign(angle, ir.apply("atand", ir.divide(dy, dx)))],
        ),
        ir.when(ir.less(dx, 0), [ir.assign(angle, ir.add(angle, 180))]),
        ir.when(ir.less(angle, 0), [ir.assign(angle, ir.add(angle, 360))]),
      ]);
    },
    negate: (answer) =>
      this.measure(answer, (length) => [ir.when(answer.value, [ir.assign(length, ir.apply("negate", length))])]),
    quarterTurn: (answer) =>
      this.measure(answer, (angle) => [
        ir.when(ir.equal(answer.value, 4), [ir.assign(angle, ir.add(angle, 90))]),
        ir.when(ir.equal(answer.value, 5), [ir.assign(angle, ir.subtract(angle, 90))]),
      ]),

    noteDistance: ({ value }) => [...this.note("%Z3", "distance", value), ...this.variables.write("%ZV", value)],
    noteAngle: ({ value }) => [...this.note("%Z2", "angle", value), ...this.variables.write("%ZV", value)],
    noteNumber: ({ value }) => this.variables.write("%ZV", value),
    noteText: ({ value }) => this.note("$@9", "text", value),
    noteAnswer: ({ value }) =>
      ir.assignAll([this.variables.flag("JA"), this.variables.flag("NEIN")], [value, ir.not(value)]),
  };
}

const deltas = ([x1, y1, x2, y2]: readonly Variable[]): Pair => [ir.subtract(x2!, x1!), ir.subtract(y2!, y1!)];

/** "Text height" becomes the wish `text height`, which each emitter writes in its own style. */
const nameFor = ({ takes, label }: Question): string =>
  takes === "yesNo" ? "yes" : label.toLowerCase().split(/\W+/).slice(0, 2).join(" ");
