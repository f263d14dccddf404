import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as xlsx from "@e965/xlsx";
import { expect, test, vi } from "vitest";
import { BIN, circle, folderWith, gpl, lines, macro, macroport, ROOT } from "../support/programs.js";

const disc = (radius) => macro(`VAR %x ; ${circle("x", 0, radius)}`);

function libraryOf(files) {
  const folder = folderWith(Object.fromEntries(Object.entries(files).map(([name, text]) => [`lib/${name}`, text])));
  const read = (path) => readFileSync(join(folder, path), "utf8");
  return {
    folder,
    read,
    write: (path, text) => writeFileSync(join(folder, path), text),
    migrate: ({ to = "gpl", output = "out", more = [] } = {}) => {
      const result = macroport(folder, "migrate", "lib", "--to", to, "-o", output, ...more);
      const report = JSON.parse(read(`${output}/report.json`));
      const statuses = Object.fromEntries(report.programs.map(({ source, status }) => [source, status]));
      return { ...result, report, statuses, reused: Number(/(\d+) unchanged/.exec(result.stdout)?.[1] ?? 0) };
    },
  };
}

test("a mixed library is sorted, mirrored and reported, and one bad file stops nothing", () => {
  const files = {
    "parts/hub.mac": macro("OPEN C:SIZE ; INPUT %r ; CLOSE ; CALL C:HOLE"),
    "parts/SIZE.DAT": "4\n",
    "common/hole.mac": macro(circle(0, 0, "r")),
    "a <b>&#1.MAC": disc(1),
    "broken.mac": macro("GOTO 5"),
    "compiled.mac": "\0\x01\x02",
    "old.gpl": gpl("POINT/0,0"),
    "notes.txt": "Remember the coolant.\n",
    "tool.ts": "export default () => { throw new Error(); };\n",
  };
  const { migrate, read } = libraryOf(files);
  const { status, statuses, report, stderr } = migrate();
  expect(status).toBe(1);
  expect(stderr).toMatch(/^lib\/broken\.mac:2:1: error LABEL/);
  expect(statuses).toEqual({
    "a <b>&#1.MAC": "identical",
    "broken.mac": "errors",
    "compiled.mac": "errors",
    "old.gpl": "identical",
    "parts/hub.mac": "identical",
  });
  expect(report.otherFiles).toMatchObject([
    { path: "common/hole.mac", role: "sub-macro", usedBy: ["parts/hub.mac"] },
    { path: "notes.txt", role: "ignored" },
    { path: "parts/SIZE.DAT", role: "data", usedBy: ["parts/hub.mac"] },
    { path: "tool.ts", role: "ignored" },
  ]);
  expect([read("out/parts/hub.gpl"), read("out/parts/SIZE.DAT")]).toEqual([
    expect.stringContaining("PROC/HOLE"),
    "4\n",
  ]);
  expect(read("out/index.html")).toContain('href="./a%20%3Cb%3E%26%231.gpl.html">a &#60;b&#62;&#38;#1.MAC<');
  expect(read("out/junit.xml")).toContain('tests="5" failures="0" errors="2" skipped="0"');
  for (const [name, text] of Object.entries(files)) expect(read(`lib/${name}`)).toBe(text);
});

test("untranslated statements are ranked by the programs that they block", () => {
  const { migrate } = libraryOf({
    "a.mac": macro("OPTION 7 6 ; POINT A 0 0 ; OPTION 7 6 ; OPTION 7 6"),
    "b.mac": macro("VAR $a"),
    "c.mac": macro("VAR $b"),
  });
  const { status, report, stderr } = migrate({ to: "ncl" });
  expect(status).toBe(3);
  expect(stderr).toContain("error UNTRANSLATED");
  expect(stderr).not.toContain("never ported");
  expect(report.blockers).toMatchObject([
    { reason: "NCL cannot prompt for a text", programs: ["b.mac", "c.mac"] },
    { reason: expect.stringContaining("delete line"), programs: ["a.mac"] },
  ]);
});

test("a second run redoes only what changed", () => {
  const { migrate, write, read, folder } = libraryOf({
    "a.mac": disc(1),
    "b.mac": macro("CALL C:SUB"),
    "x/sub.mac": disc(2),
  });
  expect(migrate()).toMatchObject({ status: 0, reused: 0 });
  const first = read("out/report.json");
  expect([migrate().reused, read("out/report.json")]).toEqual([2, first]);
  write("lib/x/sub.mac", disc(3));
  expect([migrate().reused, read("out/b.gpl")]).toEqual([1, expect.stringContaining("RADIUS,3")]);
  // A file that turns up nearer than the one in use is a change too.
  write("lib/SUB.MAC", disc(4));
  expect([migrate().reused, read("out/b.gpl")]).toEqual([1, expect.stringContaining("RADIUS,4")]);
  rmSync(join(folder, "out/a.gpl"));
  expect([migrate().reused, read("out/a.gpl")]).toEqual([2, expect.stringContaining("RADIUS,1")]);
  expect(migrate({ more: ["--tolerance", "0.1"] }).reused).toBe(0);
  write("lib/a.mac", macro("GOTO 5"));
  expect(migrate().report.leftOver).toEqual(["a.gpl", "a.gpl.html"]);
});

