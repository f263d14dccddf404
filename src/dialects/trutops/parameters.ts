// Every parameter of the manual. Their defaults are those of the calls that the actions make.
import { STROKE_NAMES } from "../../runtime/sheet/criteria.ts";
import { COLOR_NAMES, PROCESSINGS } from "../../runtime/sheet/properties.ts";
import { THREAD_SYSTEMS } from "../../runtime/sheet/threads.ts";
import { anyText, count, dataKey, fileName, flag, notNegative, number, numberWhere } from "./values.ts";
import { positive, wholeWithin, word } from "./values.ts";

const ratio = numberWhere("a number from 0 to 1", (value) => value >= 0 && value <= 1);

export const PARAMETERS = {
  TargetColor: word(COLOR_NAMES),
  TargetLineType: word(STROKE_NAMES),
  TargetDiameter: numberWhere("a number above 0, or -1", (value) => value > 0 || value === -1),
  ProcessingType: word(PROCESSINGS),
  RotationCenterX: number,
  RotationCenterY: number,
  RotationAngle: number,
  TranslationX: number,
  TranslationY: number,
  MirrorAngle: number,
  MirrorOffset: number,
  TextContent: anyText,
  TextHeight: positive,
  TextFontNr: count,
  TextColor: word(COLOR_NAMES),
  TextHorizontal: flag,
  TextBorder: notNegative,
  TextPosXRatio: ratio,
  TextPosYRatio: ratio,
  RenotchLevel: wholeWithin(-1, 4),
  RenotchSize: notNegative,
  RenotchLocalFit: wholeWithin(0, 2),
  RenotchListFit: wholeWithin(0, 3),
  RenotchGlobalFit: wholeWithin(0, 2),
  RenotchAddSize: positive,
  VerboseMode: flag,
  SlitWidth: notNegative,
  SlitFlag: wholeWithin(0, 15),
  SheetName: fileName,
  SheetPartName: fileName,
  SheetMaterial: anyText,
  SheetThickness: notNegative,
  SheetFormat: word(["json", "taf"]),
  SheetFindTwins: flag,
  RawMaterialKey: anyText,
  MaterialKey: anyText,
  ThicknessKey: anyText,
  AddDataKey: dataKey,
  ShowDataTitle: flag,
  AppendData: flag,
  CheckSmallTolerance: notNegative,
  CheckSmallCount: count,
  CheckTinyTolerance: notNegative,
  CheckTinyCount: count,
  ShiftTabScrapWeight: number,
  ShiftTabSeamWeight: number,
  TemplateScalable: flag,
  AddTemplate: fileName,
  ReplaceTemplates: flag,
  ReplaceThreads: word(["none", ...THREAD_SYSTEMS]),
};

export type ParameterName = keyof typeof PARAMETERS;

export type Value = number | string | boolean;

type ValueOf<Name extends ParameterName> = ReturnType<(typeof PARAMETERS)[Name]>;

/** Each line with one of these adds to a list. */
const LISTS = ["AddDataKey", "AddTemplate", "RenotchAddSize"] as const;

type ListName = (typeof LISTS)[number];

export const isList = (name: ParameterName): name is ListName => (LISTS as readonly string[]).includes(name);

/** The parameters that are in force. They keep their values from one action to the next. */
export class Settings {
  /** Those that an action has looked at since they were last set. */
  readonly used = new Set<ParameterName>();
  private readonly values = new Map<ParameterName, Value[]>();

  set(name: ParameterName, value: Value): void {
    this.values.set(name, [...(isList(name) ? (this.values.get(name) ?? []) : []), value]);
    this.used.delete(name);
  }

  get<Name extends Exclude<ParameterName, ListName>>(name: Name): ValueOf<Name> | undefined {
    this.used.add(name);
    return this.values.get(name)?.[0] as ValueOf<Name> | undefined;
  }

  list<Name extends ListName>(name: Name): ValueOf<Name>[] {
    this.used.add(name);
    return (this.values.get(name) ?? []) as ValueOf<Name>[];
  }

  /** The list, which is empty afterwards. */
  take<Name extends ListName>(name: Name): ValueOf<Name>[] {
    const list = this.list(name);
    this.values.delete(name);
    return list;
  }
}
