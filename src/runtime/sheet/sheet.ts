// `cad.sheet`: edits to the flat pattern of a sheet-metal part. Lengths are in the drawing's units.
import { composed, type Frame, reflection, rotation, shift } from "../../geometry/frame.ts";
import { type Point, times, UP } from "../../geometry/vector.ts";
import { defined, position } from "../bench.ts";
import type { Entity } from "../drawing.ts";
import { fail } from "../halt.ts";
import type { Handle } from "../items.ts";
import { cosd, sind } from "../math.ts";
import { relocated } from "../relocate.ts";
import { type Criteria, matching, STROKE_NAMES, type StrokeName, STROKES } from "./criteria.ts";
import { Desk, oneOf, type SheetHost, type SheetOptions, withProcessing } from "./desk.ts";
import { type DataOptions, extractData } from "./extract-data.ts";
import { extractSheet, type SheetExtraction } from "./extract-sheet.ts";
import { checkSmallElements, extractMaterial, type MaterialKeys, type SmallElementLimits } from "./inspect.ts";
import { bendsIn } from "./layout.ts";
import { placeText, type TextPlacing } from "./place-text.ts";
import { COLOR_NAMES, type ColorName, COLORS, type Processing, PROCESSINGS, withoutBlanks } from "./properties.ts";
import { replaceSlits, replaceTemplates, replaceThreads } from "./replace.ts";
import type { Replacing, SlitReplacing, TemplateReplacing } from "./replace.ts";
import type { ThreadSystem } from "./threads.ts";

/** The numbers are those of TruTops's parameters with these names. */
export interface Renotching extends Replacing {
  readonly level?: number;
  readonly size?: number;
  readonly localFit?: number;
  readonly listFit?: number;
  readonly globalFit?: number;
  readonly sizes?: readonly number[];
}

export const noAlgorithm = (what: string): string => `the manual gives no algorithm for ${what}`;

export const UNDESCRIBED = {
  renotchBends: noAlgorithm("bend notches"),
  smoothBendZones: noAlgorithm("smoothing bend zones"),
  shiftTab: noAlgorithm("shifting a tab"),
};

export class Sheet {
  private readonly desk: Desk;
  private selection = new Set<Handle>();

  constructor(host: SheetHost, options: SheetOptions) {
    this.desk = new Desk(host, options);
  }

  /** Replaces the selection. Without criteria, it takes everything. Elements stay selected however they change. */
  select(criteria: Criteria = {}): void {
    this.selection = this.matching(criteria);
  }

  addToSelection(criteria: Criteria = {}): void {
    for (const handle of this.matching(criteria)) this.selection.add(handle);
  }

  /** Keeps only what meets these criteria as well. */
  narrowSelection(criteria: Criteria = {}): void {
    const kept = this.matching(criteria);
    this.selection = new Set([...this.selection].filter((handle) => kept.has(handle)));
  }

  deselect(criteria: Criteria = {}): void {
    for (const handle of this.matching(criteria)) this.selection.delete(handle);
  }

  delete(): void {
    for (const handle of this.selection) handle.state = "erased";
    this.selection.clear();
  }

  setColor(name: ColorName): void {
    const color = COLORS[oneOf("colour", name, COLOR_NAMES)] || undefined;
    this.change((entity) => withoutBlanks({ ...entity, color }));
  }

  /** A text has no line type. */
  setLineType(name: StrokeName): void {
    const lineType = name === "solid" ? undefined : STROKES[oneOf("line type", name, STROKE_NAMES)];
    this.change((entity) => (entity.type === "text" ? entity : withoutBlanks({ ...entity, lineType })));
  }

  /** Of circles only, and not of arcs. */
  setDiameter(diameter: number): void {
    if (!(defined(diameter) > 0)) fail(`a circle cannot have the diameter ${diameter}`);
    this.change((entity) => (entity.type === "circle" ? { ...entity, radius: diameter / 2 } : entity));
  }

  /** It also sets the colour that goes with it. */
  setProcessing(processing: Processing): void {
    oneOf("processing type", processing, PROCESSINGS);
    this.change((entity) => withProcessing(entity, processing));
  }

