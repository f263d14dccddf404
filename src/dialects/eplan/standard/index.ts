// Holds a whole file to the EPLAN Data Standard. A file that breaks it can still be drawn.
import { type Diagnostic, type Report, reportTo } from "../../../source/diagnostics.ts";
import { featuresOf } from "../features.ts";
import { articleValue, drillingReferences, type Kind, KINDS, nameOf, type PartsFile } from "../records.ts";
import { terminalReferences, textsOf, titleOf } from "../records.ts";
import { type Element, valueOf } from "../xml.ts";
import { checkGroup, groupOf } from "./groups.ts";
import { checkLanguages } from "./languages.ts";
import { checkPart, checkReservedElements } from "./part.ts";
import { checkPaths } from "./paths.ts";
import { checkConnections, checkPrefix, checkReferences, RECORD_FIELDS } from "./patterns.ts";
import { applyRules, fieldAt, type Findings } from "./rules.ts";

const findingsOn = (record: Element, report: Report, suffix = ""): Findings => ({
  fault: (field, message) => report("STANDARD", field, `${titleOf(record)}, ${field.name}: ${message}${suffix}`),
  doubt: (field, message) => report("STANDARD_DOUBT", field, `${titleOf(record)}, ${field.name}: ${message}${suffix}`),
});

function auditPart(part: Element, file: PartsFile, report: Report): void {
  const findings = findingsOn(part, report);
  const [maker] = file.named("address", articleValue(part, "MANUFACTURER"));
  const { group, by } = groupOf(part) ?? {};
  checkPart(part, findings);
  checkPaths(part, maker ? valueOf(maker, "P_PART_ADDRESS_LONGNAME") : "", findings);
  checkReferences(part, file, group?.name === "terminal", findings);
  if (group) checkGroup(part, group, findingsOn(part, report, ` (group ${group.name}, by ${by})`));
}

export function audit(file: PartsFile): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const report = reportTo(diagnostics);
  const parts = file.all("part");
  const makers = [...parts.map((part) => articleValue(part, "MANUFACTURER")), ...file.all("address").map(nameOf)];
  const shortNames = [...new Set(makers.filter(Boolean))];
  const references = parts.flatMap((part) => [...drillingReferences(part), ...terminalReferences(part)]);
  const inUse = new Set(references.map(({ name }) => name.value));

  for (const kind of Object.keys(KINDS) as Kind[])
    for (const record of file.all(kind)) {
      const findings = findingsOn(record, report);
      const name = fieldAt(record, KINDS[kind].key);
      const first = file.named(kind, name.value)[0]!;
      if (name.value === "") findings.fault(name, "must be filled");
      else if (first !== record) report("NAME", record, `${titleOf(record)} is already defined in line ${first.line}`);
      checkLanguages(record, findings);
      applyRules(RECORD_FIELDS[kind] ?? {}, record, findings, `P_PART_${kind}_`);
      if (kind === "part") auditPart(record, file, report);
      if (kind === "part" || kind === "address") continue;
      // The name of a pattern that is in use is held to each part's own manufacturer.
      if (name.value !== "" && !inUse.has(name.value)) checkPrefix(name, shortNames, findings);
      if (kind === "accessoryplacement") {
        const description = fieldAt(record, "P_PART_ACCESSORYPLACEMENT_DESCRIPTION");
        if (textsOf(description.value).length === 0) findings.doubt(description, "should be filled");
        continue;
      }
      checkReservedElements(record, findings);
      if (kind === "terminal") checkConnections(record, findings);
      featuresOf(record, { offset: [0, 0], isCutToLength: false }, report);
    }
  return diagnostics;
}
