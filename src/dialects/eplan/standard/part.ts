// The rules for every part, whatever its product group.
import { articleValue, holdersOf, nameOf, textsOf, translationsOf } from "../records.ts";
import { type Element, hasTag } from "../xml.ts";
import { applyRules, atMost, awg, fieldAt, type Findings, forAll, matching, multilingual, numeric } from "./rules.ts";
import { quantity, RESERVED, reserved, type Rule, type Rules, spacedUnits, unset } from "./rules.ts";

const QUANTITY_UNITS: Readonly<Record<string, readonly string[]>> = {
  en_US: ["piece", "meter"],
  de_DE: ["Stück", "Meter"],
};

const quantityUnit: Rule = (value) =>
  [...(translationsOf(value) ?? [])].flatMap(([language, text]) => {
    const allowed = QUANTITY_UNITS[language];
    const isRight = allowed?.some((each) => each.toLowerCase() === text.normalize().toLowerCase()) ?? true;
    return isRight ? [] : [`"${text}" must be ${allowed!.join(" or ")}`];
  })[0];

/** Names go without `P_ARTICLE_`. */
const FIELDS: Rules = {
  DESCR1: [multilingual, atMost(70), spacedUnits],
  ...forAll("DESCR2 NOTE", [multilingual, spacedUnits]),
  CHARACTERISTICS: spacedUnits,
  QUANTITYUNIT: [multilingual, quantityUnit],
  BARCODETYPE: matching(/^GTIN$/, "GTIN"),
  ...forAll("WIDTH HEIGHT DEPTH WEIGHT SPACING_*", numeric),
  ...forAll("DISCONTINUED ERPNR DESCR3 SUPPLIER EXTERNAL_PLACEMENT GROUPNUMBER PIECETYPE FUNCTIONGROUP", reserved),
  ...forAll("WEAR SPARE MAINTENANCE LIFETIME STRESS USAGE REPORT_* SAFETYRELATED_* FREE_DATA_*", reserved),
  ...forAll("PRICEUNIT DISCOUNT PURCHASEPRICE* PACKAGINGPRICE* SALESPRICE* MOUNTINGSITE", unset),
  ...forAll("VOLTAGE ELECTRICALCURRENT TRIGGERCURRENT ELECTRICALPOWER HOLDINGPOWER VOLTAGECSA CURRENTCSA", quantity()),
  POWERDISSIPATION: quantity("W"),
  ...forAll("AWGFROM AWGTILL", awg),
};

const RESERVED_TAGS = ["freeproperty", "attributeposition", "userdefinedproperty"];

export function checkReservedElements(holder: Element, findings: Findings): void {
  for (const child of holder.children.filter((each) => RESERVED_TAGS.some((tag) => hasTag(each, tag)))) {
    const isFilled = [...child.fields].some(([key, { value }]) => key !== "POS" && textsOf(value).length > 0);
    if (isFilled) findings.fault({ ...child, name: child.tag }, `must be left out, ${RESERVED}`);
  }
}

export function checkPart(part: Element, findings: Findings): void {
  const field = (name: string): ReturnType<typeof fieldAt> => fieldAt(part, `P_ARTICLE_${name}`);
  for (const name of ["MANUFACTURER", "ORDERNR", "TYPENR", "DESCR1"])
    if (textsOf(articleValue(part, name)).length === 0)
      findings.fault(field(name), `must be filled${name === "TYPENR" ? ", if need be with the order number" : ""}`);
  const [maker, order] = [articleValue(part, "MANUFACTURER"), articleValue(part, "ORDERNR")];
  if (maker && order && nameOf(part) !== `${maker}.${order}`)
    findings.fault(
      field("PARTNR"),
      `must be the manufacturer's short name, a full stop and the order number: ${maker}.${order}`,
    );
  for (const holder of holdersOf(part)) {
    applyRules(FIELDS, holder, findings, "P_ARTICLE_");
    checkReservedElements(holder, findings);
  }
}
