import { bearing } from "../geometry/planar.ts";
import type { Vector } from "../geometry/vector.ts";
import { type Drawing, type Entity, LINE_SPACING, type LineType, type Move } from "../runtime/drawing.ts";
import { cosd, sind } from "../runtime/math.ts";
import { type Box, boxBetween, boxOf, enclose } from "../runtime/model.ts";

/** Colour numbers are the old system's own. These only tell them apart. */
const PALETTE = [
  "#111111",
  "#1a7f37",
  "#0550ae",
  "#cf222e",
  "#8250df",
  "#9a6700",
  "#1b7c83",
  "#bf3989",
  "#bc4c00",
  "#57606a",
];
const DASHES: Record<LineType, string> = {
  solid: "",
  dashed: "6 3",
  dotted: "1 3",
  centre: "12 3 2 3",
  phantom: "12 3 2 3 2 3",
};
/** A capital letter is about this share of the font's size, and a character this share of a capital's height wide. */
const CAP_HEIGHT = 0.72;
const CHARACTER_WIDTH = 0.85;

/** Safe in text and in quoted attributes, of XML and of HTML. Characters that XML forbids become U+FFFD. */
export const escapeMarkup = (text: string): string =>
  text
    .replace(/[&<>"']/g, (each) => `&#${each.charCodeAt(0)};`)
    .replace(/[^\t\n\P{Cc}]|[\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");

const short = (value: number): string => String(Number(value.toFixed(4)));

/** SVG's y runs downwards. */
const place = ([x, y]: Vector): string => `${short(x)} ${short(-y)}`;

function roomFor(entity: Entity): Box {
  if (entity.type !== "text") return boxOf(entity);
  const { at, text, height, angle } = entity;
  const lines = text.split("\n");
  const width = Math.max(...lines.map(({ length }) => length)) * height * CHARACTER_WIDTH;
  const corner = (along: number, up: number): Vector => [
    at[0] + along * cosd(angle) - up * sind(angle),
    at[1] + along * sind(angle) + up * cosd(angle),
    0,
  ];
  const low = -(lines.length - 1) * LINE_SPACING * height;
  return enclose([
    boxBetween(corner(0, low), corner(width, height)),
    boxBetween(corner(0, height), corner(width, low)),
  ]);
}

/** The SVG view box that shows all these drawings with a margin. */
export function viewBoxOf(drawings: readonly Drawing[]): [x: number, y: number, width: number, height: number] {
  const boxes = drawings.flatMap(({ entities, moves }) => [
    ...entities.map(roomFor),
    ...moves.map(({ to }) => boxBetween(to, to)),
  ]);
  const [left, bottom, right, top] = enclose(boxes);
  const margin = Math.max(right - left, top - bottom, 1) / 20;
  return [left - margin, -top - margin, right - left + 2 * margin, top - bottom + 2 * margin].map((each) =>
    Number(short(each)),
  ) as [number, number, number, number];
}

/** `size` is that of the view, to which a point's mark is scaled. `attributes` start with a blank. */
export function svgElement(entity: Entity, size: number, attributes: string): string {
  const dashes = entity.lineType ? ` stroke-dasharray="${DASHES[entity.lineType]}"` : "";
  const path = (data: string): string => `<path d="${data}"${dashes}${attributes}/>`;
  switch (entity.type) {
    case "point": {
      const [arm, across] = [short(size / 150), short(size / 75)];
      return path(`M${place(entity.at)}m-${arm} 0h${across}m-${arm} -${arm}v${across}`);
    }
    case "line":
      return path(`M${place(entity.start)}L${place(entity.end)}`);
    case "circle":
      return `<circle cx="${short(entity.center[0])}" cy="${short(-entity.center[1])}" r="${short(entity.radius)}"${dashes}${attributes}/>`;
    case "arc": {
      const { center, radius, start, end } = entity;
      const isLarge = (bearing(center, end) - bearing(center, start) + 360) % 360 > 180;
      return path(`M${place(start)}A${short(radius)} ${short(radius)} 0 ${Number(isLarge)} 0 ${place(end)}`);
    }
    case "text": {
      const lines = entity.text
        .split("\n")
        .map(
          (line, index) =>
            `<tspan x="0" y="${short(index * LINE_SPACING * entity.height)}">${escapeMarkup(line)}</tspan>`,
        );
      const transform = `translate(${place(entity.at)})${entity.angle === 0 ? "" : ` rotate(${short(-entity.angle)})`}`;
      return `<text transform="${transform}" font-size="${short(entity.height / CAP_HEIGHT)}"${attributes}>${lines.join("")}</text>`;
    }
  }
}

/** A move as the line that the tool travels, dashed if it is rapid. */
export const pathLines = (moves: readonly Move[]): Entity[] =>
  moves.slice(1).map(({ to, rapid, source }, index) => ({
    type: "line",
    start: moves[index]!.to,
    end: to,
    ...(rapid && { lineType: "dashed" }),
    ...(source && { source }),
  }));

const PIXELS = 900;
const TOOL_PATH = "#0969da";

/** The drawing as seen from above. */
export function toSvg(drawing: Drawing): string {
  const view = viewBoxOf([drawing]);
  const [x, y, width, height] = view;
  const size = Math.max(width, height);
  const coloured = (entity: Entity): string =>
    entity.color ? ` stroke="${PALETTE.at(entity.color % PALETTE.length)}"` : "";
  const elements = [
    ...drawing.entities.map((entity) =>
      svgElement(entity, size, entity.type === "text" ? ` fill="${PALETTE[0]}" stroke="none"` : coloured(entity)),
    ),
    ...pathLines(drawing.moves).map((line) => svgElement(line, size, ` stroke="${TOOL_PATH}"`)),
  ];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${view.join(" ")}" width="${short((PIXELS * width) / size)}" height="${short((PIXELS * height) / size)}">`,
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="#fff"/>`,
    `<g fill="none" stroke="${PALETTE[0]}" stroke-width="${short(size / 700)}" stroke-linecap="round" font-family="monospace" xml:space="preserve">`,
    ...elements,
    "</g>",
    "</svg>",
    "",
  ].join("\n");
}
