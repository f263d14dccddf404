// First-order ILISP to the IR: numbers, strings, points, objects, loops, and functions that do not recurse.
import { apply, assign, comment, helper, not, opaque, screenOnly, value } from "../../../ir/build.ts";
import type * as ir from "../../../ir/program.ts";
import { rewriteProgram, statementsOf } from "../../../ir/walk.ts";
import { type Builtin, NOT_DEFINED } from "../../../runtime/ilisp/functions.ts";
import { isNumber, num } from "../../../runtime/ilisp/values.ts";
import { stemOf } from "../../../source/source-file.ts";
import { type Analysis, reachedFrom } from "../analysis/index.ts";
import {
  builtinName,
  callsUnknown,
  everyExpression,
  type Expression,
  expressionsIn,
  isPure,
  type Of,
  type Routine,
} from "../analysis/tree.ts";
import { INTEGER, isOnly } from "../analysis/types.ts";
import { Builder, type Known } from "./builder.ts";
import {
  type Cell,
  type Fields,
  fields,
  fixedFields,
  flagged,
  listed,
  NIL_FIELDS,
  numbered,
  orRefusal,
  Refusal,
  refuse,
  texted,
} from "./fields.ts";
import { connected, functionNamed, truthOf } from "./functions.ts";
import { OBJECT_FUNCTIONS, Objects } from "./objects.ts";
import { PROMPTS } from "./prompts.ts";

const CONSTRUCTS: Readonly<Record<string, string>> = {
  gui: "a dialog",
  io: "working with files",
  post: "a post-processor",
};

interface Lowered {
  readonly routine: ir.Routine;
  readonly parameters: readonly Cell[];
  readonly result: Cell | undefined;
}

class Lowering extends Builder {
  readonly routines = new Map<Routine, Lowered | Refusal>();
  private readonly objects = new Objects(this);
  private readonly noted = new Set<Expression>();
  private readonly headings = new Map<Routine, readonly string[]>();

  main(): ir.Routine {
    const { main, routines, unreached, heading } = this.analysis;
    const definitions = expressionsIn(main.body).filter(
      (each): each is Of<"define" | "function"> => each.kind === "define",
    );
    for (const { routine, comments } of definitions) this.headings.set(routine, comments);
    const body = this.aside(() => {
      const obstacle = this.obstacle(definitions);
      this.origin = obstacle && this.analysis.originOf(obstacle.form);
      if (obstacle) this.attempt(main.body, () => refuse(obstacle.construct));
      else this.block(main.body);
      // The comments of the functions that have not been written must not be lost.
      for (const routine of [...routines, ...unreached].filter(({ kind }) => kind === "function"))
        if (!this.routines.has(routine) || this.routines.get(routine) instanceof Refusal) {
          this.add(...[`${routine.name} is left out.`, ...(this.headings.get(routine) ?? [])].map(comment));
          this.keepComments(routine.body);
        }
    });
    return { name: stemOf(main.name), heading, helper: false, body };
  }

  /** What keeps the whole program from being translated. */
  private obstacle(
    definitions: readonly Of<"define" | "function">[],
  ): { form: Expression["form"]; construct: string } | undefined {
    const { isPost, evaluates } = this.analysis;
    const all = everyExpression(this.analysis);
    const event = definitions.find(({ routine }) => routine.isNamed) ?? all[0]!;
    if (isPost) return { form: event.form, construct: CONSTRUCTS.post! };
    const call =
      all.find((each) => /^(EVAL|SET|BOUNDP|ATOMS-FAMILY|LOAD)$/.test(builtinName(each) ?? "")) ??
      all.find(callsUnknown)!;
    return evaluates
      ? {
          form: call.form,
          construct: `${builtinName(call) ?? "a call"}, which here works on code or names that are made as the program runs,`,
        }
      : undefined;
  }

  override value(expression: Expression): Known {
    this.note(expression);
    const { type } = expression;
    const result = { fields: { ...this.fieldsOf(expression), ...fixedFields(type) }, type };
    this.closeComments(expression);
    return result;
  }

