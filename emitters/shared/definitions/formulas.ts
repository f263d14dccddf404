// NCL's definitions as arithmetic, each after its namesake in src/runtime/define. drafter.ts explains the notation.
import type { Expression } from "../../../src/ir/program.ts";
import { argumentsOf, constantOf } from "../../../src/ir/walk.ts";
import { Beyond } from "./drafter.ts";
import type { Figure } from "./figures.ts";

export interface Asked {
  readonly args: readonly Expression[];
  /** The kind of an argument, which this formula is then written for. */
  readonly kindOf: (letter: string) => Figure;
}

export type Formula = string | ((asked: Asked) => string);

const XYZ = ["x", "y", "z"];
const UVW = ["u", "v", "w"];

/** A statement for each axis. `$x` stands for x, y and z in turn, and `$u` for u, v and w. */
const each = (text: string): string =>
  XYZ.map((axis, at) => text.replaceAll("$x", axis).replaceAll("$u", UVW[at]!)).join("; ");
const sum = (text: string): string => `(${each(text).replaceAll("; ", " + ")})`;
const size = (of: string): string => `sqrt${sum(`${of}$u^2`)}`;
export const unitOf = (of: string): string =>
  `norm = ${size(of)}; if norm <= 1e-9: fail "the direction has no length"; ${each(`n$u = ${of}$u / norm`)}`;
const flatSize = (of: string): string => `sqrt(${of}u^2 + ${of}v^2)`;
const cross = (to: string, a: string, b: string): string =>
  UVW.map((axis, at) => {
    const [next, last] = [UVW[(at + 1) % 3], UVW[(at + 2) % 3]];
    return `${to}${axis} = ${a}${next} * ${b}${last} - ${a}${last} * ${b}${next}`;
  }).join("; ");
const isGiven = (argument: Expression | undefined): boolean =>
  argument !== undefined && !argumentsOf(argument, "unset");
export const isRound = (kind: Figure): boolean => kind === "circle" || kind === "arc";

/** 1 if the side lies to the left of the line, and else -1. */
const leftward = (line: string, side: string): string => `withSign(1, ${line}u * ${side}v - ${line}v * ${side}u)`;
/** How far a point lies to the left of a line. */
const leftOf = (line: string, point: string): string =>
  `((${point}y - ${line}y) * ${line}u - (${point}x - ${line}x) * ${line}v) / ${flatSize(line)}`;
const apart = (a: string, b: string): string => `sqrt((${a}x - ${b}x)^2 + (${a}y - ${b}y)^2)`;

// The tracks P and Q, on which the centre of a circle lies.
const beside = (t: string, line: string, left: string): string =>
  `${t}kind = 9; ${t}r = ${left}; ${t}u = ${line}u / ${flatSize(line)}; ${t}v = ${line}v / ${flatSize(line)}; ${t}x = ${line}x - ${t}r * ${t}v; ${t}y = ${line}y + ${t}r * ${t}u`;
const around = (t: string, centre: string, radius: string): string =>
  `${t}kind = 11; ${t}x = ${centre}x; ${t}y = ${centre}y; ${t}r = abs(${radius})`;
const track = (t: string, of: string, { kindOf }: Asked): string =>
  isRound(kindOf(of)) ? around(t, of, `${of}r`) : beside(t, of, "0");
const centreOn = (side: string, radius: string): string =>
  `@meetOn(${side}u, ${side}v); nx = m1x; ny = m1y; nz = 0; nr = ${radius}`;
/** The direction from the new centre to where it touches a circle. */
const towardsRim = (circle: string, contact: string, radius: string, axis: string): string =>
  `(${circle}${axis} - n${axis}) * withSign(1, ${contact} * ${circle}r + ${radius})`;

const AT_ANGLE = (circle: string, angle: string): string =>
  `nx = ${circle}x + ${circle}r * cosd(${angle}); ny = ${circle}y + ${circle}r * sind(${angle}); nz = ${circle}z`;
export const lengthOf = (wire: string, { kindOf }: Asked): string =>
  isRound(kindOf(wire)) ? `(${wire}r * radians(abs(${wire}s)))` : size(wire);

