// The statements that are about names and settings, and so mean more than a call of the runtime.
import type { Selected } from "../../../runtime/define/selection.ts";
import { fail } from "../../../runtime/halt.ts";
import type { Ref } from "../../../runtime/items.ts";
import { Table } from "../../../runtime/table.ts";
import type { Expression, Reference } from "../ast.ts";
import { rowsOf } from "../data-file.ts";
import type { NclMatch } from "../forms/index.ts";
import { WAYS } from "../forms/motion.ts";
import { selectionOf } from "../forms/selection.ts";
import { CALLS } from "../forms/steps.ts";
import { MAKERS, named, nthName, prefixFor } from "../names.ts";
import { standsFor } from "../ranges.ts";
import { LIMITS } from "../vocabulary.ts";
import { ALGEBRA, type Given } from "./arguments.ts";
import type { Commands, Matched } from "./commands.ts";
import type { Evaluator } from "./evaluate.ts";
import { describeValue, refOf, sortOf, type Value } from "./memory.ts";

type Match = NclMatch<Given>;

const valueIn = <T extends Value>({ found }: Match, slot: string): T | undefined =>
  found[slot]?.[0]!.value as T | undefined;
const keyOf = ({ written }: Given, evaluate: Evaluator): string => evaluate.key(written as Reference);
const isOn = ({ word, match }: Matched): boolean => word === "*SET" || match.found.on?.[0]!.word === "ON";

/** A DATA statement keeps the value of a scalar, and the name of anything else. */
function asItem({ value, written }: Given, evaluate: Evaluator): Expression {
  if (typeof value === "number") return { kind: "number", value, digits: "" };
  if (typeof value === "string") return { kind: "string", value };
  if (value.kind === "word" || written.kind === "empty") return value.kind === "word" ? value : written;
  const name = written.kind === "nest" ? written.definition.target : written;
  return name?.kind === "name" ? named(evaluate.key(name)) : fail("geometry in a DATA statement needs a name");
}

/** The entities of a list, and the keys that it names. */
function chosenBy({ found }: Match, evaluate: Evaluator): { selected: Selected; keys: string[] } {
  const { memory } = evaluate;
  const keys: string[] = [];
  const held = (all: string[]): { value: unknown; spread: boolean }[] => {
    for (const key of all) keys.push(key);
    return all.map((key) => ({ value: refOf(memory.get(key)), spread: false }));
  };
  const selected = selectionOf(found.chosen!, {
    ...ALGEBRA,
    named(each) {
      if (each.written.kind !== "name")
        return [{ value: refOf(each.value) ?? fail("a name is needed here"), spread: false }];
      const key = keyOf(each, evaluate);
      const entities = held(memory.keysOf(key));
      keys.push(key);
      return entities;
    },
    startingWith: (prefix) => held(memory.keysStartingWith(prefix.startsWith("#") ? memory.keyOf(prefix) : prefix)),
    number: (expression) => evaluate.number(expression),
    fixedNumber: (expression) => evaluate.number(expression),
  });
  return { selected: selected as Selected, keys };
}

function setEach(target: Reference, values: readonly Value[], evaluate: Evaluator): void {
  const [name, subscript] = [evaluate.memory.keyOf(target.name), target.subscript && evaluate.number(target.subscript)];
  values.forEach((value, at) => evaluate.memory.set(evaluate.key(nthName(name, subscript, at)), value, true));
}

const needsName = ({ word, target }: Matched): Reference => target ?? fail(`${word} needs a name`);