test("--units reaches the new program, and a change of it is a change", () => {
  const { migrate, read } = libraryOf({ "a.gpl": gpl("POINT/1,2") });
  expect(migrate({ to: "ncl" }).stderr).toContain("--units");
  expect(migrate({ to: "ncl", more: ["--units", "mm"] })).toMatchObject({ status: 0, stderr: "", reused: 0 });
  expect(read("out/a.pp")).toMatch(/^UNITS\/MM/m);
});

test("a spreadsheet that a program reads is copied, and a change in it is seen", () => {
  const sheetWith = (size) =>
    xlsx.write(xlsx.utils.book_new(xlsx.utils.aoa_to_sheet([[size]]), "Taps"), { type: "buffer", bookType: "xlsx" });
  const { migrate, write } = libraryOf({
    "taps.xlsx": sheetWith(5),
    "a.mac": lines('excel_open "taps.xlsx" ; excel_select_sheet "taps" ; excel_get_cell 1, 1, d ; point d, 0'),
  });
  const again = () => migrate({ to: "gibbs" });
  expect(again()).toMatchObject({ status: 0, report: { otherFiles: [{ path: "taps.xlsx", role: "data" }] } });
  expect(again().reused).toBe(1);
  write("lib/taps.xlsx", sheetWith(6));
  expect(again()).toMatchObject({ status: 0, reused: 0 });
});

test("a file that turns up where a program looked through a folder is a change", () => {
  const { migrate, write } = libraryOf({ "relay.xml": readFileSync(join(ROOT, "corpus/eplan/relay.xml")) });
  expect(migrate().status).not.toBe(0);
  write("lib/feet.xml", readFileSync(join(ROOT, "corpus/eplan/feet.xml")));
  expect(migrate()).toMatchObject({ status: 0, reused: 0, statuses: { "relay.xml": "identical" } });
});

test("an edited output is kept, and is what gets verified", () => {
  const { migrate, write, read, folder } = libraryOf({ "a.mac": disc(1) });
  migrate();
  appendFileSync(join(folder, "out/a.gpl"), "$$ checked\n");
  const edited = read("out/a.gpl");
  expect(migrate().report.programs).toMatchObject([{ status: "identical", edited: true }]);
  expect(existsSync(join(folder, "out/a.gpl.new"))).toBe(false);
  write("lib/a.mac", disc(2));
  expect(migrate()).toMatchObject({ status: 1, statuses: { "a.mac": "different" } });
  expect([read("out/a.gpl"), read("out/a.gpl.new")]).toEqual([edited, expect.stringContaining("RADIUS,2")]);
  // Taking ours in its place makes it ours again.
  cpSync(join(folder, "out/a.gpl.new"), join(folder, "out/a.gpl"));
  expect(migrate().report.programs).toMatchObject([{ status: "identical", edited: false }]);
});

test("a file that was there before is kept, and two sources never share an output", () => {
  const { migrate, read, folder } = libraryOf({ "a.mac": disc(1), "A.txt": disc(2), "out/index.html": "mine" });
  const { report, stderr } = migrate({ output: "lib/out" });
  expect(report.programs.map(({ output }) => output)).toEqual(["A.txt.gpl", "a.mac.gpl"]);
  expect([read("lib/out/index.html"), existsSync(join(folder, "lib/out/index.html.new"))]).toEqual(["mine", true]);
  expect(stderr).toContain("warning EDITED");
  expect(migrate({ output: "lib/out" }).report).toEqual(report);
});

test("shards split the programs, and their folders merge by copying", () => {
  const { migrate, folder } = libraryOf({ "a.mac": disc(1), "b.mac": disc(2), "c.mac": disc(3) });
  const shares = [1, 2].map((shard) =>
    Object.keys(migrate({ output: `out${shard}`, more: ["--shard", `${shard}/2`] }).statuses),
  );
  expect(shares).toEqual([["a.mac", "c.mac"], ["b.mac"]]);
  for (const shard of [1, 2]) cpSync(join(folder, `out${shard}`), join(folder, "out"), { recursive: true });
  expect(migrate()).toMatchObject({
    status: 0,
    stderr: "",
    reused: 3,
    report: { shard: null, totals: { identical: 3 } },
  });
});

test("a killed run resumes", async () => {
  const count = 30;
  const { migrate, folder } = libraryOf(
    Object.fromEntries(Array.from({ length: count }, (_, at) => [`m${at}.mac`, disc(at + 1)])),
  );
  const child = spawn(process.execPath, [BIN, "migrate", "lib", "--to", "gpl", "-o", "out"], { cwd: folder });
  const ended = once(child, "exit");
  const finished = () =>
    readdirSync(join(folder, "out/.macroport/results")).filter((name) => name.endsWith(".json")).length;
  await vi.waitFor(() => expect(finished()).toBeGreaterThan(0), { timeout: 60_000, interval: 5 });
  child.kill("SIGKILL");
  await ended;
  const before = finished();
  expect(migrate()).toMatchObject({ status: 0, stderr: "", reused: before, report: { totals: { identical: count } } });
});
