// Contouring: the cutter runs along a drive surface, over a part surface, up to a check surface.
import { type Frame, frameFacing, inverse, MODEL, placed, turned } from "../../geometry/frame.ts";
import { footOn, leftward } from "../../geometry/tracks.ts";
import {
  best,
  distance,
  dot,
  flat,
  leftOf,
  minus,
  moved,
  norm,
  NOTHING,
  ORIGIN,
  times,
  unit,
  UP,
  type Vector,
} from "../../geometry/vector.ts";
import { type Position, shown } from "../bench.ts";
import { kindOf, type Way as Direction } from "../define/board.ts";
import type { Plane, PostWord, Shape } from "../drawing.ts";
import { fault, Halt } from "../halt.ts";
import type { Ref } from "../items.ts";
import { movedShape } from "../shapes.ts";
import { chordsOf } from "./output.ts";
import { type Goal, toOneWall, toTwoWalls } from "./start-up.ts";
import {
  nthOf,
  type Path,
  type Relation,
  senseFor,
  type Stop,
  stopAt,
  stopBefore,
  stopsAt,
  tangencyOf,
  type Way,
} from "./stops.ts";
import { type Pace, Tool } from "./tool.ts";
import { type Floor, floorOf, type Hand, levelFloor, onFloor, type Rail, type Wall, wallOf } from "./walls.ts";

type Start = Goal["relation"];

/** `nth` counts the places at which the cutter could stop so. */
export type Check = readonly [relation: Relation, surface: Ref, nth?: number];

/** A move that has begun, seen down the tool axis. */
interface Cut extends Path {
  readonly wall: Wall;
  readonly floor: Floor;
  readonly frame: Frame;
  readonly pace: Pace;
}

const SIDES = { left: 1, on: 0, right: -1 } as const;

/**
 * The tool path. Each of the four `go` methods that contour takes the surface to run along, and what ends the move.
 * Without that, the next one's surface ends it.
 */
export class Motion extends Tool {
  private side: Hand = 0;
  private partSurface: Shape | undefined;
  private tipOn = false;
  private tipOnNext = false;
  private ignoresPartSurface = false;
  private looking: readonly (Vector | undefined)[] = [];
  private writesArcs = true;
  private waiting: { cut: Cut; words: Omit<PostWord, "after">[] } | undefined;

  /** The side of the drive surface that the cutter keeps to, seen along its way. */
  keep(side: keyof typeof SIDES): void {
    this.side = SIDES[side];
  }

  /** Without a surface, the plane through the tip and square to the axis. */
  setPartSurface(...surface: [surface?: Ref]): void {
    const here: Plane = { type: "plane", normal: this.axis, offset: dot(this.axis, this.at) };
    this.partSurface = surface.length > 0 ? this.board.seen(surface[0], MODEL) : movedShape(here, this.board.base);
  }

  /** Whether the tip lies on the part surface. Otherwise the cutter rests on it. */
  setTipOnPartSurface(on: boolean): void {
    this.tipOn = on;
  }

  /** The next start puts the tip on the part surface, whatever holds for the moves after it. */
  putTipOnNext(): void {
    this.tipOnNext = true;
  }

  /** The next start keeps the tool's height. */
  ignorePartSurface(): void {
    this.ignoresPartSurface = true;
  }

  /** Whether circular moves are written as such, or as short straight ones. */
  setCircular(on: boolean): void {
    this.writesArcs = on;
  }

  aim(way: Direction): void {
    [this.heading, this.isAimed] = [unit(this.way(way)), true];
  }

  aimAt(point: Position): void {
    this.aim(minus(this.pointOf(point), this.at));
  }

  /** The ways in which the cutter will look at the surfaces of the next start, from their TO sides. */
  lookAt({ drive, check }: { drive?: Direction; check?: Direction }): void {
    this.looking = [drive, check].map((each) => each && this.way(each));
  }

  /** Straight to one surface, or to the corner of two, and down to the part surface. */
  start(relation: Start, drive: Ref, ...check: [] | [relation: Start, check: Ref]): void {
    const frame = this.toolFrame();
    const from = placed(inverse(frame), this.at);
    const floor = this.ignoresPartSurface && check.length === 0 ? levelFloor(from[2]) : this.floor(frame);
    const goal = (how: Start, surface: Ref, thickness: number, looking: Vector | undefined): Goal => ({
      wall: this.wall(surface, frame, floor),
      relation: how,
      thickness,
      looking: looking && this.level(looking, frame),
    });
    const heading = this.isAimed ? this.level(this.heading!, frame) : undefined;
    const first = goal(relation, drive, this.thickness[1]!, this.looking[check.length === 0 ? 1 : 0]);
    const at =
      check.length === 0
        ? toOneWall(from, floor, first, heading)
        : toTwoWalls(from, first, goal(...check, this.thickness[2]!, this.looking[1]), heading);
    [this.ignoresPartSurface, this.tipOnNext, this.looking] = [false, false, []];
    this.moveTo(placed(frame, onFloor(floor, at)));
  }

