import type { Attribute } from "../dialects/dialect.ts";
import { distance, type Vector } from "../geometry/vector.ts";
import type { Drawing, Entity, Move, PostWord } from "../runtime/drawing.ts";
import { counted } from "../source/wording.ts";

import { deviationOf, KEY_SPREAD, keyOf } from "./deviation.ts";

export const DEFAULT_TOLERANCE = 1e-6;

export interface Mismatch {
  readonly message: string;
  /** What only one side has. A changed entity is in both lists. */
  readonly onlyOld: readonly (Entity | Move | PostWord)[];
  readonly onlyNew: readonly (Entity | Move | PostWord)[];
}

export interface Comparison {
  readonly mismatch?: Mismatch | undefined;
  /** Entities and moves of the old drawing. */
  readonly compared: number;
  /** The largest distance between things that were taken as the same. */
  readonly deviation: number;
}

export function compareDrawings(
  old: Drawing,
  fresh: Drawing,
  tolerance: number,
  attributes: readonly Attribute[],
): Comparison {
  const { onlyOld, onlyNew, deviation } = matchEntities(old.entities, fresh.entities, tolerance, attributes);
  const count = (entities: readonly Entity[]): string => counted(entities.length, "entity", "entities");
  const sides = [
    onlyOld.length > 0 && `${count(onlyOld)} only in the old drawing`,
    onlyNew.length > 0 && `${count(onlyNew)} only in the new drawing`,
  ];
  const mismatch =
    compareUnits(old, fresh) ??
    (onlyOld.length + onlyNew.length > 0
      ? { message: sides.filter(Boolean).join(", and "), onlyOld, onlyNew }
      : undefined) ??
    inOrder(
      "move",
      old.moves,
      fresh.moves,
      (a, b) => sameMove(a, b, tolerance) && (a === old.moves[0] || a.from === b.from),
    ) ??
    inOrder(
      "post-processor statement",
      forTheMachine(old),
      forTheMachine(fresh),
      (a, b) => a.text === b.text && a.after === b.after,
    ) ??
    compareFiles(old, fresh) ??
    comparePartData(old, fresh) ??
    compareRecords(old, fresh, tolerance);
  const travel = mismatch
    ? 0
    : old.moves.reduce((most, { to }, index) => Math.max(most, distance(to, fresh.moves[index]!.to)), 0);
  return { mismatch, compared: old.entities.length + old.moves.length, deviation: Math.max(deviation, travel) };
}

const plain = (message: string): Mismatch => ({ message, onlyOld: [], onlyNew: [] });

function compareUnits({ units: old }: Drawing, { units: fresh }: Drawing): Mismatch | undefined {
  return old && fresh && old !== fresh ? plain(`the old drawing is in ${old} and the new one in ${fresh}`) : undefined;
}

function comparePartData({ partData: old = {} }: Drawing, { partData: fresh = {} }: Drawing): Mismatch | undefined {
  const names = Object.keys({ ...old, ...fresh }) as (keyof typeof old)[];
  const odd = names.find((name) => JSON.stringify(old[name]) !== JSON.stringify(fresh[name]));
  return odd && plain(`the two do not leave the same part data (${odd})`);
}

function compareRecords(
  { records: old = {} }: Drawing,
  { records: fresh = {} }: Drawing,
  tolerance: number,
): Mismatch | undefined {
  const isSame = (a: unknown, b: unknown): boolean =>
    typeof a === "number" && typeof b === "number" ? Math.abs(a - b) <= tolerance : a === b;
  const odd = Object.keys({ ...old, ...fresh }).find((name) => !isSame(old[name], fresh[name]));
  return odd === undefined
    ? undefined
    : plain(`${odd} is ${old[odd] ?? "not set"} in the old part and ${fresh[odd] ?? "not set"} in the new one`);
}

const forTheMachine = ({ postWords = [] }: Drawing): PostWord[] => postWords.filter(({ remark }) => !remark);

