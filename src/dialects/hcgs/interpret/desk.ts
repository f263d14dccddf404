// Carries out what the menu functions do with their answers.
import type { Point } from "../../../geometry/vector.ts";
import { touchingCircle } from "../../../runtime/constructions.ts";
import { atand, cosd, round, sind } from "../../../runtime/math.ts";
import type { Session } from "../../../runtime/session.ts";
import type { Argument, Coordinate } from "../ast.ts";
import { LIMITS } from "../commands.ts";
import { type Action, type Question, SETTINGS } from "../dialogues.ts";
import type { Evaluator } from "./evaluate.ts";
import type { PickedLine, Store } from "./store.ts";

const ORIGIN: Point = [0, 0];

export class Desk {
  /** The latest answer of each kind. */
  yes = false;
  private number = 0;
  private text = "";
  private point = ORIGIN;
  private line: PickedLine = { start: ORIGIN, end: ORIGIN, near: ORIGIN };

  /** The point before this one, which R and P start from. */
  private pen = ORIGIN;
  private readonly settings = { ...SETTINGS };
  /** What RET gives where the question offers no setting. */
  private readonly last = { distance: 0, angle: 0, text: "" };
  private firstValue = 0;
  private measured = 0;
  private tangent = { first: ORIGIN, second: ORIGIN, line: this.line, other: false };

  private readonly session: Session;
  private readonly store: Store;
  private readonly evaluate: Evaluator;

  constructor(session: Session, store: Store, evaluate: Evaluator) {
    this.session = session;
    this.store = store;
    this.evaluate = evaluate;
  }

  /** Works out the answer to a question. Gives false if the user cancelled. */
  read(question: Question, argument: Argument): boolean {
    this.evaluate.prepare(argument);
    const { takes, label } = question;
    if (takes === "point" || takes === "line") return this.readPoint(question, argument);
    if (takes === "text") {
      const given = argument.kind === "text" ? this.evaluate.text(argument.value) : this.last.text;
      const text = argument.kind === "ask" ? this.store.ask({ kind: "text", label }) : given;
      this.text = text?.slice(0, LIMITS.text) ?? this.text;
      return text !== undefined;
    }
    if (takes === "yesNo") {
      const yes =
        argument.kind === "ask"
          ? this.store.ask({ kind: "yesNo", label })
          : argument.kind === "yesNo" && argument.value;
      this.yes = yes ?? false;
      return yes !== undefined;
    }
    const offered = question.offers && this.settings[question.offers];
    let value: number | undefined = offered ?? (takes === "distance" || takes === "angle" ? this.last[takes] : 0);
    if (argument.kind === "number") value = this.evaluate.number(argument.value);
    if (argument.kind === "ask")
      value = this.store.ask({ kind: takes === "integer" ? "integer" : "number", label, default: offered });
    if (value !== undefined) this.number = takes === "integer" ? round(value) : value;
    return value !== undefined;
  }

  private readPoint({ takes, label }: Question, argument: Argument): boolean {
    if (argument.kind === "stored" && argument.variable.type === "line") {
      this.line = this.store.read(argument.variable) as PickedLine;
      return true;
    }
    let point: Point | undefined;
    if (argument.kind === "stored") point = this.store.read(argument.variable) as Point;
    else if (argument.kind === "coordinates") point = this.coordinates(argument, label);
    else point = this.store.ask({ kind: "point", label });
    if (point && takes === "line") this.line = this.store.pickLine(point);
    this.point = point ?? this.point;
    return point !== undefined;
  }

  private coordinates({ option, first, second }: Argument & { kind: "coordinates" }, label: string): Point | undefined {
    const value = (coordinate: Coordinate, name: string): number | undefined =>
      coordinate.kind === "ask"
        ? this.store.ask({ kind: "number", label: `${label}: ${name}` }, true)
        : this.evaluate.number(coordinate);
    const a = value(first, option === "P" ? "angle" : "X");
    const b = a === undefined ? a : value(second, option === "P" ? "distance" : "Y");
    if (a === undefined || b === undefined) return undefined;
    if (option === "A") return [a, b];
    if (option === "R") return this.offset(a, b);
    if (option === "K") return [a + Number(this.store.held("%@8") ?? 0), b + Number(this.store.held("%@9") ?? 0)];
    this.store.writeAll(["%Z2", "%Z3"], [a, b]);
    return this.offset(b * cosd(a), b * sind(a));
  }

  private offset(dx: number, dy: number): Point {
    return [this.pen[0] + dx, this.pen[1] + dy];
  }

