// src/runtime/cam/layout.ts as arithmetic. A line is its start, its unit direction and its length.
import * as ir from "../../ir/build.ts";
import type { Block, Expression, Operation, Program, Variable } from "../../ir/program.ts";
import { constantOf, mapExpressions, rewriteBlock, rewriteExpression, argumentsOf } from "../../ir/walk.ts";
import { LAYOUT_SIZE, OPEN_LINE_LENGTH, TOUCHING } from "../../runtime/cam/layout.ts";
import { Formulas, type Library } from "../formulas.ts";
import { type Expansion, type Expansions, flatArguments, give, templateFor } from "./expansion.ts";
import type { Pen } from "./pen.ts";

const LIBRARY: Library = {
  text: `
routine leg(hypotenuse, side) -> otherSide: the other short side of a right triangle
  if abs(hypotenuse) - abs(side) < -${TOUCHING}: fail "the construction has no solution"
  otherSide = 0
  if abs(hypotenuse) - abs(side) > ${TOUCHING}: otherSide = sqrt(hypotenuse^2 - side^2)
end

routine way(stepX, stepY) -> unitX, unitY, apart: the direction and the length of a step
  apart = sqrt(stepX^2 + stepY^2)
  if apart <= 1e-9: fail "a line needs two different points"
  unitX = stepX / apart; unitY = stepY / apart
end

routine crossLines(x1, y1, u1, v1, x2, y2, u2, v2) -> meetX, meetY: where two lines meet, each by a point and a direction
  sine = u1 * v2 - v1 * u2
  if abs(sine) <= 1e-9: fail "the lines are parallel"
  reach = (u2 * (y1 - y2) - v2 * (x1 - x2)) / sine
  meetX = x1 + reach * u1; meetY = y1 + reach * v1
end

routine crossCircle(lineX, lineY, lineU, lineV, midX, midY, size, first) -> hitX, hitY: where a line enters (1) or leaves (-1) a circle
  half = @leg(size, lineU * (midY - lineY) - lineV * (midX - lineX))
  travel = lineU * (midX - lineX) + lineV * (midY - lineY) - first * half
  hitX = lineX + travel * lineU; hitY = lineY + travel * lineV
end

routine crossCircles(xa, ya, ra, xb, yb, rb, left) -> cutX, cutY: where two circles meet, on the left (1) or the right (-1)
  wayX, wayY, gap = @way(xb - xa, yb - ya)
  ahead = (gap^2 + ra^2 - rb^2) / (2 * gap)
  aside = @leg(ra, ahead)
  cutX = xa + ahead * wayX - left * aside * wayY; cutY = ya + ahead * wayY + left * aside * wayX
end

routine tangent(fromX, fromY, fromR, toX, toY, toR) -> touchX, touchY, alongX, alongY, stretch: the line that has each circle of positive radius on its left
  goX, goY, span = @way(toX - fromX, toY - fromY)
  stretch = @leg(span, toR - fromR)
  alongX = (stretch * goX + (toR - fromR) * goY) / span; alongY = (stretch * goY - (toR - fromR) * goX) / span
  touchX = fromX + fromR * alongY; touchY = fromY - fromR * alongX
  if stretch == 0: stretch = ${OPEN_LINE_LENGTH}
end
`,
};

const FIELDS = { point: ["x", "y"], line: ["x", "y", "u", "v", "span"], circle: ["x", "y", "r"] } as const;

type Kind = keyof typeof FIELDS;

const KINDS: Readonly<Record<string, Kind>> = { p: "point", l: "line", c: "circle" };

/**
 * Each method with its operands and a formula. The operands' fields are `ax`, `ay` and so on, then `bx` and `cx`, and
 * its numbers `n1` on. A digit stands for an option of so many solutions, which gives the signs `s1` to `s3`. The
 * formula leaves the new entry in `qx`, `qy` and so on.
 */