/** The point of A that lies `far` from its start. Past either end it goes straight on. */
const along = (asked: Asked): string =>
  isRound(asked.kindOf("A"))
    ? `within = max(0, min(far, ${lengthOf("A", asked)})); heading = Af + withSign(1, As) * degrees(within / Ar); ${AT_ANGLE("A", "heading")}
      past = (far - within) * withSign(1, As); nx = nx - past * sind(heading); ny = ny + past * cosd(heading)`
    : each(`n$x = A$x + far * A$u / ${size("A")}`);

const heading = ({ args }: Asked, at: number): string => {
  const [datum, letter] = [args[at], "ABCD"[at]];
  return !isGiven(datum) || constantOf(datum) === "x"
    ? "0"
    : constantOf(datum) === "y"
      ? "90"
      : `atan2d(${letter}v, ${letter}u)`;
};
const INCH_LONG = "nu = INCH * cosd(heading); nv = INCH * sind(heading); nw = 0";

const tangent = (from: string, radius: string, one: string, to: string, other: string): string =>
  `gap = ${apart(from, to)}; lean = (${one} * ${radius} - ${other} * ${to}r) / gap; if gap * (1 - abs(lean)) <= 1e-9: fail "there is no such tangent"
  normalX = ((${to}x - ${from}x) * lean - (${to}y - ${from}y) * sqrt(1 - lean^2)) / gap; normalY = ((${to}y - ${from}y) * lean + (${to}x - ${from}x) * sqrt(1 - lean^2)) / gap
  nx = ${from}x + ${one} * ${radius} * normalX; ny = ${from}y + ${one} * ${radius} * normalY; nz = ${from}z
  nu = ${to}x + ${other} * ${to}r * normalX - nx; nv = ${to}y + ${other} * ${to}r * normalY - ny; nw = 0`;

const pierce = (from: string, way: string, plane: string): string =>
  `share = ${sum(`${way}$u * ${plane}$u`)}; if abs(share) <= 1e-9: fail "the line is parallel to the plane"
  share = (${plane}r - ${sum(`${from}$x * ${plane}$u`)}) / share; ${each(`n$x = ${from}$x + share * ${way}$u`)}`;
/** The line in which two planes meet: its point nearest the origin in l, and its direction in n. */
const meeting = (a: string, b: string): string =>
  `${cross("j", a, b)}; ${cross("g", b, "j")}; ${cross("h", "j", a)}; ${unitOf("j")}; ${each(`l$x = (g$u * ${a}r + h$u * ${b}r) / ${sum("j$u^2")}`)}; ${each("l$u = n$u")}`;
const pointing = (side: string): string =>
  `share = withSign(1, ${sum(`n$u * ${side}$u`)}); ${each("n$u = share * n$u")}`;
const planeAt = (point: string, normal: string): string => `${unitOf(normal)}; nr = ${sum(`n$u * ${point}$x`)}`;
const START = each("n$x = A$x");
const combined = ({ args }: Asked): string =>
  constantOf(args[1]) === "cross" ? cross("n", "A", "C") : each("n$u = A$u + B * C$u");
const LEVEL = (...offs: string[]): string => `if ${offs.map((off) => `${off} != 0`).join(" or ")}: #0`;

const COLUMNS = [UVW, ["a", "b", "c"], ["d", "e", "g"]];
const matrixOf = (rows: readonly (readonly string[])[]): string =>
  rows.flatMap((row, at) => [...COLUMNS, XYZ].map((column, place) => `n${column[at]} = ${row[place] ?? 0}`)).join("; ");
/** One row of a matrix, applied to three numbers. */
const applied = (matrix: string, row: number, of: readonly string[]): string =>
  COLUMNS.map((column, at) => `${matrix}${column[row]} * ${of[at]}`).join(" + ");
const product = (a: string, b: string): string =>
  matrixOf(
    [0, 1, 2].map((row) =>
      [...COLUMNS, XYZ].map(
        (column) =>
          applied(
            a,
            row,
            column.map((name) => b + name),
          ) + (column === XYZ ? ` + ${a}${XYZ[row]}` : ""),
      ),
    ),
  );

