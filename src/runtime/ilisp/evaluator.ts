// Evaluates ILISP's own syntax trees, for the interpreter and for EVAL. Each form is turned into a closure once.
import { counted } from "../../source/wording.ts";
import { fail } from "../halt.ts";
import { splitAttributes } from "./controls.ts";
import { Builtin, BUILTINS } from "./functions.ts";
import type { Lisp } from "./lisp.ts";
import { elements } from "./lists.ts";
import { OF_TWO } from "./numbers.ts";
import {
  type Atom,
  dataOf,
  faultIn,
  type Form,
  formOf,
  headOf,
  itemsOf,
  type List,
  nameOf,
  signatureOf,
} from "./syntax.ts";
import { Held, isList, isNil, LispSymbol, num, type Value, wrong } from "./values.ts";

/** Hears what a run does. */
export interface Watcher {
  /** A form starts that could have been passed by. */
  reached(form: Form): void;
  branched(form: Form, taken: boolean): void;
  /** A built-in function is about to be called. */
  calling(form: Form, builtin: Builtin, args: readonly Value[]): void;

  /** The forms of a file that was read ahead. */
  formsOf(file: string): readonly Form[] | undefined;
}

type Run = (lisp: Lisp) => Value;

const symbolOf = (form: Form | undefined): LispSymbol => (form as Atom).value as LispSymbol;

/** A function that the program has defined. */
class Defined extends Held {
  readonly type = "SUBR";
  readonly name: string;
  readonly count: number;
  /** The parameters, then the locals. */
  readonly names: readonly LispSymbol[];
  readonly body: Run;

  constructor(name: string, [signature, ...body]: readonly Form[]) {
    super();
    const { parameters, locals } = signatureOf(signature);
    this.name = name;
    this.count = parameters.length;
    this.names = [...parameters, ...locals].map(symbolOf);
    this.body = sequence(body);
  }
}

const wrongCount = (name: string, wanted: number, given: number): never =>
  fail(`${name} takes ${counted(wanted, "argument")}, not ${given}`);

export function invoke(lisp: Lisp, callee: Value, args: Value[]): Value {
  if (callee instanceof Defined) {
    if (args.length !== callee.count) wrongCount(callee.name, callee.count, args.length);
    const outer = lisp.scope.enter(callee.names, args);
    const result = callee.body(lisp);
    lisp.scope.leave(callee.names, outer);
    return result;
  }
  if (callee instanceof Builtin) {
    const fault = callee.faultFor(args.length);
    return fault ? fail(fault) : callee.run(lisp, args);
  }
  if (typeof callee === "function")
    return args.length === callee.length
      ? (callee(...args) ?? null)
      : wrongCount(callee.name || "LAMBDA", callee.length, args.length);
  if (callee instanceof LispSymbol) return invokeNamed(lisp, callee, args);
  return isList(callee) && headOf(formOf(callee)) === "LAMBDA"
    ? invoke(lisp, compiled(formOf(callee))(lisp), args)
    : wrong(callee, "a function");
}

function invokeNamed(lisp: Lisp, name: LispSymbol, args: Value[]): Value {
  if (name.name === "AND" || name.name === "OR") return name.name === "AND" ? !args.some(isNil) : !args.every(isNil);
  const callee = lisp.scope.get(name);
  if (isNil(callee)) return lisp.missing(name.name);
  return callee === name || (typeof callee !== "object" && typeof callee !== "function")
    ? fail(`${name.name} is called, but holds a value and no function`)
    : invoke(lisp, callee, args);
}

const cache = new WeakMap<Form, Run>();

export function compiled(form: Form): Run {
  let run = cache.get(form);
  if (!run) cache.set(form, (run = compile(form)));
  return run;
}

function compile(form: Form): Run {
  if (form.kind === "atom") {
    const { value } = form;
    return value instanceof LispSymbol ? (lisp) => lisp.scope.get(value) : () => value;
  }
  if (form.items.length === 0) return () => null;
  const fault = faultIn(form);
  if (fault) return () => fail(fault);
  return (SPECIAL[headOf(form) ?? ""] ?? call)(form.items.slice(1), form);
}

export function sequence(forms: readonly Form[]): Run {
  const runs = forms.map(compiled);
  return (lisp) => {
    let result: Value = null;
    for (let at = 0; at < runs.length; at++) {
      lisp.watcher.reached(forms[at]!);
      result = runs[at]!(lisp);
    }
    return result;
  };
}

/** The attributes of controls are named by symbols that are not evaluated. */
export function plainArguments(form: List): readonly Form[] {
  const [head, ...args] = form.items;
  const asked = nameOf(head) === "GP-GETQ" && nameOf(args[1]);
  return asked ? args.with(1, { ...(args[1] as Atom), value: asked.toLowerCase() }) : args;
}

