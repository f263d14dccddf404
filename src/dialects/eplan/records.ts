// The records of a parts file, and how their values are written.
import type { Units } from "../../runtime/drawing.ts";
import type { Report } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import { childrenOf, type Element, type Field, fieldOf, hasTag, readXml, valueOf } from "./xml.ts";

/** Each kind of record by its tag: what people call it, and the field that names it. */
export const KINDS = {
  part: { title: "part", key: "P_ARTICLE_PARTNR" },
  construction: { title: "drilling pattern", key: "P_PART_CONSTRUCTION_NAME" },
  terminal: { title: "connection point pattern", key: "P_PART_TERMINAL_NAME" },
  accessoryplacement: { title: "accessory placement", key: "P_PART_ACCESSORYPLACEMENT_NAME" },
  address: { title: "manufacturer", key: "P_PART_ADDRESS_SHORTNAME" },
} as const;

export type Kind = keyof typeof KINDS;

export const nameOf = (record: Element): string => valueOf(record, KINDS[record.tag.toLowerCase() as Kind].key);

export const titleOf = (record: Element): string =>
  `${KINDS[record.tag.toLowerCase() as Kind].title} ${nameOf(record) || "without a name"}`;

export class PartsFile {
  readonly source: SourceFile;
  readonly root: Element;
  readonly units: Units;
  /** The comments outside all records and not just above one. */
  readonly heading: readonly string[];
  private readonly byName = new Map<string, Element[]>();

  constructor(source: SourceFile, root: Element, units: Units, heading: readonly string[]) {
    this.source = source;
    this.root = root;
    this.units = units;
    this.heading = heading;
    for (const kind of Object.keys(KINDS) as Kind[])
      for (const record of this.all(kind))
        this.byName.set(`${kind} ${nameOf(record)}`, [...this.named(kind, nameOf(record)), record]);
  }

  all(kind: Kind): Element[] {
    return childrenOf(this.root, kind);
  }

  named(kind: Kind, name: string): readonly Element[] {
    return this.byName.get(`${kind} ${name}`) ?? [];
  }
}

export function readPartsFile(source: SourceFile, report: Report): PartsFile | undefined {
  const document = readXml(source, report);
  if (!document) return undefined;
  const refuse = (...fault: Parameters<Report>): undefined => {
    report(...fault);
  };
  const [root, second] = document.children;
  if (!root || !hasTag(root, "partsmanagement"))
    return refuse("STRUCTURE", root ?? document, "a parts file is one <partsmanagement> element");
  if (second) return refuse("STRUCTURE", second, "nothing may follow </partsmanagement>");
  const unit = fieldOf(root, "length-unit");
  if (unit && !/^(mm|inch|)$/i.test(unit.value))
    return refuse("ARGUMENTS", unit, `the length unit is mm or inch, not "${unit.value}"`);
  const heading = [...root.comments, ...root.closingComments, ...document.closingComments];
  return new PartsFile(source, root, unit?.value.toLowerCase() === "inch" ? "inch" : "mm", heading);
}

/** `undefined` for a text that is no number. */
export function numberFrom(text: string): number | undefined {
  const isNumber = /^([-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?)?$/i.test(text) && Number.isFinite(Number(text));
  return isNumber ? Number(text) : undefined;
}

export const notANumber = (text: string): string =>
  `"${text}" is not a number${text.includes(",") ? "; numbers are written with a decimal point" : ""}`;

const LANGUAGE = /(?:^|;)\s*([a-z]{2}_[a-z]{2}|\?\?_\?\?)@/i;

/** The texts of a multilingual value by language, without the empty ones. `undefined` for any other value. */
export function translationsOf(value: string): Map<string, string> | undefined {
  const [before, ...pieces] = value.replace(/;$/, "").split(LANGUAGE);
  if (before !== "" || pieces.length === 0) return undefined;
  const texts = new Map<string, string>();
  for (let at = 0; at < pieces.length; at += 2) {
    const [code, text] = [pieces[at]!, pieces[at + 1]!.trim()];
    if (text !== "") texts.set(code.slice(0, 3).toLowerCase() + code.slice(3).toUpperCase(), text);
  }
  return texts;
}

/** A value in each of its languages, or else by itself. Empty where it is not filled. */
export const textsOf = (value: string): string[] => [...(translationsOf(value)?.values() ?? (value ? [value] : []))];

export const inEnglish = (value: string): string => translationsOf(value)?.get("en_US") ?? textsOf(value)[0] ?? "";

/** Exports write an unset number or check box as zero. */
export const isBlank = (value: string): boolean => textsOf(value).every((text) => /^(0+([.,]0*)?|false)$/i.test(text));

/** A part's technical data may stand on the part or on its variants. */
export const holdersOf = (part: Element): Element[] => [part, ...childrenOf(part, "variant")];

export const articleFields = (part: Element, name: string): Field[] =>
  holdersOf(part).flatMap((holder) => fieldOf(holder, `P_ARTICLE_${name}`) ?? []);

export const articleValue = (part: Element, name: string): string =>
  articleFields(part, name).find(({ value }) => value !== "")?.value ?? "";

export const templatesOf = (holder: Element): Element[] => childrenOf(holder, "functiontemplate");

/** A part's use of a pattern. */
export interface Reference {
  readonly name: Field;
  /** The element that holds the offsets. */
  readonly at: Element;
}

/** The drilling patterns to choose from, the one that the part itself names first. */
export function drillingReferences(part: Element): Reference[] {
  const own = articleFields(part, "REF_CONSTRUCTION_NAME").find(({ value }) => value !== "");
  const listed = holdersOf(part)
    .flatMap((holder) => childrenOf(holder, "constructionPosition"))
    .flatMap((at) => {
      const name = valueOf(at, "name") === "" ? own : fieldOf(at, "name");
      return name ? [{ name, at }] : [];
    });
  if (!own) return listed;
  const first = listed.find(({ name }) => name.value === own.value) ?? { name: own, at: part };
  return [first, ...listed.filter((each) => each !== first)];
}

export function terminalReferences(part: Element): Reference[] {
  const all = holdersOf(part).flatMap((at) => {
    const name = fieldOf(at, "P_ARTICLE_REF_TERMINAL_NAME");
    return name?.value ? [{ name, at }] : [];
  });
  return all.filter(({ name }, at) => at === 0 || name.value !== all[0]!.name.value);
}
