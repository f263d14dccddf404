// The moves that bring a cutter to its first surfaces. All is seen down the tool axis.
import { crossings, footOn, leftward, straight } from "../../geometry/tracks.ts";
import { best, distance, dot, flat, minus, moved, NOTHING, plus, type Vector } from "../../geometry/vector.ts";
import { shown } from "../bench.ts";
import { fault } from "../halt.ts";
import { type Relation, stopsAt } from "./stops.ts";
import { type Floor, type Hand, onFloor, type Rail, type Wall } from "./walls.ts";

export interface Goal {
  readonly wall: Wall;
  readonly relation: Exclude<Relation, "tangent">;
  readonly thickness: number;
  /** The way in which the cutter looks at the wall from its TO side. */
  readonly looking?: Vector | undefined;
}

/** The TO side is the one that the cutter is on, unless a direction says otherwise. */
function railFor({ wall, relation, thickness, looking }: Goal, from: Vector, heading?: Vector): Rail {
  const surface = wall.rail(0, 0)!;
  if (relation === "on") return surface;
  const isCentre = surface.kind === "round" && distance(flat(from), surface.center) <= NOTHING;
  const facing = (way: Vector | undefined): number => (way && !isCentre ? -dot(way, footOn(surface, from).left) : 0);
  const side = [facing(looking), leftward(surface, from), facing(heading)].find((each) => Math.abs(each) > NOTHING);
  if (side === undefined)
    fault("noSolution", `the cutter at ${shown(from)} is on ${wall.about}, so neither side is its TO side`);
  const hand = (Math.sign(side) * (relation === "to" ? 1 : -1)) as Hand;
  return wall.rail(hand, thickness) ?? fault("tooLarge", `the cutter does not fit inside ${wall.about}`);
}

/** By the shortest way, or straight along `heading`. */
export function toOneWall(from: Vector, floor: Floor, goal: Goal, heading?: Vector): Vector {
  if (heading && !goal.looking) {
    const stops = stopsAt(
      { rail: straight(from, heading), sense: 1, from: flat(from) },
      goal.wall,
      goal.relation,
      goal.thickness,
    );
    const stop =
      best(
        stops.filter(({ far }) => far >= -NOTHING),
        ({ far }) => -far,
      ) ?? best(stops, ({ far }) => far);
    // The cutter may have to back off a wall that it overlaps, but not leave one that lies behind it.
    const isAhead =
      stop &&
      (stop.far >= -NOTHING ||
        (goal.relation === "to" &&
          crossings(straight(from, heading), goal.wall.rail(0, 0)!).some(
            (at) => dot(minus(at, flat(from)), heading) >= 0,
          )));
    return isAhead
      ? stop.at
      : fault(
          "noIntersection",
          `from ${shown(from)}, the cutter never meets ${goal.wall.about} in the direction ${shown(heading)}`,
        );
  }
  const rail = railFor(goal, from);
  if (rail.kind === "round")
    return distance(flat(from), rail.center) > NOTHING || rail.radius <= NOTHING
      ? rail.radius > NOTHING
        ? footOn(rail, from).at
        : rail.center
      : fault(
          "noSolution",
          `the cutter is at the centre of ${goal.wall.about}, so no way to it is the shortest; give a direction`,
        );
  const start = onFloor(floor, rail.through);
  const way = minus(onFloor(floor, plus(rail.through, rail.along)), start);
  return moved(start, way, dot(minus(from, start), way) / dot(way, way));
}

/** Of several corners, the nearest, and with a heading the nearest that lies ahead. */
export function toTwoWalls(from: Vector, drive: Goal, check: Goal, heading?: Vector): Vector {
  const corners = crossings(railFor(drive, from, heading), railFor(check, from, heading));
  const ahead = corners.filter((at) => !heading || dot(minus(at, flat(from)), heading) > 0);
  return (
    best(ahead.length > 0 ? ahead : corners, (at) => -distance(at, flat(from))) ??
    fault(
      "noIntersection",
      `the cutter cannot stand ${drive.relation.toUpperCase()} ${drive.wall.about} and ${check.relation.toUpperCase()} ${check.wall.about}`,
    )
  );
}
