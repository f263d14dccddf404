// What all commands on a sheet-metal drawing work with.
import type { Contour } from "../../geometry/contours.ts";
import type { Attributes, Entity, Shape, Units } from "../drawing.ts";
import type { HeldFiles } from "../files.ts";
import { fail } from "../halt.ts";
import type { InputDrawing } from "../input.ts";
import type { Handle } from "../items.ts";
import type { Model } from "../model.ts";
import { Interests } from "./interests.ts";
import { contoursIn, type Edge, gapIn, partsOf, PROCESSING_COLORS } from "./layout.ts";
import { COLORS, type PartData, type Processing, withoutBlanks } from "./properties.ts";

export interface SheetOptions {
  /** What is in the drawing before the program starts. */
  readonly input?: InputDrawing | undefined;
  /** Gives a further drawing that the program names, such as a template, or `undefined` if there is none. */
  readonly readDrawing?: ((name: string) => InputDrawing | undefined) | undefined;
  readonly interests?: Interests | undefined;
}

export interface SheetHost {
  readonly model: Model;
  readonly files: HeldFiles;
  readonly bench: { readonly units: Units | null };
  partData: PartData;
  message(text: string): void;
  remark(kind: "unsupported", message: string): void;
  source(): Attributes;
  date(): string;
}

/** Scripts are not type-checked before they run, and a misspelt name must not quietly select nothing. */
export function oneOf<T extends string>(what: string, value: T, names: readonly T[]): T {
  return names.includes(value) ? value : fail(`there is no ${what} "${value}"; there are ${names.join(", ")}`);
}

export const withProcessing = (entity: Entity, processing: Processing): Entity =>
  withoutBlanks({ ...entity, processing, color: COLORS[PROCESSING_COLORS[processing]] || undefined });

export class Desk {
  readonly host: SheetHost;
  readonly options: SheetOptions;
  readonly interests: Interests;
  private readonly handles = new WeakMap<Entity, Handle>();

  constructor(host: SheetHost, options: SheetOptions) {
    this.host = host;
    this.options = options;
    this.interests = options.interests ?? new Interests();
  }

  get units(): Units | null {
    return this.host.bench.units;
  }

  get gap(): number {
    return gapIn(this.units);
  }

  /** All that is shown. Each is a copy, by which `handleOf` finds its original. */
  entities(): Entity[] {
    return this.host.model.things().flatMap((thing) => {
      if (thing.kind !== "entity" || thing.state !== "shown") return [];
      const copy = { ...thing.entity };
      this.handles.set(copy, thing);
      return copy;
    });
  }

  handleOf(entity: Entity): Handle {
    return this.handles.get(entity)!;
  }

  /** Those of each part, as the drawing is now. */
  contoursByPart(entities = this.entities()): Contour<Edge>[][] {
    return partsOf(entities, this.host.partData).map((part) => contoursIn(part, this.gap));
  }

  add(shape: Shape, look: Attributes): void {
    this.host.model.add({ ...shape, ...withoutBlanks(look), ...this.host.source() });
  }

  /** Erases what has been replaced, or keeps it in red and unprocessed. */
  retire(entities: readonly Entity[], keepOriginal: boolean): void {
    for (const handle of entities.map((entity) => this.handleOf(entity))) {
      if (keepOriginal) handle.entity = withProcessing(handle.entity, "none");
      else handle.state = "erased";
    }
  }

  readBack(name: string): string | undefined {
    return this.host.files.written.get(name) ?? this.host.files.contentOf(name);
  }

  /** The file is held under its name alone: the old machine's folders are not here. */
  write(path: string, text: string): void {
    this.host.files.hold(fileNameIn(path), text);
  }
}

export const withoutExtension = (name: string): string => name.replace(/\.[^.]*$/, "");

export function fileNameIn(path: string): string {
  const name = path.replace(/^.*[\\/:]/s, "");
  return /^\.*$|\p{Cc}/u.test(name) ? fail(`"${path}" is no name for a file`) : name;
}
