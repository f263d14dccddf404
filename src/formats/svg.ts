import { pointsAlong } from "../geometry/curves.ts";
import { bearing } from "../geometry/planar.ts";
import { distance, type Vector } from "../geometry/vector.ts";
import type { Drawing, Entity, LineType, Move, Stroke, Text } from "../runtime/drawing.ts";
import { cornersOf, runsOf } from "../runtime/lettering.ts";
import { type Box, boxBetween, boxesOf, enclose, isDrafting, strokesOf } from "../runtime/shapes.ts";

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
/** A capital letter is about this share of the font's size. */
const CAP_HEIGHT = 0.72;

/** Safe in text and in quoted attributes, of XML and of HTML. Characters that XML forbids become U+FFFD. */
export const escapeMarkup = (text: string): string =>
  text
    .replace(/[&<>"']/g, (each) => `&#${each.charCodeAt(0)};`)
    .replace(/[^\t\n\P{Cc}]|[\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");

const short = (value: number): string => String(Number(value.toFixed(4)));

/** SVG's y runs downwards. */
const place = ([x, y]: Vector): string => `${short(x)} ${short(-y)}`;

const roomFor = (entity: Entity): Box[] =>
  (entity.type === "hatch" ? entity.outline : strokesOf(entity)).flatMap((stroke) =>
    stroke.type === "text" ? cornersOf(stroke).map((at) => boxBetween(at, at)) : boxesOf(stroke),
  );

/** The SVG view box that shows all these drawings with a margin. */
export function viewBoxOf(drawings: readonly Drawing[]): [x: number, y: number, width: number, height: number] {
  const boxes = drawings.flatMap(({ entities, moves }) => [
    ...[...entities, ...pathLines(moves)].flatMap(roomFor),
    ...moves.map(({ to }) => boxBetween(to, to)),
  ]);
  const [left, bottom, right, top] = enclose(boxes);
  const margin = Math.max(right - left, top - bottom, 1) / 20;
  return [left - margin, -top - margin, right - left + 2 * margin, top - bottom + 2 * margin].map((each) =>
    Number(short(each)),
  ) as [number, number, number, number];
}

function pathOf(stroke: Exclude<Stroke, Text>, size: number): string {
  if (stroke.type === "point") {
    const [arm, across] = [short(size / 150), short(size / 75)];
    return `M${place(stroke.at)}m-${arm} 0h${across}m-${arm} -${arm}v${across}`;
  }
  if (stroke.type === "spline")
    return `M${place(stroke.controls[0]!)}C${stroke.controls.slice(1).map(place).join(" ")}`;
  if (stroke.type !== "arc" || stroke.normal[2] !== 1) return `M${pointsAlong(stroke).map(place).join("L")}`;
  const { center, radius, start, end } = stroke;
  const isLarge = (bearing(center, end) - bearing(center, start) + 360) % 360 > 180;
  return `M${place(start)}A${short(radius)} ${short(radius)} 0 ${Number(isLarge)} 0 ${place(end)}`;
}

const textElement = (text: Text, attributes: string): string =>
  runsOf(text)
    .map(({ at, angle, height, text: line }) => {
      const transform = `translate(${place(at)})${angle === 0 ? "" : ` rotate(${short(-angle)})`}`;
      return `<text transform="${transform}" font-size="${short(height / CAP_HEIGHT)}"${attributes}><tspan x="0" y="0">${escapeMarkup(line)}</tspan></text>`;
    })
    .join("");

/**
 * `size` is that of the view, to which a point's mark is scaled. `attributes` start with a blank, and go on each
 * element; a text takes `lettering` instead.
 */
export function svgElement(entity: Entity, size: number, attributes: string, lettering = attributes): string {
  const dashes = entity.lineType ? ` stroke-dasharray="${DASHES[entity.lineType]}"` : "";
  if (entity.type === "circle" && entity.normal[2] === 1)
    return `<circle cx="${short(entity.center[0])}" cy="${short(-entity.center[1])}" r="${short(entity.radius)}"${dashes}${attributes}/>`;
  const strokes = strokesOf(entity);
  const data = strokes.map((stroke) => (stroke.type === "text" ? "" : pathOf(stroke, size))).join("");
  const texts = strokes.map((stroke) => (stroke.type === "text" ? textElement(stroke, lettering) : ""));
  return (data && `<path d="${data}"${dashes}${attributes}/>`) + texts.join("");
}

function travelled(start: Vector, { to: end, center, normal }: Move): Stroke {
  if (!center || !normal) return { type: "line", start, end };
  const radius = distance(center, start);
  return normal[2] === -1
    ? { type: "arc", center, radius, start: end, end: start, normal: [0, 0, 1] }
    : { type: "arc", center, radius, start, end, normal };
}

/** Each move as the line or arc that the tool travels, dashed if it is rapid. */
export const pathLines = (moves: readonly Move[]): Entity[] =>
  moves.flatMap((move, index) =>
    index === 0 || move.from
      ? []
      : {
          ...travelled(moves[index - 1]!.to, move),
          ...(move.rapid && { lineType: "dashed" }),
          ...(move.source && { source: move.source }),
        },
  );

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
      svgElement(
        entity,
        size,
        coloured(entity) + (isDrafting(entity) ? ` stroke-width="${short(size / 1400)}"` : ""),
        ` fill="${PALETTE[0]}" stroke="none"`,
      ),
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
