// Every form in the tables, with arguments made up from its own pattern.
import { expect, test } from "vitest";
import { FORMS, FORMS_BY_WORD } from "../../src/dialects/gpl/forms/index.ts";
import { MAJOR_WORDS } from "../../src/dialects/gpl/vocabulary.ts";
import { describeForm } from "../../src/dialects/shared/forms.ts";
import { convert, run } from "../../src/index.ts";
import { lines } from "../support/programs.js";

const SAMPLES = {
  number: "2",
  address: "2",
  var: "N",
  simple: "N",
  item: "N",
  any: "N",
  anything: "N",
  run: "R(1)",
  anyrun: "R(1)",
  array: "R",
  textvar: "T",
  textrun: "U(1)",
  entity: "E",
  entityvar: "E",
  entityrun: "F(1)",
};

/** The arguments of a form, taking the nth way at each choice. */
const argumentsFor = (slots, n) =>
  slots.flatMap((slot) => {
    if (slot.ways) return argumentsFor(slot.ways[Math.min(n, slot.ways.length - 1)], n);
    return slot.words ? [...slot.words.keys()].at(n % slot.words.size) : (SAMPLES[slot.kind] ?? "'A'");
  });

const statementsOf = ({ word, slots }) =>
  new Set(
    [0, 1, 2, 9].map((n) =>
      [
        word,
        argumentsFor(slots, n)
          .join()
          .replace(/(.{50,60},)/g, "$1$\n"),
      ]
        .filter(Boolean)
        .join("/"),
    ),
  );

const program = (statement, { standard = 1973 }) =>
  lines(
    `MAIN/T ; $$ ANSI ${standard} ; REAL/R(30) ; CHAR/T(20),U(8,4) ; ENTITY/E,F(4) ; E=POINT/1,2 ; ${statement} ; FINI`,
  );

const CONTROL =
  /^(MAIN|PROC|CONST|COMMON|ENDCOM|REAL|CHAR|ENTITY|DATA|IF|ELSE|ELSEIF|ENDIF|FOR|EOFI|GOTO|JUMPTO|CONTIN|CALL|RETURN|FINI|REMARK|SAVE|GET|END|GO|TO|SIZE|STEP|THEN|UNTIL)$/;

test("every major word has a form", () => {
  expect([...MAJOR_WORDS].filter((word) => !FORMS_BY_WORD.has(word) && !CONTROL.test(word))).toEqual([]);
});

test.for(FORMS.map((form) => [describeForm(form), form]))(
  "%s is read, and runs or fails on its own line",
  async ([, form]) => {
    for (const statement of statementsOf(form)) {
      const source = { name: "t.gpl", text: program(statement, form) };
      const { diagnostics } = await run(source, { from: "gpl" });
      expect(
        diagnostics.filter(({ line, code }) => line !== 7 || /SYNTAX|NAME/.test(code)),
        statement,
      ).toEqual([]);
      const { text } = await convert(source, { from: "gpl", to: "ncl", units: "mm" });
      if (!text) continue;
      expect(
        (await run({ name: "t.pp", text }, { from: "ncl" })).diagnostics.filter(({ code }) =>
          /SYNTAX|NAME|ARGUMENTS|STRUCTURE/.test(code),
        ),
        text,
      ).toEqual([]);
    }
  },
);
