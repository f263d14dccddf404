// DXF has no standard for bend lines. These are the conventions that exporters use, for reading and for writing.
import { squaredDistanceToSegment } from "../geometry/planar.ts";
import { isCurve } from "../geometry/curves.ts";
import { best } from "../geometry/vector.ts";
import type { Attributes, Entity } from "../runtime/drawing.ts";
import { parseField } from "../runtime/files.ts";
import { type Bend, type PartData, PROCESSINGS, withoutBlanks } from "../runtime/sheet/properties.ts";

const BEND_LAYERS: Readonly<Record<string, Bend["direction"]>> = {
  BEND: "up",
  BENDING: "up",
  IV_BEND: "up",
  MBEND: "down",
  IV_BEND_DOWN: "down",
};

const directionOn = (layer = ""): Bend["direction"] | undefined => BEND_LAYERS[layer.toUpperCase()];

/** A bend line stays on its own layer while that says the right direction. */
export const layerOfBend = ({ direction }: Bend, layer: string | undefined): string =>
  directionOn(layer) === direction ? layer! : direction === "up" ? "Bend" : "MBend";

/** An entity's extended data: strings such as `BEND_ANGLE:90`. */
function entriesIn(strings: readonly string[]): Map<string, string> {
  const pairs = strings.map((each) => /^(\w+):(.*)$/.exec(each.trim())).filter((match) => match !== null);
  return new Map(pairs.map(([, key, value]) => [key!.toUpperCase(), value!.trim()]));
}

/** Bends get their numbers once the whole drawing is read. */
const UNNUMBERED = 0;

const turnedBy = (angle: number): Pick<Bend, "direction" | "angle"> => ({
  direction: angle < 0 ? "down" : "up",
  angle: Math.abs(angle),
});

/** What an entity's layer and extended data say about bending and processing. */
export function sheetAttributes(layer: string, strings: readonly string[], mayBend: boolean): Attributes {
  const entries = entriesIn(strings);
  const [angle, radius, deduction, kFactor] = ["BEND_ANGLE", "BEND_RADIUS", "BEND_FACTOR", "K_FACTOR"].map((key) =>
    parseField(entries.get(key)),
  );
  const direction = directionOn(layer);
  const turn = angle === undefined ? direction && { direction } : turnedBy(angle);
  return withoutBlanks({
    bend: mayBend && turn ? withoutBlanks({ number: UNNUMBERED, ...turn, radius, deduction, kFactor }) : undefined,
    processing: PROCESSINGS.find((each) => each === entries.get("PROCESS_TYPE")?.toLowerCase()),
  });
}

export function partDataIn(strings: readonly string[]): PartData {
  const entries = entriesIn(strings);
  return withoutBlanks({
    rawMaterial: entries.get("RAW_MATERIAL"),
    material: entries.get("MATERIAL"),
    thickness: parseField(entries.get("THICKNESS")),
  });
}

/** The opposite of `sheetAttributes` and `partDataIn`. */
export function extendedData({ bend, processing }: Attributes, part: PartData = {}): string[] {
  const entries = withoutBlanks({
    BEND_ANGLE: bend?.angle === undefined ? undefined : bend.direction === "up" ? bend.angle : -bend.angle,
    BEND_RADIUS: bend?.radius,
    BEND_FACTOR: bend?.deduction,
    K_FACTOR: bend?.kFactor,
    PROCESS_TYPE: processing?.toUpperCase(),
    RAW_MATERIAL: part.rawMaterial,
    MATERIAL: part.material,
    THICKNESS: part.thickness,
  });
  return Object.entries(entries).map(([key, value]) => `${key}:${value}`.replace(/\p{Cc}/gu, " "));
}

const BEND_NOTE = /^\s*A([-+]?\d+\.?\d*)\s+R(\d*\.?\d+)\s+K(\d*\.?\d+)\s*$/i;

/** A text such as `A-90 R2 K0.4` makes the nearest line a bend. Then all bends are numbered, in the file's order. */
export function withBends(entities: readonly Entity[]): Entity[] {
  const lines = entities.filter((each) => each.type === "line");
  const noted = new Map<Entity, Bend>();
  for (const note of entities.filter((each) => each.type === "text")) {
    const [angle, radius, kFactor] = BEND_NOTE.exec(note.text)?.slice(1).map(Number) ?? [];
    if (angle === undefined) continue;
    const line = best(lines, ({ start, end }) => -squaredDistanceToSegment(note.at, start, end));
    if (line && line.bend?.angle === undefined)
      noted.set(line, { number: UNNUMBERED, ...turnedBy(angle), radius, kFactor });
  }
  let count = 0;
  return entities.map((entity) => {
    const bend = noted.get(entity) ?? entity.bend;
    return bend && isCurve(entity) ? { ...entity, bend: { ...bend, number: ++count } } : entity;
  });
}
