import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "../../src/index.ts";
import { filesIn } from "../support/corpus.js";
import { connections, drilling, part, partsFile, tag } from "../support/eplan.js";
import { complaints, folderWith, macroport, problems, ROOT } from "../support/programs.js";

const findings = (...records) => complaints(partsFile(...records), "eplan");
const faults = async (...records) => (await findings(...records)).filter((each) => / STANDARD /.test(each));
const templates = (...all) => tag("variant", {}, all.map((each) => tag("functiontemplate", each)).join(""));
const MAKER = tag("address", { P_PART_ADDRESS_SHORTNAME: "MPX", P_PART_ADDRESS_LONGNAME: "Macroport" });
const english = (text) => `en_US@${text};`;

test.each(filesIn(join(ROOT, "corpus/eplan")).filter((file) => file.endsWith(".xml")))(
  "%s keeps the standard",
  async (file) => expect(problems(await parse(file))).toEqual([]),
);

test("check names part, field, line and column", () => {
  const folder = folderWith({ "a.xml": partsFile(part().replace(">", '\n  P_ARTICLE_ERPNR="77">')) });
  const { status, stderr } = macroport(folder, "check", "a.xml");
  expect(status).toBe(1);
  expect(stderr).toContain("a.xml:3:3: error STANDARD: part MPX.1, P_ARTICLE_ERPNR: must be empty");
});

// The group, the field, a value that keeps its rule, and one that breaks it.
test.each([
  ["", "PARTNR", "MPX.1", "MPX-1"],
  ["", "TYPENR", "1", ""],
  ["", "DESCR1", english(`R${"ä".repeat(69)}`), english(`R${"ä".repeat(70)}`)],
  ["", "DESCR1", "de_DE@Relais; en_US@Relay; small;", "en_US@Relay;??_??@Relay;"],
  ["", "DESCR2", english("Relay"), "Relay"],
  ["", "DESCR2", english("Type S7-3A, 10-100 kV"), english("For 10-100kV")],
  ["", "DESCR2", english("Up to 20 °C"), english("Up to 20°C")],
  ["", "DESCR2", english("Tilts by 5°"), english("Tilts by 5 °")],
  ["", "NOTE", english("Takes 10 V"), english("Takes 10&#10;V")],
  ["", "DESCR3", "en_US@;", english("Ours")],
  ["", "SUPPLIER", "", "MPX"],
  ["", "DISCONTINUED", "0", "1"],
  ["", "PURCHASEPRICE_1", "0.00", "3.5"],
  ["", "QUANTITYUNIT", english("piece"), english("pcs")],
  ["", "WIDTH", "22.5", "22,5"],
  ["", "MACRO", "$(MD_MACROS)\\Macroport\\a.ema", "C:\\Macros\\a.ema"],
  ["", "MACRO", "$(MD_MACROS)\\Macroport\\a.ema", "$(MD_MACROS)\\MPX\\a.ema"],
  ["", "MACRO", "$(M)\\Macroport\\".padEnd(240, "a"), "$(M)\\Macroport\\".padEnd(241, "a")],
  ["", "PICTUREFILE", "$(MD_IMG)\\Macroport\\a.JPG", "$(MD_IMG)\\Macroport\\a.gif"],
  ["", "EXTERNAL_DOCUMENT_1", "https://example.com/a", "$(MD_DOCUMENTS)\\Macroport\\a.doc"],
  ["Terminals", "COLOR", english("gray"), english("GY")],
  ["Terminals", "CROSSSECTIONFROM", "0,5 mm²", "0,5"],
  ["Terminals", "AWGTILL", "2/0", "12 AWG"],
  ["Terminals", "CAN_BE_LINED_UP", "1", "0"],
  ["Terminals", "POWERDISSIPATION", "1 W", "1W"],
  ["Cables", "VOLTAGE", "450/750 V", "600/1000 kV"],
  ["Cables", "CABLETYPE", "X".repeat(40), "X".repeat(41)],
  ["Cables", "CABLEWIRECROSSSECTION", "0,25/1", "0,25 / 1"],
  ["Cables", "WIRECROSSSECTION_AND_DIAMETER", "4G0,75 + (2x1)", "4 cores"],
  ["Cables", "CABLELENGTH", "5 m", "5000 mm"],
  ["Connections", "OUTERDIAMETER", "3 mm", "3"],
  ["Relays", "VOLTAGETYPE", "AC/DC", "UC"],
  ["Protection devices", "VOLTAGE", "24-230 V", "230"],
  ["Plugs", "CODING", "", "A"],
  ["Enclosure", "IS_ACCESSORY", "0", "1"],
  ["Cable ducts", "HEIGHT", "0", "40"],
  ["Cable ducts", "SPACING_LEFT", "0", "5"],
  ["Mounting rails", "DEPTH", "", "7.5"],
  ["Mounting rails", "WEIGHT", "0", "0.6"],
])("%s %s may be %s, but not %s", async (PRODUCTGROUP, name, good, bad) => {
  expect(await faults(part({ PRODUCTGROUP, [name]: good }), MAKER)).toEqual([]);
  const found = await faults(part({ PRODUCTGROUP, [name]: bad }), MAKER);
  expect(found[0]).toMatch(new RegExp(`^2 STANDARD part MPX.1, P_ARTICLE_${name}: `));
});

