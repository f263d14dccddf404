// What changes the shape of an entity that exists.
import { type Arc, courseOf, endsOf, facingUp, portion, withinTurn } from "../../geometry/curves.ts";
import { footOn, parameterAt, type Round, type Straight, trackOf } from "../../geometry/tracks.ts";
import {
  atDepth,
  best,
  distance,
  flat,
  moved,
  NOTHING,
  times,
  turn,
  unit,
  UP,
  type Vector,
} from "../../geometry/vector.ts";
import { described, lookOf, type Position, shown } from "../bench.ts";
import { withEnd } from "../construct/corners.ts";
import { crossingsOf, nearest } from "../construct/points.ts";
import { endOn, fromAbove, onSide, type Side, spanOf } from "../construct/sides.ts";
import type { Shape } from "../drawing.ts";
import { fault, Halt } from "../halt.ts";
import type { Ref } from "../items.ts";
import type { Table } from "../table.ts";
import { type Board, kindOf, reversed, type Wire } from "./board.ts";
import { centresFor, shortArc, type Touched, touchOn } from "./circles.ts";
import { transformed, turnedRound } from "./copies.ts";
import { MEETING_GAP } from "./points.ts";
import { along, lengthOf } from "./wires.ts";

/** A position near the place that is meant, or the side on which that lies. */
export type Near = Position | Side;

type End = "start" | "end";

export class Reshape {
  private readonly board: Board;

  constructor(board: Board) {
    this.board = board;
  }

  move(entities: readonly Ref[], matrix: Ref): void {
    for (const entity of entities) this.become(entity, transformed(this.board, entity, matrix));
  }

  /** With `towards`, only if it does not run that way already. */
  reverse(entity: Ref, towards?: Side): void {
    this.become(entity, turnedRound(this.board, entity, towards));
  }

  /** A line becomes one inch long, and an arc a whole circle. */
  untrim(wire: Ref): void {
    const shape = this.board.wire(wire);
    if (shape.type === "line")
      return this.become(wire, { ...shape, end: moved(shape.start, unit(spanOf(shape)), this.board.inch) });
    this.become(wire, { type: "circle", center: shape.center, radius: shape.radius, normal: shape.normal });
  }

  /** Keeps the part of a circle between where it touches two lines, on one side. */
  trimBetweenLines(circle: Ref, first: Ref, second: Ref, side: Side): void {
    const { center, radius } = this.board.level(circle);
    const [start, end] = [first, second].map((line) => {
      const { at } = footOn(fromAbove(this.board.line(line)), center);
      return moved(center, unit(moved(at, flat(center), -1)), radius);
    }) as [Vector, Vector];
    const arcs: Arc[] = [
      { type: "arc", center, radius, normal: UP, start, end },
      { type: "arc", center, radius, normal: UP, start: end, end: start },
    ];
    this.become(
      circle,
      onSide(arcs, side, (arc) => along(arc, lengthOf(arc) / 2).at, "the two arcs"),
    );
  }

  /** Cuts off the part that `part` names, or extends it. `crossing` chooses where it meets the edge. */
  trim(wire: Ref, edge: Ref, { part, crossing }: { part?: Near; crossing?: Near } = {}): void {
    const curve = this.board.outline(wire);
    if (curve.type === "circle") fault("wrongType", `${described(curve)} is whole, and has to be trimmed at two edges`);
    const picked = typeof part === "string" ? endOn(curve, part) : part && this.board.at(part);
    const cut = this.cutOf(curve, edge, crossing ?? picked);
    const [[start, end], { from, to }, t] = [endsOf(curve), courseOf(curve), parameterAt(curve, cut)];
    const isInside = t > from + NOTHING && t < to - NOTHING;
    if (isInside && !picked) fault("noSolution", `nothing says which part of ${described(curve)} is to go`);
    const [near, pickedAt] = [picked ?? cut, parameterAt(curve, picked ?? cut)];
    const isBetween = isInside && pickedAt > from + NOTHING && pickedAt < to - NOTHING;
    this.keepDirection(
      wire,
      withEnd(
        curve,
        (isBetween ? pickedAt < t : distance(near, start) < distance(near, end)) ? "start" : "end",
        cut,
      ) as Wire,
    );
  }

  /** Keeps what lies between two edges, unless `part` lies elsewhere. Then it gives the second piece that is left. */
  trimMiddle(wire: Ref, first: Ref, second: Ref, near: { part?: Near; first?: Near; second?: Near } = {}): Ref {
    const { board } = this;
    const curve = board.outline(wire);
    const [a, b] = [this.cutOf(curve, first, near.first), this.cutOf(curve, second, near.second)].map((at) =>
      parameterAt(curve, at),
    ) as [number, number];
    if (Math.abs(a - b) <= NOTHING) fault("tooSmall", `both edges cut ${described(curve)} in one place`);
    const picked = typeof near.part === "object" ? parameterAt(curve, board.at(near.part)) : undefined;
    if (curve.type === "circle") {
      const arcs = [portion(curve, a, a + withinTurn(b - a)), portion(curve, b, b + withinTurn(a - b))] as Arc[];
      const isSecond = picked !== undefined && withinTurn(picked - a) > withinTurn(b - a);
      const side = typeof near.part === "string" && near.part;
      return this.keepDirection(
        wire,
        side ? onSide(arcs, side, (arc) => along(arc, lengthOf(arc) / 2).at, "the two arcs") : arcs[Number(isSecond)]!,
      );
    }
    const [{ from, to }, low, high] = [courseOf(curve), Math.min(a, b), Math.max(a, b)];
    if (near.part === undefined || (picked !== undefined && picked > low && picked < high))
      return this.keepDirection(wire, portion(curve, low, high) as Wire);
    if (low <= from + NOTHING || high >= to - NOTHING)
      fault("noSolution", `the edges leave no two ends of ${described(curve)}`);
    this.keepDirection(wire, portion(curve, from, low) as Wire);
    return board.add(portion(curve, high, to), lookOf(board.bench.handle(wire).entity));
  }

