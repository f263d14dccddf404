// HiCAD's system variables and logical variables, as far as a macro and its drawing decide them.
import type { Name } from "./ast.ts";

interface SystemVariable {
  /** Its name in converted programs. */
  readonly name: string;
  /** Absent where it is unknown until something sets it. */
  readonly initial?: number | string;
  /** A setting of the drawing, which stays a variable in converted programs so that it can be changed there. */
  readonly setting?: true;
}

const setting = (name: string, initial: number): SystemVariable => ({ name, initial, setting: true });

export const SYSTEM_VARIABLES: Record<string, SystemVariable> = {
  "%@": setting("unitInMm", 1),
  "%@0": setting("natureToMm", 1),
  "%@1": setting("mmToNature", 1),
  "%@2": setting("drawingScale", 1),
  "%@8": { name: "referenceX", initial: 0 },
  "%@9": { name: "referenceY", initial: 0 },
  "%ZF": setting("partScale", 1),
  "%ZU": { name: "dimensions", initial: 2 },
  "%ZA": { name: "zoomFactor" },
  "%Z2": { name: "lastAngle", initial: 0 },
  "%Z3": { name: "lastDistance", initial: 0 },
  "%ZV": { name: "lastNumber", initial: 0 },
  "%Z8": { name: "lastX", initial: 0 },
  "%Z9": { name: "lastY", initial: 0 },
  "%ZC": { name: "pickedEndX" },
  "%ZD": { name: "pickedEndY" },
  "%ZCX": { name: "pickedAtX" },
  "%ZCY": { name: "pickedAtY" },
  "%ZW": { name: "left" },
  "%ZX": { name: "bottom" },
  "%ZY": { name: "right" },
  "%ZZ": { name: "top" },
  "%ZSTU": { name: "hour" },
  "%ZMIN": { name: "minute" },
  "%ZSEC": { name: "second" },
  "%ZJAR": { name: "year" },
  "%ZMON": { name: "month" },
  "%ZTAG": { name: "day" },
  "$@": { name: "numberFormat" },
  "$@1": { name: "partName" },
  "$@9": { name: "lastText", initial: "" },
};

/** The manual's other names in Z. HiCAD functions that we cannot run set them, and a macro may. */
const OTHER_Z_NAMES = new RegExp(
  "^Z(|[0-9A-Z]|GA[1-4]|S[CDW][12]|BTP|BW[XY]|CTY|EDZ|FCZ|FF.|FS[XYZ]|FT[RY]|G[89B-E]|HKV|IA[SZ]|KTY|KV.|KZ[LENV]|KEN|" +
    "(MA|MI|MP|PA|PE|YA|VK|VN|VS)[XYZ]|OFL|OTY|PRO|RA[12]|SUB|VOL|WKG|XP.|PX3|3DK|DSP|UN[GAP])$",
);

const bareName = ({ key }: Pick<Name, "key">): string => key.replace(/^[%$]/, "");

/** A name in ZA belongs to the user, although clearing the variable store leaves it. */
export const isSystem = (name: Pick<Name, "key">): boolean => /^(@|Z(?!A.))/.test(bareName(name));

export const survivesClearing = (name: Pick<Name, "key">): boolean => /^[@Z]/.test(bareName(name));

export function isAssignable(name: Name): boolean {
  if (name.type === "number" && /^[PL]\d$/.test(bareName(name))) return false;
  if (!isSystem(name) || bareName(name).startsWith("@") || name.key in SYSTEM_VARIABLES) return true;
  return name.type === "number" && OTHER_Z_NAMES.test(bareName(name));
}

/** The logical variables that can be worked out, as they start. No answer presses INT, and an error ends the run. */
export const FLAGS: Record<string, boolean> = {
  "3D": false,
  DVORHD: false,
  ESC: false,
  FEHL: false,
  INT: false,
  JA: false,
  NEIN: false,
  PESC: false,
  PINT: false,
  TEXT: true,
  VORHD: false,
};

export const unknownValue = (name: string): string =>
  `${name} depends on HiCAD's state outside this macro, so its value is not known`;
