// Names and lists of values that a program attaches to entities.
import { Tools } from "../bench.ts";
import type { Tag } from "../drawing.ts";
import type { Ref, Thing } from "../items.ts";
import type { Table } from "../table.ts";
import { attributeOf } from "./query.ts";

const STATUS = { done: 0, failed: -1 };

/** Tags and their values are counted from 1. A status is 0 for success, and else -1. */
export class Tags extends Tools {
  /** Takes the name away from any entity that has it. An entity may be given by its serial number. */
  rename(entity: Ref | number, name: string): void {
    const thing = this.thing(entity);
    this.forget(name);
    thing.marks = { ...thing.marks, name: name.trim() };
  }

  /** Leaves everything as it is if another entity has the name. */
  nameIfFree(entity: Ref | number, name: string): number {
    const [holder] = this.named(name);
    if (holder && holder !== this.thing(entity)) return STATUS.failed;
    this.rename(entity, name);
    return STATUS.done;
  }

  forget(name: string): void {
    const thing = this.named(name)[0] as Thing | undefined;
    if (thing) thing.marks = thing.marks.tags ? { tags: thing.marks.tags } : {};
  }

  named(name: string): [entity: Ref, status: number] {
    const found = this.bench.host.everything().find(({ marks }) => marks.name === name.trim());
    return [found, found ? STATUS.done : STATUS.failed];
  }

  nameOf(entity: Ref): [name: string, status: number] {
    const { name } = this.bench.thing(entity).marks;
    return [name ?? "", name === undefined ? STATUS.failed : STATUS.done];
  }

  add(entities: readonly Ref[], name: string, values: Tag["values"] = []): void {
    for (const entity of entities) this.change(entity, (tags) => [...tags, { name, values }]);
  }

  addToLayer(layer: number, name: string, values: Tag["values"] = []): void {
    const onLayer = this.bench.host.model
      .things()
      .filter((each) => each.kind === "entity" && attributeOf(each, "layer") === layer);
    this.add(onLayer, name, values);
  }

  /** Removes all tags, or those of the given ranks, or only some of their values. */
  remove(entities: readonly Ref[], which: { ranks?: readonly number[]; values?: readonly number[] } = {}): void {
    const thinned = (tag: Tag, at: number): Tag[] => {
      if (which.ranks && !which.ranks.includes(at + 1)) return [tag];
      return which.values
        ? [{ ...tag, values: tag.values.filter((_, index) => !which.values!.includes(index + 1)) }]
        : [];
    };
    for (const entity of entities) this.change(entity, (tags) => tags.flatMap(thinned));
  }

  copy(from: Ref, to: Ref, place: "before" | "after" = "after"): void {
    const copied = this.tagsOf(from);
    this.change(to, (tags) => (place === "before" ? [...copied, ...tags] : [...tags, ...copied]));
  }

  /** How many tags an entity has, and the name of one. */
  read(entity: Ref, rank: number): [count: number, name: string] {
    const tags = this.tagsOf(entity);
    return [tags.length, tags[rank - 1]?.name ?? ""];
  }

  /** As `read`, then the name of one value, whose number goes into `into`, and how many values have names and numbers. */
  readValue(
    entity: Ref,
    rank: number,
    index: number,
    into?: Table<number>,
  ): [count: number, tag: string, name: string, names: number, numbers: number] {
    const values = this.tagsOf(entity)[rank - 1]?.values ?? [];
    const { name = "", number = 0 } = values[index - 1] ?? {};
    into?.set(1, number);
    return [
      ...this.read(entity, rank),
      name,
      values.filter((each) => "name" in each).length,
      values.filter((each) => "number" in each).length,
    ];
  }

  /** As `read`, then how many numbers the tag has, of which up to `most` go into `into`. */
  readNumbers(
    entity: Ref,
    rank: number,
    most: number,
    into: Table<number>,
  ): [count: number, tag: string, numbers: number] {
    const numbers = (this.tagsOf(entity)[rank - 1]?.values ?? []).flatMap(({ number }) => number ?? []);
    into.put(numbers.slice(0, Math.max(most, 0)));
    return [...this.read(entity, rank), numbers.length];
  }

  private thing(entity: Ref | number): Thing {
    return this.bench.thing(
      typeof entity === "number" ? this.bench.host.model.things().find(({ serial }) => serial === entity) : entity,
    );
  }

  private tagsOf(entity: Ref): readonly Tag[] {
    return this.bench.thing(entity).marks.tags ?? [];
  }

  private change(entity: Ref, edit: (tags: readonly Tag[]) => readonly Tag[]): void {
    const thing = this.bench.thing(entity);
    const [{ name }, tags] = [thing.marks, edit(this.tagsOf(entity))];
    thing.marks = { ...(name !== undefined && { name }), ...(tags.length > 0 && { tags }) };
  }
}