function call(_: readonly Form[], form: List): Run {
  const [head, args] = [form.items[0]!, plainArguments(form)];
  const known = BUILTINS.get(nameOf(head) ?? "");
  const split = known?.takesAttributes ? splitAttributes(args, known.least, known.most) : undefined;
  if (split?.stray) return () => fail(`${known!.name} is given something that is no attribute with a value`);
  const runs = (split?.plain ?? args).map(compiled);
  const named = split?.named.map(([name, value]) => [name, compiled(value)] as const);
  const fault = known?.faultFor(runs.length);
  const name = nameOf(head) === undefined ? undefined : symbolOf(head);
  const ofTwo = known && runs.length === 2 && OF_TWO[known.name];
  if (ofTwo) {
    const [first, second] = runs as [Run, Run];
    return (lisp) => {
      const a = first(lisp);
      const b = second(lisp);
      if (lisp.scope.get(name!) !== known) return invokeNamed(lisp, name!, [a, b]);
      try {
        return ofTwo(a, b);
      } catch (error) {
        // Only a fault needs the place of the call.
        lisp.watcher.calling(form, known, [a, b]);
        throw error;
      }
    };
  }
  return (lisp) => {
    // A callback would take two more frames of the stack for each level of a recursion.
    const values: Value[] = [];
    for (let at = 0; at < runs.length; at++) values.push(runs[at]!(lisp));
    if (!name) return invoke(lisp, compiled(head)(lisp), values);
    const callee = lisp.scope.get(name);
    if (callee instanceof Defined) return invoke(lisp, callee, values);
    if (callee !== known) return invokeNamed(lisp, name, values);
    if (fault) fail(fault);
    const attributes = named && Object.fromEntries(named.map(([each, run]) => [each, run(lisp)]));
    lisp.watcher.calling(form, known, values);
    return known.run(lisp, values, attributes);
  };
}

/** `form` is what the watcher knows the test by. */
function test(form: Form, condition: Form): (lisp: Lisp) => boolean {
  const run = compiled(condition);
  return (lisp) => {
    const holds = !isNil(run(lisp));
    lisp.watcher.branched(form, holds);
    return holds;
  };
}

/** AND and OR stop at the first operand that decides, and give T or nil. */
const connective =
  (decides: boolean) =>
  (args: readonly Form[]): Run => {
    const runs = args.map((each, at) => (at === 0 ? compiled(each) : sequence([each])));
    return (lisp) => runs.some((run) => isNil(run(lisp)) !== decides) === decides;
  };

const SPECIAL: Readonly<Record<string, (args: readonly Form[], form: List) => Run>> = {
  AND: connective(false),
  OR: connective(true),
  PROGN: sequence,
  QUOTE([quoted]) {
    const value = dataOf(quoted!);
    return () => value;
  },
  SETQ(args) {
    const pairs = args.flatMap((each, at) =>
      at % 2 === 0 ? [[symbolOf(each), compiled(args[at + 1]!)] as const] : [],
    );
    return (lisp) => {
      let value: Value = null;
      for (let at = 0; at < pairs.length; at++) value = lisp.scope.set(pairs[at]![0], pairs[at]![1](lisp));
      return value;
    };
  },
  DEFUN([name, ...rest]) {
    const defined = new Defined(nameOf(name)!, rest);
    return (lisp) => (lisp.scope.set(symbolOf(name), defined), symbolOf(name));
  },
  LAMBDA(args) {
    const defined = new Defined("LAMBDA", args);
    return () => defined;
  },
  IF([condition, ...branches], form) {
    const [holds, yes, no] = [test(form, condition!), sequence(branches.slice(0, 1)), sequence(branches.slice(1))];
    return (lisp) => (holds(lisp) ? yes(lisp) : no(lisp));
  },
  COND(args) {
    const clauses = args.map((clause) => {
      const [condition, ...body] = itemsOf(clause);
      return { clause, condition: compiled(condition!), body: body.length > 0 ? sequence(body) : undefined };
    });
    return (lisp) => {
      for (const { clause, condition, body } of clauses) {
        lisp.watcher.reached(clause);
        const value = condition(lisp);
        lisp.watcher.branched(clause, !isNil(value));
        if (!isNil(value)) return body ? body(lisp) : value;
      }
      return null;
    };
  },
  WHILE([condition, ...forms], form) {
    const [holds, body] = [test(form, condition!), sequence(forms)];
    return (lisp) => {
      let result: Value = null;
      for (; holds(lisp); lisp.watcher.reached(form)) result = body(lisp);
      return result;
    };
  },
  REPEAT([count, ...forms], form) {
    const [times, body] = [compiled(count!), sequence(forms)];
    return (lisp) => {
      let result: Value = null;
      for (let left = num(times(lisp)); left >= 1; left--, lisp.watcher.reached(form)) result = body(lisp);
      return result;
    };
  },
  FOREACH([name, list, ...forms]) {
    const [names, source, body] = [[symbolOf(name)], compiled(list!), sequence(forms)];
    return (lisp) => {
      const all = elements(source(lisp));
      const outer = lisp.scope.enter(names, []);
      const result = all.reduce<Value>((_, item) => (lisp.scope.set(names[0]!, item), body(lisp)), null);
      lisp.scope.leave(names, outer);
      return result;
    };
  },
};
