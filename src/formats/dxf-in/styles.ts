// The colour, line type and layer of a DXF entity, which may come from its layer or from the block that holds it.
import type { Attributes, LineType } from "../../runtime/drawing.ts";
import { COLORS } from "../../runtime/sheet/properties.ts";
import type { DxfRecord } from "./records.ts";

export interface Style {
  readonly layer: string;
  readonly color: number;
  readonly lineType: LineType;
}

const [BY_BLOCK, WHITE, BY_LAYER] = [0, 7, 256];
const FROZEN = 1;

export const PLAIN: Style = { layer: "0", color: WHITE, lineType: "solid" };

const TRUE_COLORS: Readonly<Record<number, number>> = {
  0xff0000: COLORS.red,
  0xffff00: COLORS.yellow,
  0x00ff00: COLORS.green,
  0x00ffff: COLORS.cyan,
  0x0000ff: COLORS.blue,
  0xff00ff: COLORS.magenta,
  0xffffff: WHITE,
};

/** The standard names, which may end in a size such as 2 or X2. The first that fits counts. */
const LINE_TYPES: readonly (readonly [RegExp, LineType])[] = [
  [/^(CONTINUOUS|SOLID)$/, "solid"],
  [/^(PHANTOM|DIVIDE|DASH_?DOT_?DOT)/, "phantom"],
  [/^(DASH_?DOT|CENT(ER|RE)|BORDER)/, "centre"],
  [/^(DASH|HIDDEN)/, "dashed"],
  [/^DOT/, "dotted"],
];

/** For a name that says nothing: by the strokes of its pattern. */
function lineTypeOfPattern(lengths: readonly number[]): LineType {
  const strokes = lengths.filter((length) => length >= 0);
  const gap = -Math.min(0, ...lengths);
  if (gap === 0) return "solid";
  if (strokes.every((length) => length <= gap / 4)) return "dotted";
  if (new Set(strokes).size === 1) return "dashed";
  return strokes.length === 2 ? "centre" : "phantom";
}

export class Styles {
  private readonly layers: ReadonlyMap<string, DxfRecord>;
  private readonly patterns: ReadonlyMap<string, DxfRecord>;

  constructor(tables: readonly DxfRecord[]) {
    const table = (type: string): Map<string, DxfRecord> =>
      new Map(tables.filter((each) => each.type === type).map((each) => [each.name(2).toUpperCase(), each]));
    this.layers = table("LAYER");
    this.patterns = table("LTYPE");
  }

  /** `block` is the style of the reference that places the entity. */
  of(record: DxfRecord, block: Style): Style {
    const own = record.name(8) || "0";
    const name = own === "0" ? block.layer : own;
    const layer = this.layers.get(name.toUpperCase());
    const color = this.colorOf(record, BY_LAYER);
    const lineType = record.name(6).toUpperCase() || "BYLAYER";
    const layerColor = layer ? this.colorOf(layer, WHITE) : WHITE;
    return {
      layer: name,
      color: color === BY_BLOCK ? block.color : color >= BY_LAYER ? layerColor : color,
      lineType:
        lineType === "BYBLOCK"
          ? block.lineType
          : this.lineType(lineType === "BYLAYER" ? (layer?.name(6).toUpperCase() ?? "") : lineType),
    };
  }

  /** A layer that is off still shows what its block references hold on other layers. A frozen one does not. */
  hides(name: string, isReference: boolean): boolean {
    const layer = this.layers.get(name.toUpperCase());
    return layer !== undefined && (layer.hasFlag(FROZEN) || (!isReference && layer.number(62, WHITE) < 0));
  }

  private colorOf(record: DxfRecord, usual: number): number {
    return TRUE_COLORS[record.number(420, -1)] ?? Math.abs(record.number(62, usual));
  }

  private lineType(name: string): LineType {
    const named = LINE_TYPES.find(([pattern]) => pattern.test(name));
    return named?.[1] ?? lineTypeOfPattern(this.patterns.get(name)?.numbers(49) ?? []);
  }
}

export function attributesFor({ layer, color, lineType }: Style, isText: boolean): Attributes {
  const isNumber = /^(0|[1-9]\d{0,8})$/.test(layer);
  return {
    ...(color !== WHITE && color !== 0 && { color }),
    ...(layer !== "0" && (isNumber ? { layer: Number(layer) } : { layerName: layer })),
    // Our own DXF has dimensions as plain lines on such layers, and they must not be cut when it is read again.
    ...(/^.+-DRAFTING$/.test(layer) && { processing: "none" }),
    ...(lineType !== "solid" && !isText && { lineType }),
  };
}
