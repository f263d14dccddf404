// The keys of a part's data table.
import { withoutExtension } from "./desk.ts";
import { type Edge, materialArea, processingOfChain } from "./layout.ts";
import {
  type HoleGroup,
  type HoleKind,
  lengthOfBend,
  meanSpacing,
  orientationOf,
  type PartFacts,
  sum,
} from "./part-facts.ts";
import type { Bend } from "./properties.ts";

/** `undefined` is an empty cell. */
export type Cell = number | string | boolean | undefined;

const boxArea = ({ size }: PartFacts): number => size[0] * size[1];
const data = ({ desk }: PartFacts): PartFacts["desk"]["host"]["partData"] => desk.host.partData;
const withProcessing = ({ contours }: PartFacts, processing: string): number =>
  contours.filter((contour) => processingOfChain(contour) === processing).length;

const OF_THE_PART: Readonly<Record<string, (part: PartFacts) => Cell>> = {
  part_width: ({ size }) => size[0],
  part_length: ({ size }) => size[1],
  part_area: ({ cut }) => materialArea(cut),
  part_units: ({ desk }) => (desk.units === "inch" ? "inch" : "metric"),
  part_thickness: (part) => data(part).thickness,
  part_scrap_outer: (part) => boxArea(part) - sum(part.cut.filter(({ depth }) => depth === 0).map(({ area }) => area)),
  part_scrap: (part) => boxArea(part) - materialArea(part.cut),
  part_material: (part) => data(part).material,
  part_raw_material: (part) => data(part).rawMaterial,
  part_id: (part) => data(part).notes?.IDENT,
  file_type: ({ desk }) => desk.options.input?.file?.format,
  file_name_org: ({ desk }) => desk.options.input?.file?.name,
  file_size_org: ({ desk }) => desk.options.input?.file?.size,
  file_name: (part) => data(part).name ?? withoutExtension(part.desk.options.input?.file?.name ?? ""),
  file_guid: (part) => data(part).notes?.FILE_GUID,
  outer_contour_length: ({ outline }) => outline?.length,
  outer_contour_element_count: ({ outline }) => outline?.links.length,
  outer_contour_type: (part) => part.outline && part.typeOf(part.outline),
  bendedge_count: ({ bends }) => bends.length,
  bend_orientation_span: (part) => part.orientationSpan(),
  text_count: ({ entities }) => entities.filter(({ type }) => type === "text").length,
  foil_removal_count: (part) => withProcessing(part, "foil_removal"),
  contour_count: ({ contours }) => contours.length,
  total_inner_contour_length: ({ inner }) => sum(inner.map(({ length }) => length)),
  total_bendedge_length: ({ bends }) => sum(bends.map(lengthOfBend)),
  bendedge_tec_count: ({ bends }) => bends.filter(([line]) => line!.bend!.upperTool ?? line!.bend!.lowerTool).length,
  warped_contour_count: (part) => part.warpedContours().length,
  standard_count: (part) => part.groupsOf("standard").length,
  arbitrary_count: (part) => part.groupsOf("arbitrary").length,
  form_count: (part) => withProcessing(part, "form"),
};

/** The keys that neither the geometry nor the file decides, each with the reason. */
export const UNDECIDED_KEYS: Readonly<Record<string, string>> = {
  part_seam_count: "the manual does not say which seams are plausible",
  part_seam_length: "the manual does not say which seams are plausible",
  file_laser_prepared: "it is not known how a file shows that",
  form_tec_count: "it is not known where a file holds the tool of a form",
};

/** The angle and the factor are given as a GEO file has them. */
const OF_A_BEND: Readonly<Record<string, (bend: Bend, lines: readonly Edge[]) => Cell>> = {
  bend_mfg_radius: ({ radius }) => radius,
  bend_angle: ({ angle, direction }) => (angle === undefined ? angle : (direction === "up" ? 1 : -1) * (180 - angle)),
  bend_factor: ({ deduction }) => deduction && -deduction,
  bend_type: ({ type = 0 }) => type,
  bend_method: ({ method = 0 }) => method,
  bend_technique: ({ technique = 0 }) => technique,
  bend_upper_tool: ({ upperTool }) => upperTool,
  bend_lower_tool: ({ lowerTool }) => lowerTool,
  bend_orientation: (_, lines) => orientationOf(lines),
  bendedge_length: (_, lines) => lengthOfBend(lines),
};

const ALL_KINDS: readonly HoleKind[] = ["standard", "arbitrary", "form"];

/** Each with the kinds of hole that have it, as in `standard_hole_area`. */
const OF_A_GROUP: Readonly<Record<string, readonly [readonly HoleKind[], (group: HoleGroup) => Cell]>> = {
  area: [ALL_KINDS, ({ holes }) => holes[0]!.area],
  length: [ALL_KINDS, ({ holes }) => holes[0]!.length],
  count: [ALL_KINDS, ({ holes }) => holes.length],
  distance: [ALL_KINDS, meanSpacing],
  is_mark: [["standard", "arbitrary"], ({ holes }) => processingOfChain(holes[0]!) === "mark"],
  element_count: [["arbitrary", "form"], ({ holes }) => holes[0]!.links.length],
  type: [["standard"], ({ type }) => type],
};

const MAX_GROUPS = 9;

type Indexed = (part: PartFacts, index: number) => Cell;

const INDEXED = new Map<string, Indexed>();
for (const [key, read] of Object.entries(OF_A_BEND)) {
  INDEXED.set(key, ({ bends }, index) => bends[index - 1] && read(bends[index - 1]![0]!.bend!, bends[index - 1]!));
}
for (const [name, [kinds, read]] of Object.entries(OF_A_GROUP)) {
  for (const kind of kinds) {
    INDEXED.set(`${kind}_hole_${name}`, (part, index) => {
      const group = part.groupsOf(kind).slice(0, MAX_GROUPS)[index - 1];
      return group && read(group);
    });
  }
}

export const PLAIN_KEYS = Object.keys(OF_THE_PART);
export const INDEXED_KEYS = [...INDEXED.keys()];

/** For a key in lower case. `#` in it stands for the index of the row. Nothing, if there is no such key. */
export function readerOf(key: string): Indexed | undefined {
  if (key === "#") return (_, index) => index;
  if (Object.hasOwn(OF_THE_PART, key)) return OF_THE_PART[key];
  if (Object.hasOwn(UNDECIDED_KEYS, key)) return () => undefined;
  const [, stem = "", suffix] = /^([a-z_]+)(\d+|#)$/.exec(key) ?? [];
  const read = INDEXED.get(stem);
  return read && ((part, index) => read(part, suffix === "#" ? index : Number(suffix)));
}
