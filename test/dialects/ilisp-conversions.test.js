import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { toDxf } from "../../src/formats/dxf.ts";
import { convert, run, verify } from "../../src/index.ts";
import { CANCEL, expectDraws, problems, ROOT, runText } from "../support/programs.js";

const source = (text) => ({ name: "app.lsp", text });
const expectEverywhere = (text, expected, options) =>
  expectDraws(text, expected, { from: "ilisp", targets: ["ts", "gpl", "ncl", "ilisp"], ...options });
const inTypeScript = async (text, expected, options) =>
  (await expectEverywhere(text, expected, { targets: ["ts"], ...options })).ts;

describe("first-order programs", () => {
  test("a division follows what its operands are as the program runs", () =>
    expectEverywhere("(DEFUN half (n) (/ n 2)) (CAD-POINT (LIST (half 7) (half 7.0)))", ["point 3 3.5"]));

  test("a local starts with the caller's value, and gives it back", () =>
    expectEverywhere("(DEFUN f (/ x) (SETQ x (* x 2)) (g)) (DEFUN g () (CAD-POINT (LIST x 0))) (SETQ x 4) (f) (g)", [
      "point 4 0",
      "point 8 0",
    ]));

  test("an object that is moved under one name has moved under all", () =>
    expectEverywhere(
      `(DEFUN lift (o) (CAD-MOVE o '(0 0) '(0 5)))
       (SETQ a (CAD-CIRCLE '(1 1) 2) b a) (lift b) (CAD-SCALE a 2 2 '(0 0)) (CAD-POINT (CAD-GET b "CENTER"))`,
      ["circle 2 12 4", "point 2 12"],
    ));

  test("a loop ends at a cancel", () =>
    expectEverywhere(
      '(WHILE (SETQ p (GETPOINT "Hole")) (CAD-CIRCLE p 1)) (CAD-POINT \'(0 0))',
      ["circle 3 4 1", "point 0 0"],
      {
        answers: [[3, 4], CANCEL],
        targets: ["ts", "gpl"],
      },
    ));

  test("a loaded file becomes part of the output", async () => {
    const files = { "LIB.LSP": "; shared\n(DEFUN dot () (CAD-POINT '(1 2)))" };
    const texts = await expectEverywhere('(LOAD (STRCAT (GETVAR "PATHSCRIPT") "lib"))\n(dot)', ["point 1 2"], {
      files,
    });
    for (const text of Object.values(texts)) expect(text).toMatch(/shared[^]*POINT/i);
  });

  test.each([
    ["(DEFUN f (n) (IF (> n 0) (f (1- n)))) (f 2)", "recursion (f calls itself)"],
    ["(REPEAT 3 (SETQ all (CONS 1 all)))", "a list that grows"],
    ['(EVAL (READ "1"))', "EVAL"],
    ['(GP-DIALOG "D")', "a dialog"],
  ])("%s names what another target lacks", async (text, construct) => {
    const { status, diagnostics } = await convert(source(text), { to: "gpl" });
    expect(status).toBe("incomplete");
    expect(problems({ diagnostics })[0].message).toContain(construct);
    expect(problems({ diagnostics })[0].message).toContain("--flatten");
  });
});

