import { defined, type Position, Tools } from "../bench.ts";
import type { Defining, Kept } from "../drawing.ts";
import { fault } from "../halt.ts";
import { leavesOf, type Ref } from "../items.ts";
import { bare } from "../shapes.ts";

type Given = number | string | boolean | Ref | readonly (Given | undefined)[];

/** Sizes that no surface can have as zero or less. */
const SIZES = ["radius", "halfAngle", "outerRadius", "scale"];

interface Placing {
  readonly scale?: number;
  readonly angle?: number;
}

const PATTERN = { placed: 0, missing: -1 };
const TEMPLATE = { done: 0, replaced: 1, missing: 2 };

/** Entities that are kept as their definitions. They are compared, but neither drawn nor built upon. */
export class Unevaluated extends Tools {
  private readonly templates = new Map<string, Defining>();

  surface(form: string, definition: Readonly<Record<string, Given>>): Ref {
    return this.keep("surface", form, definition);
  }

  solid(form: string, definition: Readonly<Record<string, Given>>): Ref {
    return this.keep("solid", form, definition);
  }

  curve(form: string, definition: Readonly<Record<string, Given>>): Ref {
    return this.keep("curve", form, definition);
  }

  /** A pattern from the old system's library, which is not here. The status is 0, or -1 if there is no such pattern. */
  pattern(
    name: string,
    at: Position,
    placing: Placing & { library?: string; axes?: readonly Ref[] } = {},
  ): [made: Ref, status: number] {
    if (!this.bench.host.hasPatterns()) return [undefined, PATTERN.missing];
    const definition = { name: name.trim(), at: this.bench.position(at), scale: 1, angle: 0, ...placing };
    return [this.keep("pattern", "pattern", definition), PATTERN.placed];
  }

  /** Keeps entities under a name, and gives them as a group. The status is 1 if the name was in use, and else 0. */
  template(name: string, entities: readonly Ref[]): [made: Ref, status: number] {
    const status = this.templates.has(name.trim()) ? TEMPLATE.replaced : TEMPLATE.done;
    this.templates.set(name.trim(), this.fixed(entities));
    return [
      this.bench.assemble(
        "group",
        entities.map((each) => this.bench.thing(each)),
      ),
      status,
    ];
  }

  /** `corner` says where it lies from the position. The status is 2 if there is no such template, and else 0. */
  instance(name: string, corner: string, at: Position, placing: Placing = {}): [made: Ref, status: number] {
    const master = this.templates.get(name.trim());
    if (!master && !this.bench.host.hasPatterns()) return [undefined, TEMPLATE.missing];
    const definition = { name: name.trim(), corner, at: this.bench.position(at), scale: 1, angle: 0, ...placing };
    return [this.keep("pattern", "template", definition, master === undefined ? {} : { master }), TEMPLATE.done];
  }

  private keep(
    type: Kept["type"],
    form: string,
    given: Readonly<Record<string, Given>>,
    more?: Kept["definition"],
  ): Ref {
    const small = SIZES.find((name) => Number(given[name] ?? 1) <= 0);
    if (small) fault("notPositive", `the ${small} of the ${form} is ${Number(given[small])}`);
    const definition = Object.fromEntries(Object.entries(given).map(([name, value]) => [name, this.fixed(value)]));
    return this.bench.add({ type, form, definition: { ...definition, ...more } });
  }

  /** An entity counts as it is now, and by its shape alone. */
  private fixed(value: Given): Defining {
    if (Array.isArray(value)) return (value as Given[]).map((each) => this.fixed(each));
    if (typeof value === "number") return defined(value);
    if (typeof value === "string" || typeof value === "boolean") return value;
    const shapes = leavesOf(this.bench.thing(value as Ref)).map((leaf) => bare(this.bench.shape(leaf)));
    return shapes.length === 1 ? shapes[0]! : shapes;
  }
}