  /** Counter-clockwise. */
  rotate(angle: number, center: Point = [0, 0]): void {
    const about = position(center);
    this.move(
      [shift(about), rotation(UP, cosd(defined(angle)), sind(angle)), shift(times(about, -1))].reduce(composed),
    );
  }

  translate(by: Point): void {
    this.move(shift(position(by)));
  }

  /** About the axis with this angle that passes the origin at `offset` to its left. Bends keep their direction. */
  mirror({ angle = 0, offset = 0 }: { readonly angle?: number; readonly offset?: number } = {}): void {
    this.move(reflection([-sind(defined(angle)), cosd(angle), 0], defined(offset)));
  }

  /** Each bend of which a line is selected goes the other way. */
  invertBends(): void {
    const bends = bendsIn(this.desk.entities()).map((lines) => lines.map((line) => this.desk.handleOf(line)));
    for (const handle of bends.filter((lines) => lines.some((line) => this.selection.has(line))).flat())
      handle.entity = inverted(handle.entity);
  }

  // The commands from here on work on the whole drawing, whatever is selected.

  /** Puts a text on the part, clear of its contours and of other texts. Says whether there was room. */
  placeText(text: string, placing: TextPlacing = {}): boolean {
    return placeText(this.desk, text, placing);
  }

  /** Replaces narrow openings by one cut along their middle. */
  replaceSlits(replacing: SlitReplacing): void {
    replaceSlits(this.desk, replacing);
  }

  /** Replaces each copy of the figure in a DXF or GEO file by a text with the file's name. */
  replaceTemplates(files: readonly string[], replacing: TemplateReplacing = {}): void {
    replaceTemplates(this.desk, files, replacing);
  }

  /** Replaces each drawn thread by a text such as `M8`. */
  replaceThreads(system: ThreadSystem, replacing: Replacing = {}): void {
    replaceThreads(this.desk, system, replacing);
  }

  /** Takes texts such as `Material=1.4301` out of the drawing and into its part data. */
  extractMaterial(keys: MaterialKeys = {}): void {
    extractMaterial(this.desk, keys);
  }

  /** Writes what these keys give to `output.csv`. */
  extractData(keys: readonly string[], options: DataOptions = {}): void {
    extractData(this.desk, keys, options);
  }

  /** Writes each part of a nested sheet to a GEO file, and the sheet as JSON. */
  extractSheet(extraction: SheetExtraction = {}): void {
    extractSheet(this.desk, extraction);
  }

  /** What it finds is shown as messages, and kept in the part data. */
  checkSmallElements(limits: SmallElementLimits = {}): void {
    checkSmallElements(this.desk, limits);
  }

  /** It leaves the drawing as it is, and makes the run incomplete. */
  renotchBends(_renotching: Renotching = {}): void {
    this.desk.host.remark("unsupported", UNDESCRIBED.renotchBends);
  }

  /** It leaves the drawing as it is, and makes the run incomplete. */
  smoothBendZones(): void {
    this.desk.host.remark("unsupported", UNDESCRIBED.smoothBendZones);
  }

  /** It leaves the drawing as it is, and makes the run incomplete. */
  shiftTab(_weights: { readonly scrapWeight?: number; readonly seamWeight?: number } = {}): void {
    this.desk.host.remark("unsupported", UNDESCRIBED.shiftTab);
  }

  private matching(criteria: Criteria): Set<Handle> {
    return new Set(matching(this.desk, criteria).map((entity) => this.desk.handleOf(entity)));
  }

  private change(changed: (entity: Entity) => Entity): void {
    for (const handle of this.selection) handle.entity = changed(handle.entity);
  }

  private move(by: Frame): void {
    this.change((entity) => relocated(entity, by));
  }
}

/** A line that is drawn as GEO draws bends, solid for up and dashed for down, stays true to that. */
function inverted(line: Entity): Entity {
  const isUp = line.bend!.direction === "up";
  const showsDirection = line.lineType === (isUp ? undefined : "dashed");
  return withoutBlanks({
    ...line,
    bend: { ...line.bend!, direction: isUp ? "down" : "up" },
    ...(showsDirection && { lineType: isUp ? "dashed" : undefined }),
  });
}
