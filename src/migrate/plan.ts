import type { Units } from "../runtime/drawing.ts";
import type { TextStyle } from "../source/encode.ts";
import type { SizeLimits } from "../source/limits.ts";
import type { Library } from "./library.ts";

/** All that bears on a result, besides the files. */
export interface Settings extends SizeLimits, TextStyle {
  readonly units?: Units | undefined;
  /** The path of a drawing that every program starts from. */
  readonly input?: string | undefined;
  readonly part?: string | undefined;
  readonly entry?: string | undefined;
  readonly to: string;
  readonly from?: string | undefined;
  readonly tolerance?: number | undefined;
  readonly seed?: number | undefined;
  readonly maxSteps?: number | undefined;
  readonly maxEntities?: number | undefined;
}

/** What all jobs of one run share. */
export interface Plan {
  readonly library: Library;
  readonly output: string;
  readonly settings: Settings;
  /** Stands for the code that is running, so that a result of other code is never reused. */
  readonly build: string;
}

/** Paths from the library's root and from the output folder. */
export interface Job {
  readonly source: string;
  readonly output: string;
}
