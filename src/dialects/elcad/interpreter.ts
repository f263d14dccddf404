import { widthOf } from "../../runtime/lettering.ts";
import { cosd, sind } from "../../runtime/math.ts";
import type { Session } from "../../runtime/session.ts";
import type { Site, Tracer } from "../dialect.ts";
import type { Circle, Content, Definition, Element, Entry, Fill, Pen, Pose, Text, XY } from "./ast.ts";
import { AS_IT_IS, PLAIN_PEN } from "./ast.ts";
import { Filling, isDiameter } from "./dialogs.ts";
import { dimensionFigure, JUNCTION_RADIUS, pathRound } from "./figures.ts";
import { crossing, hatchRuns } from "./hatching.ts";
import type { Find, Sheet } from "./layout.ts";
import { nested, posed } from "./pose.ts";

/** Where an element is drawn, and with what in its dialogs. */
interface Setting {
  readonly pose: Pose;
  /** What the direction of a text is counted from. A mirror moves a text, and leaves it readable. */
  readonly writing: number;
  /** For elements on layer 0. */
  readonly layer: number;
  readonly filling: Filling;
  readonly replaced: ReadonlySet<Element | undefined>;
}

export function interpret(sheets: readonly Sheet[], find: Find, session: Session, tracer: Tracer): void {
  session.setUnits("mm");
  const interpreter = new Interpreter(find, session, tracer);
  for (const { definition, pose } of sheets) interpreter.place(definition, pose, 0);
}

class Interpreter {
  private readonly find: Find;
  private readonly session: Session;
  private readonly tracer: Tracer;

  constructor(find: Find, session: Session, tracer: Tracer) {
    [this.find, this.session, this.tracer] = [find, session, tracer];
  }

  place(symbol: Definition, pose: Pose, layer: number, entries: readonly Entry[] = []): void {
    const filling = new Filling(symbol, entries);
    const moved = filling.moved();
    const setting = {
      pose,
      writing: pose.angle,
      layer,
      filling,
      replaced: new Set(moved.map((each) => each.replaces)),
    };
    for (const { site } of entries) this.reach(site);
    for (const element of symbol.elements) this.element(element, setting);
    for (const { text, entry, replaces } of moved) {
      this.session.step(entry.site);
      this.session.setLayer(replaces?.layer || layer);
      this.text(text, setting);
    }
  }

  private reach(site: Site): void {
    this.session.step(site);
    this.tracer.reached(site);
  }

  private element(element: Element, setting: Setting): void {
    const [{ pose, filling }, layer] = [setting, element.layer || setting.layer];
    this.reach(element.site);
    this.session.setLayer(layer);
    switch (element.kind) {
      case "polyline":
      case "rectangle":
        this.lines(element.kind === "polyline" ? element.points : pathRound(element), element.pen, pose);
        for (const at of (element.kind === "polyline" && element.junctions) || []) {
          this.session.setLineType("solid");
          this.session.circle(posed(pose, at), JUNCTION_RADIUS * pose.scale);
        }
        return this.hatch([element], element.fills, setting);
      case "circle":
        this.circle(element, setting);
        return this.hatch([element], element.fills, setting);
      case "text":
        return setting.replaced.has(element) ? undefined : this.text(element, setting);
      case "dimension": {
        const { lines, text } = dimensionFigure(element);
        for (const ends of lines) this.lines(ends, element.pen, pose);
        return this.text(text, setting);
      }
      case "group": {
        const inner = { ...setting, pose: nested(pose, element.pose), writing: setting.writing + element.pose.angle };
        this.hatch(element.members, element.fills, inner);
        return element.members.forEach((member) => this.element(member, inner));
      }
      case "placement":
        return this.place(this.find(element.name), nested(pose, element.pose), layer, element.entries);
      case "macro": {
        const name = filling.symbolName(element.dialog);
        return name ? this.place(this.find(name), nested(pose, element.pose), layer) : undefined;
      }
      case "remark":
        return undefined;
    }
  }

  private use({ number, lineType }: Pen): void {
    this.session.setColor(number);
    this.session.setLineType(lineType);
  }

  private lines(points: readonly XY[], pen: Pen, pose: Pose): void {
    this.use(pen);
    const distinct = points.filter((at, index) => String(at) !== String(points[index - 1]));
    this.session.polyline(distinct.map((at) => posed(pose, at)));
  }

  private circle(circle: Circle, { pose, filling }: Setting): void {
    const radius = radiusOf(circle, filling) * pose.scale;
    if (radius === 0) return;
    this.use(circle.pen);
    const center = posed(pose, circle.center);
    if (!circle.sweep) return void this.session.circle(center, radius);
    const [from, to] = circle.sweep.map((angle) => {
      const [x, y] = posed({ ...pose, at: [0, 0] }, [cosd(angle), sind(angle)]);
      return (Math.atan2(y, x) * 180) / Math.PI;
    }) as [number, number];
    if (pose.mirror[0] === pose.mirror[1]) this.session.arc(center, radius, from, to);
    else this.session.arc(center, radius, to, from);
  }

  private text({ lettering, parts }: Text, { pose, writing, filling }: Setting): void {
    const text = filling.wording(parts);
    if (text.trim() === "" || lettering.height === 0) return;
    const [height, angle] = [lettering.height * pose.scale, writing + lettering.angle];
    const [across, up] = lettering.align;
    const [x, y] = posed({ ...AS_IT_IS, at: posed(pose, lettering.at), angle }, [
      -across * widthOf(text, height),
      -up * height,
    ]);
    this.use(PLAIN_PEN);
    const look = lettering.slanted ? { lettering: { slanted: true } } : {};
    this.session.bench.text({ type: "text", at: [x, y, 0], text, height, angle: ((angle % 360) + 360) % 360 }, look);
  }

  private hatch(members: readonly Content[], fills: readonly Fill[], { pose, filling }: Setting): void {
    for (const fill of fills) {
      const axes = nested(pose, { ...AS_IT_IS, angle: fill.angle });
      for (const { base, first, last, left, right } of hatchRuns(members, fill, (each) => radiusOf(each, filling)))
        for (let line = first; line <= last; line++) {
          const level = base + line * fill.spacing;
          this.lines(
            [left, right].map((edge): XY => [crossing(edge, level), level]),
            fill.pen,
            axes,
          );
        }
    }
  }
}

const radiusOf = ({ radius }: Circle, filling: Filling): number =>
  typeof radius === "number"
    ? radius
    : filling.size(radius.dialog) / (isDiameter(filling.dialog(radius.dialog)) ? 2 : 1);