/** A, moved by the matrix B. */
export function moved(kind: Figure): string {
  if (kind === "matrix") return product("B", "A");
  if (kind === "note") throw new Beyond(`a ${kind} is not moved by a matrix`);
  const place = XYZ.map((axis, row) => `n${axis} = ${applied("B", row, ["Ax", "Ay", "Az"])} + B${axis}`).join("; ");
  const span = UVW.map((axis, row) => `n${axis} = ${applied("B", row, ["Au", "Av", "Aw"])}`).join("; ");
  if (kind === "plane")
    return `${span.replace(/\bn([uvw]) =/g, "g$1 =")}; ${unitOf("g")}; nr = Ar * norm + ${sum("n$u * B$x")}`;
  if (!isRound(kind)) return [...(kind === "vector" ? [] : [place]), ...(kind === "point" ? [] : [span])].join("; ");
  return `${LEVEL("Bw", "Bc")}; ${place}; nr = Ar * sqrt(Bu^2 + Bv^2)
    nf = atan2d(Bv * cosd(Af) + Bb * sind(Af), Bu * cosd(Af) + Ba * sind(Af)); ns = As * withSign(1, Bu * Bb - Bv * Ba)`;
}

/** A, the other way round. With the side B, only if it does not run that way already. */
export function turned(kind: Figure, hasSide: boolean): string {
  const [keep, turn, way] = isRound(kind)
    ? [
        `${START}; nr = Ar; nf = Af; ns = As`,
        "nf = Af + As; ns = -As",
        "As * (Bv * cosd(Af + As / 2) - Bu * sind(Af + As / 2))",
      ]
    : [
        `${kind === "vector" ? "" : `${START}; `}${each("n$u = A$u")}`,
        `${kind === "line" ? `${each("n$x = A$x + A$u")}; ` : ""}${each("n$u = -A$u")}`,
        sum("A$u * B$u"),
      ];
  const whole = isRound(kind) ? 'if abs(As) == 360: fail "a whole circle cannot be reversed"; ' : "";
  return whole + (hasSide ? `${keep}; if ${way} <= 0\n${turn}\nend` : `${keep}; ${turn}`);
}

const POINTS: Record<string, Formula> = {
  point: START,
  pointFrom: ({ args }) =>
    `nx = Ax + Bu; ny = Ay + Bv; nz = Az + Bw${args[1] && argumentsOf(args[1], "list")![2] ? "" : "; ONSURFACE"}`,
  pointDisplaced: each("n$x = A$x + B * C$u"),
  pointAtCenter: `${START}; ONSURFACE`,
  pointAtCrossing: (asked) =>
    isRound(asked.kindOf("A")) || isRound(asked.kindOf("B"))
      ? `${track("p", "A", asked)}; ${track("q", "B", asked)}; @meetOn(Cu, Cv); nx = m1x; ny = m1y; nz = 0; ONSURFACE`
      : `share = Au * Bv - Av * Bu; if abs(share) <= 1e-9: fail "the lines do not cross"
        share = ((Bx - Ax) * Bv - (By - Ay) * Bu) / share; nx = Ax + share * Au; ny = Ay + share * Av; nz = 0; ONSURFACE`,
  pointAtPiercing: pierce("A", "A", "B"),
  pointAtCorner: `${meeting("A", "B")}; ${pierce("l", "l", "C")}`,
  pointAtEnd: ({ kindOf }) =>
    isRound(kindOf("A"))
      ? `if abs(As) == 360: fail "a whole circle has no ends"
        heading = Af; if (cosd(Af + As) - cosd(Af)) * Bu + (sind(Af + As) - sind(Af)) * Bv > 0: heading = Af + As
        ${AT_ANGLE("A", "heading")}`
      : `share = 0; if ${sum("A$u * B$u")} > 0: share = 1; ${each("n$x = A$x + share * A$u")}`,
  pointAtAngle: `${AT_ANGLE("A", "B")}; nz = 0; ONSURFACE`,
  pointTurned: `heading = atan2d(Ay - By, Ax - Bx) + C; ${AT_ANGLE("B", "heading")}`,
  pointAlong(asked) {
    if (!isGiven(asked.args[2])) return `far = B; if B < 0: far = B + ${lengthOf("A", asked)}; ${along(asked)}`;
    const start = isRound(asked.kindOf("A"))
      ? "@withinTurn(withSign(1, As) * (atan2d(Cy - Ay, Cx - Ax) - Af)); far = B + Ar * radians(rt)"
      : `far = B + ${sum("(C$x - A$x) * A$u")} / ${size("A")}`;
    return `${start}; ${along(asked)}`;
  },
  pointOn: ({ kindOf }) =>
    `if B < 0 or B > 1: fail "the share is not between 0 and 1"; ${isRound(kindOf("A")) ? AT_ANGLE("A", "Af + B * As") : each("n$x = A$x + B * A$u")}`,
  pointProjected: ({ args }) => pierce("A", isGiven(args[2]) ? "C" : "B", "B"),
};