describe("TypeScript", () => {
  test("has plain parameters and locals where no other function sees them", async () => {
    const text = await inTypeScript(
      "(DEFUN row (n / all) (REPEAT n (SETQ all (CONS (LENGTH all) all))) all) (FOREACH x (row 2) (CAD-POINT (LIST x 0)))",
      ["point 0 0", "point 1 0"],
    );
    expect(text).toContain("function row(n: number): readonly number[] {\n    let all: readonly number[] = [];");
    expect(text).not.toMatch(/outer|vars|Value/);
  });

  test.each([
    [
      "a function that is handed on sees its caller's variables",
      "(DEFUN use (f / k) (SETQ k 3) (APPLY f '(2))) (CAD-POINT (LIST (use '(LAMBDA (x) (* x k))) (use '1+)))",
      "point 6 3",
    ],
    [
      "a function can be defined again",
      "(DEFUN f () 1) (SETQ x (f)) (DEFUN f () 2) (CAD-POINT (LIST x (f)))",
      "point 1 2",
    ],
    [
      "a function can be local",
      "(DEFUN f (/ g) (DEFUN g (n) (/ n 2)) (LIST (g 5) (g 5.0))) (CAD-POINT (f))",
      "point 2 2.5",
    ],
    [
      "a variable can have a built-in's name",
      "(DEFUN f (length / last) (LIST length (IF last 1 0))) (CAD-POINT (f (LENGTH '(1 2))))",
      "point 2 1",
    ],
    [
      "EVAL sees locals and functions",
      '(DEFUN twice (n) (* 2 n)) (DEFUN f (k) (EVAL (READ "(LIST (twice k) (/ k 2))"))) (CAD-POINT (f 3.0))',
      "point 6 1.5",
    ],
    [
      "reals stay reals in a table",
      "(SETQ row (CDR (ASSOC 'b '((a 1 2) (b 7 7.0))))) (CAD-POINT (MAPCAR '(LAMBDA (n) (/ n 2)) row))",
      "point 3 3.5",
    ],
    [
      "loops and COND have values",
      "(CAD-POINT (LIST (COND ((NTH 3 '(1))) ((CAR '(4)))) (FOREACH c \"ab\" (ASCII c))))",
      "point 4 98",
    ],
    [
      "a function that nothing calls does no harm",
      "(DEFUN idle (x) (SETQ y (CAR x))) (SETQ y 2) (CAD-POINT (LIST y y))",
      "point 2 2",
    ],
  ])("%s", async (_, text, expected) => expect(await inTypeScript(text, [expected])).toContain("new Lisp(cad)"));

  test("verifies although a function is never called and a message is never shown", async () => {
    const old = source(
      '(DEFUN idle (x) (CAD-POINT x))\n(SETQ r (GETREAL "r" 2 1 9))\n(IF (> r 10)\n(ALERT "large"))\n(CAD-CIRCLE \'(0 0) r)',
    );
    expect((await verify(old, { name: "app.ts", text: (await convert(old, { to: "ts" })).text })).verdict).toBe(
      "identical",
    );
  });

  test("keeps a call that is never carried out as a request", async () => {
    const { status, text } = await convert(source('(STARTAPP "none")'), { to: "ts" });
    expect(status).toBe("incomplete");
    expect(problems(await run({ name: "app.ts", text }))).toMatchObject([{ code: "NOT_RUN" }]);
  });
});

describe("a post-processor", () => {
  const PLAIN = `(DEFUN say (g) (WRITE (STRCAT (NTXT) g " X" (RTS $x) " Y" (RTS $y))))
    (DEFUN rapid () (say "G0")) (DEFUN line () (say "G1")) (DEFUN arc () (say (STRCAT (IF $ccw "G3 I" "G2 I") (RTS $i))))
    (DEFUN cutoff () (WRITE "OFF"))`;

  test("cuts the holes of --input before its outline", async () => {
    const { drawing: part } = await runText("(CAD-RECTANGLE '(0 0) '(40 20)) (CAD-CIRCLE '(10 10) 5)", "ilisp");
    const { drawing } = await run(source(PLAIN), { input: { name: "part.dxf", text: toDxf(part) } });
    expect(drawing.files["1000.CNC"].split("\n")).toEqual([
      ...["N1 G0 X15 Y10", "N2 G3 I-5 X5 Y10", "N3 G3 I5 X15 Y10", "OFF"],
      ...["N4 G0 X0 Y0", "N5 G1 X0 Y20", "N6 G1 X40 Y20", "N7 G1 X40 Y0", "N8 G1 X0 Y0", "OFF", ""],
    ]);
  });

  test.each([
    ['"G20"', '"G70"', "different"],
    ['"M0 ("', '"M1 ("', "different"],
    ["(DEFUN header ()", '(DEFUN jetdown () (WRITE "M10"))\n(DEFUN header ()', "unproven"],
    ["(DEFUN header ()", '(DEFUN header () (IF (= $machine "Other") (WRITE "M99"))', "unproven"],
  ])("with %s changed to %s is %s", async (before, after, verdict) => {
    const text = readFileSync(join(ROOT, "corpus/ilisp/post.lsp"), "utf8");
    expect((await verify(source(text), source(text.replace(before, after)))).verdict).toBe(verdict);
  });
});
