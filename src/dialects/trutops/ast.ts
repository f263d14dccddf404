import type { Criteria } from "../../runtime/sheet/criteria.ts";
import type { Site } from "../dialect.ts";
import type { ActionName } from "./actions.ts";
import type { ParameterName, Value } from "./parameters.ts";
import type { SelectionName } from "./selections.ts";

export type Statement =
  | { readonly kind: "comment"; readonly text: string }
  | { readonly kind: "selection"; readonly name: SelectionName; readonly criteria: Criteria }
  | { readonly kind: "parameter"; readonly name: ParameterName; readonly value: Value }
  /** Only ExtractData has `indices`: numbers, or keys that give them. */
  | { readonly kind: "action"; readonly name: ActionName; readonly indices: readonly (number | string)[] };

export interface Line extends Site {
  readonly statement: Statement;
}