const LINES: Record<string, Formula> = {
  line: `${START}; ${each("n$u = B$x - A$x")}`,
  lineFrom: each("n$x = A$x + B$u; n$u = A$u"),
  lineParallel: each("n$x = A$x; n$u = B$u"),
  linePerpendicular: `share = 1; if ${leftOf("B", "A")} > 1e-9: share = -1; ${START}; nu = -share * Bv; nv = share * Bu; nw = 0`,
  lineOffset: `share = C * ${leftward("A", "B")} / ${flatSize("A")}; nx = Ax - share * Av; ny = Ay + share * Au; nz = Az; ${each("n$u = A$u")}`,
  lineTangentFrom: tangent("A", "0", "B", "C", "B"),
  lineTangent: tangent("B", "Br", "A", "D", "C"),
  lineAlongAxis: ({ args }) =>
    `nz = 0; nw = 0; ${constantOf(args[0]) === "x" ? "nx = 0; ny = B; nu = INCH; nv = 0" : "nx = B; ny = 0; nu = 0; nv = INCH"}`,
  lineAtAngle: (asked) => `heading = B + ${heading(asked, 2)}; ${START}; ${INCH_LONG}`,
  lineTangentAtAngle: (asked) =>
    `heading = C + ${heading(asked, 3)}; ${INCH_LONG}; share = Ar * ${leftward("n", "B")}; nx = Ax - share * sind(heading); ny = Ay + share * cosd(heading); nz = Az`,
  lineWherePlanesMeet: ({ args }) =>
    isGiven(args[1])
      ? `${meeting("A", "B")}; ${each("n$x = l$x; n$u = INCH * l$u")}`
      : `gu = -Av; gv = Au; gw = 0; ${unitOf("g")}; nu = INCH * nu; nv = INCH * nv; nx = Au * Ar / (Au^2 + Av^2); ny = Av * Ar / (Au^2 + Av^2); nz = 0`,
};

