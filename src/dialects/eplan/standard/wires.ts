// The function templates of cables and of single connections.
import { isBlank, templatesOf } from "../records.ts";
import { type Element, valueOf } from "../xml.ts";
import { fieldAt, type Findings } from "./rules.ts";

/** The letter codes of IEC 60757. */
const COLOURS = "(BK|BN|RD|OG|YE|GN|BU|VT|GY|WH|PK|GD|TQ|SR)+";
const SHIELD = /^SH\d*$/;
const CORE_NAME = new RegExp(String.raw`^(${COLOURS}\d*|\d+|SH\d*)$`);

const nameOf = (core: Element): string => valueOf(core, "wirenumber");

const coresOf = (holder: Element): Element[] => templatesOf(holder).filter((each) => nameOf(each) !== "");

/** The numbers that stand for PE and SH are not known, so only the undefined potential can be told from them. */
function checkPotential(core: Element, findings: Findings): void {
  const potential = fieldAt(core, "potentialtype");
  const isUndefined = isBlank(potential.value) || /^undefin/i.test(potential.value);
  const wanted = SHIELD.test(nameOf(core)) ? "SH" : nameOf(core) === "GNYE" ? "PE" : undefined;
  if (wanted && (isUndefined || (/^\D/.test(potential.value) && potential.value !== wanted)))
    findings.fault(potential, `must be ${wanted} for ${nameOf(core)}`);
  if (!wanted && !isUndefined) findings.doubt(potential, "must be undefined, unless this core is PE or a shield");
}

export function checkCores(holder: Element, findings: Findings): void {
  const cores = coresOf(holder);
  const names = cores.map(nameOf);
  for (const [at, core] of cores.entries()) {
    const [name, shield] = [fieldAt(core, "wirenumber"), fieldAt(core, "shieldname")];
    if (!CORE_NAME.test(name.value))
      findings.fault(name, `"${name.value}" must be a colour code of IEC 60757, a number or SH`);
    if (names.indexOf(name.value) < at) findings.fault(name, `another core is called ${name.value} too`);
    if (shield.value && (!SHIELD.test(shield.value) || !names.includes(shield.value) || shield.value === name.value))
      findings.fault(shield, `the cable has no other shield called ${shield.value}`);
    checkPotential(core, findings);
  }
}

export function checkWire(holder: Element, findings: Findings): void {
  for (const core of coresOf(holder)) {
    if (!new RegExp(`^${COLOURS}$`).test(nameOf(core)))
      findings.fault(fieldAt(core, "wirenumber"), `"${nameOf(core)}" must be a colour code of IEC 60757`);
    checkPotential(core, findings);
  }
}
