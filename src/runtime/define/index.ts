import type { Board } from "./board.ts";
import { type CircleDefinitions, circles } from "./circles.ts";
import { copies, type CopyDefinitions } from "./copies.ts";
import { type LineDefinitions, lines } from "./lines.ts";
import { matrices, type MatrixDefinitions } from "./matrices.ts";
import { type PatternDefinitions, patterns } from "./patterns.ts";
import { type PlaneDefinitions, planes } from "./planes.ts";
import { type PointDefinitions, points } from "./points.ts";
import { type VectorDefinitions, vectors } from "./vectors.ts";

/** Geometry as the languages of the APT family define it. Positions are in the reference system in force. */
export interface Definitions
  extends
    PointDefinitions,
    LineDefinitions,
    CircleDefinitions,
    VectorDefinitions,
    PlaneDefinitions,
    PatternDefinitions,
    MatrixDefinitions,
    CopyDefinitions {}

export const definitions = (board: Board): Definitions => ({
  ...points(board),
  ...lines(board),
  ...circles(board),
  ...vectors(board),
  ...planes(board),
  ...patterns(board),
  ...matrices(board),
  ...copies(board),
});