  private note(expression: Expression): void {
    if (!this.noted.has(expression) && expression.kind !== "define") this.add(...expression.comments.map(comment));
  }

  private closeComments(expression: Expression): void {
    if (!this.noted.has(expression)) this.add(...expression.after.map(comment));
    this.noted.add(expression);
  }

  private keepComments(body: readonly Expression[]): void {
    for (const each of expressionsIn(body)) {
      this.note(each);
      this.closeComments(each);
      if (each.kind === "function" && each.routine.kind === "anonymous") this.keepComments(each.routine.body);
    }
  }

  /** Adds what `build` does, or else says why not. */
  private attempt(source: readonly Expression[], build: () => void): void {
    const fresh = expressionsIn(source).filter((each) => !this.noted.has(each));
    const { origin } = this;
    const built = orRefusal(() => this.aside(build));
    if (!(built instanceof Refusal)) return this.add(...built);
    for (const each of fresh) this.noted.delete(each);
    this.origin = origin;
    this.keepComments(source);
    this.add(opaque(built.message));
  }

  /** With `into`, the last value goes there. */
  private block(body: readonly Expression[], into?: Cell): void {
    if (body.length === 0 && into) this.store(into, NIL_FIELDS);
    body.forEach((each, at) => {
      const outer = this.origin;
      this.origin = this.analysis.originOf(each.form) ?? outer;
      this.attempt([each], () => this.statement(each, at === body.length - 1 ? into : undefined));
      this.origin = outer;
    });
  }

  private statement(expression: Expression, into: Cell | undefined): void {
    if (!["progn", "if", "while", "repeat", "foreach", "define"].includes(expression.kind)) {
      if (!into && ["constant", "get"].includes(expression.kind)) return this.keepComments([expression]);
      const { fields: all } = this.value(expression);
      return into && this.store(into, all);
    }
    this.note(expression);
    this.control(expression, into);
    this.closeComments(expression);
  }

  private control(expression: Expression, into: Cell | undefined): void {
    const nested = (body: Expression): ir.Block => this.aside(() => this.block([body], into));
    if (expression.kind === "progn") return this.block(expression.args, into);
    if (expression.kind === "if") {
      const test = this.value(expression.test);
      const body = expression.yes ? nested(expression.yes) : this.aside(() => into && this.store(into, test.fields));
      return this.add({ kind: "if", condition: truthOf(test), body, otherwise: nested(expression.no) });
    }
    if (into) this.store(into, NIL_FIELDS);
    if (expression.kind === "foreach") return void this.unrolled(expression, () => into);
    if (expression.kind === "repeat") {
      const count = this.number(this.value(expression.test));
      const to = this.copy(isOnly(expression.test.type, INTEGER) ? count : apply("trunc", count), "times");
      return this.add({ kind: "for", counter: helper("pass"), from: value(1), to, body: nested(expression.body) });
    }
    if (expression.kind === "while") this.loop(expression.test, () => nested(expression.body));
  }

  /** A test that takes statements is worked out before the loop, and again after each pass. */
  private loop(test: Expression, body: () => ir.Block): void {
    let condition = value(false);
    const ahead = this.aside(() => (condition = truthOf(this.value(test))));
    this.add(...ahead);
    if (ahead.every(({ kind }) => kind === "comment"))
      return this.add({ kind: "loop", test: "before", condition, body: body() });
    const goesOn = helper("goes on", "flag");
    const again = this.aside(() =>
      this.add(...body(), ...this.aside(() => this.add(assign(goesOn, truthOf(this.value(test)))))),
    );
    this.add(assign(goesOn, condition), { kind: "loop", test: "before", condition: value(goesOn), body: again });
  }

