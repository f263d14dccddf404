// No dialect reads or writes outside the folders that the user named.
import { existsSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { convert, run } from "../../src/index.ts";
import { folderWith, gpl, lines, macro, macroport } from "../support/programs.js";

const SECRET = "4711";

/** The dialect, a file that holds the secret, and a program that shows it if it can read that file by this name. */
const READERS = [
  ["gpl", "S", SECRET, (name) => gpl(`OPEN/'${name}',INPUT,S ; READ/'${name}',S,1,A ; POINT/A,0`)],
  [
    "hcgs",
    "S.DAT",
    SECRET,
    (name) => macro(`%a:=0 ; OPEN ${name} ; INPUT %a ; OPTION 1 6 ; POINT A a 0 ; INTEGER RET`),
  ],
  ["hcgs", "S.MAC", macro(`OPTION 1 6 ; POINT A ${SECRET} 0 ; INTEGER RET`), (name) => macro(`CALL ${name}`)],
  ["ncl", "S.INC", `POINT/${SECRET},0\n`, (name) => `INCLUD/${name}\n`],
  ["gibbs", "S.MAC", `point ${SECRET}, 0\n`, (name) => `call "${name}"\n`],
  ["gibbs", "S.TXT", `${SECRET}\n`, (name) => lines(`file_open 1, "${name}", read ; file_read_vars 1, a ; point a, 0`)],
  ["ilisp", "S.LSP", `(CAD-CIRCLE '(0 0) ${SECRET})`, (name) => `(LOAD ${JSON.stringify(name)})`],
  ["ilisp", "S.TXT", SECRET, (name) => `(CAD-CIRCLE '(0 0) (ATOF (READ-LINE (OPEN ${JSON.stringify(name)} "r"))))`],
].map(([from, file, content, program]) => ({ from, file: String(file), content, program }));

const WRITERS = [
  ["hcgs", (name) => macro(`OPEN ${name} ; OUTPUT 5 ; CLOSE`)],
  ["gibbs", (name) => lines(`file_open 1, "${name}", write ; file_write_text 1, "x" ; file_close 1`)],
  ["ilisp", (name) => `(SETQ f (OPEN ${JSON.stringify(name)} "w")) (WRITE-LINE "x" f) (CLOSE f)`],
];

describe.each(READERS)("$from reading $file", ({ from, file, content, program }) => {
  async function shown(nameIn) {
    const top = folderWith({ [`out/${file}`]: content, [`shop/own/O${file}`]: content });
    symlinkSync(join(top, "out"), join(top, "shop/door"));
    symlinkSync(join(top, "out", file), join(top, `shop/L${file}`));
    const source = { name: join(top, "shop/main.src"), text: program(nameIn(top)) };
    const converted = await convert(source, { from, to: "ts" });
    const asScript = converted.text && (await run({ name: join(top, "shop/main.ts"), text: converted.text }));
    // The folder's random name could hold any digits.
    return JSON.stringify([await run(source, { from }), converted, asScript]).replaceAll(top, "");
  }

  test("finds a file inside", async () => expect(await shown(() => `OWN\\o${file.toLowerCase()}`)).toContain(SECRET));

  test.each([`../out/${file}`, `..\\out\\${file}`, `own/../../out/${file}`, `door/${file}`, `L${file}`])(
    "does not find %s",
    async (name) => expect(await shown(() => name)).not.toContain(SECRET),
  );

  test("does not find it by its whole path", async () =>
    expect(await shown((top) => join(top, "out", file))).not.toContain(SECRET));
});

describe.each(WRITERS)("%s writing", (from, program) => {
  test.each(["A.DAT", "../out/A.DAT", "..\\out\\A.DAT", "DOOR/A.DAT", "door/A.DAT", "TOP/out/A.DAT"])("%s", (name) => {
    const top = folderWith({ "out/kept": "", "saved/kept": "" });
    for (const door of ["door", "DOOR"].filter((each) => !existsSync(join(top, "saved", each))))
      symlinkSync(join(top, "out"), join(top, "saved", door));
    const source = join(folderWith({ "a.src": program(name.replace("TOP", top)) }), "a.src");
    const { stderr } = macroport(top, "run", source, "--from", from, "--files-to", "saved");
    expect([readdirSync(top).sort(), readdirSync(join(top, "out"))]).toEqual([["out", "saved"], ["kept"]]);
    expect(existsSync(join(top, "saved/A.DAT")) || name !== "A.DAT", stderr).toBe(true);
  });
});
