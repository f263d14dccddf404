import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { interpretTyping } from "../../src/cli/terminal.ts";
import { circle, folderWith, gpl, macro, macroport, sketch } from "../support/programs.js";

const FILES = {
  "disc.mac": macro(`%r:=5 ; VAR %r Radius ; ${circle(0, 0, "r")}`),
  "wrong.gpl": gpl("R=5 ; PARAMS/'Radius',1,'R',R,S ; IF (R.EQ.37) R=36 ; CIRCLE/CENTER,0,0,0,RADIUS,R"),
  "bad.mac": macro("%a:=1+*2"),
  "hatch.mac": macro("OPTION 7 6"),
  "answers.json": "[8]",
};

test("convert, verify and run", () => {
  const folder = folderWith(FILES);
  expect(macroport(folder, "convert", "disc.mac", "--to", "gpl", "-o", "disc.gpl")).toEqual({
    status: 0,
    stdout: "",
    stderr: "",
  });
  expect(macroport(folder, "verify", "disc.mac", "disc.gpl")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^identical/),
  });
  expect(sketch(JSON.parse(macroport(folder, "run", "disc.gpl", "--answers", "answers.json").stdout))).toEqual([
    "circle 0 0 8",
  ]);
  macroport(folder, "run", "disc.gpl", "-o", "disc.svg");
  expect(readFileSync(join(folder, "disc.svg"), "utf8")).toContain('r="5"');
});

test("the answers of a difference can be saved and replayed", () => {
  const folder = folderWith(FILES);
  const found = macroport(folder, "verify", "disc.mac", "wrong.gpl", "--json", "--save-answers", "found.json");
  expect([found.status, JSON.parse(found.stdout).verdict]).toEqual([1, "different"]);
  expect(readFileSync(join(folder, "found.json"), "utf8")).toBe("[37]\n");
  expect(macroport(folder, "verify", "disc.mac", "wrong.gpl", "--answers", "found.json").status).toBe(1);
});

test("a syntax error has its place and a frame", () => {
  const { status, stderr } = macroport(folderWith(FILES), "check", "disc.mac", "bad.mac");
  expect(status).toBe(1);
  expect(stderr).toMatch(/^bad\.mac:2:7: error SYNTAX: .*\n.*\n> 2 \| %a:=1\+\*2\n +\| {7}\^/);
});

test("an incomplete conversion is still written", () => {
  expect(macroport(folderWith(FILES), "convert", "hatch.mac", "--to", "ncl")).toMatchObject({
    status: 3,
    stdout: expect.stringContaining("UNTRANSLATED"),
    stderr: expect.stringMatching(/^hatch\.mac:2:1: error UNTRANSLATED: .*delete line/),
  });
});

test.each([
  "frobnicate",
  "convert disc.mac",
  "convert disc.mac --to cobol",
  "convert absent.mac --to gpl",
  "convert disc.mac --to gpl -o disc.mac",
  "convert disc.mac --from hcgs --gtgt",
  "run disc.mac --answers disc.mac",
  "verify disc.mac wrong.gpl --tolerance -1",
  "review disc.mac wrong.gpl -o wrong.gpl",
  "migrate . --to gpl -o .",
  "migrate disc.mac --to gpl -o out",
  "migrate . --to gpl -o out --shard 3/2",
])("`%s` is a wrong call, told in one line", (call) => {
  const folder = folderWith(FILES);
  expect(macroport(folder, ...call.split(" "))).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/^\S+:\d+:\d+: error [A-Z]+: .*\n$/),
  });
  for (const [name, text] of Object.entries(FILES)) expect(readFileSync(join(folder, name), "utf8")).toBe(text);
});

test("dialects tells what runs from what is reported", () => {
  const { stdout } = macroport(".", "dialects", "hcgs");
  expect(stdout).toMatch(/^runs +OPTION 2 6 .*polyline/m);
  expect(stdout).toMatch(/^reported +OPTION 12 20 .*chamfer/m);
});

test.each([
  ["2.5", "number", 2.5],
  ["2,5", "number", undefined],
  ["3 4", "point", [3, 4]],
  ["ja", "yesNo", true],
  ["\x1b", "text", { cancel: true }],
])("typing %j at a %s prompt gives %j", (typed, kind, answer) => {
  expect(interpretTyping(typed, { kind, label: "", cancel: "tested" })).toEqual(answer);
});

test.each([
  [["mi"], "migrate"],
  [["convert", "a.mac", "--fl"], "--flatten"],
  [["convert", "a.mac", "--to", ""], "ncl"],
  [["verify", "--from", "tru"], "trutops"],
  [["run", "a.mac", "--format", ""], "svg"],
])("the shell's completion of %j offers %s", (words, offer) => {
  expect(macroport(".", "--get-yargs-completions", "macroport", ...words).stdout).toMatch(
    new RegExp(`^${offer}\\b`, "m"),
  );
});

test("completion leaves file names to the shell, and offers no target that cannot be written", () => {
  const offers = (...words) => macroport(".", "--get-yargs-completions", "macroport", ...words).stdout;
  expect(offers("convert", "")).toBe("");
  expect(offers("migrate", "--to", "")).not.toContain("eplan");
});