  private moveTo(point: Point): void {
    this.pen = point;
    this.store.writeAll(["%Z8", "%Z9"], point);
  }

  private style(color: number, layer: number): void {
    this.session.setColor((this.settings.color = color));
    this.session.setLayer((this.settings.layer = layer));
  }

  /** `slot` is the number of the point or line variable being stored. */
  readonly actions: Record<Action, (slot: number) => void> = {
    moveTo: () => this.moveTo(this.point),
    startPolyline: () => {},
    line: () => this.session.line(this.pen, this.point),
    rectangle: () => this.session.rectangle(this.pen, this.point),
    dot: () => this.session.point(this.point),
    circle: () => this.session.circle(this.pen, this.number),
    text: () =>
      this.session.text(this.pen, this.text, { height: this.settings.textHeight, angle: this.settings.textAngle }),
    textAngle: () => (this.settings.textAngle = this.number),
    textHeight: () => (this.settings.textHeight = this.number),
    // The drawing holds neither a point's symbol nor a text's typeface.
    symbol: () => {},
    typeface: () => {},

    color: () => this.style(this.number, this.settings.layer),
    layer: () => this.style(this.settings.color, this.number),
    saveStyle: () => Object.assign(this.settings, { savedColor: this.settings.color, savedLayer: this.settings.layer }),
    restoreStyle: () => this.style(this.settings.savedColor, this.settings.savedLayer),
    resetStyle: () => this.style(SETTINGS.color, SETTINGS.layer),

    newPart: () => {
      const name = this.text.slice(0, LIMITS.partName);
      this.session.newPart(name);
      this.store.write("$@1", name);
    },
    newDrawing: () => this.session.clear(),
    copy: () => this.session.copyInside(this.pen, this.point),
    move: () => this.session.movePart([this.point[0] - this.pen[0], this.point[1] - this.pen[1]]),
    eraseLine: () => this.moveTo(this.session.eraseLastLine()),
    restoreLine: () => this.moveTo(this.session.restoreLine()),

    firstOnCircle: () => (this.tangent.first = this.point),
    secondOnCircle: () => (this.tangent.second = this.point),
    touchLine: () => Object.assign(this.tangent, { line: this.line, other: false }),
    otherCircle: () => (this.tangent.other = !this.tangent.other),
    acceptCircle: () => {
      const { first, second, line, other } = this.tangent;
      const [x, y, radius] = touchingCircle([first, second], [line.start, line.end], line.near, other);
      this.session.circle([x, y], radius);
    },

    extents: () => this.store.writeAll(["%ZW", "%ZX", "%ZY", "%ZZ"], this.session.extents()),
    zoom: () => this.store.write("%ZA", (this.settings.zoomFactor = this.number)),
    showTexts: () => (this.store.flags.TEXT = this.yes),
    clearVariables: () => this.yes && this.store.clearUserVariables(),
    storePoint: (slot) => this.store.write(`P${slot}`, this.point),
    storeLine: (slot) => this.store.write(`L${slot}`, this.line),

    holdFirst: () => (this.firstValue = this.number),
    offsetPoint: () => (this.point = this.offset(this.firstValue, this.number)),
    polarPoint: () =>
      (this.point = this.offset(this.number * cosd(this.firstValue), this.number * sind(this.firstValue))),
    lineLength: () => {
      const { start, end } = this.line;
      this.measured = Math.sqrt((end[0] - start[0]) ** 2 + (end[1] - start[1]) ** 2);
    },
    lineAngle: () => {
      const [dx, dy] = [this.line.end[0] - this.line.start[0], this.line.end[1] - this.line.start[1]];
      const slope = dx === 0 ? 90 * Math.sign(dy) : atand(dy / dx);
      this.measured = dx < 0 ? slope + 180 : slope < 0 ? slope + 360 : slope;
    },
    negate: () => (this.number = this.yes ? -this.measured : this.measured),
    quarterTurn: () => (this.number = this.measured + (this.number === 4 ? 90 : this.number === 5 ? -90 : 0)),

    noteDistance: () => this.store.writeAll(["%Z3", "%ZV"], [(this.last.distance = this.number), this.number]),
    noteAngle: () => this.store.writeAll(["%Z2", "%ZV"], [(this.last.angle = this.number), this.number]),
    noteNumber: () => this.store.write("%ZV", this.number),
    noteText: () => this.store.write("$@9", (this.last.text = this.text)),
    noteAnswer: () => Object.assign(this.store.flags, { JA: this.yes, NEIN: !this.yes }),
  };
}
