// The settings under which notes, labels and dimensions are drawn, and the texts that they give a measurement.
import { type Bench, Tools } from "../bench.ts";
import type { Units } from "../drawing.ts";
import { undecided } from "../halt.ts";
import { round } from "../math.ts";
import { fixed } from "../text.ts";

export interface DraftingStyle {
  /** The edition of ANSI Y14.5, which decides the defaults and what a text's position is measured from. */
  readonly standard: 1973 | 1982;
  /** In 1973 it multiplies the sizes of arrowheads and gaps. In 1982 it divides them, and the text height too. */
  readonly scale: number;
  readonly textHeight: number;
  readonly justify: "left" | "center" | "right";
  /** Whether a dimension's text is placed from the origin, from what is measured, or centred on it. */
  readonly placing: "absolute" | "delta" | "auto" | "parallel";
  readonly arrowLength: number;
  readonly arrows: "auto" | "inside" | "outside";
  /** Between a dimension line and its text, between an entity and its witness line, and past the dimension line. */
  readonly textGap: number;
  readonly witnessGap: number;
  readonly witnessReach: number;
  /** Which witness lines are left out, and on which side the dimension line is too. */
  readonly noWitness: "none" | "first" | "second" | "both";
  readonly noArrow: "none" | "first" | "second";
  /** The end of a linear dimension that has a circle in place of its arrowhead. */
  readonly originMark: "none" | "first" | "second";
  readonly decimals: number;
  readonly fractions: boolean;
  /** How the measurement is repeated in the other unit, and to how many decimals. */
  readonly dual: "off" | "both" | "brackets" | "below";
  readonly dualDecimals: number;
  readonly diameterSign: boolean;
  readonly angles: "decimal" | "degrees" | "minutes" | "seconds";
  /** The line of a label's text at which its leader starts, and whether that is on whichever side is nearer. */
  readonly leader: "first" | "middle";
  readonly autoTail: boolean;
  readonly material: string;
  // These are recorded with each text, and do not change where it is drawn.
  readonly slanted?: boolean;
  readonly typeface?: string;
  readonly pitch?: number;
  readonly aspect?: number;
  readonly lineSpacing?: number;
  readonly toleranceRatio?: number;
}

export const LETTERING = ["slanted", "typeface", "pitch", "aspect", "lineSpacing", "toleranceRatio"] as const;

const MUST_BE_POSITIVE = [
  "scale",
  "textHeight",
  "arrowLength",
  "pitch",
  "aspect",
  "lineSpacing",
  "toleranceRatio",
] as const;
const MOST_DECIMALS = 9;

/** A size that the manual gives in both units. A program that states no units gets the millimetres. */
export const sizeIn = (units: Units | null, millimetres: number, inches: number): number =>
  units === "inch" ? inches : millimetres;

export function defaultStyle(standard: DraftingStyle["standard"], units: Units | null): DraftingStyle {
  const isOld = standard === 1973;
  return {
    standard,
    scale: 1,
    textHeight: isOld ? sizeIn(units, 2.5, 0.1) : sizeIn(units, 3.18, 0.125),
    justify: "left",
    placing: isOld ? "delta" : "absolute",
    arrowLength: sizeIn(units, 3.81, 0.15),
    arrows: "auto",
    textGap: sizeIn(units, 2.54, 0.1),
    witnessGap: sizeIn(units, 1.59, 0.0625),
    witnessReach: sizeIn(units, 3.17, 0.125),
    noWitness: "none",
    noArrow: "none",
    originMark: "none",
    decimals: 4,
    fractions: false,
    dual: "off",
    dualDecimals: 3,
    diameterSign: false,
    angles: "decimal",
    leader: "first",
    autoTail: !isOld,
    material: "iron",
  };
}

/** The style in force, with its scale worked into the sizes. */
export interface Sized extends DraftingStyle {
  readonly units: Units | null;
  /** A fixed size, scaled. */
  size(millimetres: number, inches: number): number;
}

export class Stylist {
  private changes: Partial<DraftingStyle> = {};
  private sized: Sized | undefined;

  change(changes: Partial<DraftingStyle>): void {
    const small = MUST_BE_POSITIVE.find((name) => !((changes[name] ?? 1) > 0));
    if (small) undecided("notPositive", `the drafting setting ${small} cannot be ${changes[small]}`);
    const odd = [changes.decimals, changes.dualDecimals].find(
      (each = 0) => !Number.isInteger(each) || each < 0 || each > MOST_DECIMALS,
    );
    if (odd !== undefined) undecided("outOfRange", `a dimension cannot have ${odd} decimals`);
    this.changes = { ...this.changes, ...changes };
    this.sized = undefined;
  }

  inForce(units: Units | null): Sized {
    return this.sized?.units === units ? this.sized : (this.sized = this.withScale(units));
  }

  private withScale(units: Units | null): Sized {
    const style = { ...defaultStyle(this.changes.standard ?? 1973, units), ...this.changes };
    const factor = style.standard === 1973 ? style.scale : 1 / style.scale;
    return {
      ...style,
      units,
      textHeight: style.standard === 1973 ? style.textHeight : style.textHeight / style.scale,
      arrowLength: style.arrowLength * factor,
      textGap: style.textGap * factor,
      witnessGap: style.witnessGap * factor,
      witnessReach: style.witnessReach * factor,
      size: (millimetres, inches) => sizeIn(units, millimetres, inches) * factor,
    };
  }
}

export abstract class StyledTools extends Tools {
  protected readonly stylist: Stylist;

  constructor(bench: Bench, stylist: Stylist) {
    super(bench);
    this.stylist = stylist;
  }

  protected get style(): Sized {
    return this.stylist.inForce(this.bench.units);
  }
}

const FINEST_FRACTION = 64;

function fractionText(value: number): string {
  let [parts, of] = [round(value * FINEST_FRACTION), FINEST_FRACTION];
  while (parts % 2 === 0 && of > 1) [parts, of] = [parts / 2, of / 2];
  const whole = Math.floor(parts / of);
  return of === 1 ? String(whole) : `${whole > 0 ? `${whole} ` : ""}${parts % of}/${of}`;
}

/** So that the last bit of a calculation cannot decide which way an exact half is rounded. */
const steadied = (value: number): number => Number(value.toFixed(8)) + 1e-10;

export function lengthText(length: number, style: Sized, sign = ""): string {
  const value = steadied(length);
  const main = sign + (style.fractions ? fractionText(value) : fixed(value, 0, style.decimals));
  if (style.dual === "off") return main;
  const other = sign + fixed(style.units === "inch" ? value * 25.4 : value / 25.4, 0, style.dualDecimals);
  return `${main}\n${style.dual === "below" ? other : `[${other}]`}`;
}

export function angleText(angle: number, { angles, decimals }: Sized): string {
  if (angles === "decimal") return `${fixed(steadied(angle), 0, decimals)}°`;
  const step = { degrees: 3600, minutes: 60, seconds: 1 }[angles];
  const seconds = round((steadied(angle) * 3600) / step) * step;
  const parts = [`${Math.floor(seconds / 3600)}°`, `${Math.floor(seconds / 60) % 60}'`, `${seconds % 60}"`];
  return parts.slice(0, ["degrees", "minutes", "seconds"].indexOf(angles) + 1).join("");
}
