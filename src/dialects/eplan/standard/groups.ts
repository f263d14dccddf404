// The rules of each product group, and how a part's group is known.
import { articleFields, articleValue, holdersOf, inEnglish, isBlank, templatesOf } from "../records.ts";
import { type Element, linesOf, valueOf } from "../xml.ts";
import {
  applyRules,
  atMost,
  awg,
  bare,
  empty,
  fieldAt,
  type Findings,
  forAll,
  matching,
  multilingual,
} from "./rules.ts";
import { NUMBER, quantity, reserved, type Rule, type Rules, wholeNumber, zero } from "./rules.ts";
import { checkCores, checkWire } from "./wires.ts";

export interface Group {
  readonly name: string;
  /** The values of `P_ARTICLE_PRODUCTGROUP` that mean it. */
  readonly known: RegExp;
  /** Fields that no other group has. */
  readonly marks: readonly string[];
  /** Names go without `P_ARTICLE_`. */
  readonly fields: Rules;
  /** The standard says to fill these. Which are mandatory is in another document, so a gap is only a doubt. */
  readonly asked: string;
  readonly templates?: Rules;
  readonly more?: (holder: Element, findings: Findings) => void;
}

const elsewhere = empty("as it belongs in the connection point pattern");
const unused = empty("as this group has no use for it");
const crossSection: Rule = (value) => awg(value) && quantity("mm²")(value);

const SWITCHING: Pick<Group, "fields" | "templates" | "asked"> = {
  fields: {
    VOLTAGE: [atMost(10), quantity("V")],
    VOLTAGETYPE: [atMost(5), matching(/^(AC|DC|AC\/DC)$/, "AC, DC or AC/DC")],
    WIRECROSSSECTION: [multilingual, crossSection],
  },
  asked: "VOLTAGE VOLTAGETYPE POWERDISSIPATION WIRECROSSSECTION",
  templates: {
    connectioncrosssection: elsewhere,
    characteristics: empty("as it belongs in the part's technical data"),
    ...forAll("connectiondimension symbol description combination", reserved),
  },
};

const CONDUCTOR: Rules = {
  CABLETYPE: atMost(40),
  VOLTAGE: atMost(10),
  OUTERDIAMETER: [atMost(15), quantity("mm")],
  BENDINGRADIUS: quantity("mm"),
  ...forAll("COPPERNUMBER CABLEWEIGHT", atMost(10)),
};

const CORE: Rules = { wirecrosssection: bare, pipeclass: unused, ...forAll("description combination", reserved) };

const BUNDLE = String.raw`\d+[xG]${NUMBER}`;
const TERM = String.raw`(${BUNDLE}|\(${BUNDLE}\)|\d+x\(${BUNDLE}\))`;

function checkTerminal(holder: Element, findings: Findings): void {
  applyRules(
    { CAN_BE_LINED_UP: (value) => (isBlank(value) ? "must be set for a terminal" : undefined) },
    holder,
    findings,
    "P_ARTICLE_",
  );
  for (const template of templatesOf(holder)) {
    const names = fieldAt(template, "connectionDesignation");
    if (linesOf(names.value).some((name) => !/^[a-z\d]+$/.test(name)))
      findings.doubt(names, "takes small letters or numbers, unless other names are printed on the terminal");
  }
}

/** The first line of a plug's templates defines the plug, and each further one is a pin. */
function checkPins(holder: Element, findings: Findings): void {
  for (const pin of templatesOf(holder).slice(1))
    if (valueOf(pin, "terminalNr") === "") findings.doubt(fieldAt(pin, "terminalNr"), "a pin needs its designation");
}

