// Hatching as runs of lines between two edges, so that a converted program draws each run with one loop.
// All is worked out in the hatch's own axes, in which its lines are level.
import { cosd, sind } from "../../runtime/math.ts";
import { AS_IT_IS, type Circle, type Content, type Fill, type XY } from "./ast.ts";
import { pathRound } from "./figures.ts";
import { posed, tidy } from "./pose.ts";

/** A piece of the outline that each level crosses once at most. */
export type Edge = { readonly low: number; readonly high: number } & (
  | { readonly through: XY; readonly slope: number }
  | { readonly center: XY; readonly radius: number; readonly side: 1 | -1 }
);

/** Line `n` of a hatch lies at the level `base + n * spacing`. */
export interface Run {
  readonly base: number;
  readonly first: number;
  last: number;
  readonly left: Edge;
  readonly right: Edge;
}

/** Ends this close together meet. A line this short, or this near the top of its outline, is left out. */
export const GAP = 1e-4;

export function crossing(edge: Edge, level: number): number {
  if ("slope" in edge) return edge.through[0] + (level - edge.through[1]) * edge.slope;
  return edge.center[0] + edge.side * Math.sqrt(Math.abs(edge.radius ** 2 - (level - edge.center[1]) ** 2));
}

function straightEdge([x1, y1]: XY, [x2, y2]: XY): Edge[] {
  if (y1 === y2) return [];
  return [{ low: Math.min(y1, y2), high: Math.max(y1, y2), through: [x1, y1], slope: tidy((x2 - x1) / (y2 - y1)) }];
}

function roundEdges(center: XY, radius: number, from: number, to: number): Edge[] {
  const edges: Edge[] = [];
  for (let start = from; start < to;) {
    const end = Math.min(to, 90 + 180 * (Math.floor((start - 90) / 180 + 1e-12) + 1));
    const levels = [start, end].map((angle) => tidy(center[1] + radius * sind(angle)));
    const side = cosd((start + end) / 2) > 0 ? 1 : -1;
    edges.push({ low: Math.min(...levels), high: Math.max(...levels), center, radius, side });
    start = end;
  }
  return edges;
}

/** Ends that meet no other are joined in pairs, in the order in which they come. */
function edgesOf(members: readonly Content[], angle: number, radiusOf: (circle: Circle) => number): Edge[] {
  const level = (point: XY): XY => posed({ ...AS_IT_IS, angle: -angle }, point).map(tidy) as unknown as XY;
  const edges: Edge[] = [];
  const loose: XY[] = [];
  const endsAt = (end: XY): void => {
    const at = loose.findIndex(([x, y]) => Math.hypot(x - end[0], y - end[1]) <= GAP);
    if (at < 0) loose.push(end);
    else edges.push(...straightEdge(loose.splice(at, 1)[0]!, end));
  };
  for (const member of members) {
    if (member.kind === "circle") {
      const [center, radius] = [level(member.center), radiusOf(member)];
      const [from, to] = member.sweep?.map((each) => each - angle) ?? [-90, 270];
      edges.push(...roundEdges(center, radius, from!, to!));
      for (const end of member.sweep ? [from!, to!] : [])
        endsAt([tidy(center[0] + radius * cosd(end)), tidy(center[1] + radius * sind(end))]);
    } else if (member.kind === "polyline" || member.kind === "rectangle") {
      const path = (member.kind === "polyline" ? member.points : pathRound(member)).map(level);
      edges.push(...path.slice(1).flatMap((end, at) => straightEdge(path[at]!, end)));
      [path[0]!, path.at(-1)!].forEach(endsAt);
    }
  }
  for (let at = 1; at < loose.length; at += 2) edges.push(...straightEdge(loose[at - 1]!, loose[at]!));
  return edges;
}

/** What lies inside an odd number of outlines is hatched. The first line lies half a spacing above the lowest point. */
export function hatchRuns(members: readonly Content[], fill: Fill, radiusOf: (circle: Circle) => number): Run[] {
  const edges = edgesOf(members, fill.angle, radiusOf);
  const base = tidy(edges.reduce((least, { low }) => Math.min(least, low), Infinity) - fill.spacing / 2);
  const top = edges.reduce((most, { high }) => Math.max(most, high), -Infinity);
  const runs: Run[] = [];
  const latest = new Map<Edge, Run>();
  for (let line = 1; base + line * fill.spacing < top - GAP; line++) {
    const level = base + line * fill.spacing;
    // Off by a hair, so that a corner on this level counts for just one of its edges.
    const cuts = edges
      .filter(({ low, high }) => low < level + 1e-8 && level + 1e-8 <= high)
      .map((edge) => ({ edge, at: crossing(edge, level) }))
      .sort((a, b) => a.at - b.at);
    for (let second = 1; second < cuts.length; second += 2) {
      const [left, right] = [cuts[second - 1]!, cuts[second]!];
      if (right.at - left.at <= GAP) continue;
      const run = latest.get(left.edge);
      if (run?.right === right.edge && run.last === line - 1) run.last = line;
      else
        latest.set(
          left.edge,
          runs[runs.push({ base, first: line, last: line, left: left.edge, right: right.edge }) - 1]!,
        );
    }
  }
  return runs;
}
