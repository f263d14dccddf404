// One operation of `Cad.define`, `measure`, `reshape`, `entities` or `motion`, as plain figures and arithmetic.
import * as ir from "../../../src/ir/build.ts";
import { factsOf } from "../../../src/ir/catalogue.ts";
import type { Block, Expression, Operation } from "../../../src/ir/program.ts";
import * as walk from "../../../src/ir/walk.ts";
import { NO_TYPE } from "../../../src/runtime/define/measures.ts";
import { DEFAULT_TEXT_HEIGHT } from "../../../src/runtime/session.ts";
import { Beyond, type Drafter } from "./drafter.ts";
import { type Edit, EDITS, tipped } from "./edits.ts";
import { FIELDS, type Figure } from "./figures.ts";
import { canonicalForm, DEFINITIONS, type Formula, MEASURES, moved, turned } from "./formulas.ts";
import { backInModel, onlyInModel, seenInReference, setReference } from "./reference.ts";

/** Reads a formula once for each kind that the arguments it asks about can be. */
function readFor(
  drafter: Drafter,
  formula: Formula,
  args: readonly Expression[],
  chosen: Readonly<Record<string, Figure>> = {},
): Block {
  let open: string | undefined;
  const argument = (letter: string): Expression => args[letter.charCodeAt(0) - 65]!;
  const kindOf = (letter: string): Figure => {
    if (!chosen[letter]) open ??= letter;
    return chosen[letter] ?? "point";
  };
  const text = typeof formula === "string" ? formula : formula({ args, kindOf });
  const letter = open;
  if (!letter) return drafter.read(text, args, tipped(drafter));
  return drafter.byKind(argument(letter), (kind) => readFor(drafter, formula, args, { ...chosen, [letter]: kind }));
}

function targetOf({ figures }: Drafter, operation: Operation): Expression {
  const [
    {
      results: [result],
      index,
    },
    kinds,
  ] = [operation, figures.resultKinds(operation)];
  return index ? ir.element(result!, index) : result ? ir.value(result) : figures.standIn(kinds[0] ?? "entity", kinds);
}

const COPIES: Readonly<Record<string, (kind: Figure, args: readonly Expression[]) => string>> = {
  clone: moved,
  copy: (kind) =>
    FIELDS[kind]
      .split("")
      .map((name) => `n${name} = A${name}`)
      .join("; "),
  reversed: (kind, args) => turned(kind, args.length > 1),
  circleFrom: () => DEFINITIONS.circleFrom as string,
  circleOffset: () => DEFINITIONS.circleOffset as string,
};

function define(drafter: Drafter, operation: Operation, method: string): Block {
  const { args } = operation;
  const [kind] = drafter.figures.resultKinds(operation);
  const target = targetOf(drafter, operation);
  const finish = (made: Figure): Block => [
    ...drafter.keep(target, made),
    ...backInModel(drafter, target, made),
    ...drafter.takeLook(target, method === "clone" ? args[0] : undefined),
    ...(method === "clone" && made !== "matrix" ? drafter.drawInLook(target, made) : drafter.draw(target, made)),
  ];
  if (COPIES[method])
    return drafter.byKind(args[0]!, (each) => [
      ...drafter.read(COPIES[method]!(each, args), args, tipped(drafter)),
      ...finish(each),
    ]);
  return [...readFor(drafter, DEFINITIONS[method]!, args), ...finish(kind!)];
}

function canonical(
  drafter: Drafter,
  entity: Expression,
  wanted: readonly (readonly [number, Operation["results"][0]])[],
): Block {
  return drafter.byKind(entity, (kind) => {
    const numbers = canonicalForm(kind, FIELDS[kind]);
    return wanted.flatMap(([at, result]) =>
      !result
        ? []
        : numbers[at]
          ? drafter.read(`B = ${numbers[at]}`, [entity, ir.value(result)])
          : [ir.failWith(`the entity has no value number ${at + 1}`)],
    );
  });
}

