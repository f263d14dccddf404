// The kinds of rule that the EPLAN Data Standard sets for one value, and how a table of them is applied.
import type { Place } from "../../../source/diagnostics.ts";
import { isBlank, notANumber, numberFrom, textsOf, translationsOf } from "../records.ts";
import type { Element, Field } from "../xml.ts";

/** Says what is wrong with a value that is filled, if anything. */
export type Rule = (value: string) => string | undefined;

/** By field name, or by the start of several names and a `*`. */
export type Rules = Readonly<Record<string, Rule | readonly Rule[]>>;

/** Takes the findings on one record. A place that is no field comes with the name of the field that is meant. */
export interface Findings {
  fault(field: Place & { readonly name: string }, message: string): void;
  /** For a rule whose exceptions a file cannot show. */
  doubt(field: Place & { readonly name: string }, message: string): void;
}

export const fieldAt = (element: Element, name: string): Field =>
  element.fields.get(name.toUpperCase()) ?? {
    file: element.file,
    line: element.line,
    column: element.column,
    name,
    value: "",
  };

export function applyRules(rules: Rules, element: Element, findings: Findings, prefix = ""): void {
  for (const [name, own] of Object.entries(rules)) {
    const key = (prefix + name).toUpperCase();
    const fields = key.endsWith("*")
      ? [...element.fields].flatMap(([each, field]) => (each.startsWith(key.slice(0, -1)) ? [field] : []))
      : [element.fields.get(key) ?? []].flat();
    for (const field of fields.filter(({ value }) => textsOf(value).length > 0))
      for (const rule of [own].flat()) {
        const message = rule(field.value);
        if (message) findings.fault(field, message);
      }
  }
}

export const forAll = (names: string, rule: Rule | readonly Rule[]): Rules =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, rule]));

/** Holds each language of a value to the same test. */
export const eachText =
  (test: Rule): Rule =>
  (value) =>
    textsOf(value).map(test).find(Boolean);

export const matching = (pattern: RegExp, wanted: string): Rule =>
  eachText((text) => (pattern.test(text) ? undefined : `"${text}" must be ${wanted}`));

export const empty =
  (why: string): Rule =>
  (value) =>
    isBlank(value) ? undefined : `must be empty, ${why}`;

export const RESERVED = "as it is kept for the end user";

export const reserved = empty(RESERVED);

export const zero = matching(/^0*[.,]?0*( ?(mm|%))?$/, "0");

export const unset: Rule = (value) => (zero(value) ? `must be 0, ${RESERVED}` : undefined);

export const numeric: Rule = (value) => (numberFrom(value) === undefined ? notANumber(value) : undefined);

export const atMost = (limit: number): Rule =>
  eachText((text) => {
    const { length } = Array.from(text.normalize());
    return length > limit ? `has ${length} characters, and may have ${limit}` : undefined;
  });

export const multilingual: Rule = (value) =>
  translationsOf(value) ? undefined : `names no language; write it as "en_US@${value};"`;

export const NUMBER = String.raw`\d+(?:[.,]\d+)?`;

export const bare = matching(new RegExp(`^${NUMBER}$`), "a number without a unit");

export const wholeNumber = matching(/^\d+$/, "a whole number");

/** Sizes above 1 are written 1/0 to 4/0. */
export const awg = matching(/^\d+(\/0)?$/, "an AWG number without a unit");

/** A number, a range or a list, then one space and the unit. A unit that is left open may be any. */
export const quantity = (unit?: string): Rule =>
  matching(
    new RegExp(String.raw`^(${NUMBER}([-/]${NUMBER})*[ \u00A0\u202F]${unit ?? String.raw`[^\d\s].*`}|0)$`),
    `a number, a space and ${unit ? `the unit ${unit}` : "a unit"}`,
  );

/** Only units that hardly occur in names of types. */
const UNIT = String.raw`(?:[km]?V(?:A|AC|DC)?|[km]?A|[km]?W|k?Hz|[cm]m[²2]?|kg|Nm|bar|°[CF])(?![\p{L}\d²-])`;
const SPACING: readonly (readonly [RegExp, string])[] = [
  [new RegExp(String.raw`(?<![\p{L}\d.,/-])${NUMBER}(?:[-/]${NUMBER})*${UNIT}`, "u"), "needs a space before its unit"],
  [new RegExp(String.raw`(?<![\d.,])${NUMBER} *[\r\n]\s*${UNIT}`, "u"), "must not break between number and unit"],
  [new RegExp(String.raw`(?<![\d.,])${NUMBER} +°(?![CF])`), "is an angle, and takes no space"],
];

/** For quantities in running text. */
export const spacedUnits = eachText((text) => {
  const [pattern, message] = SPACING.find(([each]) => each.test(text)) ?? [];
  return pattern && `"${pattern.exec(text)![0].replace(/\s+/g, " ")}" ${message}`;
});