export const GROUPS: readonly Group[] = [
  {
    name: "terminal",
    known: /^(3|terminals?|klemmen?)$/i,
    marks: ["CROSSSECTIONFROM", "CROSSSECTIONTILL", "AWGFROM", "AWGTILL", "CURRENTIEC", "VOLTAGEIEC"],
    fields: {
      COLOR: [multilingual, matching(/^(?![A-Z]{2}([A-Z]{2})?$|.*\.$)/, "written out")],
      ...forAll("MATERIAL DEGOFPROTECTION WIRECROSSSECTION", multilingual),
      ...forAll("CROSSSECTIONFROM CROSSSECTIONTILL", quantity("mm²")),
      ...forAll("CURRENTIEC CURRENTUL", quantity("A")),
      ...forAll("VOLTAGEIEC VOLTAGEUL", quantity("V")),
    },
    asked:
      "COLOR POWERDISSIPATION CAN_BE_LINED_UP CROSSSECTIONFROM CROSSSECTIONTILL AWGFROM AWGTILL CURRENTIEC VOLTAGEIEC CURRENTUL VOLTAGEUL",
    templates: {
      level: wholeNumber,
      ...forAll("connectiondescription connectioncrosssection connectiondimension terminalNr", reserved),
      ...forAll("terminalDescription symbol description combination labeltype", reserved),
    },
    more: checkTerminal,
  },
  {
    name: "cable",
    known: /^(29|cables?|kabel)$/i,
    marks: ["CABLEWIRECOUNT", "WIRECROSSSECTION_AND_DIAMETER"],
    fields: {
      ...CONDUCTOR,
      CABLEWIRECOUNT: wholeNumber,
      CABLELENGTH: quantity("m"),
      CABLEWIRECROSSSECTION: matching(
        new RegExp(`^${NUMBER}(/${NUMBER})*$`),
        "without unit or spaces, as in 0,25/0,75",
      ),
      WIRECROSSSECTION_AND_DIAMETER: matching(
        new RegExp(String.raw`^${TERM}( ?\+ ?${TERM})*$`),
        "written as 5G1,5 or 4x0,25+2x1",
      ),
      ...forAll("CABLEDESIGNATION CABLEDISPLAYFORM", reserved),
    },
    asked:
      "CABLETYPE CABLEWIRECOUNT CABLEWIRECROSSSECTION WIRECROSSSECTION_UNIT WIRECROSSSECTION_AND_DIAMETER VOLTAGE OUTERDIAMETER BENDINGRADIUS",
    templates: { ...CORE, pairindex: matching(/^\d+\.[12]$/, "the pair's number and .1 or .2") },
    more: checkCores,
  },
  {
    name: "connection",
    known: /^(connections?|verbindung(en)?)$/i,
    marks: ["CABLETYPE"],
    fields: CONDUCTOR,
    asked: "CABLETYPE WIRECROSSSECTION_UNIT OUTERDIAMETER BENDINGRADIUS",
    templates: { ...CORE, ...forAll("shieldname pairindex intrinsicsafety", unused) },
    more: checkWire,
  },
  {
    name: "relay or contactor",
    known: /^(2|relays?|contactors?|relays, contactors|relais, schütze)$/i,
    marks: [],
    ...SWITCHING,
  },
  { name: "protection device", known: /^(6|protection devices?|schutzeinrichtung(en)?)$/i, marks: [], ...SWITCHING },
  {
    name: "plug",
    known: /^(4|plugs?|stecker)$/i,
    marks: ["PINCOUNT"],
    fields: { PINCOUNT: wholeNumber, CODING: reserved },
    asked: "ELECTRICALCURRENT PINCOUNT",
    more: checkPins,
  },
  {
    name: "enclosure",
    known: /^(enclosures?|schaltschrank)$/i,
    marks: ["WALLTHICKNESS", "DOORTYPE", "PANELWIDTH", "PANELHEIGHT"],
    fields: { IS_ACCESSORY: empty("as an enclosure is no accessory") },
    asked: "WIDTH HEIGHT DEPTH",
  },
  {
    name: "cable duct",
    known: /^(cable ducts?|kabelkan(al|äle))$/i,
    marks: ["FINGERWIDTH", "SLOTWIDTH"],
    fields: { HEIGHT: zero, ...forAll("WEIGHT SPACING_*", reserved) },
    asked: "WIDTH DEPTH DELIVERYLENGTH",
  },
  {
    name: "mounting rail",
    known: /^(mounting rails?|tragschienen?)$/i,
    marks: ["WIDTHTOP", "WIDTHBOTTOM"],
    fields: { WEIGHT: unused, ...forAll("WIDTH DEPTH", zero) },
    asked: "HEIGHT WIDTHTOP WIDTHBOTTOM DELIVERYLENGTH",
  },
];

/** The group that a part states, or else the one whose own fields it fills; and the field that shows it. */
export function groupOf(part: Element): { readonly group: Group; readonly by: string } | undefined {
  const stated = inEnglish(articleValue(part, "PRODUCTGROUP"));
  const named = GROUPS.find(({ known }) => known.test(stated));
  if (named) return { group: named, by: "P_ARTICLE_PRODUCTGROUP" };
  for (const group of GROUPS) {
    const mark = group.marks.flatMap((name) => articleFields(part, name)).find(({ value }) => !isBlank(value));
    if (mark) return { group, by: mark.name };
  }
  return undefined;
}

export function checkGroup(part: Element, group: Group, findings: Findings): void {
  for (const holder of holdersOf(part)) {
    applyRules(group.fields, holder, findings, "P_ARTICLE_");
    for (const template of templatesOf(holder)) applyRules(group.templates ?? {}, template, findings);
    group.more?.(holder, findings);
  }
  const lacking = group.asked.split(" ").filter((name) => articleValue(part, name) === "");
  if (lacking.length > 0)
    findings.doubt(
      { ...part, name: lacking.map((name) => `P_ARTICLE_${name}`).join(", ") },
      "should be filled, where the product subgroup and the market call for it",
    );
}