const OTHERS: Readonly<Record<string, Edit>> = {
  "entities.setReferenceSystem": setReference,
  "motion.remark": (_, { args }) => [ir.perform("message", [args[1]!])],
  "measure.exists": ({ figures }, { args, results }) => [
    ir.assign(results[0]!, ir.greater(figures.field(args[0]!, "k"), 0)),
  ],
  "measure.type": (drafter, { args, results }) =>
    drafter.read(`B = Ak; if Ak == 0: B = ${NO_TYPE}`, [args[0], ir.value(results[0]!)]),
  "measure.canonical": (drafter, { args, results }) => canonical(drafter, args[0]!, [...results.entries()]),
  "measure.element"(drafter, { args, results }) {
    if (args[1]!.kind !== "constant") throw new Beyond("which number is wanted is known only as the program runs");
    return canonical(drafter, args[0]!, [[Math.trunc(Number(args[1]!.value)) - 1, results[0]]]);
  },
  "define.setNoteStyle"(drafter, { args }) {
    const { height, angle, stretch, site } = walk.optionsOf(args[0]);
    if ((stretch && walk.constantOf(stretch) !== 1) || (site && walk.constantOf(site) !== 2))
      throw new Beyond("only notes of normal width that are placed by their bottom left corner are worked out");
    return [
      ...(height ? drafter.read(`noteHeight = A - ${DEFAULT_TEXT_HEIGHT}`, [height]) : []),
      ...(angle ? drafter.read("noteAngle = -A", [angle]) : []),
    ];
  },
  "define.note"(drafter, operation) {
    const [text, at] = operation.args as [Expression, Expression];
    const [x, y, height, angle] = ["nx", "ny", "noteHeight", "noteAngle"].map((name) =>
      drafter.formulas.variable(name),
    );
    if (walk.someNode(text, (node) => String(walk.constantOf(node)).includes("\\")))
      throw new Beyond("a note of several lines is not worked out");
    const target = targetOf(drafter, operation);
    return [
      ...drafter.read(
        "nx = Ax; ny = Ay; if Az != 0: #0",
        [at],
        [ir.opaque("a note that is off z = 0 is not worked out")],
      ),
      ...drafter.keep(target, "note"),
      ...drafter.drawWith(target, "text", [x!, y!, text, ir.add(height!, DEFAULT_TEXT_HEIGHT), angle!]),
    ];
  },
};

export const isDefinition = (name: string): boolean =>
  /^(define|measure|reshape|entities|motion|unevaluated)\.|^setTolerant$/.test(name);

function expansionOf(name: string): Edit | undefined {
  const [member, method] = name.split(".") as [string, string];
  if (member === "define" && (COPIES[method] || DEFINITIONS[method]))
    return (drafter, operation) => define(drafter, operation, method);
  if (member !== "measure" || !MEASURES[method]) return OTHERS[name] ?? EDITS[name];
  return (drafter, { args, results }) => [
    ...readFor(drafter, MEASURES[method]!, args),
    ir.assign(results[0]!, drafter.formulas.variable("measured")),
  ];
}

export const becomesArithmetic = (name: string): boolean => expansionOf(name) !== undefined;

export function expand(drafter: Drafter, operation: Operation): Block {
  const { name } = operation;
  try {
    const expansion = expansionOf(name);
    const isInModel = /^reshape\.|^define\.note$/.test(name);
    const looksAtShapes = !isInModel && /^(define|measure)\.(?!exists|type)|ZSurface/.test(name);
    const [args, before] = looksAtShapes
      ? seenInReference(drafter, operation.args)
      : [operation.args, isInModel ? onlyInModel(drafter) : []];
    if (expansion) return [ir.PLACEHOLDER, ...before, ...expansion(drafter, { ...operation, args })];
    return [
      ir.opaque(
        name.startsWith("motion.")
          ? `${drafter.title} has no tool motion`
          : `${factsOf(name).about} is not worked out for ${drafter.title}`,
      ),
    ];
  } catch (error) {
    if (error instanceof Beyond) return [ir.opaque(error.message)];
    throw error;
  }
}
