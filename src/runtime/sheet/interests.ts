import type { Curve } from "../../geometry/curves.ts";
import type { Criteria } from "./criteria.ts";

/** What programs have looked for in a drawing, or have set there. `verify` makes up drawings that hold all of it. */
export class Interests {
  readonly criteria: Criteria[] = [];
  readonly slitWidths: number[] = [];
  /** The words by which texts are sought. */
  readonly keywords: string[] = [];
  /** The room that each text to be placed needs. */
  readonly labels: { readonly width: number; readonly height: number }[] = [];
  readonly templates: (readonly Curve[])[] = [];
  /** So many elements shorter than this are reported. */
  readonly smallElements: { readonly count: number; readonly length: number }[] = [];
}
