// Carries out a major-word statement, as its form says.
import { kindOf } from "../../../runtime/define/board.ts";
import { fail } from "../../../runtime/halt.ts";
import type { Ref } from "../../../runtime/items.ts";
import type { Command, Reference } from "../ast.ts";
import { blanketForm, FORMS_BY_WORD, matchArguments, type NclMatch, whyNot } from "../forms/index.ts";
import { callsOf } from "../forms/steps.ts";
import { MAKERS, named, prefixFor } from "../names.ts";
import type { NclProgram } from "../program.ts";
import { ACTIONS } from "./actions.ts";
import { ALGEBRA, argumentsOf, type Given } from "./arguments.ts";
import type { Evaluator } from "./evaluate.ts";
import { describeValue, sortOf, type Value } from "./memory.ts";

const NOTHING: Value = { kind: "written" };

export interface Matched {
  readonly word: string;
  readonly target: Reference | undefined;
  readonly match: NclMatch<Given>;
}

export class Commands {
  /** Inside a macro, PROMPT only describes a form and asks nothing. */
  inMacro = false;
  /** For a value after an `@`. */
  decimals = 4;
  /** The label that a move with several check surfaces has chosen. */
  chosenLabel: string | undefined;
  readonly evaluate: Evaluator;
  readonly program: NclProgram;
  /** Names whose definition was refused as degenerate, in a run that goes on all the same. */
  private readonly refused = new Set<string>();

  constructor(evaluate: Evaluator, program: NclProgram) {
    this.evaluate = evaluate;
    this.program = program;
  }

  /** Gives the geometry that the statement made. A nested one without a name is never seen. */
  perform(written: Command, nested = false): Value {
    const { evaluate } = this;
    const { session, memory } = evaluate;
    for (const word of written.before ?? []) this.perform({ kind: "command", word, args: [] });
    const command = this.withItsWord(written);
    const { word, target } = command;
    if (word === "PROMPT" && this.inMacro) return NOTHING;
    const blanket = blanketForm(word);
    const args = blanket || !FORMS_BY_WORD.has(word) ? [] : argumentsOf(command, evaluate, this.program.reader);
    // With a name that stands for nothing, OBTAIN would be taken for its form that reads the tool's position.
    if (word === "OBTAIN" && this.wasRefused(args[0]?.value)) fail(`OBTAIN is given ${describeValue(args[0]!.value)}`);
    const match = matchArguments(word, args);
    if (!match || match.form.reason) return this.stepOver(word, match, args);
    const { action } = match.form;
    const made = action.includes("(") ? this.call(action, match) : ACTIONS[action]!({ word, target, match }, this);
    const kind = typeof made === "object" ? kindOf(made as Ref) : undefined;
    if (!kind && target && Object.hasOwn(MAKERS, word)) this.refused.add(evaluate.key(target));
    if (!kind) return NOTHING;
    const value: Value = { kind: "entity", ref: made as Ref };
    if (target || !nested)
      memory.set(target ? evaluate.key(target) : memory.automaticName(MAKERS[word]?.[1] ?? prefixFor(kind)), value);
    else session.entities.conceal(made as Ref);
    return value;
  }

  /** Gives what the last call gave. `adjust` can add to its arguments. */
  call(action: string, match: NclMatch<Given>, adjust = (args: unknown[]): unknown[] => args): unknown {
    const { evaluate } = this;
    let result: unknown;
    for (const { name, args, fillsSlots } of callsOf(action, match, ALGEBRA)) {
      const [member, method] = name.split(".") as ["define", string];
      const owner = evaluate.session[member] as unknown as Record<string, (...args: unknown[]) => unknown>;
      result = owner[method]!(...adjust(args.map((each) => each?.value)));
      if (!fillsSlots) continue;
      match.found.into!.forEach(
        ({ written }, at) =>
          written.kind === "name" && evaluate.memory.set(evaluate.key(written), (result as number[])[at]!),
      );
      result = undefined;
    }
    return result;
  }

  private wasRefused(value: Value | undefined): boolean {
    return typeof value === "object" && value.kind === "none" && this.refused.has(value.key);
  }

  /** A macro's parameter or a DATA statement may stand for the major word. */
  private withItsWord(command: Command): Command {
    const { word, args } = command;
    if (FORMS_BY_WORD.has(word) || word.startsWith("*")) return command;
    const held = this.evaluate.value(word ? named(word) : args[0]!);
    if (typeof held === "object" && held.kind === "word") return { ...command, word: held.word };
    if (sortOf(held) !== "data") return word ? command : fail(`${describeValue(held)} is not a statement`);
    const items = [...this.evaluate.items(held), ...(word ? args : [])];
    const [target, major, ...rest] = items[0]?.kind === "name" ? items : [command.target, ...items];
    if (major?.kind !== "word") fail("the DATA statement does not start with a major word");
    return {
      kind: "command",
      word: major.word,
      args: rest as Command["args"],
      target: target as Reference | undefined,
    };
  }

  private stepOver(word: string, match: NclMatch<Given> | undefined, args: readonly Given[]): Value {
    const { session } = this.evaluate;
    const missing = match || word === "PROMPT" ? undefined : args.find(({ sort }) => sort === "none");
    const why = missing && `${word} is given ${describeValue(missing.value)}`;
    const isExcused = [...session.remarks.values()].some(({ kind }) => kind === "unsupported");
    if (why && !isExcused) fail(why);
    session.remark(
      "unsupported",
      why ? `${why}, perhaps because of a statement above that was not run` : whyNot(word, match?.form),
    );
    return NOTHING;
  }
}
