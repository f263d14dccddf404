// Programs that start from a drawing: one that is given, or those that verify makes up.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { convert, readDrawing, run, verify } from "../../src/index.ts";
import { draw } from "../../src/runtime/index.ts";
import { box, circle, dxf, line } from "../support/drawings.js";
import { gpl, lines, macro, ROOT, runText, script, sketch } from "../support/programs.js";

const inputOf = (...args) => ({ name: "part.dxf", text: dxf(...args) });

describe("a given drawing", () => {
  test("is in the program's units", async () => {
    const input = inputOf(circle(1, 0, 2), { units: 1 });
    const drawn = async (text, from, units) => (await runText(text, from, { input, units })).drawing;
    expect(sketch(await drawn(macro("REM nothing"), "hcgs"))).toEqual(["circle 25.4 0 50.8"]);
    expect(sketch(await drawn("UNITS/MM\nFINI", "ncl"))).toEqual(["circle 25.4 0 50.8"]);
    expect(await drawn(gpl("A=1"), "gpl")).toMatchObject({ units: "inch", entities: [{ radius: 2 }] });
    expect(await drawn("Selection=All", "trutops", "mm")).toMatchObject({ units: "mm", entities: [{ radius: 50.8 }] });
  });

  test("can be picked from", () => {
    const { drawing: input } = readDrawing(inputOf(line(0, 0, 9, 0) + line(0, 5, 9, 7)));
    let picked;
    draw((cad) => (picked = cad.nearestLine([4, 6])), { input });
    expect(picked).toEqual([0, 5, 9, 7]);
  });

  test("leaves a run incomplete and a verdict unproven if part of it was not read", async () => {
    const input = inputOf(`${circle(0, 0, 1)} 0 REGION`);
    const program = { name: "a.ts", text: script("cad.point([0, 0]);") };
    expect((await run(program, { input })).status).toBe("incomplete");
    expect(await verify(program, program, { input })).toMatchObject({
      verdict: "unproven",
      reason: "part.dxf could not be read whole",
    });
  });

  test("is the only one that is tried, and is part of a flattened program", async () => {
    const input = inputOf(box(0, 0, 9, 9) + circle(4, 4, 1, "62 1"));
    const old = { name: "a.txt", text: lines("Selection=Color red ; Action=Delete") };
    const fresh = { name: "a.ts", text: script('cad.sheet.select({ type: "circle" }); cad.sheet.delete();') };
    expect((await verify(old, fresh, { input })).verdict).toBe("identical");
    expect((await verify(old, fresh)).verdict).toBe("different");
    const { text } = await convert(old, { to: "gpl", flatten: true, input });
    expect((await verify(old, { name: "a.gpl", text }, { input, answers: [] })).verdict).toBe("identical");
  });
});

describe("made-up drawings show a slip in a conversion", () => {
  test.each([
    ["intake", '"Werkstoff"', '"Material"'],
    ["intake", 'cad.sheet.deselect({ type: "bend" });', ""],
    ["intake", '{ type: "marker" }', '{ type: "marker", color: "white" }'],
    ["intake", "diameter: 8 ", "diameter: 8.01 "],
    ["intake", 'cad.sheet.setProcessing("cut")', 'cad.sheet.setColor("white")'],
    ["intake", 'contour: "open"', 'contour: "open", length: 3'],
    ["intake", "smallCount: 50", "smallCount: 51"],
    ["intake", "cad.sheet.delete();", "cad.sheet.addToSelection({ length: 77.7 }); cad.sheet.delete();"],
    ["opposite", "cad.sheet.invertBends();", ""],
    ["opposite", "height: 8, border: 3", "height: 8, border: 2.9"],
    ["opposite", "horizontal: false, ", ""],
    ["quote", '.vlg"])', '.vlg"], { scalable: true })'],
    ["quote", '"metric"', '"imperial"'],
    ["quote", "width: 1,", "width: 1.05,"],
    ["quote", ', "outline"', ""],
    ["quote", '"standard_count"', "2"],
    ["unnest", 'cad.sheet.setLineType("solid");', ""],
    ["unnest", 'format: "json",', 'format: "json", findTwins: false,'],
  ])("%s: %s becomes %s", async (name, before, after) => {
    const [source, snapshot] = [`corpus/trutops/${name}.txt`, `snapshots/trutops/${name}.ts`].map((path) =>
      join(ROOT, path),
    );
    const text = readFileSync(snapshot, "utf8");
    expect(text).toContain(before);
    expect((await verify(source, { name: "new.ts", text: text.replace(before, after) })).verdict).toBe("different");
  });
});
