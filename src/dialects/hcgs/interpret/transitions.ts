// A loop meets the same line in the same state again and again, so each transition is worked out once.
import { advance, describeState, type MenuCommand, type MenuState, type Transition } from "../machine.ts";

const names = new WeakMap<MenuState, string>();
const transitions = new WeakMap<MenuCommand, Map<string, Transition>>();

export function cachedAdvance(state: MenuState, command: MenuCommand): Transition {
  let name = names.get(state);
  if (name === undefined) names.set(state, (name = describeState(state)));
  let known = transitions.get(command);
  if (!known) transitions.set(command, (known = new Map()));
  return known.get(name) ?? known.set(name, advance(state, command)).get(name)!;
}
