// The statements of one symbol or drawing.
import * as ir from "../../../ir/build.ts";
import type { Block, Expression, Statement } from "../../../ir/program.ts";
import { withOrigin } from "../../../ir/walk.ts";
import { CHARACTER_WIDTH } from "../../../runtime/lettering.ts";
import type { Circle, Content, Definition, Element, Fill, Macro, Pen, Pose, Text, XY } from "../ast.ts";
import { AS_IT_IS, PLAIN_PEN } from "../ast.ts";
import { Filling, isDiameter } from "../dialogs.ts";
import { dimensionFigure, JUNCTION_RADIUS, pathRound } from "../figures.ts";
import { hatchRuns } from "../hatching.ts";
import { nested, posed } from "../pose.ts";
import { Axes, within } from "./axes.ts";
import { Hatcher } from "./hatches.ts";
import { type Freedom, FREEDOMS, named, type Signature } from "./signatures.ts";
import { Styles } from "./styles.ts";
import { type Pair, product, sum, type Term } from "./terms.ts";

const note = (text: string): Statement => ({ ...ir.comment(text), note: true });

const lost = (message: string): Statement => ({
  ...ir.leftOut(message, `${message} does not carry over`),
  note: true,
});

const provided = (condition: ir.Operand | undefined, body: Block, otherwise: Block = []): Block =>
  condition === undefined ? body : [{ kind: "if", condition: ir.value(condition), body, otherwise }];

const isVariable = (member: Content): boolean => member.kind === "circle" && typeof member.radius !== "number";

export class Body {
  private readonly signature: Signature;
  private readonly signatureOf: (name: string) => Signature;
  private readonly axes: Axes;
  private readonly styles: Styles;
  private readonly hatcher = new Hatcher();
  private readonly label = named("label", "text");
  private readonly width = named("width");
  /** That of the group whose members are being lowered. */
  private pose = AS_IT_IS;
  private layer: Term = 0;

  constructor(signature: Signature, signatureOf: (name: string) => Signature, isMain: boolean) {
    [this.signature, this.signatureOf] = [signature, signatureOf];
    this.axes = new Axes(signature.freedoms);
    this.styles = new Styles(isMain);
  }

  of(elements: readonly Element[]): Block {
    return [...this.axes.preamble, ...elements.flatMap((each) => this.element(each))];
  }

  sheet(callee: Signature, definition: Definition, pose: Pose): Block {
    return withOrigin(this.call(callee, pose, new Filling(definition)), definition.site);
  }

  private element(element: Element): Block {
    this.layer = element.layer || this.axes.given.layer;
    const stretches = /^VAR(?!KRS)/i.test(element.site.text) ? [lost("how this stretches with its symbol")] : [];
    return withOrigin([...stretches, ...this.content(element)], element.site);
  }

  private content(element: Element): Block {
    switch (element.kind) {
      case "polyline": {
        const dots = (element.junctions ?? []).map((center): Circle => {
          return {
            kind: "circle",
            center,
            radius: JUNCTION_RADIUS,
            pen: { ...element.pen, lineType: "solid" },
            fills: [],
          };
        });
        const lines = this.lines(element.points, element.pen);
        return [...lines, ...dots.flatMap((each) => this.circle(each)), ...this.hatch([element], element.fills)];
      }
      case "rectangle": {
        const [[x1, y1], [x2, y2]] = element.corners;
        const isUpright = this.axes.given.angle === 0 && this.pose.angle % 90 === 0 && x1 !== x2 && y1 !== y2;
        const outline = isUpright
          ? [
              ...this.use(element.pen),
              ir.perform(
                "rectangle",
                element.corners.flatMap((at) => this.point(at)),
              ),
            ]
          : this.lines(pathRound(element), element.pen);
        return [...outline, ...this.hatch([element], element.fills)];
      }
      case "circle":
        return [...this.circle(element), ...this.hatch([element], element.fills)];
      case "text":
        return [
          ...this.use({ number: PLAIN_PEN.number }),
          ...provided(this.signature.switches.get(element), this.text(element)),
        ];
      case "dimension": {
        const { lines, text } = dimensionFigure(element);
        const figure = lines.flatMap((ends) => this.lines(ends, element.pen));
        return [
          note(`Dimension ${text.parts[0]}`),
          ...figure,
          ...this.use({ number: PLAIN_PEN.number }),
          ...this.text(text),
        ];
      }
      case "group": {
        this.pose = element.pose;
        const block = [
          ...this.hatch(element.members, element.fills),
          ...element.members.flatMap((each) => this.element(each)),
        ];
        this.pose = AS_IT_IS;
        return block;
      }
      case "placement": {
        const callee = this.signatureOf(element.name);
        return this.call(callee, element.pose, new Filling(callee.fillings[0]!.symbol, element.entries));
      }
      case "macro":
        return this.macro(element);
      case "remark": {
        const dialog = element.dialog && this.signature.fillings[0]!.dialog(element.dialog);
        return [ir.comment(dialog ? `${element.text}: ${dialog.meaning}` : element.text)];
      }
    }
  }

