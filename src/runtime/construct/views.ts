import { composed, type Frame, frameAlong, isOrthonormal, MODEL, placed, rotation } from "../../geometry/frame.ts";
import { cross, minus, ORIGIN, type Point, times, toVector, unit, UP, type Vector } from "../../geometry/vector.ts";
import { type Position, shown, Tools } from "../bench.ts";
import { fault } from "../halt.ts";
import { type Ref, TOP_VIEW, type View } from "../items.ts";
import { cosd, sind } from "../math.ts";
import type { Table } from "../table.ts";
import { inRows } from "./lines.ts";

const looking = (x: Vector, y: Vector): Frame => ({ origin: ORIGIN, x, y, z: cross(x, y) });

const [X, Y] = [MODEL.x, MODEL.y];

/** View 1 is the model's own XY plane. With that as the front, there follow top, right, bottom, left, back and two corners. */
const STANDARD: readonly Frame[] = [
  looking(X, times(UP, -1)),
  looking(times(UP, -1), Y),
  looking(X, UP),
  looking(UP, Y),
  looking(times(X, -1), Y),
  looking(unit([1, 0, -1]), unit([-1, 2, -1])),
  looking(unit([1, 0, 1]), unit([1, 2, -1])),
];

const ORTHONORMAL = 1e-4;

/** Positions are given, and constructions carried out, in the coordinates of the work view. */
export class Views extends Tools {
  private readonly all: View[] = [
    TOP_VIEW,
    ...STANDARD.map((frame, at): View => ({ kind: "view", serial: at + 1, frame })),
  ];
  private onScreen: readonly View[] = [TOP_VIEW];

  /** The work view, turned about its x axis, then its new y axis, then its new z axis. */
  turned({ x = 0, y = 0, z = 0, origin = ORIGIN }: { x?: number; y?: number; z?: number; origin?: Point }): Ref {
    const turns = [rotation(X, cosd(x), sind(x)), rotation(Y, cosd(y), sind(y)), rotation(UP, cosd(z), sind(z))];
    return this.add(composed(this.bench.view.frame, { ...turns.reduce(composed), origin: toVector(origin) }));
  }

  /** Its x axis runs from the first point to the second, and its y axis towards the third. */
  through(first: Position, second: Position, third: Position, { origin = ORIGIN }: { origin?: Point } = {}): Ref {
    const [a, b, c] = [first, second, third].map((each) => this.bench.position(each)) as [Vector, Vector, Vector];
    const frame =
      frameAlong(toVector(origin), minus(b, a), minus(c, b)) ??
      fault("noPlane", `${[a, b, c].map(shown).join(", ")} lie on one line`);
    return this.add(composed(this.bench.view.frame, frame));
  }

  /** Its x, y and z axes and its origin, in model space. */
  fromMatrix(numbers: readonly number[]): Ref {
    const [x, y, z, origin] = inRows(numbers, 4)[0] as [Vector, Vector, Vector, Vector];
    if (!isOrthonormal({ origin, x, y, z }, ORTHONORMAL))
      fault("notOrthonormal", `the axes ${[x, y, z].map(shown).join(", ")} are not orthonormal`);
    return this.add({ origin, x, y, z });
  }

  /** There are eight to begin with, and then those that the program has made. The status is -1 for no such view. */
  numbered(number: number): [view: Ref, status: number] {
    const view = this.all[number - 1];
    return [view, view ? 0 : -1];
  }

  current(): Ref {
    return this.bench.view;
  }

  /** The view in which an entity was made. */
  of(entity: Ref): Ref {
    return this.bench.thing(entity).view;
  }

  /** Puts views on the screen. The first becomes the work view. */
  show(views: readonly Ref[]): void {
    this.onScreen = views.map(viewOf);
    this.bench.view = this.onScreen[0] ?? this.bench.view;
  }

  /** Makes one of the views on the screen the work view. The status is -1 if it is not there. */
  workIn(view: Ref): number {
    if (!this.onScreen.includes(viewOf(view))) return -1;
    this.bench.view = viewOf(view);
    return 0;
  }

  /** Gives the coordinates that a position in one view has in another. */
  map(from: Ref, at: Table<number>, to: Ref, into: Table<number>): void {
    const inModel = placed(viewOf(from).frame, inRows(at.take(3), 1)[0]![0]!);
    into.put(placed(this.bench.into(viewOf(to)), inModel));
  }

  private add(frame: Frame): View {
    this.all.push({ kind: "view", serial: this.all.length, frame });
    return this.all.at(-1)!;
  }
}

function viewOf(ref: Ref): View {
  return (ref as View | undefined)?.kind === "view"
    ? (ref as View)
    : fault(ref ? "wrongType" : "undefinedEntity", "a view is needed here");
}
