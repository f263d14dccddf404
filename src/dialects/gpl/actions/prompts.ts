import type { Prompt } from "../../../runtime/answers.ts";
import { fail } from "../../../runtime/halt.ts";
import { numberText } from "../../../runtime/text.ts";
import type { Reference } from "../ast.ts";
import { charactersOf, following, peek, poke, writeCharacters } from "../memory.ts";
import { LIMITS } from "../vocabulary.ts";
import type { Actions, Arguments, Machine } from "./context.ts";

const ANSWERED = -1;
const REJECTED = 0;
const NOTHING_TYPED = { numbers: -2, text: 1 };

function cancelOf(args: Arguments): Prompt["cancel"] {
  return args.has("status") && args.frame.routine.tested.has(args.reference("status").name) ? "tested" : "untested";
}

function display(args: Arguments, { session }: Machine): void {
  const values = args.all("values").map((each) => numberText(args.frame.number(each)));
  if (args.has("text")) session.message([args.text("text"), ...values].join(" "));
}

/** The prompts are either listed, or are the elements of one text array. */
function fieldLabels(args: Arguments, count: number): string[] {
  const listed = args.all("labels");
  if (listed.length === count) return listed.map((each) => args.frame.text(each));
  if (listed.length !== 1 || listed[0]!.kind !== "name")
    fail(`PARAMS has ${listed.length} prompts for ${count} values`);
  const first = args.frame.cell(listed[0] as Reference);
  return Array.from({ length: count }, (_, index) => charactersOf(following(first, index)).all.trimEnd());
}

function askNumbers(args: Arguments, { session }: Machine): void {
  const [head, count] = [args.text("head"), Math.trunc(args.number("count"))];
  const fields = fieldLabels(args, Math.abs(count)).map((label, index) => ({
    label,
    cell: following(args.cell("values"), index),
  }));
  if (count < 0) {
    session.message(
      [
        head,
        ...fields.map(({ label, cell }) => `${label}=${numberText((peek(cell) as number | undefined) ?? 0)}`),
      ].join(" "),
    );
    return args.set("status", NOTHING_TYPED.numbers);
  }
  const { prompter } = session;
  const before = prompter.taken.length;
  const values: number[] = [];
  for (const { label, cell } of fields) {
    const value = prompter.ask({
      kind: "number",
      label: `${head}: ${label}`,
      default: peek(cell) as number | undefined,
      cancel: cancelOf(args),
    });
    if (value === undefined) return args.set("status", REJECTED);
    values.push(value);
  }
  fields.forEach(({ cell }, index) => poke(cell, values[index]));
  args.set(
    "status",
    prompter.taken.slice(before).every((answer) => answer === null) ? NOTHING_TYPED.numbers : ANSWERED,
  );
}

export const PROMPTS = {
  display,
  askNumbers,
  stop: (args, machine) => {
    display(args, machine);
    machine.stopped = true;
  },
  askChoice: (args, { session }) => {
    const choices = args.text("items").split("*").slice(0, -1);
    if (choices.length < 1 || choices.length > LIMITS.menuItems)
      fail(`a menu has 1 to ${LIMITS.menuItems} items, each followed by *`);
    const choice = session.prompter.ask({
      kind: "choice",
      label: args.text("head"),
      choices,
      range: [1, choices.length],
      cancel: cancelOf(args),
    });
    if (choice !== undefined) args.set("choice", choice);
    args.set("status", choice === undefined ? REJECTED : ANSWERED);
  },
  askPosition: (args, { session, depth }) => {
    const point = session.prompter.ask({ kind: "point", label: args.text("prompt"), cancel: cancelOf(args) });
    if (point) ["x", "y", "z"].forEach((axis, index) => args.set(axis, point[index] ?? depth));
    args.set("status", point ? ANSWERED : REJECTED);
  },
  askYesNo: (args, { session }) => {
    const yes = session.prompter.ask({ kind: "yesNo", label: args.text("prompt"), cancel: cancelOf(args) });
    args.set("answer", yes === undefined ? 0 : yes ? 1 : 2);
    args.set("status", yes === undefined ? REJECTED : ANSWERED);
  },
  askText: (args, { session: { prompter } }) => {
    const held = peek(args.cell("text")) === undefined ? undefined : args.text("text");
    const text = prompter.ask({ kind: "text", label: args.text("prompt"), default: held, cancel: cancelOf(args) });
    if (text !== undefined) writeCharacters(args.cell("text"), text);
    args.set("status", text === undefined ? REJECTED : prompter.taken.at(-1) === null ? NOTHING_TYPED.text : ANSWERED);
  },
} satisfies Partial<Actions>;
