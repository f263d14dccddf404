import { Project, ts } from "ts-morph";
import { expect, test } from "vitest";
import { convert, run } from "../../src/index.ts";
import { longProgram } from "../bench/long-programs.js";
import { sketch } from "../support/programs.js";

// The first takes the jumps both ways, and the second few of them.
const SCENARIOS = [
  [1, 14],
  [9, 2],
];

test.for([
  ["gibbs", "a tangle of gotos", "ts"],
  ["gibbs", "a tangle of gotos", "ilisp"],
  ["gpl", "many names", "ts"],
  ["hcgs", "many names", "ncl"],
])("a long %s program, %s, draws the same in %s", async ([from, shape, to]) => {
  const source = longProgram(from, shape, 1600);
  const { status, text } = await convert(source, { from, to, units: "mm" });
  expect(status).toBe("done");
  // Nesting as deep as the program is long would show as indentation.
  expect(text).not.toMatch(/^ {60}/m);
  for (const answers of SCENARIOS) {
    const old = await run(source, { from, answers });
    const converted = await run({ name: `long.${to}`, text }, { from: to, answers });
    expect(old.drawing.entities.length).toBeGreaterThan(100);
    expect(sketch(converted.drawing)).toEqual(sketch(old.drawing));
  }
});

test("TypeScript with thousands of branches is not too long for the compiler", async () => {
  const branches = Array.from({ length: 3200 }, (_, at) => `if a<${at} then b = b+a`);
  const source = ['input "A", a, 3', "b = 1", ...branches, "circle 0, 0, b"].join("\n");
  const { text } = await convert({ name: "long.mac", text: source }, { from: "gibbs", to: "ts" });
  const project = new Project({ compilerOptions: { strict: true, noResolve: true, types: [], lib: ["lib.es5.d.ts"] } });
  const file = project.createSourceFile("long.ts", text.replace(/^import .*/, "type Cad = any;"));
  const errors = project.getProgram().getSemanticDiagnostics(file);
  expect(errors.map((each) => ts.flattenDiagnosticMessageText(each.compilerObject.messageText, " "))).toEqual([]);
});