  goForward(drive: Ref, ...check: [] | Check): void {
    this.goAlong("forward", drive, check.length === 0 ? [] : [check]);
  }

  goBack(drive: Ref, ...check: [] | Check): void {
    this.goAlong("back", drive, check.length === 0 ? [] : [check]);
  }

  goLeft(drive: Ref, ...check: [] | Check): void {
    this.goAlong("left", drive, check.length === 0 ? [] : [check]);
  }

  goRight(drive: Ref, ...check: [] | Check): void {
    this.goAlong("right", drive, check.length === 0 ? [] : [check]);
  }

  /** Up to whichever check is met first. Gives its number, counted from 1. */
  goAlong(way: Way, drive: Ref, checks: readonly Check[]): number {
    const frame = this.toolFrame();
    const floor = this.floor(frame);
    const wall = this.wall(drive, frame, floor);
    if (this.waiting) this.finishAt(wall, way);
    const cut = { ...this.pathAlong(wall, way, frame), wall, floor, frame, pace: this.pace() };
    if (checks.length === 0) this.waiting = { cut, words: [] };
    if (checks.length === 0) return 0;
    const stops = checks.flatMap((check, at) => {
      const stop = this.stopFor(cut, check, this.thickness[2 + at]!);
      return stop ? [{ stop, number: at + 1 }] : [];
    });
    const names = checks.map(
      ([relation, surface]) =>
        `${relation.toUpperCase()} ${kindOf(surface) === "point" ? shown(this.pointOf(surface)) : this.wall(surface, frame, floor).about}`,
    );
    const { stop, number } = best(stops, (each) => -each.stop.far) ?? this.neverMeets(cut, names.join(" or "));
    this.run(cut, stop);
    return number;
  }

  settle(): void {
    const { cut } = this.waiting ?? {};
    this.waiting = undefined;
    if (cut)
      fault(
        "noSolution",
        `the move along ${cut.wall.about} has no check surface, and no move follows that could give it one`,
      );
  }

  protected override send(word: { text: string; remark?: true }): void {
    if (this.waiting) this.waiting.words.push({ ...word, ...this.board.bench.host.source() });
    else super.send(word);
  }

  private get tolerance(): number {
    return this.settingAt("tolerance", 1);
  }

  private toolFrame(): Frame {
    return distance(this.axis, UP) <= NOTHING ? MODEL : frameFacing(ORIGIN, this.axis);
  }

  private level(way: Vector, frame: Frame): Vector | undefined {
    const seen = flat(turned(inverse(frame), way));
    return norm(seen) > NOTHING ? unit(seen) : undefined;
  }

  /** Until one is given, the part surface is the plane z = 0. */
  private floor(frame: Frame): Floor {
    const given = this.partSurface
      ? movedShape(this.partSurface, inverse(this.board.base))
      : ({ type: "plane", normal: UP, offset: 0 } as const);
    if (given.type !== "plane")
      throw new Halt(
        "unsupported",
        `only a plane can be the part surface here; this ${given.type} is kept only by its definition`,
      );
    return floorOf(
      movedShape(given, inverse(frame)) as Plane,
      this.cutter,
      this.thickness[0]!,
      this.tipOn || this.tipOnNext,
    );
  }

  private wall(surface: Ref, frame: Frame, floor: Floor): Wall {
    return wallOf(movedShape(this.seen(surface), frame === MODEL ? MODEL : inverse(frame)), this.cutter, floor);
  }

