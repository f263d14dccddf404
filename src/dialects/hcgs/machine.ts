// The menu system as a state machine over the tables in menus.ts and dialogues.ts. It knows nothing of values, so
// the interpreter can follow it one state at a time and the lowering for all states at once.
import { FOLLOWS_UNKNOWN } from "../shared/markers.ts";
import type { Argument, CommandOf, InputType } from "./ast.ts";
import { type Action, type Next, NOTED, type Question, type QuestionName, QUESTIONS } from "./dialogues.ts";
import { ALIASES, ALT_MENU, ANGLE_MENU, describeMenu, DISTANCE_MENU, itemOf, parentOf } from "./menus.ts";

export interface MenuState {
  /** The current menu, or the one that will be when the running function is over. */
  readonly menu: number;
  /** What the running function is asking. */
  readonly question?: QuestionName | undefined;
  /** What an ALT menu, a measurement or a point in several steps has interrupted. */
  readonly below?: MenuState | undefined;
  /** When the running function is over, `below` goes on. */
  readonly returns?: boolean | undefined;
  /** The number of the point or line variable that is being stored. */
  readonly slot?: number | undefined;
  /** `cancelled`: the rest of a cancelled function's input is skipped. `lost`: an unknown function is running. */
  readonly mood?: "cancelled" | "lost" | undefined;
  /** IGNORE is in force. */
  readonly asking?: boolean | undefined;
}

export interface Outcome {
  readonly actions: readonly Action[];
  readonly next: MenuState;
  /** `unknown`: we cannot tell what HiCAD does. `error`: HiCAD stops. `ignored`: HiCAD skips the line. */
  readonly fault?: { readonly kind: "unknown" | "error" | "ignored"; readonly message: string };
}

export interface Transition extends Outcome {
  /** The value to work out before the actions. */
  readonly reads?: { readonly question: Question; readonly argument: Argument };
  /** Where a cancel leads, if the value is asked for. */
  readonly onCancel?: MenuState;
  /** What happens instead if the user says no. */
  readonly onNo?: Outcome;
}

export type MenuCommand = CommandOf<"option" | "up" | "ignore" | "input">;

export const isMenuCommand = (command: { kind: string }): command is MenuCommand =>
  ["option", "up", "ignore", "input"].includes(command.kind);

export function advance(state: MenuState, command: MenuCommand): Transition {
  if (command.kind === "ignore") return goTo({ ...state, asking: true });
  if (command.kind === "input") return keepAsking(answer(state, command.type, command.argument), state);
  const awake = { ...state, asking: undefined, mood: undefined };
  if (command.kind === "option") return choose(state.mood === "lost" ? undefined : awake, command.item, command.menu);
  if (state.mood === "lost") return goTo(LOST);
  const menu = idle(awake);
  return goTo(menu.below ?? { menu: parentOf(menu.menu) });
}

/** The state once any running function has ended. */
export function idle(state: MenuState): MenuState {
  if (state.mood === "lost") return LOST;
  return state.returns ? idle(state.below!) : { menu: state.menu, below: state.below };
}

export function describeState({ menu, question, below, slot, mood, asking }: MenuState): string {
  if (mood === "lost") return "unknown function";
  const own = question ? `${question}${slot === undefined ? "" : ` ${slot}`}` : `menu ${menu}`;
  return [own, mood, asking && "asking", below && `within ${describeState(below)}`].filter(Boolean).join(", ");
}

export const asksUser = (argument: Argument): boolean =>
  argument.kind === "ask" ||
  (argument.kind === "coordinates" && [argument.first, argument.second].some((c) => c.kind === "ask"));

const LOST: MenuState = { menu: -1, mood: "lost" };

const COMMAND_NAMES: Record<InputType | "line", string> = {
  point: "POINT",
  line: "POINT",
  distance: "DISTANZ",
  angle: "WINKEL",
  real: "REAL",
  integer: "INTEGER",
  text: "STRING",
  yesNo: "ANTWORT",
};

const goTo = (next: MenuState, actions: readonly Action[] = []): Outcome => ({ actions, next });

const unknown = (message: string): Outcome => ({ actions: [], next: LOST, fault: { kind: "unknown", message } });

const error = (state: MenuState, message: string): Outcome => ({ ...goTo(state), fault: { kind: "error", message } });

/** `state` is absent after an unknown function, where the OPTION is trusted to name the current menu. */
function choose(state: MenuState | undefined, number: number, written: number): Outcome {
  const menu = ALIASES[written] ?? written;
  let from: MenuState = state ? idle(state) : { menu, below: parentOf(menu) === ALT_MENU ? LOST : undefined };
  if (menu === ALT_MENU) from = { menu, below: state ? outsideAltMenus(state) : LOST };
  if (from.menu !== menu) {
    const message = `OPTION ${number} ${written} does nothing here, because ${describeMenu(from.menu)} is current`;
    return { ...goTo(state!), fault: { kind: "ignored", message } };
  }
  const item = itemOf(menu, number);
  if (item?.opens !== undefined) return goTo({ menu: item.opens, below: from.below });
  const returns = item?.after === "back";
  if (!(item?.asks ?? item?.does) || (returns && !from.below)) {
    const what = `this OPTION is ${item ? `"${item.name}"` : "an unknown item"} in ${describeMenu(menu)}`;
    return unknown(`${what}, and the manual does not say what it asks`);
  }
  const running = { menu: typeof item.after === "number" ? item.after : menu, below: from.below, returns };
  return goTo(item.asks ? { ...running, question: item.asks } : finish(running), item.does);
}

