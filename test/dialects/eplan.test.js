import { join } from "node:path";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { convert, run, verify } from "../../src/index.ts";
import { connections, DRILLED, drilled, drilling, part, partsFile, tag } from "../support/eplan.js";
import { complaints, expectDraws, folderWith, macroport, problems, runText, sketch } from "../support/programs.js";

const drawn = async (text, options) => sketch((await runText(text, "eplan", options)).drawing);
const said = ({ diagnostics }) => diagnostics.map(({ line, code, message }) => `${line} ${code} ${message}`);
const hole = (diameter, more) => ({ type: 1, dimension1: diameter, ...more });
const corners = ({ entities }) => entities.map(({ start }) => start);

describe("cut-outs", () => {
  test("a turned slot, a hole and a connection point, each with its offset, in every target", () =>
    expectDraws(
      partsFile(
        part(
          { ...DRILLED, REF_TERMINAL_NAME: "MPX.T", REF_TERMINAL_OFFSET_X: 1, REF_TERMINAL_OFFSET_Y: -1 },
          tag("constructionPosition", { offsetx: 100, offsety: 200 }),
        ),
        drilling("MPX.A", { type: 4, angle: 90, dimension1: 4, dimension2: 10 }, hole(3, { xpos: "", ypos: -20 })),
        connections("MPX.T", { xpos: 5, ypos: 5, zpos: 7 }),
      ),
      [
        "arc 100 203 2 102 203 98 203",
        "arc 100 197 2 98 197 102 197",
        "line 102 197 102 203",
        "line 98 203 98 197",
        "circle 100 180 1.5",
        "point 6 4",
      ],
      { from: "eplan" },
    ));

  test("a chamfer is measured along the edges, and one of half the size leaves a diamond", async () => {
    const chamfered = (leg) => drilled({ type: 3, subtype: 2, dimension1: 10, dimension2: 10, dimension3: leg });
    expect(await drawn(chamfered(2))).toEqual(expect.arrayContaining(["line 5 3 3 5", "line 5 -3 5 3"]));
    expect(await drawn(chamfered(5))).toEqual(["line -5 0 0 -5", "line 0 -5 5 0", "line 0 5 -5 0", "line 5 0 0 5"]);
  });

  test("an upright slot has two arcs, and a slot as wide as it is high is a circle", async () => {
    expect(await drawn(drilled({ type: 4, dimension1: 10, dimension2: 4 }))).toEqual([
      "arc 0 -3 2 -2 -3 2 -3",
      "arc 0 3 2 2 3 -2 3",
      "line -2 3 -2 -3",
      "line 2 -3 2 3",
    ]);
    expect(await drawn(drilled({ type: 4, dimension1: 6, dimension2: 6 }))).toEqual(["circle 0 0 3"]);
  });

  test.each([
    [5, 6, 10 * Math.sqrt(3)],
    [6, 8, 10 * (1 + Math.SQRT2)],
  ])("type %i has %i edges of its size, and stands on one", async (type, edges, acrossFlats) => {
    const result = await runText(drilled({ type, dimension1: 10 }), "eplan");
    const lengths = result.drawing.entities.map(({ start, end }) => Math.hypot(end[0] - start[0], end[1] - start[1]));
    expect(lengths).toEqual(Array(edges).fill(expect.closeTo(10, 9)));
    expect(Math.min(...corners(result.drawing).map(([, y]) => y))).toBeCloseTo(-acrossFlats / 2, 9);
    expect(said(result)).toEqual([expect.stringMatching(/^3 ASSUMED .*stand on an edge/)]);
  });

  test("an angle runs counter-clockwise, with a warning where its sense matters", async () => {
    const result = await runText(drilled({ type: 3, dimension1: 2, dimension2: 4, angle: 30 }), "eplan");
    const turned = [Math.sqrt(3) - 0.5, 1 + Math.sqrt(3) / 2, 0];
    expect(corners(result.drawing)).toContainEqual(turned.map((each) => expect.closeTo(each, 9)));
    expect(said(result)).toEqual([expect.stringContaining("counter-clockwise")]);
    expect(said(await runText(drilled({ type: 3, dimension1: 2, dimension2: 2, angle: 45 }), "eplan"))).toEqual([]);
  });

  test("threads are kept apart from holes", () =>
    expectDraws(drilled({ type: 2, dimension1: 6 }, hole(8)), ["circle 0 0 3 layer=1", "circle 0 0 4"], {
      from: "eplan",
      targets: ["gpl"],
    }));

  test.each([
    [drilled(hole(2), { type: 7, outlinename: "D-Sub" }), 'outline "D-Sub"'],
    [drilled(hole(2), { dimension1: 5 }), "no shape is known for type 0"],
    [drilled(hole(2), { type: 3, subtype: 9 }), "subtype 9"],
    [drilled(hole(2)).replace("</construction>", "<milling/>$&"), "only an empty <drillingPosition>"],
    [drilled(hole(2, { spacingrepeat: 25 })).replace('WIDTH="50"', 'WIDTH="0"'), "repeats every 25"],
    [partsFile(part({ ...DRILLED, REF_TERMINAL_NAME: "MPX.T" }), drilling("MPX.A", hole(2))), "MPX.T is in no file"],
  ])("what cannot be drawn is reported, and the rest is drawn: %#", async (text, reason) => {
    const source = { name: join(folderWith({}), "a.xml"), text };
    const [ran, converted] = [await run(source), await convert(source, { to: "gpl" })];
    expect(sketch(ran.drawing)).toEqual(["circle 0 0 1"]);
    expect(said(ran)).toEqual([expect.stringContaining(reason)]);
    expect([ran.status, converted.status]).toEqual(["incomplete", "incomplete"]);
    expect((await verify(source, { name: "a.gpl", text: converted.text })).verdict).toBe("unproven");
  });

  test.each([
    [hole("4,5"), /^3 SYNTAX drilling pattern MPX.A, dimension1: "4,5" is not a number; .* decimal point/],
    [hole(""), /^3 ARGUMENTS .* the diameter of a hole must be above 0/],
    [{ type: 3, subtype: 3, dimension1: 4, dimension2: 9, dimension3: 3 }, /corner radius .* from 0 to 2, not 3/],
  ])("a wrong size stops the run: %j", async (cutOut, message) => {
    const result = await runText(drilled(cutOut), "eplan");
    expect(said(result)).toEqual([expect.stringMatching(message)]);
    expect(result.drawing).toBeUndefined();
  });
});