  /**
   * Rounds each corner of a chain of lines and arcs, the closing one too, and cuts them back. The arcs go into
   * `into`. Gives how many there are.
   */
  fillet(radius: number, chain: readonly Ref[], into?: Table<Ref>): number {
    const { board } = this;
    const wires = chain.map((each) => board.outline(each));
    const corners = wires.flatMap((wire, at) => {
      const next = (at + 1) % wires.length;
      const joint = jointOf(wire, wires[next]!, MEETING_GAP * board.inch, next === 0);
      if (!joint && next > 0)
        fault("notContiguous", `${described(wire)} and ${described(wires[next]!)} have no end in common`);
      const isSame = wires.length === 2 && next === 0 && joint?.[0] === jointOf(wires[0]!, wire, Infinity, false)![1];
      const arc = joint && !isSame && filletAt(wire, wires[next]!, joint, radius);
      return arc
        ? [
            {
              arc,
              cuts: [
                [at, joint[0], arc.start],
                [next, joint[1], arc.end],
              ] as const,
            },
          ]
        : [];
    });
    const before = wires.map(lengthOf);
    for (const [at, end, touch] of corners.flatMap(({ cuts }) => cuts)) {
      const cut = withEnd(wires[at]!, end, touch) as Wire;
      if (lengthOf(cut) > before[at]!)
        fault("tooLarge", `a fillet of radius ${radius} is too large for ${described(wires[at]!)}`);
      wires[at] = cut;
    }
    chain.forEach((each, at) => this.keepDirection(each, wires[at]!));
    const arcs = corners.map(({ arc }) => board.add(arc));
    into?.put(arcs);
    return arcs.length;
  }

  private cutOf(curve: Wire, edge: Ref, near: Near): Vector {
    if (kindOf(edge) === "point") return this.board.at(edge);
    const other = this.board.outline(edge);
    const all = crossingsOf(curve, other);
    if (typeof near === "string") return onSide(all, near, (at) => at, `the crossings with ${described(other)}`);
    if (near || all.length === 1) return nearest(all, near ? this.board.at(near) : all[0]!);
    return best(all, (at) => -Math.min(...endsOf(curve).map((end) => distance(end, at))))!;
  }

  /** For a shape that was worked out as seen from above. */
  private keepDirection(wire: Ref, shape: Wire): undefined {
    const before = this.board.wire(wire);
    this.become(
      wire,
      shape.type === "arc" && "normal" in before && before.normal[2] < 0 ? reversed(facingUp(shape)) : shape,
    );
  }

  private become(entity: Ref, shape: Shape): void {
    const { bench } = this.board;
    bench.reshape(entity, shape);
    const handle = bench.handle(entity);
    if (handle.isFree && handle.entity.type === "vector")
      handle.entity = { ...handle.entity, start: [0, 0, 0], end: spanOf(handle.entity) };
  }
}

/** The end of each at which two wires meet. Of two such places, `isClosing` takes the one at the second's start. */
function jointOf(a: Wire, b: Wire, gap: number, isClosing: boolean): [End, End] | undefined {
  if (a.type === "circle" || b.type === "circle") return undefined;
  const pairs: [End, End][] = [
    ["end", "start"],
    ["end", "end"],
    ["start", "start"],
    ["start", "end"],
  ];
  const meeting = pairs.filter(([mine, other]) => distance(a[mine], b[other]) <= Math.min(gap, 1));
  return isClosing ? (meeting.find(([mine]) => mine === "end") ?? meeting[0]) : meeting[0];
}

/** None where the two run on without a corner. */
function filletAt(a: Wire, b: Wire, [first, second]: readonly [End, End], radius: number): Arc | undefined {
  const corner = endsOf(a)[Number(first === "end")]!;
  if ([a, b].some((wire) => endsOf(wire).some((end) => Math.abs(end[2] - corner[2]) > 1e-6)))
    throw new Halt("unsupported", "only a chain that lies level in the reference system can be filleted");
  const senses = [first === "end" ? 1 : -1, second === "start" ? 1 : -1] as const;
  const [into, out] = [along(a, first === "end" ? lengthOf(a) : 0), along(b, second === "end" ? lengthOf(b) : 0)].map(
    ({ tangent }, at) => times(tangent, senses[at]!),
  );
  const bend = turn(into!, out!);
  if (Math.abs(bend) <= 1e-7) return undefined;
  const touched = [a, b].map((wire, at): Touched => [
    trackOf(wire) as Straight | Round,
    Math.sign(bend) * senses[at]! * radius,
  ]) as [Touched, Touched];
  const centres = radius > 0 ? centresFor(...touched) : [];
  if (centres.length === 0) fault("tooLarge", `no fillet of radius ${radius} fits the corner at ${shown(corner)}`);
  const center = nearest(centres, corner);
  const [at, start, end] = [center, ...touched.map((each) => touchOn(each, center))].map((each) =>
    atDepth(each, corner[2]),
  );
  return { ...shortArc(at!, start!, end!), radius, normal: [0, 0, Math.sign(bend)] };
}
