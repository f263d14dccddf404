import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { convert, parse } from "../../src/index.ts";
import { complaints, expectDraws, folderWith, lines, macroport } from "../support/programs.js";

const RECORDS = lines(`PLATE ; W=40 ; SIZE/X(2),HOLE(2) ; SAVE/W ; CALL/RIM ; X(2)=W/2 ; HOLE(1)=POINT/X(2),5 ; ~eor
  RIM ; GET/B='W' ; LINE/0,0,B,0 ; RETURN ; --EOR-- ; SPARE ; POINT/9,9 ; FINI`);

const asGpl = (text) => convert({ name: "a.grapl", text }, { to: "gpl" });

test("the first record runs, and CALL reaches another", () =>
  expectDraws(RECORDS, ["line 0 0 40 0", "point 20 5"], { from: "grapl" }));

test("content tells GRAPL from GPL, whatever the file is called", async () => {
  expect((await parse({ name: "GRAIOF", text: RECORDS })).dialect).toBe("grapl");
  expect((await parse({ name: "a.grapl", text: (await asGpl(RECORDS)).text })).dialect).toBe("gpl");
});

test("GPL gets MAIN or PROC as the calls show, and the declarations that it needs", async () => {
  const { status, text } = await asGpl(RECORDS);
  expect(status).toBe("done");
  expect(text.match(/^(MAIN|PROC|REAL|ENTITY|SIZE|FINI).*/gm).join(" ")).toBe(
    "MAIN/PLATE REAL/X(2) ENTITY/HOLE(2) FINI PROC/RIM FINI MAIN/SPARE FINI",
  );
});

test.each(["SPIRAL/1,2", "A=HELIX/3,4", "POINT/1,2,3,4", "POINT 1 2"])(
  "%s becomes a remark, and the rest is translated",
  async (statement) => {
    const { status, text, diagnostics } = await asGpl(lines(`PART ; ${statement} ; POINT/1,2`));
    expect([status, diagnostics]).toMatchObject(["incomplete", [{ line: 2, code: "UNTRANSLATED" }]]);
    expect(text).toContain(`$$ UNTRANSLATED line 2: ${statement}\n`);
    expect(text).toMatch(/^POINT\/1,2$/m);
  },
);

test("a record without a name is an error", async () => {
  expect(await complaints(lines("POINT/1,2"), "grapl")).toEqual([expect.stringMatching(/^1 STRUCTURE/)]);
});

test("--gtgt makes every record a PROC with the caution, and writes a listing", () => {
  const folder = folderWith({ GRAIOF: RECORDS.replace("RETURN", "SPIRAL/1") });
  expect(macroport(folder, "convert", "GRAIOF", "--gtgt", "-o", "out.gpl").status).toBe(3);
  expect(readFileSync(join(folder, "out.gpl"), "utf8").match(/^(MAIN|PROC)\/.*\n.*/gm)).toEqual(
    ["PLATE", "RIM", "SPARE"].map((name) => expect.stringMatching(`^PROC/${name}\n\\$\\$CAUTION`)),
  );
  expect(readFileSync(join(folder, "out.gpl.lst"), "utf8")).toMatch(/SPIRAL\/1[^]*SPIRAL is not/);
});