  private pathAlong(wall: Wall, way: Way, frame: Frame): Path {
    const from = flat(placed(inverse(frame), this.at));
    const heading =
      (this.heading && this.level(this.heading, frame)) ??
      fault("noSolution", "the cutter has no forward direction; give it one with INDIRV");
    const surface = wall.rail(0, 0)!;
    // A cutter as large as a fillet stands at its centre, and only turns there.
    const isPivot = surface.kind === "round" && this.side !== 0 && distance(from, surface.center) <= this.tolerance;
    const sense = isPivot ? this.side : senseFor(surface, from, heading, way);
    if (!sense) fault("noSolution", `at ${shown(this.at)}, going ${way} leads neither way along ${wall.about}`);
    const rail =
      wall.rail((sense * this.side) as Hand, this.thickness[1]!) ??
      fault("tooLarge", `the cutter does not fit inside ${wall.about}`);
    const off = Math.abs(leftward(rail, from));
    if (off > this.tolerance)
      this.board.bench.host.remark(
        "degenerate",
        `the cutter at ${shown(this.at)} is ${Number(off.toFixed(6))} out of position against ${wall.about}`,
      );
    return { rail, sense, from: isPoint(rail) ? from : footOn(rail, from).at };
  }

  private stopFor(cut: Cut, [relation, surface, nth = 1]: Check, thickness: number): Stop | undefined {
    if (!(nth >= 1 && nth <= MOST_TURNS)) fault("count", `there is no crossing number ${nth}`);
    if (kindOf(surface) === "point") {
      const point = flat(placed(inverse(cut.frame), this.pointOf(surface)));
      const stop = this.stopBy(cut, point);
      return stop && distance(stop.at, point) <= this.cutter.radius + Math.abs(this.thickness[1]!) + this.tolerance
        ? stop
        : undefined;
    }
    const wall = this.wall(surface, cut.frame, cut.floor);
    if (relation !== "tangent")
      return isPoint(cut.rail) ? undefined : nthOf(cut, stopsAt(cut, wall, relation, thickness), Math.trunc(nth));
    const touch = tangencyOf(cut.wall.rail(0, 0)!, wall.rail(0, 0)!, this.tolerance);
    return touch && this.stopBy(cut, touch, Math.trunc(nth));
  }

  /** Where the cutter stands square to a point. */
  private stopBy(cut: Cut, point: Vector, nth = 1): Stop | undefined {
    const { rail, sense, from } = cut;
    if (rail.kind === "round" && isPoint(rail))
      return { at: from, far: 0, heading: times(leftOf(unit(minus(point, rail.center))), sense) };
    return nthOf(cut, [stopAt(cut, footOn(rail, point).at)], nth);
  }

  private finishAt(next: Wall, way: Way): void {
    const { cut, words } = this.waiting!;
    this.waiting = undefined;
    const touch = tangencyOf(cut.wall.rail(0, 0)!, next.rail(0, 0)!, this.tolerance);
    const stop = touch
      ? this.stopBy(cut, touch)
      : isPoint(cut.rail)
        ? undefined
        : stopBefore(cut, next, way, this.side, this.thickness[1]!);
    this.run(cut, stop ?? this.neverMeets(cut, `where it can go ${way} along ${next.about}`));
    for (const word of words) this.output.add(word);
  }

  private neverMeets(cut: Cut, goal: string): never {
    return fault(
      "noIntersection",
      `going along ${cut.wall.about} from ${shown(this.at)}, the cutter never gets ${goal}`,
    );
  }

  private run({ rail, sense, from, floor, frame, pace }: Cut, stop: Stop): void {
    const lifted = (at: Vector): Vector => placed(frame, onFloor(floor, at));
    const here = { ...pace };
    const write = (to: Vector, more = {}): void => void (this.write(to, more, here), (here.rapid = false));
    if (rail.kind === "straight") write(lifted(stop.at));
    else if (!isPoint(rail)) {
      if (distance(lifted(from), this.at) > this.tolerance) write(lifted(from));
      // No arc is more than a half turn, so that its ends and its centre always tell which it is.
      const pieces = Math.ceil(stop.far / Math.PI - 1e-9);
      const first = Math.atan2(from[1] - rail.center[1], from[0] - rail.center[0]);
      const rim = (angle: number): Vector => moved(rail.center, [Math.cos(angle), Math.sin(angle), 0], rail.radius);
      for (let piece = 1, start = from; piece <= pieces; piece++) {
        const to = piece === pieces ? stop.at : rim(first + (sense * stop.far * piece) / pieces);
        const arc = { to, center: rail.center, normal: times(UP, sense) };
        if (this.writesArcs && norm(floor.slope) <= NOTHING)
          write(lifted(to), { center: lifted(rail.center), normal: times(frame.z, sense) });
        else for (const at of chordsOf(start, arc, this.tolerance)) write(lifted(at));
        start = to;
      }
    }
    this.heading = unit(minus(lifted(moved(stop.at, stop.heading, 1)), lifted(stop.at)));
  }
}

const MOST_TURNS = 100_000;

const isPoint = (rail: Rail): boolean => rail.kind === "round" && rail.radius <= NOTHING;
