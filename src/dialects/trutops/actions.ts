// What each action means: calls of `cad.sheet`, with the parameters that are in force.
import { whyUndecided } from "../../runtime/sheet/extract-data.ts";
import { NO_TAF } from "../../runtime/sheet/extract-sheet.ts";
import { withoutBlanks } from "../../runtime/sheet/properties.ts";
import { SLIT_KINDS } from "../../runtime/sheet/replace.ts";
import { type Sheet, UNDESCRIBED } from "../../runtime/sheet/sheet.ts";
import type { Settings } from "./parameters.ts";

export interface Call {
  readonly method: keyof Sheet;
  readonly args: readonly unknown[];
  /** Why Macroport cannot carry it out whole. */
  readonly gap?: string | undefined;
}

/** Options that are not set are left out, and so is a last argument that then says nothing. */
export function call<Method extends keyof Sheet>(method: Method, ...given: Parameters<Sheet[Method]>): Call {
  const isOptions = (value: unknown): value is object => typeof value === "object" && !Array.isArray(value);
  const args = (given as unknown[]).map((each) =>
    isOptions(each) ? Object.fromEntries(Object.entries(each).filter(([, value]) => value !== undefined)) : each,
  );
  const last = args.at(-1);
  const saysNothing = last === undefined || (isOptions(last) && Object.keys(last).length === 0);
  return { method, args: saysNothing ? args.slice(0, -1) : args };
}

/** Thrown where an action lacks a parameter that has no default. */
export class Unset extends Error {}

function needed<T>(name: string, value: T | undefined): T {
  if (value === undefined) throw new Unset(name);
  return value;
}

const keepOriginal = (settings: Settings): true | undefined => settings.get("VerboseMode") || undefined;

function placeText(settings: Settings): Call[] {
  const placing = {
    height: settings.get("TextHeight"),
    font: settings.get("TextFontNr"),
    color: settings.get("TextColor"),
    horizontal: settings.get("TextHorizontal"),
    border: settings.get("TextBorder"),
    xRatio: settings.get("TextPosXRatio"),
    yRatio: settings.get("TextPosYRatio"),
  };
  return [call("placeText", settings.get("TextContent") ?? "", placing)];
}

function renotchBends(settings: Settings): Call[] {
  const sizes = settings.list("RenotchAddSize");
  const renotching = {
    level: settings.get("RenotchLevel"),
    size: settings.get("RenotchSize"),
    localFit: settings.get("RenotchLocalFit"),
    listFit: settings.get("RenotchListFit"),
    globalFit: settings.get("RenotchGlobalFit"),
    sizes: sizes.length > 0 ? sizes : undefined,
    keepOriginal: keepOriginal(settings),
  };
  return [{ ...call("renotchBends", renotching), gap: UNDESCRIBED.renotchBends }];
}

function replaceSlits(settings: Settings): Call[] {
  const [width = 0, flags = 0] = [settings.get("SlitWidth"), settings.get("SlitFlag")];
  const kinds = SLIT_KINDS.filter((_, bit) => flags & (1 << bit));
  const replacing = { width, kinds, keepOriginal: keepOriginal(settings) };
  return width > 0 && kinds.length > 0 ? [call("replaceSlits", replacing)] : [];
}

function extractSheet(settings: Settings): Call[] {
  const extraction = {
    name: settings.get("SheetName"),
    partName: settings.get("SheetPartName"),
    material: settings.get("SheetMaterial"),
    thickness: settings.get("SheetThickness"),
    format: settings.get("SheetFormat"),
    findTwins: settings.get("SheetFindTwins"),
  };
  return [{ ...call("extractSheet", extraction), gap: extraction.format === "json" ? undefined : NO_TAF }];
}

function extractData(settings: Settings, [from, to]: readonly (number | string)[]): Call[] {
  const keys = settings.take("AddDataKey");
  const options = { titles: settings.get("ShowDataTitle"), append: settings.get("AppendData"), from, to };
  return [{ ...call("extractData", keys, options), gap: whyUndecided([...keys, from, to]).join("; ") || undefined }];
}