const CONSTRUCTIONS: Readonly<Record<string, readonly [makes: Kind, operands: string, formula: string]>> = {
  pointAt: ["point", "nn", "qx = n1; qy = n2"],
  pointOnCircle: ["point", "cn", "qx = ax + ar * cosd(n1); qy = ay + ar * sind(n1)"],
  pointOnLines: ["point", "ll", "qx, qy = @crossLines(ax, ay, au, av, bx, by, bu, bv)"],
  pointOnLineAndCircle: ["point", "lc2", "qx, qy = @crossCircle(ax, ay, au, av, bx, by, br, s1)"],
  pointOnCircles: ["point", "cc2", "qx, qy = @crossCircles(ax, ay, ar, bx, by, br, s1)"],
  pointBetween: ["point", "pp", "qx = (ax + bx) / 2; qy = (ay + by) / 2"],
  pointLike: ["point", "p", "qx = ax; qy = ay"],
  lineThrough: ["line", "pp", "qx = ax; qy = ay; qu, qv, qspan = @way(bx - ax, by - ay)"],
  lineAtAngle: ["line", "pn", `qx = ax; qy = ay; qu = cosd(n1); qv = sind(n1); qspan = ${OPEN_LINE_LENGTH}`],
  lineToCircle: ["line", "pc2", "qx, qy, qu, qv, qspan = @tangent(ax, ay, 0, bx, by, s1 * br)"],
  lineOnCircle: [
    "line",
    "cn2",
    `qu = cosd(n1); qv = sind(n1); qx = ax + s1 * ar * qv; qy = ay - s1 * ar * qu; qspan = ${OPEN_LINE_LENGTH}`,
  ],
  lineOnCircles: ["line", "cc4", "qx, qy, qu, qv, qspan = @tangent(ax, ay, s1 * ar, bx, by, s2 * br)"],
  lineBeside: ["line", "ln", "qx = ax - n1 * av; qy = ay + n1 * au; qu = au; qv = av; qspan = aspan"],
  circleAround: ["circle", "pr", "qx = ax; qy = ay"],
  circleToPoint: ["circle", "pp", "qx = ax; qy = ay; qr = sqrt((bx - ax)^2 + (by - ay)^2)"],
  circleToLine: ["circle", "pl", "qx = ax; qy = ay; qr = abs(bu * (ay - by) - bv * (ax - bx))"],
  circleToCircle: ["circle", "pc", "qx = ax; qy = ay; qr = abs(sqrt((bx - ax)^2 + (by - ay)^2) - br)"],
  circleOnDiameter: [
    "circle",
    "pp",
    "qx = (ax + bx) / 2; qy = (ay + by) / 2; qr = sqrt((bx - ax)^2 + (by - ay)^2) / 2",
  ],
  circleThrough: [
    "circle",
    "ppp",
    `u1, v1, _ = @way(ay - by, bx - ax); u2, v2, _ = @way(ay - cy, cx - ax)
     qx, qy = @crossLines((ax + bx) / 2, (ay + by) / 2, u1, v1, (ax + cx) / 2, (ay + cy) / 2, u2, v2)
     qr = sqrt((qx - ax)^2 + (qy - ay)^2)`,
  ],
  circleOnPoints: ["circle", "ppr2", "qx, qy = @crossCircles(ax, ay, qr, bx, by, qr, s1)"],
  circleOnLines: [
    "circle",
    "llr4",
    "qx, qy = @crossLines(ax - s1 * qr * av, ay + s1 * qr * au, au, av, bx - s2 * qr * bv, by + s2 * qr * bu, bu, bv)",
  ],
  circleOnPointAndLine: [
    "circle",
    "plr2",
    `away = qr; if bu * (ay - by) - bv * (ax - bx) < -1e-9: away = -qr
     qx, qy = @crossCircle(bx - away * bv, by + away * bu, bu, bv, ax, ay, qr, s1)`,
  ],
  circleOnPointAndCircle: ["circle", "pcr4", "qx, qy = @crossCircles(ax, ay, qr, bx, by, br + s2 * qr, s1)"],
  circleOnLineAndCircle: [
    "circle",
    "lcr8",
    "qx, qy = @crossCircle(ax - s2 * qr * av, ay + s2 * qr * au, au, av, bx, by, br + s3 * qr, s1)",
  ],
  circleOnCircles: ["circle", "ccr8", "qx, qy = @crossCircles(ax, ay, ar + s2 * qr, bx, by, br + s3 * qr, s1)"],
  circleLike: ["circle", "c", "qx = ax; qy = ay; qr = ar"],
};

