// What one element of a pattern draws.
import type { Report } from "../../source/diagnostics.ts";
import type { Site } from "../dialect.ts";
import { type Figure, placed, SHAPES } from "./cut-outs.ts";
import { notANumber, numberFrom, titleOf } from "./records.ts";
import { type Element, fieldOf, hasTag, valueOf } from "./xml.ts";

export interface Feature extends Site {
  /** The author's, and then a line that says what it is. */
  readonly comments: readonly string[];
  readonly figures: readonly Figure[];
  readonly layer?: number | undefined;
  /** Why it cannot be drawn, or not in full. */
  readonly gap?: string | undefined;
  /** What its figures rest on where the layout's descriptions are silent. */
  readonly assumed?: readonly string[];
}

export interface Placing {
  readonly offset: readonly [x: number, y: number];
  readonly isCutToLength: boolean;
}

export const OUTLINE_TYPE = 7;

export const siteOf = ({ file, line, column, text }: Element): Site => ({
  file,
  line,
  column,
  text,
  inert: false,
  branches: false,
});

export const gapAt = (element: Element, gap: string): Feature => ({
  ...siteOf(element),
  comments: [],
  figures: [],
  gap,
});

/** Reads the numbers of an element of `record`. One that is wrong is reported, and read as NaN. */
export const numbersOf =
  (element: Element, record: Element, report: Report) =>
  (name: string): number => {
    const field = fieldOf(element, name);
    const number = numberFrom(field?.value ?? "");
    if (number === undefined)
      report("SYNTAX", field!, `${titleOf(record)}, ${field!.name}: ${notANumber(field!.value)}`);
    return number ?? NaN;
  };

function cutOut(element: Element, pattern: Element, { offset, isCutToLength }: Placing, report: Report): Feature {
  const number = numbersOf(element, pattern, report);
  const [type, subtype, angle] = [number("type"), number("subtype"), number("angle")];
  const center = [number("xpos") + offset[0], number("ypos") + offset[1]] as const;
  const sizes = [number("dimension1"), number("dimension2"), number("dimension3")] as const;
  const pitch = number("spacingrepeat");
  if (type === OUTLINE_TYPE)
    return gapAt(element, `the outline "${valueOf(element, "outlinename")}" is kept in a file that only EPLAN reads`);
  const shape = SHAPES.find((each) => each.type === type && (each.subtypes?.includes(subtype) ?? true));
  if (!shape) return gapAt(element, `no shape is known for type ${type}${type === 3 ? ` and subtype ${subtype}` : ""}`);

  for (const [at, meaning] of shape.sizes.entries()) {
    const [name, size] = [`dimension${at + 1}`, sizes[at]!];
    const most = Math.min(sizes[0], sizes[1]) / 2;
    const isWrong = at < 2 ? size <= 0 : size < 0 || size > most;
    const wanted = at < 2 ? "above 0" : `from 0 to ${most}`;
    const message = `${titleOf(pattern)}, ${name}: the ${meaning} of a ${shape.name} must be ${wanted}, not ${size}`;
    if (isWrong) report("ARGUMENTS", fieldOf(element, name) ?? element, message);
  }
  const senseMatters = shape.symmetry && (2 * angle) % shape.symmetry(sizes) !== 0;
  const assumed = [
    shape.assumed?.(sizes),
    senseMatters && "its angle is taken to run counter-clockwise",
    pitch !== 0 && !isCutToLength && "it is not repeated, since the part is not one that is cut to length",
  ].flatMap((each) => (each ? [`${shape.name}: ${each}`] : []));
  const facts = shape.sizes.map((meaning, at) => `${meaning} ${sizes[at]}`);
  const turn = shape.symmetry && angle !== 0 ? [`turned by ${angle} degrees`] : [];
  return {
    ...siteOf(element),
    comments: [[shape.name, ...facts, ...turn].join(", ")],
    figures: shape.outline(sizes).flatMap((figure) => placed(figure, center, angle)),
    layer: shape.layer,
    assumed,
    gap:
      pitch !== 0 && isCutToLength
        ? `only the first ${shape.name} is drawn: it repeats every ${pitch} along a length that the file does not give`
        : undefined,
  };
}

function connectionPoint(element: Element, pattern: Element, { offset }: Placing, report: Report): Feature {
  const number = numbersOf(element, pattern, report);
  const name = [valueOf(element, "devicetag"), valueOf(element, "name")].filter(Boolean).join(":");
  return {
    ...siteOf(element),
    comments: name ? [`connection ${name}`] : [],
    figures: [{ kind: "point", at: [number("xpos") + offset[0], number("ypos") + offset[1], number("zpos")] }],
  };
}

/** One for each element in a drilling pattern or a connection point pattern. */
export function featuresOf(pattern: Element, placing: Placing, report: Report): Feature[] {
  const [tag, read] = hasTag(pattern, "construction")
    ? ["drillingPosition", cutOut]
    : ["terminalPosition", connectionPoint];
  return pattern.children.map((element) => {
    const comments = [...element.comments, ...element.closingComments];
    if (hasTag(element, "attributeposition")) return { ...siteOf(element), inert: true, comments, figures: [] };
    const isKnown = hasTag(element, tag) && element.children.length === 0;
    const feature = isKnown
      ? read(element, pattern, placing, report)
      : gapAt(element, `only an empty <${tag}> is understood here`);
    return { ...feature, comments: [...comments, ...feature.comments] };
  });
}