const CIRCLES: Record<string, Formula> = {
  circle: `${START}; nr = B`,
  circleReaching: `${START}; nr = ${apart("A", "B")}`,
  circleToLine: `${START}; nr = abs(${leftOf("B", "A")})`,
  circleToCircle: `if ${apart("A", "C")} <= 1e-9: fail "the two centres are one"; ${START}; nr = abs(${apart("A", "C")} + B * Cr)`,
  circleThroughTwo: `${around("p", "A", "C")}; ${around("q", "B", "C")}; ${centreOn("D", "C")}`,
  circleOnLine: `left = ${leftOf("A", "B")}; if abs(left) <= 1e-9: left = ${leftward("A", "D")}
    ${beside("p", "A", "withSign(C, left)")}; ${around("q", "B", "C")}; ${centreOn("D", "C")}`,
  circleOnCircle: `${around("p", "A", "Ar + B * D")}; ${around("q", "C", "D")}; ${centreOn("E", "D")}`,
  circleInLines: `${[
    ["1", "B", "A"],
    ["2", "D", "C"],
    ["3", "F", "E"],
  ]
    .map(
      ([n, line, side]) =>
        `share = ${leftward(line!, side!)} / ${flatSize(line!)}; inX${n} = -share * ${line}v; inY${n} = share * ${line}u; level${n} = inX${n} * ${line}x + inY${n} * ${line}y`,
    )
    .join("\n")}
    share = (inX2 - inX1) * (inY3 - inY1) - (inY2 - inY1) * (inX3 - inX1); if abs(share) <= 1e-9: fail "no circle touches the three lines"
    nx = ((level2 - level1) * (inY3 - inY1) - (level3 - level1) * (inY2 - inY1)) / share
    ny = ((level3 - level1) * (inX2 - inX1) - (level2 - level1) * (inX3 - inX1)) / share; nz = 0; nr = inX1 * nx + inY1 * ny - level1`,
  circleFrom: `${each("n$x = A$x + B$u")}; nr = Ar; nf = Af; ns = As`,
  circleOffset: `${START}; nr = Ar + B * C; nf = Af; ns = As`,
  circleAbout({ args }) {
    const whole = `${LEVEL("Bu", "Bv")}; ${START}; nr = C; nf = 0; ns = withSign(360, Bw)`;
    if (!isGiven(args[3])) return whole;
    return `${whole}; if Du != 0 or Dv != 0
      share = (Dr - (Du * Ax + Dv * Ay) / ${flatSize("D")}) / C; if abs(Dw) > 1e-6 or abs(share) > 1 + 1e-6: fail "the limit plane does not cut the circle"
      ns = withSign(2 * acosd(max(-1, min(1, share))), Bw); nf = atan2d(Dv, Du) - ns / 2
    end`;
  },
  arcThrough: `${LEVEL("Bz - Az", "Cz - Az")}; share = 2 * ((Bx - Ax) * (Cy - Ay) - (By - Ay) * (Cx - Ax)); if abs(share) <= 1e-9: fail "the points lie on one line"
    near = (Bx - Ax)^2 + (By - Ay)^2; far = (Cx - Ax)^2 + (Cy - Ay)^2
    nx = Ax + (near * (Cy - Ay) - far * (By - Ay)) / share; ny = Ay + (far * (Bx - Ax) - near * (Cx - Ax)) / share; nz = Az; nr = ${apart("A", "n")}
    nf = atan2d(Ay - ny, Ax - nx); @withinTurn(withSign(1, share) * (atan2d(Cy - ny, Cx - nx) - nf)); ns = withSign(rt, share)`,
  arcTangent({ args }) {
    const [at, other] = constantOf(args[3]) === "start" ? ["A", "B"] : ["B", "A"];
    return `${LEVEL("Bz - Az", "Cw")}; left = ((${other}y - ${at}y) * Cu - (${other}x - ${at}x) * Cv) / ${flatSize("C")}; if abs(left) <= 1e-9: fail "the end lies straight ahead"
      share = ((Bx - Ax)^2 + (By - Ay)^2) / (2 * left); nx = ${at}x - share * Cv / ${flatSize("C")}; ny = ${at}y + share * Cu / ${flatSize("C")}; nz = Az; nr = abs(share)
      nf = atan2d(Ay - ny, Ax - nx); @withinTurn(withSign(1, share) * (atan2d(By - ny, Bx - nx) - nf)); ns = withSign(rt, share)`;
  },
  arcBetweenLines: `${beside("p", "B", `E * ${leftward("B", "A")}`)}; ${beside("q", "D", `E * ${leftward("D", "C")}`)}; ${centreOn("F", "E")}
    @shortArc(pr * pv, -pr * pu, qr * qv, -qr * qu)`,
  arcBetweenCircles: `${around("p", "B", "Br + A * E")}; ${around("q", "D", "Dr + C * E")}; ${centreOn("F", "E")}
    @shortArc(${towardsRim("B", "A", "E", "x")}, ${towardsRim("B", "A", "E", "y")}, ${towardsRim("D", "C", "E", "x")}, ${towardsRim("D", "C", "E", "y")})`,
  arcFromLineToCircle: `${beside("p", "B", `E * ${leftward("B", "A")}`)}; ${around("q", "D", "Dr + C * E")}; ${centreOn("F", "E")}
    @shortArc(pr * pv, -pr * pu, ${towardsRim("D", "C", "E", "x")}, ${towardsRim("D", "C", "E", "y")}); nf = nf + min(ns, 0); ns = abs(ns)`,
};

