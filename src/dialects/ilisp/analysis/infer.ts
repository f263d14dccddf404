// Gives every expression and slot its type. Within a function it follows the flow, so a test or an assignment narrows.
import { isNumber, type Value } from "../../../runtime/ilisp/values.ts";
import type { Demand } from "./demands.ts";
import { resultOf } from "./results.ts";
import {
  builtinName,
  callsUnknown,
  type Expression,
  expressionsIn,
  type Of,
  type Routine,
  type Slot,
  type Tree,
} from "./tree.ts";
import {
  ANYTHING,
  can,
  FLAG,
  INTEGER,
  isSame,
  itemOf,
  lengthsOf,
  listOf,
  narrowed,
  NIL,
  NOTHING,
  NUMBER,
  only,
  OTHER,
  REAL,
  TEXT,
  TRUE,
  type Type,
  union,
  widened,
} from "./types.ts";

/** What slots hold at one place, where that is less than they can ever hold. Absent past the end of the program. */
type Known = Map<Slot, Type> | undefined;

const ROUNDS_BEFORE_WIDENING = 6;

function typeOfConstant(value: Value): Type {
  if (isNumber(value)) return only(Number.isInteger(value) ? INTEGER : REAL);
  return only(value === null ? NIL : value === true ? TRUE : typeof value === "string" ? TEXT : OTHER);
}

function merged(a: Known, b: Known): Known {
  return a && b
    ? new Map([...a].flatMap(([slot, type]) => (b.has(slot) ? [[slot, union(type, b.get(slot)!)]] : [])))
    : (a ?? b);
}

export class Inference {
  private readonly tested: Demand;
  private readonly growths = new Map<Slot, number>();
  private known: Known;
  private hasGrown = true;

  constructor(tested: Demand) {
    this.tested = tested;
  }

  run({ main, routines }: Tree, uncalled: readonly Routine[]): void {
    for (const routine of routines)
      if (routine.escapes || uncalled.includes(routine))
        for (const { slot } of routine.parameters) this.give(slot, ANYTHING);
    while (this.hasGrown) {
      this.hasGrown = false;
      for (const routine of [main, ...routines]) {
        this.known = new Map();
        this.give(routine.result, this.sequence(routine.body));
      }
    }
  }

  private give(slot: Slot, type: Type): void {
    const grown = slot.storage === "named" ? ANYTHING : union(slot.type, type, slot.startsNil ? only(NIL) : NOTHING);
    if (isSame(grown, slot.type)) return;
    this.growths.set(slot, (this.growths.get(slot) ?? 0) + 1);
    slot.type = this.growths.get(slot)! > ROUNDS_BEFORE_WIDENING ? widened(grown, slot.type) : grown;
    this.hasGrown = true;
  }

  private sequence(body: readonly Expression[]): Type {
    return body.reduce((_, each) => this.infer(each), only(NIL));
  }

  private infer(expression: Expression): Type {
    return (expression.type = this.typeOf(expression));
  }

  private forget(isAffected: (slot: Slot) => boolean): void {
    this.known &&= new Map([...this.known].filter(([slot]) => !isAffected(slot)));
  }

  /** Leaves what is known where the test holds, and gives what is known where it does not. */
  private split(test: Expression): Known {
    const name = builtinName(test);
    if (name === "NOT" || name === "NULL") {
      const otherwise = this.split((test as Of<"builtin">).args[0]!);
      const holds = this.known;
      [test.type, this.known] = [FLAG, otherwise];
      return holds;
    }
    if (test.kind === "and" || test.kind === "or") return this.connect(test);
    this.infer(test);
    const subject = name === "NUMBERP" ? (test as Of<"builtin">).args[0]! : test;
    const otherwise = this.known && new Map(this.known);
    if ("slot" in subject) this.known?.set(subject.slot, narrowed(subject.type, subject === test ? ~NIL : NUMBER));
    return otherwise;
  }

  private connect(test: Of<"progn" | "and" | "or">): Known {
    let decided: Known;
    for (const each of test.args) {
      const otherwise = this.split(each);
      decided = merged(decided, test.kind === "and" ? otherwise : this.known);
      if (test.kind === "or") this.known = otherwise;
    }
    test.type = FLAG;
    if (test.kind === "or") [this.known, decided] = [decided, this.known];
    return decided;
  }

  /** Forgets what any pass through a loop can change. */
  private enterLoop(parts: readonly Expression[]): void {
    const inside = expressionsIn(parts);
    const set = new Set(inside.flatMap((each) => (each.kind === "set" ? [each.slot] : [])));
    const calls = inside.some((each) => each.kind === "call" || each.kind === "missing" || callsUnknown(each));
    this.forget((slot) => set.has(slot) || (calls && slot.storage !== "plain"));
  }

  private repeatedly(body: readonly Expression[], own: readonly { slot: Slot }[] = []): Type {
    this.enterLoop(body);
    this.forget((slot) => own.some((each) => each.slot === slot));
    const before = this.known && new Map(this.known);
    const type = this.sequence(body);
    this.known = before;
    return type;
  }

  private typeOf(expression: Expression): Type {
    switch (expression.kind) {
      case "constant":
        return typeOfConstant(expression.value);
      case "get":
        this.give(expression.slot, NOTHING);
        return this.known?.get(expression.slot) ?? expression.slot.type;
      case "set":
        this.give(expression.slot, this.infer(expression.value));
        this.known?.set(expression.slot, expression.value.type);
        return expression.value.type;
      case "progn":
        return this.sequence(expression.args);
      case "and":
      case "or": {
        const otherwise = this.connect(expression);
        this.known = merged(this.known, otherwise);
        return FLAG;
      }
      case "if": {
        const otherwise = this.split(expression.test);
        const yes = expression.yes ? this.infer(expression.yes) : narrowed(expression.test.type, ~NIL);
        const afterYes = this.known;
        this.known = otherwise;
        const no = this.infer(expression.no);
        this.known = merged(afterYes, this.known);
        return union(yes, no);
      }
      case "while": {
        this.enterLoop([expression]);
        const after = this.split(expression.test);
        const type = this.infer(expression.body);
        this.known = after;
        return union(type, only(NIL));
      }
      case "repeat":
        this.infer(expression.test);
        return union(this.repeatedly([expression.body]), only(NIL));
      case "define":
      case "function":
        return only(OTHER);
      default:
        return this.call(expression);
    }
  }

  private call(call: Expression & { args: readonly Expression[] }): Type {
    const types = call.args.map((each) => this.infer(each));
    if (call.kind === "foreach" || call.kind === "map") {
      const { parameters, locals, body, result } = call.routine;
      parameters.forEach(({ slot }, at) =>
        this.give(
          slot,
          union(itemOf(types[at]!), call.kind === "foreach" && can(types[at]!, TEXT) ? only(TEXT) : NOTHING),
        ),
      );
      this.give(result, this.repeatedly(body, [...parameters, ...locals]));
      const shortest = (side: 0 | 1): number => Math.min(...types.map((each) => lengthsOf(each)[side]));
      return call.kind === "map" ? listOf(result.type, shortest(0), shortest(1)) : union(result.type, only(NIL));
    }
    if (call.kind !== "builtin" || callsUnknown(call) || call.builtin.name === "SET")
      this.forget(({ storage }) => storage !== "plain");
    if (builtinName(call) === "QUIT") this.known = undefined;
    if (call.kind !== "call") return call.kind === "builtin" ? resultOf(call, this.tested.has(call)) : ANYTHING;
    call.routine.parameters.forEach(({ slot }, at) => this.give(slot, types[at]!));
    return call.routine.result.type;
  }
}