const isNear = (a: Vector | undefined, b: Vector | undefined, tolerance: number): boolean =>
  a && b ? distance(a, b) <= tolerance : a === b;

/** A rapid move ignores the feed. */
const sameMove = (a: Move, b: Move, tolerance: number): boolean =>
  (["to", "center", "normal", "axis"] as const).every((part) => isNear(a[part], b[part], tolerance)) &&
  (a.rapid || a.perRevolution === b.perRevolution) &&
  a.rapid === b.rapid &&
  (a.rapid || a.feed === b.feed || Math.abs((a.feed ?? NaN) - (b.feed ?? NaN)) <= tolerance);

function inOrder<T extends Move | PostWord>(
  what: string,
  old: readonly T[],
  fresh: readonly T[],
  same: (a: T, b: T) => boolean,
): Mismatch | undefined {
  for (let at = 0; at < Math.max(old.length, fresh.length); at++) {
    if (old[at] && fresh[at] && same(old[at]!, fresh[at]!)) continue;
    return {
      message: `the tool paths part at ${what} ${at + 1}`,
      onlyOld: old.slice(at, at + 1),
      onlyNew: fresh.slice(at, at + 1),
    };
  }
  return undefined;
}

/** Files are matched without their folders, which some targets cannot name. */
function compareFiles(old: Drawing, fresh: Drawing): Mismatch | undefined {
  const listed = ({ files = {} }: Drawing): string[] =>
    Object.entries(files)
      .map(([path, text]) => `${path.replace(/^.*\/(?=.)/, "")}\n${text}`)
      .sort();
  const [before, after] = [listed(old), listed(fresh)];
  const odd = before.find((each, at) => each !== after[at]) ?? after[before.length];
  return odd === undefined ? undefined : plain(`the two do not write the same to the file ${odd.split("\n")[0]}`);
}

interface Candidate {
  readonly entity: Entity;
  readonly key: number;
  matched: boolean;
}

interface Matching {
  readonly onlyOld: Entity[];
  readonly onlyNew: Entity[];
  readonly deviation: number;
}

/** Compares as multisets: each side is sorted by key, and an entity is sought only among those with keys nearby. */
export function matchEntities(
  old: readonly Entity[],
  fresh: readonly Entity[],
  tolerance: number,
  attributes: readonly Attribute[],
): Matching {
  const groups = new Map<string, [Candidate[], Candidate[]]>();
  const all = [old, fresh].map((entities) =>
    entities.map((entity): Candidate => ({ entity, key: keyOf(entity), matched: false })),
  );
  all.forEach((candidates, side) => {
    for (const candidate of candidates) {
      const { entity } = candidate;
      const name = JSON.stringify([
        entity.type,
        entity.type === "text" && entity.text,
        attributes.map((each) => each !== "extent" && each !== "tags" && entity[each]),
      ]);
      (groups.get(name) ?? groups.set(name, [[], []]).get(name)!)[side]!.push(candidate);
    }
  });
  let deviation = 0;
  for (const sides of groups.values()) {
    const [olds, news] = sides.map((side) => side.sort((a, b) => a.key - b.key)) as typeof sides;
    let first = 0;
    for (const sought of olds) {
      const reach = KEY_SPREAD * tolerance + Math.abs(sought.key) * 1e-15;
      while (first < news.length && (news[first]!.key < sought.key - reach || news[first]!.matched)) first++;
      // The first that fits will do. Looking for the nearest would take quadratic time where many lie together.
      for (let at = first; at < news.length && news[at]!.key <= sought.key + reach && !sought.matched; at++) {
        const away = news[at]!.matched ? Infinity : deviationOf(sought.entity, news[at]!.entity, attributes);
        if (!(away <= tolerance)) continue;
        sought.matched = news[at]!.matched = true;
        deviation = Math.max(deviation, away);
      }
    }
  }
  const [onlyOld, onlyNew] = all.map((side) => side.filter(({ matched }) => !matched).map(({ entity }) => entity));
  return { onlyOld: onlyOld!, onlyNew: onlyNew!, deviation };
}