const VECTORS: Record<string, Formula> = {
  vector: each("n$u = A$u"),
  vectorBetween: each("n$u = B$x - A$x"),
  vectorUnit: unitOf("A"),
  vectorScaled: each("n$u = B * A$u"),
  vectorCombined: combined,
  vectorNormal: `${each("n$u = A$u")}; ${pointing("B")}`,
  vectorWherePlanesMeet: `${meeting("A", "B")}; ${pointing("C")}`,
  vectorAtAngle: `heading = atan2d(Av, Au) + B; nu = cosd(heading); nv = sind(heading); nw = 0; ${pointing("C")}`,
  pointVector: each("n$x = A$x; n$u = B$u"),
  pointVectorBetween: LINES.line!,
  pointVectorOf: ({ kindOf }) =>
    isRound(kindOf("A"))
      ? `${START}; nu = 0; nv = 0; nw = withSign(1, As)`
      : each(`n$x = ${kindOf("A") === "plane" ? "Ar * A$u" : "A$x"}; n$u = A$u`),
  pointVectorUnit: `${START}; ${unitOf("A")}`,
  pointVectorScaled: each("n$x = A$x; n$u = B * A$u"),
  pointVectorCombined: (asked) => `${START}; ${combined(asked)}`,
  pointVectorOffset: each(`n$x = A$x + B * A$u / ${size("A")}; n$u = A$u`),
  pointVectorAtCorner: `${meeting("A", "B")}; ${pierce("l", "l", "C")}; ${pointing("D")}`,
};

const PLANES: Record<string, Formula> = {
  plane: `${unitOf("A")}; nr = B / ${size("A")}`,
  planeThrough: `${each("g$u = B$x - A$x; h$u = C$x - A$x")}; ${cross("j", "g", "h")}; ${planeAt("A", "j")}`,
  planeFacing: planeAt("A", "B"),
  planeAlong: `${cross("j", "B", "C")}; ${planeAt("A", "j")}`,
  planeParallel: planeAt("A", "B"),
  planeOffset: `${each("n$u = A$u")}; nr = Ar + C * withSign(1, ${sum("A$u * B$u")})`,
  planeUpright: `${each("g$u = B$x - A$x")}; ${cross("j", "g", "C")}; ${planeAt("A", "j")}`,
  planeAcross: `${cross("j", "B", "C")}; ${planeAt("A", "j")}`,
  planeHolding: ({ args }) =>
    `${isGiven(args[1]) ? cross("j", "A", "B") : "ju = Av; jv = -Au; jw = 0"}; ${planeAt("A", "j")}`,
  planeOf: ({ kindOf }) =>
    isRound(kindOf("A")) ? "nu = 0; nv = 0; nw = withSign(1, As); nr = nw * Az" : `${each("n$u = A$u")}; nr = Ar`,
};

const MATRICES: Record<string, Formula> = {
  matrix: matrixOf([0, 1, 2].map((row) => [0, 1, 2, 3].map((column) => `A${4 * row + column}`))),
  matrixShift: matrixOf([
    ["1", "0", "0", "Au"],
    ["0", "1", "0", "Av"],
    ["0", "0", "1", "Aw"],
  ]),
  matrixTurn({ args }) {
    const axis = XYZ.indexOf(String(constantOf(args[0])));
    const entry = (row: number, column: number): string =>
      row === axis || column === axis
        ? String(Number(row === column))
        : row === column
          ? "cosd(B)"
          : row === (axis + 1) % 3
            ? "-sind(B)"
            : "sind(B)";
    return matrixOf([0, 1, 2].map((row) => [0, 1, 2].map((column) => entry(row, column))));
  },
  matrixScale({ args }) {
    const factor = (axis: number): string => `A${UVW[Math.min(axis, argumentsOf(args[0]!, "list")!.length - 1)]}`;
    return matrixOf(
      XYZ.map((axis, row) => [
        ...[0, 1, 2].map((column) => (row === column ? factor(row) : "0")),
        `B${axis} * (1 - ${factor(row)})`,
      ]),
    );
  },
  matrixProduct: product("A", "B"),
  matrixInverse: `${each("g$u = A$u")}; hu = Aa; hv = Ab; hw = Ac; ju = Ad; jv = Ae; jw = Ag
    ${cross("k", "h", "j")}; ${cross("l", "j", "g")}; ${cross("o", "g", "h")}; share = ${sum("g$u * k$u")}
    ${matrixOf(["k", "l", "o"].map((row) => [...UVW.map((axis) => `${row}${axis} / share`), `-${sum(`${row}$u * A$x`)} / share`]))}`,
  matrixAt: `${cross("j", "B", "C")}; ${unitOf("j")}; ${each("j$u = n$u")}; ${unitOf("B")}; ${cross("h", "j", "n")}
    na = hu; nb = hv; nc = hw; nd = ju; ne = jv; ng = jw; ${START}`,
  matrixMirror: matrixOf(
    UVW.map((row) => [
      ...UVW.map((column) => `${Number(row === column)} - 2 * A${row} * A${column}`),
      `2 * Ar * A${row}`,
    ]),
  ),
};

