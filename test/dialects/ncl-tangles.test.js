// The lowering decides ahead what NCL decides as it runs. Random programs check that the two agree.
import fc from "fast-check";
import { expect, test } from "vitest";
import { convert, run } from "../../src/index.ts";
import { described } from "../support/ncl.js";

const oneOf = fc.constantFrom;
const fill = (parts, ...holes) => fc.tuple(...holes).map((values) => String.raw({ raw: parts }, ...values));

function statements(scalars, points, calls, depth) {
  const [scalar, point] = [oneOf(...scalars), oneOf(...points)];
  const value = fc.oneof(scalar, fc.integer({ min: 0, max: 4 }), fill`${scalar}+${scalar}`, fill`${scalar}-1`);
  const condition = fc.oneof(fill`${scalar} 'LT' ${value}`, point);
  const simple = fc.oneof(
    fill`${scalar}=${value}`,
    fill`${point}=POINT/${value},${value}`,
    fill`IF (${point}) ${scalar}=${value}`,
    point.map((name) => `IF (${name}) ${name}=POINT/${name},1,2`),
    fill`IF (${condition}) REMOVE/${point}`,
    point.chain((name) => scalar.map((to) => `IF (${name}) OBTAIN/${name},${to}`)),
    fill`T=${oneOf('"XSMALL"', '"XLARGE"')}`,
    fill`${point}=POINT/T,ENDPT,(PNTVEC/${value},0,1,1,0)`,
    ...calls.map((call) => call(scalar, value, point)),
  );
  if (depth === 0) return simple;
  const block = fc
    .array(statements(scalars, points, calls, depth - 1), { minLength: 1, maxLength: 3 })
    .map((all) => all.join("\n"));
  return fc.oneof(
    { arbitrary: simple, weight: 3 },
    fill`IF (${condition}) THEN\n${block}\nELSE\n${block}\nENDIF`,
    fill`DO/<,${fc.constant(`I${depth}${scalars.length}`)}=1,MIN1F(3,${value})\n${block}\nIF (${condition}) UNDO\n>: CONTIN`,
    fill`IF (${condition}) JUMPTO/<\n${block}\n>: CONTIN`,
  );
}

/** Gives each pair of `<` and `>` a label of its own. */
function labelled(text) {
  let count = 0;
  const open = [];
  return text.replace(/[<>]/g, (mark) => `L${mark === "<" ? open[open.push(++count) - 1] : open.pop()}`);
}

const body = (...args) => fc.array(statements(...args), { minLength: 1, maxLength: 5 }).map((all) => all.join("\n"));
const call = (scalar, value, point) => fill`CALL/M,U=${scalar},V=${value},E=${point}`;

const programs = fill`CANON/ON
M=MACRO/U,V,E
${body(["U", "V", "A", "B(1)"], ["E", "P", "#L"], [], 1)}
TERMAC
PROMPT/A,1,"A"
B(1)=2;B(2)=0;T="XSMALL"
LOOPST
${body(["A", "B(1)", "B(2)"], ["P", "Q", "R(1)", "R(2)"], [call, call, call], 2)}
LOOPND
POINT/A,B(1),B(2)
`.map(labelled);

test("random programs with macros, loops and redefinitions draw the same in TypeScript and GPL", () =>
  fc.assert(
    fc.asyncProperty(programs, async (text) => {
      const source = { name: "tangle.pp", text };
      for (const to of ["ts", "gpl"]) {
        const converted = await convert(source, { to });
        // GPL reports a macro that changes an entity which it knows by two names.
        expect(to === "ts" ? ["done"] : ["done", "incomplete"], JSON.stringify(converted.diagnostics)).toContain(
          converted.status,
        );
        for (const answers of converted.status === "done" ? [[0], [3]] : []) {
          const results = await Promise.all([
            run(source, { answers }),
            run({ name: `new.${to}`, text: converted.text }, { answers, from: to }),
          ]);
          const [old, fresh] = results.map(({ drawing }) => drawing?.entities.map(described).sort());
          expect(fresh, converted.text).toEqual(old);
        }
      }
    }),
    { seed: Number(process.env.TANGLE_SEED ?? 1), numRuns: Number(process.env.TANGLE_RUNS ?? 25) },
  ));