describe("choosing the part", () => {
  const numbered = (number, pattern) =>
    part({ PARTNR: `MPX.${number}`, ORDERNR: number, ...DRILLED, REF_CONSTRUCTION_NAME: pattern });
  const TWO = partsFile(
    numbered(1, "MPX.A"),
    numbered(2, "MPX.B"),
    drilling("MPX.A", hole(2)),
    drilling("MPX.B", hole(4)),
  );

  test("--part serves old and new, and the wrong part is found out", () => {
    const folder = folderWith({ "parts.xml": TWO });
    expect(macroport(folder, "convert", "parts.xml", "--part", "MPX.2", "--to", "ncl", "-o", "a.pp").status).toBe(0);
    expect(macroport(folder, "verify", "parts.xml", "a.pp", "--part", "MPX.2").status).toBe(0);
    expect(macroport(folder, "verify", "parts.xml", "a.pp", "--part", "MPX.1").status).toBe(1);
  });

  test("without it, old and new ask which", () =>
    expectDraws(TWO, ["circle 0 0 2"], { from: "eplan", answers: [2], targets: ["gpl", "ncl"] }));

  test("a part that is not there, or too many to ask for, is a wrong call", async () => {
    await expect(drawn(TWO, { part: "MPX.3" })).rejects.toThrow("no part MPX.3 in this file; it holds MPX.1, MPX.2");
    const many = partsFile(...Array.from({ length: 21 }, (_, at) => numbered(at, "MPX.A")), drilling("MPX.A", hole(2)));
    await expect(drawn(many)).rejects.toThrow(/say with --part .* and 9 more/);
    expect(await complaints(many, "eplan")).toEqual([]);
  });

  test("of several drilling patterns the part's own is drawn, at its own offset", async () => {
    const choices = ["MPX.B", "MPX.A"].map((name, at) => tag("constructionPosition", { name, offsetx: at + 1 }));
    const text = partsFile(part(DRILLED, choices.join("")), drilling("MPX.A", hole(2)), drilling("MPX.B", hole(4)));
    const result = await runText(text, "eplan");
    expect(sketch(result.drawing)).toEqual(["circle 2 0 1"]);
    expect(said(result)).toEqual(["2 ASSUMED part MPX.1: the drilling pattern MPX.A is drawn, and not MPX.B"]);
  });

  test("two patterns of one name are an error", async () => {
    const text = partsFile(part(DRILLED), drilling("MPX.A", hole(2)), drilling("MPX.A", hole(4)));
    expect(said(await runText(text, "eplan"))).toEqual(["4 NAME drilling pattern MPX.A is already defined in line 3"]);
  });

  test("a pattern may be in a file beside it, and a breach of the standard does not stop the run", async () => {
    const files = { "broken.xml": "<a>", "holes.XML": partsFile(drilling("MPX.A", hole(2))) };
    expect(await drawn(partsFile(part({ ...DRILLED, DESCR1: "??_??@Relay;" })), { files })).toEqual(["circle 0 0 1"]);
  });
});

