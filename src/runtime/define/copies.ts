// New entities that are made from whole ones, and notes.
import { dot, minus } from "../../geometry/vector.ts";
import { lookOf, type Position } from "../bench.ts";
import { type Side, SIDES, spanOf } from "../construct/sides.ts";
import type { Anchor, Attributes, Shape } from "../drawing.ts";
import { fault, Halt } from "../halt.ts";
import type { Ref } from "../items.ts";
import { composed } from "../../geometry/frame.ts";
import { isKept, movedShape } from "../shapes.ts";
import { asMatrix, type Board, frameOf, kindOf, requireSimilar, reversed } from "./board.ts";
import { along, lengthOf } from "./wires.ts";

export interface NoteStyle {
  readonly height?: number;
  /** Clockwise. */
  readonly angle?: number;
  /** Which point of the note's box is placed: 0 to 8, down each of three columns from the top left. */
  readonly site?: number;
  readonly stretch?: number;
}

export interface CopyDefinitions {
  /** It keeps the original's colour, layer and line type. */
  clone(original: Ref, matrix: Ref): Ref;
  copy(original: Ref): Ref;
  /** With `towards`, only if it does not run that way already. */
  reversed(original: Ref, towards?: Side): Ref;
  /** In its text, `\n` starts a new line and `\[` is a bracket. */
  note(text: string, at: Position): Ref;
  setNoteStyle(style: NoteStyle): void;
}

/** The sites that can be drawn. */
export const SITES: Readonly<Record<number, Anchor>> = {
  2: "bottom left",
  4: "middle",
  6: "top right",
  8: "bottom right",
};

const FIRST_NOTE_STYLE = { height: 3.5, angle: 0, site: 2, stretch: 1 };

export function transformed(board: Board, original: Ref, matrix: Ref): Shape {
  const [shape, frame] = [board.seen(original), frameOf(matrix)];
  const canStretch = isKept(shape) || ["point", "line", "vector", "pointPattern"].includes(shape.type);
  return movedShape(shape, canStretch ? frame : requireSimilar(frame, `moving a ${shape.type}`));
}

export function turnedRound(board: Board, original: Ref, towards?: Side): Shape {
  const shape = board.shape(original, "line", "vector", "arc");
  const way = shape.type === "arc" ? along(shape, lengthOf(shape) / 2).tangent : spanOf(shape);
  if (towards && dot(way, SIDES[towards]) > 0) return shape;
  if (shape.type === "arc") return reversed(shape);
  const behind = minus(shape.start, way);
  return shape.type === "line" ? { ...shape, start: shape.end, end: shape.start } : { ...shape, end: behind };
}

export function copies(board: Board): CopyDefinitions {
  let style = FIRST_NOTE_STYLE;
  const like = (original: Ref, shape: Shape, look?: Attributes): Ref =>
    kindOf(original) === "vector" && shape.type === "vector" ? board.vector(spanOf(shape)) : board.add(shape, look);
  return {
    clone: (original, matrix) =>
      kindOf(original) === "matrix"
        ? asMatrix(composed(frameOf(matrix), frameOf(original)))
        : like(original, transformed(board, original, matrix), lookOf(board.bench.handle(original).entity)),
    copy: (original) => (kindOf(original) === "matrix" ? original : like(original, board.seen(original))),
    reversed: (original, towards) => like(original, turnedRound(board, original, towards)),
    note(written, at) {
      const [{ height, angle, site, stretch }, text] = [style, written.replaceAll("\\n", "\n").replaceAll("\\[", "[")];
      const anchor = SITES[site];
      if (!anchor || stretch !== 1)
        throw new Halt(
          "unsupported",
          "only notes of normal width that are placed by a bottom corner, their middle or their top right can be drawn",
        );
      const isPlain = anchor === "bottom left" && !text.includes("\n");
      return board.bench.text({
        type: "text",
        at: board.at(at),
        text,
        height,
        angle: -angle,
        ...(!isPlain && { anchor }),
      });
    },
    setNoteStyle(changes) {
      if (!((changes.height ?? 1) > 0)) fault("notPositive", `a note cannot have the height ${changes.height}`);
      style = { ...style, ...changes };
    },
  };
}