/** One ALT menu replaces another, so that they cannot pile up. */
function outsideAltMenus(state: MenuState): MenuState {
  for (let frame: MenuState | undefined = state; frame?.below; frame = frame.below) {
    const isAlt = frame.menu === ALT_MENU || parentOf(frame.menu) === ALT_MENU;
    if (isAlt) return outsideAltMenus(frame.below);
  }
  return state;
}

const finish = (state: MenuState): MenuState =>
  state.returns ? state.below! : { menu: state.menu, below: state.below };

function keepAsking(transition: Transition, { asking }: MenuState): Transition {
  if (!asking) return transition;
  const { next, onNo } = transition;
  return {
    ...transition,
    next: { ...next, asking },
    ...(onNo && { onNo: { ...onNo, next: { ...onNo.next, asking } } }),
  };
}

function answer(state: MenuState, type: InputType, written: Argument): Transition {
  if (state.mood === "lost") return unknown(FOLLOWS_UNKNOWN);
  if (state.mood === "cancelled") return goTo(state);
  if (!state.question) {
    if (written.kind === "escape") return goTo(state);
    return error(
      state,
      `${COMMAND_NAMES[type]} answers no question: ${describeMenu(state.menu)} is waiting for an OPTION`,
    );
  }
  const question = QUESTIONS[state.question];
  if (written.kind === "escape") return question.onEscape ? follow(state, [], question.onEscape) : goTo(abandon(state));
  if (COMMAND_NAMES[question.takes] !== COMMAND_NAMES[type]) {
    if (question.optional) return answer(follow(state, [], question.next).next, type, written);
    return error(
      state,
      `"${question.label}" is being asked, which takes ${COMMAND_NAMES[question.takes]}, not ${COMMAND_NAMES[type]}`,
    );
  }
  const prompts = state.asking || (written.kind === "default" && type === "point");
  return answerQuestion(state, question, prompts ? { kind: "ask" } : written);
}

/** ESC or a cancel ends the whole function, from within a measurement too. */
function abandon(state: MenuState): MenuState {
  const delivers = state.returns && state.menu !== ALT_MENU && parentOf(state.menu) !== ALT_MENU;
  return delivers ? abandon(state.below!) : finish(state);
}

function answerQuestion(state: MenuState, question: Question<Next>, argument: Argument): Transition {
  const below = { ...state, asking: undefined };
  switch (argument.kind) {
    case "undefined":
      return unknown(`the manual does not define what ${argument.what} does here`);
    case "measure":
      return goTo({ menu: question.takes === "angle" ? ANGLE_MENU : DISTANCE_MENU, below });
    case "follows":
      if (question.takes === "line") return unknown("the manual does not show a line picked by a relative point");
      // The pseudo-menu keeps this frame from being taken for an ALT menu.
      return goTo({
        menu: DISTANCE_MENU,
        question: argument.option === "R" ? "x distance" : "polar angle",
        below,
        returns: true,
      });
    case "eraseLine":
    case "restoreLine":
      if (state.question !== "next point") return unknown("the manual shows LLL and LLA only within a polyline");
      return goTo(state, [argument.kind]);
    case "stored":
      if (argument.variable.type === "line" && question.takes !== "line") {
        return unknown("the manual does not say which point a line variable stands for");
      }
      break;
    default:
  }
  if (question.choices) {
    const slot = argument.kind === "number" && argument.value.kind === "number" ? argument.value.value : NaN;
    if (question.choices.includes(slot)) return follow({ ...state, slot }, [], question.next);
    return unknown(
      `for "${question.label}", only a written ${question.choices.join(", ")} has known questions after it`,
    );
  }
  if (state.question === "group folder" && argument.kind === "default") return goTo(finish(state));

  const noted = NOTED[question.takes];
  const outcome = ({ actions, next }: Pick<Question<Next>, "actions" | "next">): Outcome =>
    follow(state, noted ? [noted, ...actions] : actions, next);
  const reads = { question, argument };
  if (!asksUser(argument)) {
    const saysNo = argument.kind === "default" || (argument.kind === "yesNo" && !argument.value);
    return { reads, ...outcome((saysNo && question.onNo) || question) };
  }
  const onCancel: MenuState = { ...idle(abandon(state)), mood: "cancelled" };
  return { reads, ...outcome(question), onCancel, ...(question.onNo && { onNo: outcome(question.onNo) }) };
}

function follow(state: MenuState, actions: readonly Action[], next: Next): Outcome {
  if (next === "finish") return goTo(finish(state), actions);
  if (next === "unknown") {
    return {
      ...unknown(`the manual does not say what follows this answer to "${QUESTIONS[state.question!].label}"`),
      actions,
    };
  }
  if (next !== "deliver") {
    const slot = next === "point to store" || next === "line to store" ? state.slot : undefined;
    return goTo({ ...state, question: next, slot }, actions);
  }
  const waiting = state.below!;
  const question = QUESTIONS[waiting.question!];
  const noted = NOTED[question.takes];
  return follow(waiting, [...actions, ...(noted ? [noted] : []), ...question.actions], question.next);
}

/** The number of the variable being stored, from within a point given in several steps too. */
export const slotOf = (state: MenuState | undefined): number => state?.slot ?? (state ? slotOf(state.below) : 0);