  private fieldsOf(expression: Expression): Fields {
    switch (expression.kind) {
      case "constant": {
        const { value: given, name } = expression;
        if (isNumber(given)) return numbered(name === "PI" ? apply("pi") : num(given));
        return typeof given === "string"
          ? texted(given)
          : given === null || given === true
            ? flagged(given === true)
            : refuse("a quoted symbol");
      }
      case "get":
        return this.read(this.cellOf(expression.slot), expression.slot.type).fields;
      case "set": {
        if (this.canHold(expression.slot)) this.targets.set(expression.value, this.cellOf(expression.slot));
        const { fields: all } = this.value(expression.value);
        this.store(this.cellOf(expression.slot), all);
        return this.read(this.cellOf(expression.slot), expression.slot.type).fields;
      }
      case "and":
      case "or":
        return flagged(this.connective(expression.kind, expression.args));
      case "builtin":
        return this.builtin(expression);
      case "call":
        return this.call(expression);
      case "map": {
        const { result } = expression.routine;
        const fresh = (): Cell | undefined =>
          this.analysis.used.has(result)
            ? this.newCell("item", result.type, this.analysis.exact.has(result))
            : undefined;
        return listed(this.unrolled(expression, fresh).map((cell) => this.read(cell ?? {}, result.type).fields));
      }
      case "missing":
        throw new Refusal(`${expression.name}: ${NOT_DEFINED}`);
      case "invoke":
      case "function":
        return refuse("a function as a value");
      default: {
        // A loop sets its outcome on every pass, while its body may still read the variable.
        const loops = expressionsIn([expression]).some(({ kind }) => ["while", "repeat", "foreach"].includes(kind));
        const target = loops ? undefined : this.targets.get(expression);
        const cell = target ?? this.newCell("outcome", expression.type, this.analysis.exact.has(expression));
        this.control(expression, cell);
        return fields(cell);
      }
    }
  }

  private connective(name: "and" | "or", [first, ...rest]: readonly Expression[]): ir.Expression {
    if (!first) return value(name === "and");
    const left = truthOf(this.value(first));
    let right = left;
    const more = this.aside(() => (right = this.connective(name, rest)));
    if (more.every(({ kind }) => kind === "comment")) return (this.add(...more), connected(name, [left, right]));
    const holds = helper("holds", "flag");
    this.add(assign(holds, left));
    this.add({
      kind: "if",
      condition: name === "and" ? value(holds) : not(holds),
      body: [...more, { ...assign(holds, right), origin: this.origin }],
      otherwise: [],
    });
    return value(holds);
  }

  private builtin(call: Of<"builtin">): Fields {
    const { name, callee = "", refusal, isScreenOnly } = call.builtin;
    if (refusal) throw new Refusal(refusal);
    if (isScreenOnly) {
      for (const each of call.args)
        if (isPure(each)) this.keepComments([each]);
        else this.value(each);
      this.add(screenOnly(name));
      return NIL_FIELDS;
    }
    const construct = CONSTRUCTS[callee.split(".")[0]!];
    const lowering =
      functionNamed(name) ??
      PROMPTS[callee] ??
      this.objects.lowering(call) ??
      refuse(construct ? `${construct} (${name})` : name);
    const args = this.values(call.args);
    return lowering(this, (call.spreads ? this.items(args[0]!) : args) as Parameters<typeof lowering>[1], call);
  }

  /** The body once for each item. Gives the cells that took its values. */
  private unrolled(
    { routine, args }: Of<"foreach" | "map" | "call">,
    into: () => Cell | undefined,
  ): (Cell | undefined)[] {
    const lists = this.values(args).map((each) => this.items(this.frozen(each)));
    return Array.from({ length: Math.min(...lists.map(({ length }) => length)) }, (_, at) => {
      const cell = into();
      this.scoped(
        routine,
        lists.map((list) => list[at]!.fields),
        cell,
      );
      return cell;
    });
  }

