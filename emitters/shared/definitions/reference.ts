// REFSYS: a definition sees its entities in the reference system, and what it makes is taken back to the model.
import * as ir from "../../../src/ir/build.ts";
import type { Block, Expression } from "../../../src/ir/program.ts";
import * as walk from "../../../src/ir/walk.ts";
import type { Drafter } from "./drafter.ts";
import { type Edit, tipped } from "./edits.ts";
import type { Figure } from "./figures.ts";
import { DEFINITIONS, moved } from "./formulas.ts";

const inForce = ({ formulas }: Drafter, body: Block): Block => [ir.when(ir.equal(formulas.variable("refOn"), 1), body)];

function move(drafter: Drafter, entity: Expression, kind: Figure, by: Expression): Block {
  if (kind === "matrix") return [];
  return inForce(drafter, [...drafter.read(moved(kind), [entity, by], tipped(drafter)), ...drafter.keep(entity, kind)]);
}

export const setReference: Edit = (drafter, { args: [matrix] }) => {
  const [to, from] = drafter.reference!;
  if (!matrix) return drafter.read("refOn = 0", []);
  const inverse = drafter.read(`refOn = 1; ${DEFINITIONS.matrixInverse as string}`, [matrix]);
  return [...drafter.copy(to, matrix), ...inverse, ...drafter.keep(from, "matrix")];
};

/** Gives stand-ins for the entities among `args`, and the statements that fill them. */
export function seenInReference(drafter: Drafter, args: readonly Expression[]): [readonly Expression[], Block] {
  const before: Block[] = [];
  const seen = args.map((each) => {
    const kinds = drafter.reference && walk.typeOf(each) === "entity" ? drafter.figures.kindsOf(each) : [];
    if (kinds.every((kind) => kind === "matrix")) return each;
    const standIn = drafter.figures.standIn("seen", kinds);
    before.push(
      drafter.copy(standIn, each),
      drafter.byKind(standIn, (kind) => move(drafter, standIn, kind, drafter.reference![1])),
    );
    return standIn;
  });
  return [seen, before.flat()];
}

export const backInModel = (drafter: Drafter, entity: Expression, kind: Figure): Block =>
  drafter.reference ? move(drafter, entity, kind, drafter.reference[0]) : [];

/** For what is worked out only in the model's own system. */
export const onlyInModel = (drafter: Drafter): Block =>
  drafter.reference ? inForce(drafter, [ir.opaque(`under REFSYS, this is not worked out for ${drafter.title}`)]) : [];
