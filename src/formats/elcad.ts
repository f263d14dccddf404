// A drawing as one ELCAD symbol. An ELCAD drawing would need a title block from a second file; a symbol stands alone.
import { createRequire } from "node:module";
import type Iconv from "iconv-lite";
import { AS_IT_IS, type XY } from "../dialects/elcad/ast.ts";
import { INTEGERS, LEAST_SIZE, LENGTHS, MOST_COORDINATE, MOST_SIZE, QUARTER_TURNS } from "../dialects/elcad/errors.ts";
import { posed } from "../dialects/elcad/pose.ts";
import { LINE_TYPES, SLANT } from "../dialects/elcad/read/elements.ts";
import { asLinesAndArcs } from "../geometry/as-arcs.ts";
import { type Arc, type Circle, facingUp, isCurve, isRound, type Line, pointsAlong } from "../geometry/curves.ts";
import { bearing } from "../geometry/planar.ts";
import { NOTHING, type Vector } from "../geometry/vector.ts";
import type { Drawing, Entity, Stroke, Text } from "../runtime/drawing.ts";
import type { LossReport } from "../runtime/geo/write.ts";
import { runsOf } from "../runtime/lettering.ts";
import { strokesOf } from "../runtime/shapes.ts";
import type { Code } from "../source/codes.ts";
import { stemOf } from "../source/source-file.ts";

/** In millimetres, and well within ELCAD's own step. */
const TOLERANCE = 0.01;
const CROSS_ARM = 0.5;
/** A group with one of these scales holds what is too large or too small for ELCAD's ranges. */
const SCALES = [1, 2, 4, 5, 8, 10, 20, 50, 100, 250, 0.1, 0.01];
/** There are more of them than a text has characters, so one is always free. */
const QUOTES = Array.from(`"'$#%!|~^?=:<>()[]{}*_\\\``).concat(
  Array.from({ length: 96 }, (_, at) => String.fromCodePoint(0x2500 + at)),
);

type Plain = Line | Arc | Circle | Text;

const written = (...values: readonly number[]): string =>
  values
    .map((each) =>
      each
        .toFixed(9)
        .replace(/\.?0+$/, "")
        .replace(/^-0$/, "0"),
    )
    .join();

/** A longer text is joined from parts. */
function quoted(text: string): string {
  const most = LENGTHS.text[2];
  const parts = text.match(new RegExp(`[^]{1,${most - 1}}[^\\ud800-\\udbff]?`, "g")) ?? [""];
  return parts.map((part) => ["", part, ""].join(QUOTES.find((each) => !part.includes(each)))).join("&");
}

/** In Windows-1252, unless a text holds other characters. */
export function toElcad(drawing: Drawing, report: LossReport = () => {}): Uint8Array {
  const writer = new Writer(drawing.units === "inch" ? 25.4 : 1, report);
  if (!drawing.units)
    report("NO_UNITS", {}, "the drawing states no units, and is written as millimetres; say which with --units");
  if (drawing.moves[0]) report("NOT_WRITTEN", drawing.moves[0], "a tool path is not written to an ELCAD file");
  for (const entity of drawing.entities) writer.add(entity);
  const stem = stemOf(drawing.entities[0]?.source?.file ?? "").replace(/[^\w-]/g, "_");
  const name = stem.toUpperCase().slice(0, LENGTHS.symbolName[2]) || "DRAWING";
  const text = [`NAME,"${name}"`, "SYMBOLTYP,2", ...writer.finish(), "ENDE", ""].join("\r\n");
  const iconv = createRequire(import.meta.url)("iconv-lite") as typeof Iconv;
  const bytes = iconv.encode(text, "cp1252");
  if (iconv.decode(bytes, "cp1252") === text) return bytes;
  report("ASSUMED", {}, "some characters are not in Windows-1252, so the file is in UTF-8, which ELCAD may misread");
  return Buffer.from(text);
}

class Writer {
  private readonly lines: string[] = [];
  private readonly said = new Set<string>();
  private readonly toMillimetres: number;
  private readonly report: LossReport;
  private layer = 0;
  /** Lines that follow on from each other become one PLR. */
  private path: { readonly pen: string; readonly points: string[] } | undefined;

  constructor(toMillimetres: number, report: LossReport) {
    [this.toMillimetres, this.report] = [toMillimetres, report];
  }

  add(entity: Entity): void {
    const strokes = strokesOf(entity);
    const depths = strokes.flatMap((each) => (isCurve(each) ? pointsAlong(each) : [each.at])).map(([, , z]) => z);
    const isTilted = strokes.some((each) => each.type === "text" && each.normal);
    if (isTilted || depths.some((z) => Math.abs(z - depths[0]!) * this.toMillimetres > TOLERANCE))
      return this.report("NOT_WRITTEN", entity, `this ${entity.type} does not lie level, and is not in the ELCAD file`);
    if (Math.abs(depths[0] ?? 0) > NOTHING) this.warn("LOST", entity, "ELCAD is flat, so all is written at z = 0");
    if (entity.bend || entity.processing || entity.layerName)
      this.warn("LOST", entity, "ELCAD holds no layer names, bend data or processing types");
    const pen = this.attribute(entity, "pen", entity.color || 1);
    const layer = this.attribute(entity, "layer", entity.layer ?? 0);
    if (layer !== this.layer) this.append(`LAYER,${(this.layer = layer)}`);
    const style = `${pen},${LINE_TYPES.lastIndexOf(entity.lineType ?? "solid")}`;
    const pieces = strokes.flatMap((each) => this.plain(each, entity));
    if (pieces.filter((each) => !this.write(each, style, entity)).length > 0)
      this.report("NOT_WRITTEN", entity, `this ${entity.type} is beyond ELCAD's ranges, even in a scaled group`);
  }