  /** A routine's body, between the saving and the restoring of what it declares and others see. */
  private scoped({ parameters, locals, body }: Routine, args: readonly Fields[], into: Cell | undefined): void {
    const ours = (build: () => void): void =>
      this.add(...this.aside(build).map((each) => ({ ...each, generated: true })));
    const saved = [...new Set([...parameters, ...locals].map(({ slot }) => slot))]
      .filter((slot) => slot.storage !== "plain" && this.canHold(slot))
      .map((slot) => ({
        slot,
        own: this.cellOf(slot),
        cell: this.newCell(`outer ${slot.name}`, slot.type, this.analysis.exact.has(slot)),
      }));
    this.objects.saved.push(...saved);
    ours(() => {
      for (const { own, cell } of saved) this.store(cell, fields(own));
      parameters.forEach(({ slot }, at) => this.store(this.cellOf(slot), args[at]!));
    });
    for (const { slot } of locals)
      if (slot.storage === "plain" && slot.startsNil && this.canHold(slot)) this.store(this.cellOf(slot), NIL_FIELDS);
    this.block(body, into);
    ours(() => saved.forEach(({ own, cell }) => this.store(own, fields(cell))));
  }

  private lowered(source: Routine): Lowered {
    if (reachedFrom([source]).has(source)) refuse(`recursion (${source.name} calls itself)`);
    if (source.escapes) refuse(`${source.name}, which is also used as a value or by its name,`);
    const { exact, used } = this.analysis;
    // Other routines may set the variables of a shared name or of an object, so those cannot be parameters themselves.
    const parameters = source.parameters.map(({ slot }) => {
      const own = this.cellOf(slot);
      return slot.storage === "plain" && !Object.keys(own).some((path) => path.endsWith("id"))
        ? own
        : this.newCell(`given ${slot.name}`, slot.type, exact.has(slot));
    });
    const result = used.has(source.result)
      ? this.newCell("result", source.result.type, exact.has(source.result))
      : undefined;
    const body = this.aside(() => this.scoped(source, parameters.map(fields), result));
    const routine = {
      name: source.name.replace(/^c:/i, ""),
      heading: this.headings.get(source) ?? [],
      helper: false,
      body,
    };
    return {
      routine: { ...routine, parameters: parameters.flatMap(Object.values), results: Object.values(result ?? {}) },
      parameters,
      result,
    };
  }

  private call(call: Of<"foreach" | "map" | "call">): Fields {
    const { routine: source, args } = call;
    if (!this.routines.has(source))
      this.routines.set(
        source,
        orRefusal(() => this.lowered(source)),
      );
    const lowered = this.routines.get(source)!;
    if (lowered instanceof Refusal) throw lowered;
    const { routine, parameters, result = {} } = lowered;
    const given = this.values(args).flatMap(({ fields: all }, at) =>
      Object.entries(parameters[at]!).map(([path, { type }]) => all[path] ?? value(helper("unset", type))),
    );
    const results = Object.fromEntries(
      Object.entries(result).map(([path, { type }]) => [
        path,
        this.targets.get(call)?.[path] ?? helper(routine.name, type),
      ]),
    );
    this.add({ kind: "call", routine, args: given, results: Object.values(results) });
    return fields(results);
  }
}

/** Some calls of it convert, though perhaps not all. */
export const isLowered = ({ name, callee = "" }: Builtin): boolean =>
  functionNamed(name) !== undefined ||
  callee in PROMPTS ||
  OBJECT_FUNCTIONS.some((each) => name === `CAD-${each}`) ||
  ["MAPCAR", "APPLY", "LOAD"].includes(name);

export function lower(analysis: Analysis): ir.Program {
  const lowering = new Lowering(analysis);
  const main = lowering.main();
  const routines = [...lowering.routines.values()].flatMap((each) => (each instanceof Refusal ? [] : [each.routine]));
  const program = { units: null, main, routines };
  // What was left out may set variables and call functions, so nothing that the rest shows to be dead can be trusted.
  if (statementsOf(program).some(({ kind }) => kind === "opaque")) {
    const copies = new Map(statementsOf(program).map(({ origin }) => [origin, origin && { ...origin }]));
    rewriteProgram(program, (each) => ({ ...each, origin: copies.get(each.origin) }));
  }
  return program;
}