  private use(pen: Parameters<Styles["set"]>[1]): Block {
    return this.styles.set(this.layer, pen);
  }

  private point(at: Pair, offset?: Pair): Pair {
    return this.axes.point(within(this.pose, at), offset);
  }

  private line(start: Pair, end: Pair): Statement {
    return ir.perform("line", [...this.point(start), ...this.point(end)]);
  }

  private lines(points: readonly XY[], pen: Pen): Block {
    const lines = points.slice(1).map((end, at) => {
      const start = points[at]!;
      return String(start) === String(end) ? note("Left out: a line of no length") : this.line(start, end);
    });
    return [...this.use(pen), ...lines];
  }

  private radiusOf({ radius }: Circle): Term {
    if (typeof radius === "number") return radius;
    const { dialog, variable } = this.signature.parameterFor(radius.dialog, "size");
    return isDiameter(dialog) ? ir.divide(variable, 2) : variable;
  }

  private circle(circle: Circle): Block {
    const [{ axes, pose }, own] = [this, this.radiusOf(circle)];
    if (own === 0) return [note("Left out: a circle of no radius")];
    const [center, radius] = [this.point(circle.center), axes.length(product(own, pose.scale))];
    const drawing = circle.sweep
      ? ir.perform("arc", [
          ...center,
          0,
          radius,
          ...axes.sweep(circle.sweep[0] + pose.angle, circle.sweep[1] + pose.angle),
        ])
      : ir.perform("circle", [...center, radius]);
    return [...this.use(circle.pen), ...provided(typeof own === "number" ? undefined : ir.greater(own, 0), [drawing])];
  }

  private hatch(members: readonly Content[], fills: readonly Fill[]): Block {
    const draw = (start: Pair, end: Pair): Statement => this.line(start, end);
    const outlines = members.filter((each) => "pen" in each);
    const disc =
      outlines.length === 1 && outlines[0]!.kind === "circle" && !outlines[0]!.sweep ? outlines[0] : undefined;
    return fills.flatMap((fill): Block => {
      if (outlines.some(isVariable) && !disc)
        return [ir.opaque("hatching that a variable circle bounds is converted only for one whole circle")];
      const lines =
        disc && isVariable(disc)
          ? this.hatcher.disc(disc.center, this.radiusOf(disc), fill, draw)
          : hatchRuns(members, fill, ({ radius }) => radius as number).flatMap((run) =>
              this.hatcher.run(run, fill, draw),
            );
      return [note("Hatching"), ...this.use(fill.pen), ...lines];
    });
  }

  /** That a dialog holds more than blanks, going by all that it is ever given. */
  private hasInk(number: number): Expression {
    const blanks = this.signature.fillings.map((each) => each.shown(number)).filter((text) => text.trim() === "");
    const { variable } = this.signature.parameterFor(number, "text");
    return [...new Set(["", ...blanks])].map((blank) => ir.apply("<>", variable, blank)).reduce((a, b) => ir.and(a, b));
  }