/** These change the entry in place, which is their first operand. */
const MOTIONS = {
  translate: ["nn", "qx = ax + n1; qy = ay + n2"],
  rotate: [
    "nnn",
    "qx = n1 + (ax - n1) * cosd(n3) - (ay - n2) * sind(n3); qy = n2 + (ax - n1) * sind(n3) + (ay - n2) * cosd(n3)",
  ],
  mirrorx: ["n", "qx = 2 * n1 - ax; qy = ay"],
  mirrory: ["n", "qx = ax; qy = 2 * n1 - ay"],
} as const;

function entriesIn(operation: Operation): Expression[] {
  const [member, method] = operation.name.split(".") as [string, string];
  const operands = `p${CONSTRUCTIONS[method]?.[1] ?? ""}`;
  return member === "layout" ? flatArguments(operation).filter((_, at) => KINDS[operands[at] ?? ""]) : [];
}

export class Layout {
  private readonly formulas: Formulas;
  private readonly pen: Pen;
  private readonly variables = new Map<string, Variable>();
  /** The number of every entry is written out, so each can be a few plain variables. */
  private readonly isFixed: boolean;

  constructor(program: Program, operations: readonly Operation[], pen: Pen) {
    this.isFixed = operations.flatMap(entriesIn).every(({ kind }) => kind === "constant");
    this.formulas = new Formulas(program, LIBRARY);
    this.pen = pen;
  }

  expansions(): Expansions {
    const all: Record<string, Expansion> = {};
    for (const [method, [makes, operands, formula]] of Object.entries(CONSTRUCTIONS))
      all[`layout.${method}`] = (_, entry, ...args) => this.construct(makes, entry, operands, formula, args);
    for (const [kind, title] of [
      ["point", "Point"],
      ["circle", "Circle"],
    ] as const) {
      const move = (motion: string, entry: Expression, args: readonly Expression[]): Block => {
        const [numbers, formula] = MOTIONS[motion as keyof typeof MOTIONS];
        return this.construct(kind, entry, kind[0] + numbers, formula + (kind === "circle" ? "; qr = ar" : ""), [
          entry,
          ...args,
        ]);
      };
      all[`layout.translate${title}`] = (_, entry, ...args) => move("translate", entry, args);
      all[`layout.rotate${title}`] = (_, entry, ...args) => move("rotate", entry, args);
      all[`layout.mirror${title}`] = (_, entry, axis, at) => move(`mirror${constantOf(axis)}`, entry, [at]);
      all[`layout.${kind}`] = ({ results }, entry) => {
        const held = FIELDS[kind].map((name) => this.formulas.variable(`q${name}`));
        return this.using(kind, entry, (...fields) => [...ir.assignAll(held, fields), ...give(results, ...held)]);
      };
    }
    return {
      ...all,
      "layout.drawPoint": (_, entry) => this.using("point", entry, (x, y) => this.pen.point(x, y)),
      "layout.drawCircle": (_, entry) => this.using("circle", entry, (x, y, radius) => this.pen.circle(x, y, radius)),
      "layout.drawLine": (_, entry) =>
        this.using("line", entry, (x, y, u, v, span) =>
          this.pen.line(x, y, ir.add(x, ir.multiply(span, u)), ir.add(y, ir.multiply(span, v))),
        ),
    };
  }

  /** What has to stand at the top of the program. */
  start(): Block {
    const marks = [...this.variables.values()].filter(({ helper, size }) => helper && size);
    return ir.ours(marks.map((each) => ir.perform("newArray", [], [each])));
  }

