// Carries out a major-word statement, as its form says.
import { flatMapped } from "../../../ir/walk.ts";
import type { Ref } from "../../../runtime/items.ts";
import { cosd, sind } from "../../../runtime/math.ts";
import type { Session } from "../../../runtime/session.ts";
import { pairs, type Table } from "../../../runtime/table.ts";
import { menuItems } from "../../../runtime/text.ts";
import { attributeNumber } from "../../shared/attributes.ts";
import { type Algebra, argumentsFor, type Meaning, meaningOf } from "../../shared/meaning.ts";
import type { Expression, Line, Reference, StatementOf } from "../ast.ts";
import { isRun } from "../forms/parts.ts";
import { type Frame, peek, poke, receive } from "../memory.ts";
import { LIMITS } from "../vocabulary.ts";
import { type Actions, Arguments, type Machine } from "./context.ts";
import { TEXT } from "./text.ts";
import { TRANSFERS } from "./transfers.ts";

const ACTIONS: Actions = { ...TEXT, ...TRANSFERS, passes: () => {} };

type Callable = (...args: never[]) => unknown;

const FUNCTIONS: Readonly<Record<string, Callable>> = {
  take: (table: Table<unknown>, count: number, each = 1) => table.take(Math.trunc(count) * each),
  pairs,
  menuItems,
  polar: (radius: number, angle: number) => [radius * cosd(angle), radius * sind(angle)],
  negative: (value: number) => -value,
  everything: () => ({}),
  named: (names: string[]) => names.map((name) => ({ name })),
  numbered: (numbers: number[]) => numbers.map((number) => ({ number })),
};

/** What GPL does otherwise than the runtime's method of that name, or what the runtime has no method for. */
const OWN: Readonly<Record<string, (session: Session, ...args: never[]) => unknown>> = {
  setColor: (session, pen: number) => session.setColor(attributeNumber("GPL", "pen", pen, LIMITS.pen)),
  setLayer: (session, level: number) => session.setLayer(attributeNumber("GPL", "level", level, LIMITS.level)),
  put: (_, table: Table<unknown>, values: unknown[]) => void table.put(values),
};

const algebraFor = (args: Arguments): Algebra<Expression, unknown> => ({
  argument: ({ argument, kind }) => (isRun(kind) ? args.run(argument as Reference) : args.value(argument)),
  held: ({ argument }) => peek(args.frame.cell(argument as Reference)),
  constant: (value) => value,
  list: (items) => flatMapped(items, ({ value, spread }) => (spread ? (value as unknown[]) : [value])),
  options: (entries) => Object.fromEntries(entries),
  call: (name, given) => FUNCTIONS[name]!(...(given as never[])),
});

function call(session: Session, { name }: Meaning, given: unknown[]): unknown {
  if (OWN[name]) return OWN[name](session, ...(given as never[]));
  const [first, method] = name.split(".") as [keyof Session, string?];
  const owner = (method ? session[first] : session) as unknown as Record<string, Callable>;
  return owner[method ?? first]!(...(given as never[]));
}

export function carryOut(line: Line, { word, target }: StatementOf<"command">, frame: Frame, machine: Machine): void {
  const { session } = machine;
  let args = new Arguments(frame, line.match!);
  const { ifPoint } = args.match.form;
  const first = ifPoint && line.otherwise && (args.value(args.reference(ifPoint)) as Ref);
  if (first && session.query.check(first) === 0 && session.query.attribute(first, "type") !== 1)
    args = new Arguments(frame, line.otherwise!);

  const { action, reason } = args.match.form;
  if (reason) {
    if (target) poke(frame.cell(target), undefined);
    return session.remark("unsupported", `${word} cannot be run: ${reason}`);
  }
  session.setLineNumber(line.line);
  const tested = args.has("status") && frame.routine.tested.has(args.reference("status").name);
  session.dialog.cancel = tested ? "tested" : "untested";
  const meaning = meaningOf(action);
  if (!meaning) ACTIONS[action]!(args, machine);
  else {
    const given = argumentsFor(meaning, args.match.taken, algebraFor(args)).map((each) => each?.value);
    const outcome = call(session, meaning, given);
    const results = meaning.results.length > 1 ? ((outcome ?? []) as unknown[]) : [outcome];
    // All places are found before any is set, since one result may be another's subscript.
    const cells = meaning.results
      .map((slot) => (slot === "=" ? target : args.reference(slot)))
      .map((each) => each && frame.cell(each));
    cells.forEach((cell, at) => cell && receive(cell, results[at] as number | string | Ref));
  }
  args.finish();
}
