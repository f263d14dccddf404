import { type SizeLimits, withLimits } from "../source/limits.ts";
import { type Answer, answersFrom } from "./answers.ts";
import type { Cad } from "./cad.ts";
import type { Drawing } from "./drawing.ts";
import { Halt } from "./halt.ts";
import type { InputDrawing } from "./input.ts";
import { Session } from "./session.ts";

export interface DrawOptions extends Pick<SizeLimits, "maxOutput"> {
  /** Used up in order, as an answers file is. */
  readonly answers?: readonly Answer[];
  /** Gives the text of a data file that the program opens, or `undefined` if there is none. */
  readonly readFile?: (name: string) => string | undefined;
  /** Gives the bytes of a spreadsheet that it opens. */
  readonly readBytes?: (name: string) => Uint8Array | undefined;
  /** The drawing that the program starts from. */
  readonly input?: InputDrawing;
  /** Gives a further drawing that the program names, such as a template. */
  readonly readDrawing?: (name: string) => InputDrawing | undefined;
  /** Tool moves and messages each have the same limit. */
  readonly maxEntities?: number;
}

/**
 * Runs an emitted program and gives its drawing. It throws if the program fails, and also if it passes a statement
 * that was never ported, since that drawing may lack something.
 */
export function draw(program: (cad: Cad) => void, options: DrawOptions = {}): Drawing {
  const session = withLimits(options, () => new Session({ ...options, answers: answersFrom(options.answers ?? []) }));
  try {
    program(session);
    session.finish();
  } catch (error) {
    if (!(error instanceof Halt && error.reason === "cancelled")) throw error;
  }
  const gap = [...session.remarks.values()].find(({ kind }) => kind === "unsupported");
  if (gap) throw new Halt("unsupported", gap.message);
  return session.drawing();
}
