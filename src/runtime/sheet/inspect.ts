// Commands that read something off the drawing into its part data.
import { isCurve } from "../../geometry/curves.ts";
import { curveLength } from "../../geometry/measure.ts";
import { NOTHING } from "../../geometry/vector.ts";
import { counted } from "../../source/wording.ts";
import { defined } from "../bench.ts";
import { unitRatio } from "../input.ts";
import type { Desk } from "./desk.ts";
import type { PartData } from "./properties.ts";

export interface MaterialKeys {
  /** `RawMaterial` without it. */
  readonly rawMaterialKey?: string;
  /** `Material` without it. */
  readonly materialKey?: string;
  /** `Thickness` without it. */
  readonly thicknessKey?: string;
}

/** What follows the key and its separator, if the line starts with them. */
function valueAfter(key: string, line: string): string | undefined {
  const text = line.trimStart();
  if (key === "" || text.slice(0, key.length).toLowerCase() !== key.toLowerCase()) return undefined;
  return /^\s*[=:-]\s*(\S.*)/.exec(text.slice(key.length))?.[1]!.trimEnd();
}

export function extractMaterial(desk: Desk, keys: MaterialKeys): void {
  const { rawMaterialKey = "RawMaterial", materialKey = "Material", thicknessKey = "Thickness" } = keys;
  desk.interests.keywords.push(rawMaterialKey, materialKey, thicknessKey);
  const thicknessIn = (value: string): PartData | undefined => {
    const [, size, unit] = /^(\d*[.,]?\d+)\s*(mm|in|inch|")?$/i.exec(value) ?? [];
    const stated = unit === undefined ? null : unit.toLowerCase() === "mm" ? "mm" : "inch";
    if (size) return { thickness: Number(size.replace(",", ".")) * unitRatio(stated, desk.units) };
    desk.host.message(`The thickness "${value}" is no number, so it is not taken.`);
    return undefined;
  };
  const dataIn = (line: string): PartData | undefined => {
    const [rawMaterial, material, thickness] = [rawMaterialKey, materialKey, thicknessKey].map((key) =>
      valueAfter(key, line),
    );
    if (rawMaterial) return { rawMaterial };
    if (material) return { material };
    return thickness ? thicknessIn(thickness) : undefined;
  };
  for (const text of desk.entities().filter((entity) => entity.type === "text")) {
    const found = text.text.split("\n").flatMap((line) => dataIn(line) ?? []);
    for (const data of found) desk.host.partData = { ...desk.host.partData, ...data };
    if (found.length > 0) desk.retire([text], false);
  }
}

/** The tolerances are in millimetres, whatever the drawing's units. */
export interface SmallElementLimits {
  /** 2 without it. */
  readonly smallTolerance?: number;
  /** 100 without it. */
  readonly smallCount?: number;
  /** 0.1 without it. */
  readonly tinyTolerance?: number;
  /** 1 without it. */
  readonly tinyCount?: number;
}

export function checkSmallElements(desk: Desk, limits: SmallElementLimits): void {
  const { smallTolerance = 2, smallCount = 100, tinyTolerance = 0.1, tinyCount = 1 } = limits;
  const lengths = desk
    .entities()
    .flatMap((each) => (isCurve(each) ? curveLength(each) * unitRatio(desk.units, "mm") : []));
  const checks = [
    { count: defined(smallCount), length: defined(smallTolerance) },
    { count: defined(tinyCount), length: defined(tinyTolerance) },
  ];
  desk.interests.smallElements.push(...checks);
  const findings = checks.flatMap(({ count, length }) => {
    const found = lengths.filter((each) => each < length - NOTHING).length;
    return found > 0 && found >= count
      ? `${counted(found, "element is", "elements are")} shorter than ${length} mm.`
      : [];
  });
  for (const finding of findings) desk.host.message(finding);
  desk.host.partData = { ...desk.host.partData, findings };
}