describe("reading", () => {
  const SOUND = drilled(hole(2));

  test("a file that is cut short anywhere is an error", async () => {
    for (let length = 1; length < SOUND.trimEnd().length; length += 7)
      expect(await complaints(SOUND.slice(0, length), "eplan"), `${length}`).toEqual([
        expect.stringContaining("SYNTAX"),
      ]);
    expect(await complaints(SOUND.slice(0, -30), "eplan")).toEqual([expect.stringMatching(/^3 .*cut short/)]);
  });

  test.each([
    [`<!DOCTYPE a [\n<!ENTITY e SYSTEM "other.txt">]>${SOUND}`, /^2 SYNTAX entities cannot be declared/],
    [SOUND.replace("Relay", "&e;"), /^2 SYNTAX P_ARTICLE_DESCR1 holds &e;/],
    [SOUND.replace("</part>", "</prat>"), /^2 SYNTAX this is not well-formed XML/],
    [SOUND.replace(">", ' length-unit="cm">'), /^1 ARGUMENTS the length unit is mm or inch/],
    ["<parts/>", /^1 STRUCTURE/],
  ])("refuses bad input with its place: %#", async (text, message) =>
    expect(await complaints(text, "eplan", { "other.txt": "x" })).toEqual([expect.stringMatching(message)]),
  );

  test("takes inches, any letter case and single quotes", async () => {
    const text = SOUND.replace(">", ' length-unit="inch">').toUpperCase().replaceAll('"', "'");
    const { drawing } = await runText(text, undefined);
    expect([drawing.units, ...sketch(drawing)]).toEqual(["inch", "circle 0 0 1"]);
  });

  test("a declared encoding is used, and a part's text stays a comment", async () => {
    const text = `<?xml version="1.0" encoding="windows-1250"?>\n${SOUND.replace("Relay", "Stykač */ &amp;&#10;cad.clear()")}`;
    const file = join(folderWith({ "a.xml": iconv.encode(text, "windows-1250") }), "a.xml");
    const converted = await convert(file, { to: "ts" });
    expect(problems(converted)).toEqual([]);
    expect(converted.text).toContain(" * MPX.1: Stykač *\\/ & cad.clear()\n");
  });
});
