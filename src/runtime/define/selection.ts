// Removing, hiding and colouring entities, and the systems that they are defined in.
import { composed, inverse, MODEL } from "../../geometry/frame.ts";
import { NOTHING, UP } from "../../geometry/vector.ts";
import { defined } from "../bench.ts";
import type { Entity, LineType } from "../drawing.ts";
import { fault, Halt, undecided } from "../halt.ts";
import type { Handle, Ref } from "../items.ts";
import { type Board, frameOf, type Kind, kindOf, requireSimilar } from "./board.ts";

/** An entity passes if, for each list that is given, it is in the list. */
export interface Sieve {
  readonly kinds?: readonly Kind[];
  readonly layers?: readonly number[];
  readonly colors?: readonly number[];
  readonly among?: readonly Ref[];
}

/** What is not defined is passed over. */
export type Selected = readonly (Ref | Sieve)[];

export interface Style {
  readonly color?: number;
  readonly layer?: number;
  /** 1 solid, 2 dashed, 3 dotted, 4 centre, 5 phantom, and 6 to 8 other dashes. */
  readonly lineType?: number;
}

export const LINE_TYPE_CODES: Readonly<Record<LineType, number>> = {
  solid: 1,
  dashed: 2,
  dotted: 3,
  centre: 4,
  phantom: 5,
};

export const LINE_TYPES_BY_CODE: readonly LineType[] = [
  "solid",
  "solid",
  "dashed",
  "dotted",
  "centre",
  "phantom",
  "dashed",
  "centre",
  "dashed",
];

const HIGHEST = { color: 63, layer: 9999, lineType: LINE_TYPES_BY_CODE.length - 1 };

export class Selection {
  private readonly board: Board;
  private readonly onNewBase: (change: typeof MODEL) => void;

  constructor(board: Board, onNewBase: Selection["onNewBase"]) {
    this.board = board;
    this.onNewBase = onNewBase;
  }

  remove(selected: Selected): void {
    for (const handle of this.handlesOf(selected)) handle.state = "erased";
  }

  hide(selected: Selected): void {
    for (const handle of this.handlesOf(selected)) handle.state = "hidden";
  }

  show(selected: Selected): void {
    for (const handle of this.handlesOf(selected)) handle.state = "shown";
  }

  /** For an entity that only serves to define another. It is never shown, and never selected. */
  conceal(entity: Ref): void {
    if (kindOf(entity) && kindOf(entity) !== "matrix") Object.assign(entity!, { state: "hidden", isConcealed: true });
  }

  /** Without `selected`, it holds for the entities that follow. */
  restyle(style: Style, selected?: Selected): void {
    for (const [name, value] of Object.entries(style) as [keyof Style, number][])
      if (!Number.isInteger(value) || value < 0 || value > HIGHEST[name])
        undecided(
          "outOfRange",
          `NCL has no ${{ color: "colour", layer: "layer", lineType: "line type" }[name]} ${value}`,
        );
    const look = { ...style, ...(style.lineType !== undefined && { lineType: LINE_TYPES_BY_CODE[style.lineType] }) };
    if (!selected) return void Object.assign(this.board.bench.style, look);
    const isUsual = ([name, value]: [string, unknown]): boolean => name in look && (value === 0 || value === "solid");
    for (const handle of this.handlesOf(selected))
      handle.entity = Object.fromEntries(
        Object.entries({ ...handle.entity, ...look }).filter((each) => !isUsual(each)),
      ) as unknown as Entity;
  }

  /** A height or a plane, which gives a z to points that are defined without one. Without it, there is none. */
  setZSurface(...given: [surface?: number | Ref]): void {
    const [surface] = given;
    const plane =
      given.length === 0
        ? undefined
        : typeof surface === "number"
          ? { normal: UP, offset: defined(surface) }
          : this.board.plane(surface);
    if (plane && Math.abs(plane.normal[2]) <= NOTHING)
      fault("parallelToAxis", "a plane that is parallel to the z axis can give no z");
    this.board.zSurface = plane;
  }

  /** The system in which geometry is defined from now on. Motion is not affected. */
  setReferenceSystem(...matrix: [matrix?: Ref]): void {
    this.board.setReference(matrix.length > 0 ? requireSimilar(frameOf(matrix[0]), "a reference system") : MODEL);
  }

  /** The system of geometry, motion and the tool path from now on. It ends any reference system. */
  setModelSystem(...matrix: [matrix?: Ref]): void {
    const base = matrix.length > 0 ? requireSimilar(frameOf(matrix[0]), "a model system") : MODEL;
    this.onNewBase(composed(inverse(base), this.board.base));
    this.board.base = base;
    this.board.setReference(MODEL);
  }

  /** Ends what `setTolerant(true)` began, and says whether a construction or a move has failed since. */
  hasFailed(): boolean {
    const { bench } = this.board;
    const [number] = bench.lastError;
    [bench.tolerates, bench.lastError] = [false, [0, 0]];
    return number !== 0;
  }

  /** It ends any model system. */
  setUnits(units: "mm" | "inch"): void {
    const { bench } = this.board;
    if (units !== bench.units && bench.host.hasMadeAnything())
      throw new Halt("unsupported", "the manual leaves open what a change of UNITS does after geometry or motion");
    bench.host.setUnits(units);
    this.setModelSystem();
  }

  private handlesOf(selected: Selected): Handle[] {
    const isOpen = (ref: Ref): ref is Handle =>
      kindOf(ref) !== undefined && (ref as Handle).kind === "entity" && !(ref as Handle).isConcealed;
    return selected.flatMap((each): Handle[] => {
      if (!each || "serial" in each) return isOpen(each) ? [each] : [];
      const { kinds, layers, colors, among } = each;
      return (among ?? this.board.bench.host.model.things())
        .filter(isOpen)
        .filter((handle) => kinds?.includes(kindOf(handle)!) !== false)
        .filter(
          ({ entity }) =>
            layers?.includes(entity.layer ?? 0) !== false && colors?.includes(entity.color ?? 0) !== false,
        );
    });
  }
}
