import { type CommonEntityOptions, DxfWriter, point3d, Units } from "@tarikjabiri/dxf";
import { bearing } from "../geometry/planar.ts";
import { type Drawing, type Entity, LINE_SPACING, type LineType } from "../runtime/drawing.ts";
import { cosd, sind } from "../runtime/math.ts";

/** Dash lengths in millimetres, with gaps negative. */
const PATTERNS: Record<Exclude<LineType, "solid">, number[]> = {
  dashed: [6, -3],
  dotted: [0, -3],
  centre: [12, -3, 2, -3],
  phantom: [12, -3, 2, -3, 2, -3],
};
const WHITE = 7;
const LAST_COLOUR = 255;

/** In a DXF text, `%%`, `^` and `\U+` start control codes, and a line break would end the value. */
const literal = (text: string): string =>
  text
    .replace(/\p{Cc}/gu, " ")
    .replace(/%(?=%)|(?<=%)%/g, "%%%")
    .replaceAll("^", "^ ")
    .replace(/\\(?=[UM]\+)/gi, "\\U+005C");

/** Entities only: a tool path is not geometry to be cut a second time. */
export function toDxf({ units, entities }: Drawing): string {
  const dxf = new DxfWriter();
  dxf.setUnits(units === "mm" ? Units.Millimeters : units === "inch" ? Units.Inches : Units.Unitless);
  for (const layer of new Set(entities.map((entity) => entity.layer)))
    if (layer) dxf.addLayer(String(layer), WHITE, "Continuous");
  for (const lineType of new Set(entities.map((entity) => entity.lineType))) {
    if (lineType && lineType !== "solid")
      dxf.addLType(
        lineType.toUpperCase(),
        lineType,
        PATTERNS[lineType].map((length) => (units === "inch" ? length / 25.4 : length)),
      );
  }
  for (const entity of entities) add(dxf, entity);
  return `${dxf.stringify()}\n`;
}

function add(dxf: DxfWriter, entity: Entity): void {
  const { layer = 0, color = 0, lineType } = entity;
  const options: CommonEntityOptions = {
    layerName: String(layer),
    ...(color > 0 && color <= LAST_COLOUR && { colorNumber: color }),
    ...(lineType && { lineType: lineType.toUpperCase() }),
  };
  if (entity.type === "point") dxf.addPoint(...entity.at, options);
  else if (entity.type === "line") dxf.addLine(point3d(...entity.start), point3d(...entity.end), options);
  else if (entity.type === "circle") dxf.addCircle(point3d(...entity.center), entity.radius, options);
  else if (entity.type === "arc") {
    const [from, to] = [entity.start, entity.end].map((end) => (bearing(entity.center, end) + 360) % 360);
    dxf.addArc(point3d(...entity.center), entity.radius, from!, to!, options);
  } else {
    const { at, height, angle } = entity;
    entity.text.split("\n").forEach((line, index) => {
      const drop = index * LINE_SPACING * height;
      dxf.addText(point3d(at[0] + drop * sind(angle), at[1] - drop * cosd(angle), at[2]), height, literal(line), {
        ...options,
        rotation: angle,
      });
    });
  }
}