test("a language is in every filled field, and missing English is only a doubt", async () => {
  expect(await findings(part({ DESCR2: "en_US@Small;de_DE@Klein;" }))).toEqual([
    "2 STANDARD part MPX.1, P_ARTICLE_DESCR1: lacks de_DE, which other fields have",
  ]);
  expect(await findings(part({ DESCR1: "zh_CN@继电器;" }))).toEqual([expect.stringMatching(/STANDARD_DOUBT .* en_US/)]);
  expect(await findings(part({ DESCR1: english("TIMER RELAY") }))).toEqual([expect.stringContaining("small letters")]);
});

test("a group is known by its own fields, and the finding says so", async () => {
  expect(await faults(part({ WIDTHTOP: 35, WIDTH: 2000 }))).toEqual([
    expect.stringMatching(/P_ARTICLE_WIDTH: "2000" must be 0 \(group mounting rail, by P_ARTICLE_WIDTHTOP\)/),
  ]);
});

const core = (wirenumber, more) => ({ wirenumber, ...more });
const cable = (...cores) => part({ CABLEWIRECOUNT: 2 }, templates(...cores));
const wired = (fields, names) =>
  part({ REF_TERMINAL_NAME: "MPX.T", ...fields }, templates({ connectionDesignation: names }));
const choices = ["MPX.A", "MPX.B"].map((name) => tag("constructionPosition", { name })).join("");

test.each([
  [[cable(core("BK"), core("BK"))], "another core is called BK"],
  [[cable(core("black"))], "IEC 60757"],
  [[cable(core("BK", { shieldname: "SH1" }), core("SH", { potentialtype: "SH" }))], "no other shield called SH1"],
  [[cable(core("GNYE"))], "must be PE"],
  [[part({ CABLETYPE: "H07V-K" }, templates(core("BK", { pairindex: "1.1" })))], "pairindex: must be empty"],
  [[part({ PRODUCTGROUP: "Relays" }, templates({ symbol: "K" }))], "symbol: must be empty"],
  [[part({}, tag("freeproperty", { value: "x" }))], "freeproperty: must be left out"],
  [[wired({}, "A1&#10;A2"), connections("MPX.T", { name: "A1" })], "has no connection A2"],
  [[wired({}, "A1"), connections("MPX.T", { name: "A1" }, { name: "B" })], "pattern's connection B"],
  [[wired({ PRODUCTGROUP: "Terminals" }, "a"), connections("MPX.T", { name: "a", level: 0 })], "name: must be empty"],
  [[wired({ PRODUCTGROUP: "Terminals" }, "a"), connections("MPX.T", {})], "level: must be filled"],
  [[part({ REF_CONSTRUCTION_NAME: "Holes" }), drilling("Holes")], "as in MPX.Holes"],
  [[part(), drilling("ABC.Holes")], "drilling pattern ABC.Holes, P_PART_CONSTRUCTION_NAME"],
  [
    [
      part({}, choices),
      drilling("MPX.A"),
      drilling("MPX.B").replace(">", ' P_PART_CONSTRUCTION_DESCRIPTION="en_US@Wall;">'),
    ],
    "MPX.A needs a description",
  ],
  [[connections("MPX.T", { additionallength: 20 })], "additionallength: must be empty"],
  [[connections("MPX.T", { maxcrosssectionawg: "AWG 12" })], "without a unit"],
  [[connections("MPX.T", { mintorque: 0.5 })], "maxtorque: a single torque"],
  [[connections("MPX.T", { mincrosssection: 4, maxcrosssection: 1 })], "is above maxcrosssection"],
  [[MAKER.replace("Macroport", "Macroport GmbH")], "without its legal form"],
])("finds one fault: %#", async (records, message) =>
  expect(await faults(...records)).toEqual([expect.stringContaining(message)]),
);