export const ACTIONS: Readonly<Record<string, (statement: Matched, commands: Commands) => unknown>> = {
  passes: () => {},
  canon: (statement, { evaluate }) => void (evaluate.memory.redefines = isOn(statement)),
  letterCase: (statement, { evaluate }) => void (evaluate.caseCounts = isOn(statement)),
  tolerance: ({ match }, { evaluate }) => void (evaluate.tolerance = valueIn<number>(match, "tolerance")!),
  spliceFormat: ({ match }, commands) => void (commands.decimals = match.found.length![0]!.word === "LONG" ? 6 : 4),
  reserve({ match: { found } }, { evaluate }) {
    found.name!.forEach((each, at) =>
      evaluate.memory.reserved.set(keyOf(each, evaluate), found.size![at]!.value as number),
    );
  },
  nameAutomatically({ match: { taken } }, { evaluate }) {
    taken.forEach(({ name, argument }, at) => {
      if (name !== "kind") return;
      const { value, written } = taken[at + 1]!.argument;
      const stem = typeof value === "string" ? value.toUpperCase() : (written as Reference).name;
      evaluate.memory.namings.set(MAKERS[argument.word!]![1], {
        stem,
        isIndexed: taken[at + 2]?.word === "INDEX",
        count: 0,
      });
    });
  },
  numberAutomatically({ match }, { evaluate }) {
    evaluate.memory.naming(MAKERS[match.found.kind![0]!.word!]![1]).count =
      Math.trunc(valueIn<number>(match, "next")!) - 1;
  },
  rename({ match: { found } }, { evaluate }) {
    const { memory } = evaluate;
    found.old!.forEach((each, at) => {
      const [old, fresh] = [keyOf(each, evaluate), keyOf(found.new![at]!, evaluate)];
      const value = memory.get(old);
      if (sortOf(value) === "none") fail(`RENAME is given ${describeValue(value)}`);
      if (sortOf(memory.get(fresh)) !== "none") fail(`${fresh} is defined already`);
      memory.forget(old);
      memory.set(fresh, value);
    });
  },
  prompt({ match }, { evaluate }) {
    const label = valueIn<string>(match, "prompt")!;
    if (label.length > LIMITS.prompt) fail(`a prompt has at most ${LIMITS.prompt} characters`);
    const range = match.found.least && ([valueIn<number>(match, "least")!, valueIn<number>(match, "most")!] as const);
    const offer = valueIn<number>(match, "default");
    const value = evaluate.session.prompter.ask({ kind: "number", label, default: offer, range, cancel: "impossible" });
    evaluate.memory.set(keyOf(match.found.name![0]!, evaluate), value!);
  },
  promptForName({ match }, { evaluate, program }) {
    const [label, offer] = [valueIn<string>(match, "prompt")!, valueIn<string>(match, "default")];
    const answer = evaluate.session.prompter.ask({ kind: "text", label, default: offer, cancel: "impossible" })!;
    const value = evaluate.value(standsFor(answer, program.reader) ?? fail(`"${answer}" is not a name`));
    const [kind] = MAKERS[match.found.kind![0]!.word!]!;
    if (sortOf(value) !== kind) fail(`a ${kind} is needed here, not ${describeValue(value)}`);
    evaluate.memory.set(keyOf(match.found.name![0]!, evaluate), {
      kind: "entity",
      ref: evaluate.session.define.copy(refOf(value)),
    });
  },
  data(statement, { evaluate }) {
    const items = statement.match.found.items!.map((each) => asItem(each, evaluate));
    evaluate.memory.set(evaluate.key(needsName(statement)), { kind: "data", items });
  },
  readData(statement, { evaluate, program }) {
    const { match } = statement;
    const [name, blank] = [valueIn<string>(match, "file")!, match.found.blank?.[0]];
    const rows = rowsOf(program.readFile(name) ?? fail(`the file ${name} was not found`), {
      first: valueIn<number>(match, "first"),
      last: valueIn<number>(match, "last"),
      blank:
        blank?.word === "SPACE"
          ? { kind: "string", value: "" }
          : blank
            ? asItem(blank, evaluate)
            : match.found.word?.[0]!.word === "SCALAR"
              ? { kind: "number", value: 0, digits: "" }
              : undefined,
      wordFor: (word) => (match.found.words?.[0]!.word === "OFF" ? undefined : program.reader.wordFor(word)),
    });
    setEach(
      needsName(statement),
      rows.map((items) => ({ kind: "data", items })),
      evaluate,
    );
    if (match.found.total) evaluate.memory.set(keyOf(match.found.total[0]!, evaluate), rows.length);
  },
  reverseData({ match }, { evaluate }) {
    const [data] = match.found.data as [Given];
    evaluate.memory.set(keyOf(data, evaluate), { kind: "data", items: evaluate.items(data.value).toReversed() });
  },
  obtainData({ match }, { evaluate }) {
    match.found.into!.forEach((each, at) => {
      if (each.written.kind !== "name") return;
      const item = evaluate.item(valueIn(match, "data")!, at + 1);
      evaluate.memory.set(keyOf(each, evaluate), ["number", "word"].includes(sortOf(item)) ? item : 0);
    });
  },
  reverse: ({ match, target }, commands) => commands.call(target ? CALLS.reversed : CALLS.reverse, match),
  trimMiddle({ match }, commands) {
    const { evaluate } = commands;
    const [ref, [piece] = []] = [commands.call(CALLS.trimMiddle, match) as Ref, match.found.piece];
    if (!ref) return;
    const value: Value = { kind: "entity", ref };
    evaluate.memory.set(
      piece ? keyOf(piece, evaluate) : evaluate.memory.automaticName(prefixFor(sortOf(value) as "line")),
      value,
    );
  },
  fillet({ match, target }, { evaluate }) {
    const chain = match.found.chain!.map(({ value }) => refOf(value));
    const into = Table.entities(chain.length);
    const count = evaluate.session.reshape.fillet(valueIn<number>(match, "radius")!, chain, into);
    const arcs = into.take(count).map((ref): Value => ({ kind: "entity", ref }));
    if (target) setEach(target, arcs, evaluate);
    else for (const arc of arcs) evaluate.memory.set(evaluate.memory.automaticName("CI"), arc);
  },
  remove({ match }, { evaluate }) {
    const { memory } = evaluate;
    const { selected, keys } = chosenBy(match, evaluate);
    const words = match.found.chosen!.map(({ word }) => word);
    const swept = words.includes("ALL") || words.includes("MATRIX") ? memory.keysStartingWith("") : [];
    const isFiltered = match.found.chosen!.some(({ written }) => written.kind === "function");
    evaluate.session.entities.remove(selected);
    // What a filter has looked at keeps its name, unless it is gone from the drawing.
    for (const key of isFiltered ? [] : keys) memory.forget(key);
    for (const key of swept) if (words.includes("ALL") || sortOf(memory.get(key)) === "matrix") memory.forget(key);
  },
  hide: ({ match }, { evaluate }) => evaluate.session.entities.hide(chosenBy(match, evaluate).selected),
  show: ({ match }, { evaluate }) => evaluate.session.entities.show(chosenBy(match, evaluate).selected),
  restyle: ({ match }, commands) =>
    commands.call(CALLS.style, match, ([style = {}]) => [
      style,
      match.found.chosen && chosenBy(match, commands.evaluate).selected,
    ]),
  branchingMove({ word, match }, commands) {
    const number = commands.call(CALLS.checks, match, (args) => [WAYS[word], ...args]) as number;
    const { written } = match.found.label![number - 1]!;
    commands.chosenLabel = written.kind === "name" ? written.name : String(commands.evaluate.number(written));
  },
};
