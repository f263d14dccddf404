import {
  composed,
  determinant,
  type Frame,
  frameAlong,
  inverse,
  MODEL,
  reflection,
  rotation,
  shift,
} from "../../geometry/frame.ts";
import { minus, ORIGIN, times, type Vector } from "../../geometry/vector.ts";
import { defined, type Position, shown } from "../bench.ts";
import { fault } from "../halt.ts";
import type { Ref } from "../items.ts";
import { cosd, sind } from "../math.ts";
import { asMatrix, type Board, frameOf, type Way } from "./board.ts";
import { stepOf } from "./lines.ts";

export interface MatrixDefinitions {
  /** Three rows of four. The columns are the new axes and the new origin. */
  matrix(numbers: readonly number[]): Ref;
  matrixShift(by: readonly number[]): Ref;
  matrixTurn(about: "x" | "y" | "z", angle: number): Ref;
  /** A factor that is left out is the one before it. */
  matrixScale(factors: readonly number[], about?: Position): Ref;
  /** The second acts first. */
  matrixProduct(first: Ref, second: Ref): Ref;
  matrixInverse(matrix: Ref): Ref;
  matrixMirror(plane: Ref): Ref;
  matrixAt(origin: Position, x: Way, towardsY: Way): Ref;
  /** It takes the system of the first three points to that of the last three. */
  matrixBetween(points: readonly Position[]): Ref;
}

export const turnAbout = (axis: "x" | "y" | "z", angle: number): Frame =>
  rotation(MODEL[axis], cosd(defined(angle)), sind(angle));

export const inverseOf = (frame: Frame): Frame =>
  Math.abs(determinant(frame)) > 1e-18
    ? inverse(frame)
    : fault("noSolution", "the matrix flattens space, and has no inverse");

const system = (origin: Vector, x: Vector, y: Vector): Frame =>
  frameAlong(origin, x, y) ?? fault("noPlane", `${shown(x)} and ${shown(y)} are parallel, and give no system`);

export const matrices = (board: Board): MatrixDefinitions => ({
  matrix(numbers) {
    const [x, y, z, origin] = [0, 1, 2, 3].map((at) => stepOf([0, 4, 8].map((row) => numbers[row + at]!))) as [
      Vector,
      Vector,
      Vector,
      Vector,
    ];
    return asMatrix({ x, y, z, origin });
  },
  matrixShift: (by) => asMatrix(shift(stepOf(by))),
  matrixTurn: (about, angle) => asMatrix(turnAbout(about, angle)),
  matrixScale([x = 1, y = x, z = y], about) {
    const fixed = about ? board.at(about) : ORIGIN;
    const stretch: Frame = { origin: fixed, x: times(MODEL.x, x), y: times(MODEL.y, y), z: times(MODEL.z, z) };
    return asMatrix(composed(stretch, shift(times(fixed, -1))));
  },
  matrixProduct: (first, second) => asMatrix(composed(frameOf(first), frameOf(second))),
  matrixInverse: (matrix) => asMatrix(inverseOf(frameOf(matrix))),
  matrixMirror: (plane) => asMatrix(reflection(board.plane(plane).normal, board.plane(plane).offset)),
  matrixAt: (origin, x, towardsY) => asMatrix(system(board.at(origin), board.way(x), board.way(towardsY))),
  matrixBetween(points) {
    const [from, to] = [0, 3].map((first) => {
      const [a, b, c] = points.slice(first).map((each) => board.at(each)) as [Vector, Vector, Vector];
      return system(a, minus(b, a), minus(c, a));
    });
    return asMatrix(composed(to!, inverse(from!)));
  },
});
