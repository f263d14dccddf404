// Works out, without running anything, in which menu states each line can be reached.
import type { Condition, Line, Macro } from "./ast.ts";
import { type Library, testsCancel } from "./library.ts";
import { advance, describeState, idle, isMenuCommand, type MenuState } from "./machine.ts";
import { MAIN_MENU } from "./menus.ts";

/** The cancel flags travel with the state, because `UNTIL PESC` decides which states leave a loop. */
interface Situation {
  readonly state: MenuState;
  readonly PESC: boolean;
  readonly ESC: boolean;
}

interface Exit extends Situation {
  /** It left by END 1. */
  readonly restores: boolean;
}

export interface Flow {
  /** Empty for a line that nothing reaches. */
  statesAt(line: Line): MenuState[];
}

const keyOf = ({ state, PESC, ESC }: Situation): string => `${describeState(state)} ${PESC} ${ESC}`;

export function analyseFlow(library: Library): Flow {
  const seen = new Map<Line, Map<string, Situation>>();
  const exits = new Map(library.macros.map((macro) => [macro, new Map<string, Exit>()]));
  const callers = new Map(library.macros.map((macro) => [macro, [] as ((exit: Exit) => void)[]]));
  const work: [Macro, number, Situation][] = [];

  const leave = (macro: Macro, exit: Exit): void => {
    const key = `${keyOf(exit)} ${exit.restores}`;
    if (exits.get(macro)!.has(key)) return;
    exits.get(macro)!.set(key, exit);
    for (const resume of callers.get(macro)!) resume(exit);
  };

  const reach = (macro: Macro, index: number, situation: Situation): void => {
    const line = macro.lines[index];
    if (!line) return leave(macro, { ...situation, restores: false });
    const known = seen.get(line) ?? new Map<string, Situation>();
    seen.set(line, known);
    if (known.has(keyOf(situation))) return;
    known.set(keyOf(situation), situation);
    work.push([macro, index, situation]);
  };

  const afterPrompt = (here: Situation, isPoint: boolean, cancelled: boolean): Situation => ({
    state: here.state,
    PESC: isPoint && library.flags.has("PESC") ? cancelled : here.PESC,
    ESC: library.flags.has("ESC") && cancelled,
  });

  const visit = (macro: Macro, index: number, here: Situation): void => {
    const { command, partner, callee } = macro.lines[index]!;
    const go = (to: number, situation = here): void => reach(macro, to, situation);
    const branch = (condition: Condition, ifTrue: number, ifFalse: number): void => {
      const known = decide(condition, here);
      if (known !== false) go(ifTrue);
      if (known !== true) go(ifFalse);
    };
    if (isMenuCommand(command)) {
      const { next, onNo, onCancel, fault, reads } = advance(here.state, command);
      if (fault?.kind === "error") return;
      const isPoint = command.kind === "input" && command.type === "point" && reads !== undefined;
      const answered = onCancel ? afterPrompt(here, isPoint, false) : here;
      for (const state of onNo ? [next, onNo.next] : [next]) go(index + 1, { ...answered, state });
      if (onCancel && testsCancel(library, isPoint))
        go(index + 1, { ...afterPrompt(here, isPoint, true), state: onCancel });
      return;
    }
    switch (command.kind) {
      case "start":
        return go(index + 1, { ...here, state: { menu: command.menu } });
      case "end":
        return leave(macro, { ...here, restores: command.restores });
      case "goto":
        return go(macro.labels.get(command.label)!);
      case "if":
      case "while":
        return branch(command.condition, index + 1, partner + 1);
      case "until":
        return branch(command.condition, index + 1, partner);
      case "else":
      case "whend":
        return go(partner);
      case "next":
        go(partner + 1);
        return go(index + 1);
      case "ask": {
        const isPoint = command.target.type === "point" || command.target.type === "line";
        if (command.form?.first === false && here.ESC) return go(index + 1);
        if (testsCancel(library, isPoint)) go(index + 1, afterPrompt(here, isPoint, true));
        return go(index + 1, afterPrompt(here, isPoint, false));
      }
      case "call": {
        const resume = (exit: Exit): void => {
          const situation = { PESC: exit.PESC, ESC: exit.ESC, state: exit.restores ? idle(here.state) : exit.state };
          if (command.returns) go(index + 1, situation);
          else leave(macro, { ...situation, restores: false });
        };
        callers.get(callee!)!.push(resume);
        for (const exit of exits.get(callee!)!.values()) resume(exit);
        return reach(callee!, 0, { ...here, state: BEFORE_START });
      }
      default:
        return go(index + 1);
    }
  };

  reach(library.macros[0]!, 0, { state: BEFORE_START, PESC: false, ESC: false });
  for (let item = work.pop(); item; item = work.pop()) visit(...item);

  return {
    statesAt(line) {
      const states = new Map([...(seen.get(line)?.values() ?? [])].map(({ state }) => [describeState(state), state]));
      return [...states.keys()].sort().map((key) => states.get(key)!);
    },
  };
}

/** Only comments stand before START, so any state will do there. */
const BEFORE_START: MenuState = { menu: MAIN_MENU };

/** The value of a condition, if the cancel flags alone decide it. */
function decide(condition: Condition, situation: Situation): boolean | undefined {
  if (condition.kind === "flag")
    return condition.name === "PESC" || condition.name === "ESC" ? situation[condition.name] : undefined;
  if (condition.kind === "not") {
    const inner = decide(condition.operand, situation);
    return inner === undefined ? undefined : !inner;
  }
  if (condition.kind !== "logic") return undefined;
  const sides = [decide(condition.left, situation), decide(condition.right, situation)];
  const decisive = condition.operator === "or";
  return sides.includes(decisive) ? decisive : sides.includes(undefined) ? undefined : !decisive;
}