  finish(): string[] {
    this.append();
    return this.lines;
  }

  private append(...lines: string[]): void {
    if (this.path) this.lines.push(`PLR,${this.path.pen},${this.path.points.length},${this.path.points.join()}`);
    this.path = undefined;
    this.lines.push(...lines);
  }

  /** Each warning comes once. */
  private warn(code: Code, entity: Entity, message: string): void {
    if (!this.said.has(message)) this.report(code, entity, message);
    this.said.add(message);
  }

  private attribute(entity: Entity, name: "pen" | "layer", number: number): number {
    const [, least, most] = INTEGERS[name];
    if (number >= least && number <= most) return number;
    this.warn("LOST", entity, `ELCAD has no ${name} ${number}, so it is written as ${least}`);
    return least;
  }

  private plain(stroke: Stroke, entity: Entity): Plain[] {
    if (stroke.type === "text") return runsOf(stroke).filter(({ text }) => text.trim() !== "");
    if (stroke.type === "point") {
      this.warn("APPROXIMATED", entity, `ELCAD has no points, so each is a cross ${2 * CROSS_ARM} mm wide`);
      const [[x, y], arm] = [stroke.at, CROSS_ARM / this.toMillimetres];
      return [
        { type: "line", start: [x - arm, y, 0], end: [x + arm, y, 0] },
        { type: "line", start: [x, y - arm, 0], end: [x, y + arm, 0] },
      ];
    }
    if (stroke.type !== "line" && !isRound(stroke))
      this.warn(
        "APPROXIMATED",
        entity,
        `ELCAD has no ${stroke.type}, so each is written as arcs within ${TOLERANCE} mm`,
      );
    return asLinesAndArcs({ curve: stroke, reversed: false }, TOLERANCE / this.toMillimetres).map(({ curve }) =>
      isRound(curve) ? facingUp({ ...curve, normal: [0, 0, Math.sign(curve.normal[2])] }) : (curve as Line),
    );
  }

  /** Gives whether it fits ELCAD's ranges. */
  private write(piece: Plain, pen: string, entity: Entity): boolean {
    const inMillimetres = ([x, y]: Vector): XY => [x * this.toMillimetres, y * this.toMillimetres];
    const points = (piece.type === "line" ? [piece.start, piece.end] : ["at" in piece ? piece.at : piece.center]).map(
      inMillimetres,
    );
    const size = piece.type === "line" ? undefined : ("at" in piece ? piece.height : piece.radius) * this.toMillimetres;
    const heading = piece.type === "text" ? Number(written(((piece.angle % 360) + 360) % 360)) % 360 : 0;
    // A text runs in one of four directions, and a group in any.
    const angle = QUARTER_TURNS.includes(heading) ? 0 : heading;
    const fits = (all: readonly XY[]): boolean => all.flat().every((each) => Math.abs(each) <= MOST_COORDINATE);
    for (const scale of SCALES) {
      const isGrouped = scale !== 1 || angle !== 0;
      const origin = isGrouped && fits([points[0]!]) ? points[0]! : AS_IT_IS.at;
      const back = { ...AS_IT_IS, angle: -angle, scale: 1 / scale };
      const local = points.map(([x, y]) => posed(back, [x - origin[0], y - origin[1]]));
      if (!fits(local) || (size !== undefined && !(size / scale >= LEAST_SIZE && size / scale <= MOST_SIZE))) continue;
      const [first, second] = local.map((at) => written(...at)) as [string, string];
      if (piece.type === "line" && !isGrouped) {
        this.extendPath(pen, first, second);
        return true;
      }
      const statement =
        piece.type === "line"
          ? `PLR,${pen},2,${first},${second}`
          : piece.type === "text"
            ? `TEX,${first},${written(size! / scale, entity.lettering?.slanted ? SLANT : 0, 1, 0, heading - angle)},${quoted(piece.text)}`
            : `KRS,${pen},${first},${written(size! / scale, ...sweepOf(piece))}`;
      this.append(
        ...(isGrouped ? [`GRUPPE,${written(...origin, angle, scale)}`, statement, "ENDE_GRUPPE"] : [statement]),
      );
      return true;
    }
    return false;
  }

  private extendPath(pen: string, start: string, end: string): void {
    const { path } = this;
    if (path?.pen === pen && path.points.at(-1) === start && path.points.length < INTEGERS.count[2])
      return void path.points.push(end);
    this.append();
    this.path = { pen, points: [start, end] };
  }
}

function sweepOf(round: Arc | Circle): number[] {
  if (round.type === "circle") return [];
  const [from, to] = [bearing(round.center, round.start), bearing(round.center, round.end)];
  return [from, to > from ? to : to + 360];
}
