// The rules for multilingual fields, which are known by the form of their values.
import { translationsOf } from "../records.ts";
import { descendantsOf, type Element } from "../xml.ts";
import type { Findings } from "./rules.ts";

const NEUTRAL = "??_??";
const ENGLISH = "en_US";

/** One word alone may well be a proper name, a colour or a unit. */
function lacksMixedCase(text: string): boolean {
  const words = text.match(/[\p{Lu}\p{Ll}]{4,}/gu) ?? [];
  return words.length > 1 && (text === text.toUpperCase() || text === text.toLowerCase());
}

export function checkLanguages(record: Element, findings: Findings): void {
  const filled = [record, ...descendantsOf(record)]
    .flatMap(({ fields }) => [...fields.values()])
    .flatMap((field) => {
      const texts = translationsOf(field.value);
      return texts?.size ? [{ field, texts }] : [];
    });
  const used = new Set(filled.flatMap(({ texts }) => [...texts.keys()]));
  for (const { field, texts } of filled) {
    if (texts.has(NEUTRAL)) findings.fault(field, `the language-neutral code ${NEUTRAL} is not allowed`);
    if (!texts.has(ENGLISH)) findings.doubt(field, `needs ${ENGLISH}, unless the part is sold in one market only`);
    const lacking = [...used].filter((code) => code !== NEUTRAL && code !== ENGLISH && !texts.has(code));
    if (lacking.length > 0) findings.fault(field, `lacks ${lacking.join(" and ")}, which other fields have`);
    const shouted = [...texts.values()].find(lacksMixedCase);
    if (shouted) findings.doubt(field, `"${shouted}" needs capital and small letters, unless it is a proper name`);
  }
}
