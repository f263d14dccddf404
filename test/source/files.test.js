import { readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { run } from "../../src/index.ts";
import { decode } from "../../src/source/decode.ts";
import { Workspace } from "../../src/source/workspace.ts";
import { createFiles, writeFile } from "../../src/source/write-file.ts";
import { folderWith, macro } from "../support/programs.js";

const TEXT = "REM Größe für Maß\nEND\n";

test.each([
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
  ["UTF-16 with a mark", iconv.encode(TEXT, "utf-16be", { addBOM: true })],
  ["UTF-16 without one", iconv.encode(TEXT, "utf-16le")],
  ["Windows-1252", iconv.encode(TEXT, "windows-1252")],
  ["CP850 with CRLF and Ctrl-Z", iconv.encode(`${TEXT.replaceAll("\n", "\r\n")}\x1a`, "cp850")],
  ["lone CR", Buffer.from(TEXT.replaceAll("\n", "\r"))],
])("%s reads as the clean file", (_, bytes) => expect(decode(bytes, "a.mac")).toBe(TEXT));

test("a stray byte in UTF-8 is named, and not taken for another code page", () => {
  const damaged = Buffer.concat([Buffer.from(TEXT), Buffer.from([0x41, 0xff])]);
  expect(() => decode(damaged, "a.mac")).toThrow(
    expect.objectContaining({ diagnostic: expect.objectContaining({ line: 3, column: 2 }) }),
  );
});

test("a binary file is named as such", () =>
  expect(() => decode(Buffer.from([1, 0, 0, 7, 200]), "a.mac")).toThrow("binary"));

test("a file is found in any letter case, under a drive and backslashes", () => {
  const workspace = new Workspace([folderWith({ "norm/Tab.dat": "1" })]);
  expect(workspace.read("D:\\HICAD\\NORM\\TAB.DAT").text).toBe("1");
});

test("nothing outside the named folders is read", () => {
  const top = folderWith({ "secret.dat": "1", "shop/own.dat": "2" });
  symlinkSync(join(top, "secret.dat"), join(top, "shop/link.dat"));
  symlinkSync(top, join(top, "shop/up"));
  const workspace = new Workspace([join(top, "shop")]);
  const names = ["own.dat", "../secret.dat", "..\\secret.dat", join(top, "secret.dat"), "link.dat", "up/secret.dat"];
  expect(names.filter((name) => workspace.read(name))).toEqual(["own.dat"]);
});

test("running a macro changes nothing on the disk", async () => {
  const folder = folderWith({ "a.mac": macro("OPEN C:TAB ; OUTPUT 5 ; CLOSE ; MKDIR C:NEW"), "TAB.DAT": "1\n" });
  expect((await run(join(folder, "a.mac"))).status).toBe("done");
  expect([readdirSync(folder).sort(), readFileSync(join(folder, "TAB.DAT"), "utf8")]).toEqual([
    ["TAB.DAT", "a.mac"],
    "1\n",
  ]);
});

test("an input is not replaced, even through a link", () => {
  const folder = folderWith({ "a.mac": "old" });
  symlinkSync(join(folder, "a.mac"), join(folder, "b.gpl"));
  expect(() => writeFile(join(folder, "b.gpl"), "new", [join(folder, "a.mac")])).toThrow("being read");
  expect(readFileSync(join(folder, "a.mac"), "utf8")).toBe("old");
});

test("a program's files replace none that is there, and then none is written", () => {
  const folder = folderWith({ B: "old" });
  expect(() => createFiles(folder, { A: "new", B: "new" })).toThrow("there already");
  expect(readdirSync(folder)).toEqual(["B"]);
});