function replaceTemplates(settings: Settings): Call[] {
  const [files, threads = "none"] = [settings.list("AddTemplate"), settings.get("ReplaceThreads")];
  const [scalable, replacing] = [settings.get("TemplateScalable"), { keepOriginal: keepOriginal(settings) }];
  const hasTemplates = settings.get("ReplaceTemplates") !== false && files.length > 0;
  return [
    ...(hasTemplates ? [call("replaceTemplates", files, { scalable, ...replacing })] : []),
    ...(threads === "none" ? [] : [call("replaceThreads", threads, replacing)]),
  ];
}

interface Action {
  /** It works on the selection, and not on the whole drawing. */
  readonly selects?: true;
  /** None, where the parameters switch it off. */
  calls(settings: Settings, indices: readonly (number | string)[]): Call[];
}

const onSelection = (calls: Action["calls"]): Action => ({ selects: true, calls });

export const ACTIONS = {
  Delete: onSelection(() => [call("delete")]),
  SetColor: onSelection((settings) => [call("setColor", needed("TargetColor", settings.get("TargetColor")))]),
  SetLineType: onSelection((settings) => [
    call("setLineType", needed("TargetLineType", settings.get("TargetLineType"))),
  ]),
  SetDiameter: onSelection((settings) => {
    const diameter = settings.get("TargetDiameter") ?? -1;
    return diameter === -1 ? [] : [call("setDiameter", diameter)];
  }),
  SetProcessingType: onSelection((settings) => [call("setProcessing", settings.get("ProcessingType") ?? "none")]),
  Rotate: onSelection((settings) => {
    const [x = 0, y = 0] = [settings.get("RotationCenterX"), settings.get("RotationCenterY")];
    return [call("rotate", settings.get("RotationAngle") ?? 0, x === 0 && y === 0 ? undefined : [x, y])];
  }),
  Translate: onSelection((settings) => [
    call("translate", [settings.get("TranslationX") ?? 0, settings.get("TranslationY") ?? 0]),
  ]),
  Mirror: onSelection((settings) => [
    call("mirror", { angle: settings.get("MirrorAngle") ?? 0, offset: settings.get("MirrorOffset") }),
  ]),
  InvertBend: onSelection(() => [call("invertBends")]),
  PlaceText: { calls: placeText },
  RetryPlaceText: { calls: placeText },
  RenotchBends: { calls: renotchBends },
  ReplaceSlits: { calls: replaceSlits },
  RenotchBendsAndReplaceSlits: { calls: (settings) => [...renotchBends(settings), ...replaceSlits(settings)] },
  SmoothBendZones: { calls: () => [{ ...call("smoothBendZones"), gap: UNDESCRIBED.smoothBendZones }] },
  ExtractSheet: { calls: extractSheet },
  ExtractMaterial: {
    calls: (settings) => [
      call("extractMaterial", {
        rawMaterialKey: settings.get("RawMaterialKey"),
        materialKey: settings.get("MaterialKey"),
        thicknessKey: settings.get("ThicknessKey"),
      }),
    ],
  },
  ExtractData: { calls: extractData },
  ShiftTab: {
    calls: (settings) => {
      const weights = {
        scrapWeight: settings.get("ShiftTabScrapWeight"),
        seamWeight: settings.get("ShiftTabSeamWeight"),
      };
      return [{ ...call("shiftTab", weights), gap: UNDESCRIBED.shiftTab }];
    },
  },
  ReplaceTemplates: { calls: replaceTemplates },
} satisfies Record<string, Action>;

export type ActionName = keyof typeof ACTIONS;

export const actionNamed = (name: ActionName): Action => ACTIONS[name];

/** The check for small elements has no action. It follows the last line of a file that sets any of its limits. */
export function closingCalls(settings: Settings): Call[] {
  const limits = withoutBlanks({
    smallTolerance: settings.get("CheckSmallTolerance"),
    smallCount: settings.get("CheckSmallCount"),
    tinyTolerance: settings.get("CheckTinyTolerance"),
    tinyCount: settings.get("CheckTinyCount"),
  });
  return Object.keys(limits).length > 0 ? [call("checkSmallElements", limits)] : [];
}
