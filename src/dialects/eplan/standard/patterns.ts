// The rules for the records that parts refer to, and for how a part and its patterns agree.
import { articleValue, drillingReferences, holdersOf, isBlank, type Kind, KINDS, numberFrom } from "../records.ts";
import { type PartsFile, templatesOf, terminalReferences, textsOf } from "../records.ts";
import { childrenOf, type Element, type Field, linesOf, valueOf } from "../xml.ts";
import { applyRules, awg, empty, fieldAt, type Findings, forAll, matching, multilingual, numeric } from "./rules.ts";
import { reserved, type Rules, unset, wholeNumber } from "./rules.ts";

const LEGAL_FORM = /[\s,](GmbH|AG|KG|SE|Inc|Ltd|LLC|Corp|S\.A|S\.p\.A|B\.V)\b/;

/** Names go without `P_PART_` and the record's tag. */
export const RECORD_FIELDS: Readonly<Partial<Record<Kind, Rules>>> = {
  address: {
    LONGNAME: (value) => (LEGAL_FORM.test(value) ? `"${value}" must be the name without its legal form` : undefined),
    "ZIP*": matching(/^(?![A-Z]{1,3}-\d)/, "a postcode without a country code"),
    CUSTOMERNUMBER: reserved,
  },
  terminal: {
    DESCRIPTION: multilingual,
    "TERMINALSIZE*": reserved,
    ...forAll("TYPE* ADDITIONALLENGTH* DIRECTION*", unset),
  },
};

const CONNECTION: Rules = {
  targetinfo: empty("as connections are told apart by name"),
  additionallength: reserved,
  direction: matching(/^[0-4]$/, "one of 0 to 4"),
  ...forAll("mincrosssectionawg maxcrosssectionawg", awg),
  ...forAll("mincrosssection maxcrosssection mintorque maxtorque xdir ydir zdir", numeric),
  ...forAll("maxwirecount level", wholeNumber),
};

export function checkConnections(pattern: Element, findings: Findings): void {
  for (const connection of childrenOf(pattern, "terminalPosition")) {
    applyRules(CONNECTION, connection, findings);
    for (const what of ["crosssection", "torque"]) {
      const [least, most] = [fieldAt(connection, `min${what}`), fieldAt(connection, `max${what}`)];
      if (what === "torque" && isBlank(least.value) !== isBlank(most.value))
        findings.fault(isBlank(least.value) ? least : most, "a single torque is given as both the least and the most");
      else if (!isBlank(most.value) && numberFrom(least.value)! > numberFrom(most.value)!)
        findings.fault(least, `is above ${most.name}`);
    }
  }
}

/** With no short names known, any will do. */
export function checkPrefix(name: Field, shortNames: readonly string[], findings: Findings): void {
  const isRight =
    shortNames.length > 0
      ? shortNames.some((each) => name.value.startsWith(`${each}.`) && name.value.length > each.length + 1)
      : /^[^.\s]+\../.test(name.value);
  const example = shortNames.length > 0 ? `, as in ${shortNames[0]}.${name.value}` : "";
  if (!isRight)
    findings.fault(name, `"${name.value}" must start with the manufacturer's short name and a full stop${example}`);
}

function checkAgreement(part: Element, pattern: Element, reference: Field, findings: Findings): void {
  const listed = holdersOf(part)
    .flatMap(templatesOf)
    .flatMap((template) => ["connectionDesignation", "terminalNr"].map((name) => fieldAt(template, name)));
  const namesIn = ({ value }: Field): string[] => linesOf(value.replaceAll("¶", "\n"));
  const [inTemplates, inPattern] = [
    new Set(listed.flatMap(namesIn)),
    new Set(childrenOf(pattern, "terminalPosition").map((each) => valueOf(each, "name"))),
  ];
  if (inTemplates.size === 0) return;
  for (const field of listed) {
    const lacking = namesIn(field).filter((name) => !inPattern.has(name));
    if (lacking.length > 0)
      findings.fault(field, `the pattern ${reference.value} has no connection ${lacking.join(", ")}`);
  }
  const extra = [...inPattern].filter((name) => !inTemplates.has(name)).map((name) => name || "without a name");
  if (extra.length > 0)
    findings.fault(reference, `no function template has the pattern's connection ${extra.join(", ")}`);
}

/** A terminal block's pattern names no connection, so it can agree with the templates only in their number. */
function checkTerminalBlock(part: Element, pattern: Element, reference: Field, findings: Findings): void {
  const connections = childrenOf(pattern, "terminalPosition");
  for (const connection of connections) {
    applyRules({ name: empty("in the pattern of a terminal") }, connection, findings);
    if (valueOf(connection, "level") === "")
      findings.fault(fieldAt(connection, "level"), "must be filled for a terminal");
  }
  for (const holder of holdersOf(part)) {
    const { length } = templatesOf(holder).flatMap((each) => linesOf(valueOf(each, "connectionDesignation")));
    if (length > connections.length)
      findings.fault(
        reference,
        `the function templates have ${length} connections, and the pattern ${connections.length}`,
      );
  }
}

export function checkReferences(part: Element, file: PartsFile, isTerminal: boolean, findings: Findings): void {
  const maker = articleValue(part, "MANUFACTURER");
  const drillings = drillingReferences(part);
  for (const [kind, references] of [
    ["construction", drillings],
    ["terminal", terminalReferences(part)],
  ] as const)
    for (const { name } of references) {
      checkPrefix(name, maker ? [maker] : [], findings);
      const [pattern] = file.named(kind, name.value);
      if (!pattern)
        findings.doubt(name, `the ${KINDS[kind].title} ${name.value} is not in this file, and is not checked`);
      else if (kind === "terminal") (isTerminal ? checkTerminalBlock : checkAgreement)(part, pattern, name, findings);
      else if (drillings.length > 1) {
        const description = fieldAt(pattern, "P_PART_CONSTRUCTION_DESCRIPTION");
        if (textsOf(description.value).length === 0)
          findings.fault(description, `${name.value} needs a description, as the part has several drilling patterns`);
      }
    }
}
