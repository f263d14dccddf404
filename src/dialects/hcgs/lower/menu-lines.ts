// A menu line can mean different things in different states. Where it does, the new program keeps the state in a
// variable and tests it; where it does not, the rewrite passes find that variable unused and drop it.
import * as ir from "../../../ir/build.ts";
import type { Block, Statement, Variable } from "../../../ir/program.ts";
import { flatMapped } from "../../../ir/walk.ts";
import type { Line } from "../ast.ts";
import type { Flow } from "../flow.ts";
import type { Library } from "../library.ts";
import { advance, describeState, idle, isMenuCommand, type MenuCommand, type MenuState } from "../machine.ts";
import { type Outcome, slotOf, type Transition } from "../machine.ts";
import { hicadError } from "../parse.ts";
import { type Answer, type Desk, NO_ANSWER } from "./desk.ts";

const CALLERS_MENU = ir.symbol("the caller's menu");

interface Case<T = Transition> {
  readonly state: MenuState;
  readonly outcome: T;
}

const howRead = ({ reads, onNo }: Transition): unknown =>
  reads && [reads.question.takes, reads.argument.kind, reads.question.offers, reads.question.label, Boolean(onNo)];

const effectOf = ({ actions, fault }: Outcome, state: MenuState): unknown => [
  actions,
  slotOf(state),
  fault?.kind !== "ignored" && fault,
];

/** The states at each line that does different things in them, or that leads on to different states of that kind. */
function findTestedStates({ macros }: Library, flow: Flow): Set<string> {
  const rivalries = macros
    .flatMap(({ lines }) => lines)
    .filter((line) => (isMenuCommand(line.command) || line.command.kind === "call") && flow.statesAt(line).length > 1)
    .map((line) => ({ command: line.command, states: flow.statesAt(line) }))
    .map(({ command, states }) => {
      const transitions = states.map((state): Transition =>
        isMenuCommand(command) ? advance(state, command) : { actions: [], next: idle(state) },
      );
      const effects = transitions.map((each, at) => [
        howRead(each),
        effectOf(each, states[at]!),
        each.onNo && effectOf(each.onNo, states[at]!),
      ]);
      const onward = transitions.map(({ next, onNo, onCancel }) =>
        [next, onNo?.next, onCancel].map((state) => state && describeState(state)),
      );
      const differ = (list: unknown[]): boolean => new Set(list.map((each) => JSON.stringify(each))).size > 1;
      return {
        names: states.map(describeState),
        decides: differ(effects),
        onward: differ(onward) ? onward.flat() : [],
      };
    });
  const tested = new Set<string>();
  for (let count = -1; count !== tested.size;) {
    count = tested.size;
    for (const { names, decides, onward } of rivalries)
      if (decides || onward.some((name) => name && tested.has(name))) names.forEach((name) => tested.add(name));
  }
  return tested;
}

export class MenuLines {
  private readonly state = ir.helper("menu state", "state");
  /** Only a state that some line has to tell from another needs to be stored. */
  private readonly tested: Set<string>;
  private readonly flow: Flow;
  private readonly desk: Desk;

  constructor(library: Library, flow: Flow, desk: Desk) {
    this.flow = flow;
    this.desk = desk;
    this.tested = findTestedStates(library, flow);
  }

  enter(state: MenuState): Block {
    const name = describeState(state);
    return this.tested.has(name) ? [{ ...ir.assign(this.state, ir.symbol(name)), generated: true }] : [];
  }

  /** END 1: each call site looks for this, since only it knows the menu. */
  restoreCallersMenu(): Statement {
    return ir.assign(this.state, CALLERS_MENU);
  }

  /** A call of a macro that may end with END 1. */
  aroundCall(line: Line, call: Statement, recursive: boolean): Block {
    const saved = ir.helper("state before call", "state");
    const cases = this.flow.statesAt(line).map((state) => ({ state, outcome: idle(state) }));
    const menus = new Set(cases.map(({ outcome }) => describeState(outcome)));
    const restore = this.branch(cases, describeState, ([first]) => this.enter(first!.outcome), saved);
    const doubt = recursive && menus.size > 1 ? [ir.opaque("this macro calls itself from more than one menu")] : [];
    return [...doubt, ir.assign(saved, this.state), call, ir.when(ir.equal(this.state, CALLERS_MENU), restore)];
  }

  lower(command: MenuCommand, states: readonly MenuState[]): Block {
    const cases = states.map((state) => ({ state, outcome: advance(state, command) }));
    return this.branch(cases, howRead, (group) => {
      const { reads, onCancel, onNo } = group[0]!.outcome;
      if (!reads) return this.carryOut(group, NO_ANSWER);
      const pick = (choose: (transition: Transition) => Outcome): Case<Outcome>[] =>
        group.map(({ state, outcome }) => ({ state, outcome: choose(outcome) }));
      const use = (answer: Answer): Block =>
        onNo
          ? [
              ir.when(
                answer.value,
                this.carryOut(group, answer),
                this.carryOut(
                  pick((each) => each.onNo!),
                  answer,
                ),
              ),
            ]
          : this.carryOut(group, answer);
      const cancelled = onCancel ? this.moveOn(pick((each) => ({ actions: [], next: each.onCancel! }))) : [];
      return this.desk.read(reads.question, reads.argument, use, cancelled);
    });
  }

  private carryOut(cases: readonly Case<Outcome>[], answer: Answer): Block {
    const act = ([first]: readonly Case<Outcome>[]): Block => {
      const { actions, fault } = first!.outcome;
      const own = { ...answer, slot: slotOf(first!.state), varies: cases.length > 1 };
      const done = flatMapped(actions, (action) => this.desk.actions[action](own));
      if (fault?.kind === "error") return [...done, ir.failWith(fault.message + hicadError(1))];
      return fault?.kind === "unknown" ? [...done, ir.opaque(fault.message)] : done;
    };
    return [...this.branch(cases, effectOf, act), ...this.moveOn(cases)];
  }

  private moveOn(cases: readonly Case<Outcome>[]): Block {
    if (cases.length === 1 && this.tested.size === 0) return [];
    const stays = ({ state, outcome }: Case<Outcome>): boolean => describeState(state) === describeState(outcome.next);
    return this.branch(
      cases,
      ({ next }) => describeState(next),
      (group) => (group.every(stays) ? [] : this.enter(group[0]!.outcome.next)),
    );
  }

  /** Groups the cases by `key`, and tests the state only as far as it takes to tell the groups apart. */
  private branch<T>(
    cases: readonly Case<T>[],
    key: (outcome: T, state: MenuState) => unknown,
    emit: (group: readonly Case<T>[]) => Block,
    holder: Variable = this.state,
  ): Block {
    if (cases.length === 1) return emit(cases);
    const groups = new Map<string, Case<T>[]>();
    for (const each of cases) {
      const name = JSON.stringify(key(each.outcome, each.state) ?? null);
      groups.set(name, [...(groups.get(name) ?? []), each]);
    }
    const arms = [...groups.values()]
      .sort((a, b) => a.length - b.length)
      .map((group) => ({ group, body: emit(group) }));
    const last = arms.pop();
    return arms.reduceRight<Block>((otherwise, { group, body }) => {
      const [first, ...rest] = group.map(({ state }) => ir.equal(holder, ir.symbol(describeState(state))));
      return [ir.when(ir.or(first!, ...rest), body, otherwise)];
    }, last?.body ?? []);
  }
}