  private text({ lettering, parts }: Text): Block {
    const [{ axes, pose, signature }, { align }] = [this, lettering];
    const [dialogs, fixed] = [
      parts.filter((each) => typeof each === "number"),
      parts.filter((each) => typeof each === "string").join(""),
    ];
    const isBlank = fixed.trim() === "";
    if (lettering.height === 0 || (isBlank && dialogs.length === 0))
      return [note("Left out: a text that shows nothing")];
    const pieces = parts.flatMap((each): ir.Operand[] =>
      typeof each === "number" ? [signature.parameterFor(each, "text").variable] : each ? [each] : [],
    );
    let wording: ir.Operand =
      dialogs.length === 0 ? fixed : pieces.length > 1 ? ir.apply("join", ...pieces) : pieces[0]!;

    const [height, angle] = [lettering.height * pose.scale, lettering.angle + pose.angle];
    const working: Statement[] = [];
    let width: Term = CHARACTER_WIDTH * height * fixed.length;
    if (align[0] > 0 && dialogs.length > 0) {
      if (pieces.length > 1) [working[0], wording] = [ir.assign(this.label, wording), this.label];
      working.push(ir.assign((width = this.width), product(CHARACTER_WIDTH * height, ir.apply("length", wording))));
    }
    const offset = within({ ...AS_IT_IS, angle }, [product(-align[0], width), -align[1] * height]);
    const args = [...this.point(lettering.at, offset), wording, axes.length(height), sum(axes.given.angle, angle)];
    const shows = isBlank ? dialogs.map((each) => this.hasInk(each)).reduce((a, b) => ir.or(a, b)) : undefined;
    const slant = lettering.slanted ? [lost("the slant of this text")] : [];
    return [...slant, ...provided(shows, [...working, ir.perform("text", args)])];
  }

  /** Which symbols a dialog can name is known only from the places where it is filled. */
  private macro({ dialog, pose }: Macro): Block {
    const { variable } = this.signature.parameterFor(dialog, "symbol");
    const names = new Set(this.signature.fillings.map((each) => each.symbolName(dialog)).filter(Boolean));
    const unknown = ir.when(ir.apply("<>", variable, ""), [
      ir.failWith("the symbol that this dialog names was not converted"),
    ]);
    return [...names].reduceRight<Block>(
      (otherwise, name) => {
        const callee = this.signatureOf(name);
        return provided(ir.equal(variable, name), this.call(callee, pose, callee.fillings[0]!), otherwise);
      },
      [unknown],
    );
  }

  private call(callee: Signature, own: Pose, filling: Filling): Block {
    const [{ axes }, pose, moved] = [this, nested(this.pose, own), filling.moved()];
    const [x, y] = axes.point(pose.at);
    const [mirrorX, mirrorY] = [
      product(pose.mirror[0], axes.given.mirrorX),
      product(pose.mirror[1], axes.given.mirrorY),
    ];
    const placing: Record<Freedom, Term> = {
      x,
      y,
      angle: axes.turn(pose.angle),
      scale: axes.length(pose.scale),
      mirrorX,
      mirrorY,
      layer: this.layer,
    };
    const args = [
      ...FREEDOMS.filter((each) => callee.freedoms.has(each)).map((each) => placing[each]),
      ...callee.dialogs.map(({ dialog: { number }, use }) =>
        use === "text" ? filling.shown(number) : use === "size" ? filling.size(number) : filling.symbolName(number),
      ),
      ...[...callee.switches.keys()].map((text) => !moved.some(({ replaces }) => replaces === text)),
    ];
    const unseen = [...filling.entries.values()].filter(({ hidden }) => hidden).concat(filling.spare);
    const remarks = unseen.flatMap(({ code, text, site }) =>
      text ? withOrigin([ir.comment(`Not shown, code ${code}: ${text}`)], site) : [],
    );
    this.styles.forget();
    const { layer } = this;
    const texts = moved.flatMap(({ text: { lettering, parts }, entry, replaces }) => {
      this.layer = replaces?.layer || layer;
      const { at, height, angle } = lettering;
      const placed = { ...lettering, at: posed(pose, at), height: height * pose.scale, angle: angle + pose.angle };
      const text = this.text({ kind: "text", lettering: placed, parts: [filling.wording(parts)] });
      return withOrigin([...this.use({ number: PLAIN_PEN.number }), ...text], entry.site);
    });
    return [...remarks, { kind: "call", routine: callee.routine, args: args.map(ir.value), results: [] }, ...texts];
  }
}
