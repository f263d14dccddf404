// The drawing that a program starts from.
import { scaling } from "../geometry/frame.ts";
import type { Drawing, Entity, Units } from "./drawing.ts";
import type { Handle } from "./items.ts";
import type { Model } from "./model.ts";
import { relocated } from "./relocate.ts";

export const MM_AN_INCH = 25.4;

export interface InputDrawing extends Pick<Drawing, "units" | "entities" | "partData"> {
  /** Absent for a drawing that came from no file. */
  readonly file?: { readonly name: string; readonly size: number; readonly format: "dxf" | "geo" };
}

/** How many of the second unit make one of the first. A drawing without units is taken as it is. */
export const unitRatio = (from: Units | null, to: Units | null): number =>
  !from || !to || from === to ? 1 : from === "inch" ? MM_AN_INCH : 1 / MM_AN_INCH;

export function inUnits({ entities, units }: InputDrawing, wanted: Units | null): readonly Entity[] {
  const ratio = unitRatio(units, wanted);
  return ratio === 1 ? entities : entities.map((entity) => relocated(entity, scaling(ratio)));
}

/** The input's entities in a model. They keep their true size, whichever units the program chooses. */
export class PlacedInput {
  private readonly drawing: InputDrawing;
  private readonly handles: readonly Handle[];
  private units: Units | null;
  private given: readonly Entity[];

  constructor(model: Model, drawing: InputDrawing) {
    this.drawing = drawing;
    this.units = drawing.units;
    this.given = drawing.entities;
    this.handles = drawing.entities.map((entity) => model.add(entity));
  }

  showIn(units: Units): void {
    const ratio = unitRatio(this.units, units);
    if (ratio === 1) return;
    // What is untouched is worked out from the file's own numbers, so that there and back again changes nothing.
    const fresh = inUnits(this.drawing, units);
    this.handles.forEach((handle, at) => {
      handle.entity = handle.entity === this.given[at] ? fresh[at]! : relocated(handle.entity, scaling(ratio));
    });
    [this.units, this.given] = [units, fresh];
  }
}
