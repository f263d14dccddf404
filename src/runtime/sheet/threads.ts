// Threads as they are drawn: the core hole, and round it three quarters of a circle of the nominal diameter.
import { type Arc, type Circle, courseOf } from "../../geometry/curves.ts";
import { PointIndex } from "../../geometry/point-index.ts";
import type { Units } from "../drawing.ts";
import { MM_AN_INCH, unitRatio } from "../input.ts";
import { degrees } from "../math.ts";
import { type Edge, gapIn } from "./layout.ts";

export const THREAD_SYSTEMS = ["metric", "imperial"] as const;

export type ThreadSystem = (typeof THREAD_SYSTEMS)[number];

const NUMBERED = [2, 4, 6, 8, 10, 12].map((size) => [`#${size}`, 0.06 + 0.013 * size] as const);
const FRACTIONS = ["1/4", "5/16", "3/8", "7/16", "1/2", "9/16", "5/8", "3/4", "7/8", "1"].map((name) => {
  const [above, below = 1] = name.split("/").map(Number);
  return [`${name}"`, above! / below] as const;
});

/** Each size's name, and its nominal diameter in millimetres. */
export const THREAD_SIZES: Record<ThreadSystem, readonly (readonly [string, number])[]> = {
  metric: [2, 2.5, 3, 3.5, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24].map((size) => [`M${size}`, size]),
  imperial: [...NUMBERED, ...FRACTIONS].map(([name, inches]) => [name, inches * MM_AN_INCH]),
};

/** In millimetres. It keeps M8 apart from 5/16. */
const SIZE_TOLERANCE = 0.02;
const [LEAST_SWEEP, MOST_SWEEP] = [240, 310];
/** Of the nominal diameter. */
const SMALLEST_CORE = 0.7;

export interface Thread {
  readonly name: string;
  readonly curves: readonly [core: Edge & Circle, crest: Edge & Arc];
}

export function threadsIn(edges: readonly Edge[], systems: readonly ThreadSystem[], units: Units | null): Thread[] {
  const cores = new PointIndex<Edge & Circle>(gapIn(units));
  for (const edge of edges) if (edge.type === "circle") cores.add(edge.center, edge);
  const sizes = systems.flatMap((system) => THREAD_SIZES[system]);
  return edges.flatMap((crest): Thread[] => {
    if (crest.type !== "arc") return [];
    const sweep = degrees(courseOf(crest).to - courseOf(crest).from);
    if (sweep < LEAST_SWEEP || sweep > MOST_SWEEP) return [];
    const core = cores
      .near(crest.center)
      .find(({ radius }) => radius < crest.radius && radius >= SMALLEST_CORE * crest.radius);
    const size = sizes.find(
      ([, nominal]) => Math.abs(2 * crest.radius * unitRatio(units, "mm") - nominal) <= SIZE_TOLERANCE,
    );
    return core && size ? [{ name: size[0], curves: [core, crest] }] : [];
  });
}