  private field(kind: Kind, name: string, entry: Expression): Expression {
    const key = this.isFixed ? `${kind[0]}${Math.trunc(Number(constantOf(entry)))} ${name}` : `${kind} ${name}`;
    const array = !this.isFixed && { size: LAYOUT_SIZE, common: true };
    if (!this.variables.has(key))
      this.variables.set(key, { name: key, type: "number", helper: name === "known", ...array });
    return array ? ir.element(this.variables.get(key)!, entry) : ir.value(this.variables.get(key)!);
  }

  private inRange(entry: Expression): Block {
    if (entry.kind === "constant") return [];
    return templateFor(
      this.formulas,
    )`if ${entry} < 1 or ${entry} >= ${LAYOUT_SIZE + 1}: fail "the layout has no such entry"`;
  }

  private using(kind: Kind, entry: Expression, use: (...fields: Expression[]) => Block): Block {
    const missing = { ...ir.failWith(`this ${kind} is not defined`), raises: true } as const;
    return [
      ...this.inRange(entry),
      ir.when(ir.equal(this.field(kind, "known", entry), 0), [missing]),
      ...use(...FIELDS[kind].map((name) => this.field(kind, name, entry))),
    ];
  }

  private construct(
    makes: Kind,
    entry: Expression,
    operands: string,
    formula: string,
    args: readonly Expression[],
  ): Block {
    const { formulas } = this;
    const f = templateFor(formulas);
    const known = new Map<string, ir.Operand>();
    const readsItself = args.some(
      (each, at) => KINDS[operands[at]!] === makes && constantOf(each) === constantOf(entry),
    );
    const isDirect = this.isFixed && !readsItself;
    for (const name of FIELDS[makes])
      known.set(`q${name}`, isDirect ? this.field(makes, name, entry) : formulas.variable(`q${name}`));
    let [entries, numbers] = [0, 0];
    const checks = args.flatMap((argument, at): Block => {
      const operand = operands[at]!;
      const kind = KINDS[operand];
      if (kind) {
        const letter = "abc"[entries++]!;
        return this.using(kind, argument, (...fields) => {
          FIELDS[kind].forEach((name, place) => known.set(letter + name, fields[place]!));
          return [];
        });
      }
      if (operand === "r") return f`${known.get("qr")!} = ${argument}; if ${argument} < 0: fail "a radius is negative"`;
      if (operand === "n") known.set(`n${++numbers}`, argument);
      else for (const bit of [1, 2, 3]) known.set(`s${bit}`, signOf(argument, bit));
      return operand === "n"
        ? []
        : f`if ${argument} < 1 or ${argument} >= ${Number(operand) + 1}: fail "there is no such option"`;
    });
    const names = /\b(?:[abcq](?:[xyuvr]|span)|[ns]\d)\b/g;
    const fillings = (formula.match(names) ?? []).map((name) => known.get(name)!);
    return [
      ...checks,
      ...rewriteBlock(formulas.expand({}, formula.split(names), fillings), (each) =>
        mapExpressions(each, (node) => rewriteExpression(node, withoutMinusOne)),
      ),
      ...this.inRange(entry),
      ...(isDirect
        ? []
        : FIELDS[makes].map((name) => ir.assignTo(this.field(makes, name, entry), known.get(`q${name}`)!))),
      ...ir.ours([ir.assignTo(this.field(makes, "known", entry), 1)]),
    ];
  }
}

/** 1 if this bit of `option - 1` is clear, and else -1. */
function signOf(option: Expression, bit: number): ir.Operand {
  const fixed = constantOf(option);
  if (fixed !== undefined) return (Math.trunc(Number(fixed)) - 1) & (2 ** (bit - 1)) ? -1 : 1;
  return ir.subtract(1, ir.multiply(2, ir.apply("getBits", ir.subtract(option, 1), bit, 1)));
}

function withoutMinusOne(node: Expression): Expression {
  const [factor, rest] = argumentsOf(node, "*") ?? [];
  return constantOf(factor) === -1 ? ir.apply("negate", rest!) : node;
}