/** By the name of the method of `Cad.define`. `#0` stands for the report that a circle would be tipped. */
export const DEFINITIONS: Readonly<Record<string, Formula>> = {
  ...POINTS,
  ...LINES,
  ...CIRCLES,
  ...VECTORS,
  ...PLANES,
  ...MATRICES,
};

const direction = (of: string): string => `${of}$u / ${size(of)}`;

/** By the name of the method of `Cad.measure`. Each leaves its result in `measured`. */
export const MEASURES: Readonly<Record<string, Formula>> = {
  length: (asked) => `measured = ${lengthOf("A", asked)}`,
  cosine: `measured = ${sum(`${direction("A")} * ${direction("B")}`)}`,
  angle: ({ kindOf }) =>
    isRound(kindOf("A"))
      ? "@withinTurn(atan2d(By - Ay, Bx - Ax)); measured = rt"
      : `${cross("j", "A", "B")}; if Aw != 0 or Bw != 0: jw = ${size("j")}; @withinTurn(atan2d(jw, ${sum("A$u * B$u")})); measured = rt`,
  distance({ kindOf }) {
    const isPoint = (of: string): boolean => /^point/.test(kindOf(of));
    const [a, b] = isPoint("A") ? ["A", "B"] : ["B", "A"];
    if (isPoint(b)) return `measured = sqrt${sum("(A$x - B$x)^2")}`;
    const offset = `${each(`g$u = ${a}$x - ${b}$x`)}; ${cross("j", "g", b)}; measured = ${size("j")} / ${size(b)}`;
    if (kindOf(a) === "line" && kindOf(b) === "line")
      return `${cross("j", a, b)}; if ${size("j")} > 1e-6 * ${size(a)} * ${size(b)}: fail "the lines are not parallel"; ${offset}`;
    if (!isPoint(a)) throw new Beyond("this distance is not worked out");
    if (kindOf(b) === "plane") return `measured = abs(${sum(`${a}$x * ${b}$u`)} - ${b}r)`;
    return kindOf(b) === "line" ? offset : `measured = sqrt((${apart(a, b)} - ${b}r)^2 + (Az - Bz)^2)`;
  },
};

/** The numbers that OBTAIN and CAN give. */
export function canonicalForm(kind: Figure, fields: string): string[] {
  if (kind === "matrix") return [0, 1, 2].flatMap((row) => [...COLUMNS, XYZ].map((column) => `A${column[row]}`));
  if (!isRound(kind)) return fields.split("").map((name) => `A${name}`);
  const [isArc, middle] = ["sign(360 - abs(As))", "Af + As / 2"];
  const limit = [
    `cosd(${middle})`,
    `sind(${middle})`,
    "0",
    `(Ax * cosd(${middle}) + Ay * sind(${middle}) + Ar * cosd(As / 2))`,
  ];
  return [
    "Ax",
    "Ay",
    "Az",
    "0",
    "0",
    "withSign(1, As)",
    "Ar",
    ...limit.map((number) => (kind === "circle" ? "0" : `${isArc} * ${number}`)),
  ];
}
