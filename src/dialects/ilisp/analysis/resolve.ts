// From forms to expressions: special forms are taken apart, loaded files put in place, and calls tied to functions.
import { splitAttributes } from "../../../runtime/ilisp/controls.ts";
import { plainArguments } from "../../../runtime/ilisp/evaluator.ts";
import { BUILTINS, CONSTANTS } from "../../../runtime/ilisp/functions.ts";
import { fileToLoad, isAssembly } from "../../../runtime/ilisp/lisp.ts";
import { EVENTS } from "../../../runtime/ilisp/post/jobs.ts";
import {
  type Atom,
  type Form,
  formOf,
  headOf,
  itemsOf,
  type List,
  nameOf,
  signatureOf,
  SPECIAL_FORMS,
} from "../../../runtime/ilisp/syntax.ts";
import { symbol } from "../../../runtime/ilisp/values.ts";
import { fixedName, type Library, type Unit } from "../library.ts";
import type { Survey } from "../survey.ts";
import {
  builtinName,
  callsUnknown,
  everyExpression,
  type Expression,
  type ExpressionShape,
  type Name,
  type Routine,
  Slot,
  type Tree,
} from "./tree.ts";
import { NOTHING } from "./types.ts";

const UNRESOLVED = new Slot("", "plain");
const SPREADING = new Set(["+", "*", "MIN", "MAX", "STRCAT", "APPEND"]);

const named = (form: Form): Name => ({
  name: nameOf(form)!,
  spelling: (form as Atom).spelling || nameOf(form)!,
  slot: UNRESOLVED,
});

const unquoted = (form: Form | undefined): Form | undefined =>
  headOf(form) === "QUOTE" ? itemsOf(form)[1] : undefined;

const routineOf = (
  name: string,
  kind: Routine["kind"],
  parameters: readonly Form[] = [],
  locals: readonly Form[] = [],
): Routine => ({
  name,
  kind,
  parameters: parameters.map(named),
  locals: locals.map(named),
  result: new Slot(`${name} result`, "plain"),
  body: [],
  escapes: kind === "anonymous",
});

function declared(name: string, kind: Routine["kind"], signature: Form | undefined): Routine {
  const { parameters, locals } = signatureOf(signature);
  return routineOf(name, kind, parameters, locals);
}

export class Resolver {
  /** The functions that are defined once, outside all others, by their names. */
  readonly functions = new Map<string, Routine>();
  /** The names that are taken for variables although a function has them. */
  readonly unstable: Set<string>;
  private readonly routines: Routine[] = [];
  private readonly claimed = new Set<Form>();
  private readonly quoted = new Set<string>();
  private readonly loading: Unit[];
  private readonly library: Library;
  private readonly survey: Survey;

  constructor(library: Library, survey: Survey, unstable: Set<string>) {
    this.library = library;
    this.survey = survey;
    this.unstable = unstable;
    this.loading = [library.units[0]!];
  }

  tree(): Tree {
    const { forms, comments, source } = this.library.units[0]!;
    const outermost = this.outermost(forms, this.loading);
    for (const form of this.survey.definitions) {
      const { name, spelling } = named(form.items[1]!);
      if (this.functions.has(name) || outermost.filter((each) => each === form).length !== 1) this.unstable.add(name);
      this.functions.set(name, declared(spelling, "function", form.items[2]));
    }
    for (const name of this.unstable) this.functions.delete(name);
    const main = routineOf(source.name, "main");
    main.body = this.all(forms);

    const { isPost } = this.survey;
    const expressions = everyExpression({ main, routines: this.routines, heading: comments, evaluates: false, isPost });
    const uses = (...names: string[]): boolean => expressions.some((each) => names.includes(builtinName(each) ?? ""));
    const isOpen = expressions.some(callsUnknown);
    const evaluates =
      uses("EVAL", "SET", "BOUNDP", "ATOMS-FAMILY", "LOAD") || (isOpen && (uses("READ") || this.quoted.has("LAMBDA")));
    for (const [name, routine] of this.functions) {
      routine.isNamed = evaluates || (isOpen && this.quoted.has(name)) || (isPost && EVENTS.has(name));
      routine.escapes ||= routine.isNamed;
    }
    return { main, routines: this.routines, heading: comments, evaluates, isPost };
  }

  /** The forms that run once, and in any case. */
  private outermost(forms: readonly Form[], within: readonly Unit[]): Form[] {
    return forms.flatMap((form) => {
      const unit = this.library.unitFor(form);
      return unit && !within.includes(unit) ? this.outermost(unit.forms, [...within, unit]) : [form];
    });
  }

  private all(forms: readonly Form[]): Expression[] {
    return forms.map((form) => this.expression(form));
  }

  /** It takes the comments of the form, and of all inside it that has no expression of its own. */
  private make(form: Form, shape: ExpressionShape): Expression {
    const inside = (parent: Form): string[] =>
      itemsOf(parent).flatMap((each) =>
        this.claimed.has(each) ? [] : (this.claimed.add(each), [...each.comments, ...inside(each), ...each.after]),
      );
    if (this.claimed.has(form)) return { ...shape, form, comments: [], after: [], type: NOTHING };
    this.claimed.add(form);
    return { ...shape, form, comments: [...form.comments, ...inside(form)], after: [...form.after], type: NOTHING };
  }

  private implied(form: Form, shape: ExpressionShape): Expression {
    return { ...shape, form, comments: [], after: [], implied: true, type: NOTHING };
  }

  private nil(form: Form): Expression {
    return this.implied(form, { kind: "constant", value: null });
  }

  private block(form: Form, forms: readonly Form[]): Expression {
    return forms.length === 1
      ? this.expression(forms[0]!)
      : this.implied(form, { kind: "progn", args: this.all(forms) });
  }

  private expression(form: Form): Expression {
    if (form.kind === "list" && form.items.length > 0) return this.make(form, this.list(form));
    const name = nameOf(form);
    if (name === undefined)
      return this.make(form, { kind: "constant", value: form.kind === "atom" ? form.value : null });
    if (this.survey.variables.has(name) || this.unstable.has(name))
      return this.make(form, { kind: "get", ...named(form) });
    if (CONSTANTS.has(name)) return this.make(form, { kind: "constant", value: CONSTANTS.get(name)!, name });
    const routine = this.functions.get(name);
    if (routine) routine.escapes = true;
    return this.make(form, routine ? { kind: "function", routine } : { kind: "get", ...named(form) });
  }

  private list(form: List): ExpressionShape {
    const [head, ...args] = form.items as [Form, ...Form[]];
    const [first, ...rest] = args as [Form, ...Form[]];
    switch (nameOf(head)) {
      case "QUOTE":
        return headOf(first) === "LAMBDA" ? this.list(first as List) : this.data(first);
      case "LAMBDA":
        return { kind: "function", routine: this.define(declared("lambda", "anonymous", first), rest) };
      case "DEFUN":
        return this.definition(form);
      case "SETQ": {
        const set = (at: number): ExpressionShape => ({
          kind: "set",
          ...named(args[at]!),
          value: this.expression(args[at + 1]!),
        });
        return args.length === 2
          ? set(0)
          : { kind: "progn", args: args.flatMap((each, at) => (at % 2 === 0 ? [this.make(each, set(at))] : [])) };
      }
      case "PROGN":
      case "AND":
      case "OR":
        return { kind: nameOf(head)!.toLowerCase() as "progn", args: this.all(args) };
      case "IF":
        return {
          kind: "if",
          test: this.expression(first),
          yes: this.expression(rest[0]!),
          no: rest[1] ? this.expression(rest[1]) : this.nil(form),
        };
      case "COND":
        return { kind: "progn", args: [this.clauses(form, args)] };
      case "WHILE":
      case "REPEAT":
        return {
          kind: nameOf(head)!.toLowerCase() as "while",
          test: this.expression(first),
          body: this.block(form, rest),
        };
      case "FOREACH":
        return {
          kind: "foreach",
          args: this.all(rest.slice(0, 1)),
          routine: this.define(routineOf("foreach", "inline", [first]), rest.slice(1)),
        };
      default:
        return this.shortcut(form) ?? this.call(form);
    }
  }

  private define(routine: Routine, body: readonly Form[]): Routine {
    if (routine.kind !== "inline") this.routines.push(routine);
    return Object.assign(routine, { body: this.all(body) });
  }

  private definition(form: List): ExpressionShape {
    const [, name, signature, ...body] = form.items as [Form, Form, Form, ...Form[]];
    const stable = this.functions.get(nameOf(name)!);
    if (stable) return { kind: "define", routine: this.define(stable, body) };
    const routine = this.define(declared(named(name).spelling, "anonymous", signature), body);
    const set = this.implied(form, {
      kind: "set",
      ...named(name),
      value: this.implied(form, { kind: "function", routine }),
    });
    return { kind: "progn", args: [set, this.implied(form, { kind: "constant", value: (name as Atom).value })] };
  }

  private clauses(form: Form, [clause, ...rest]: readonly Form[]): Expression {
    if (!clause) return this.nil(form);
    const [first, ...body] = itemsOf(clause) as [Form, ...Form[]];
    if (first.kind === "atom" && first.value === true && body.length > 0 && rest.length === 0)
      return this.make(clause, { kind: "progn", args: this.all(body) });
    const [test, yes] = [this.expression(first), body.length > 0 ? this.block(clause, body) : undefined];
    return this.make(clause, { kind: "if", test, yes, no: this.clauses(form, rest) });
  }

  private data(form: Form): ExpressionShape {
    if (form.kind === "atom" && nameOf(form)) this.quoted.add(nameOf(form)!);
    if (form.kind === "atom" || form.items.length === 0)
      return { kind: "constant", value: form.kind === "atom" ? form.value : null };
    const args = form.items.map((each) => this.make(each, this.data(each)));
    if (!form.dotted) return { kind: "builtin", builtin: BUILTINS.get("LIST")!, args };
    return args.reduceRight((tail, item) =>
      this.implied(form, { kind: "builtin", builtin: BUILTINS.get("CONS")!, args: [item, tail] }),
    );
  }

  private isBuiltin(name: string | undefined): boolean {
    return name !== undefined && BUILTINS.has(name) && !this.functions.has(name) && !this.unstable.has(name);
  }

  /** Functions that work on names and code, where the text already shows which. */
  private shortcut(form: List): ExpressionShape | undefined {
    const [name, [, first, ...rest]] = [headOf(form), form.items];
    if (!this.isBuiltin(name) || !first) return undefined;
    const target = unquoted(first);
    if (name === "LOAD") return this.load(form, first, rest[0]);
    if (name === "SET" && nameOf(target) && this.survey.variables.has(nameOf(target)))
      return { kind: "set", ...named(target!), value: this.expression(rest[0]!) };
    if (name === "BOUNDP" && nameOf(target)) return { kind: "and", args: [this.expression(target!)] };
    const callee =
      headOf(first) === "LAMBDA" ? first : (target ?? (this.survey.variables.has(nameOf(first)) ? undefined : first));
    if (name === "MAPCAR" && headOf(callee) === "LAMBDA") return this.inlined(callee!, this.all(rest));
    if (!nameOf(callee) || nameOf(callee)! in SPECIAL_FORMS || BUILTINS.get(nameOf(callee)!)?.takesAttributes)
      return undefined;
    if (name === "MAPCAR") {
      const names = rest.map((_, at) => ({
        ...formOf(symbol(` ITEM ${at}`)),
        spelling: rest.length === 1 ? "item" : String.fromCharCode(97 + at),
      }));
      const items = names.map((each) => this.implied(form, { kind: "get", ...named(each) }));
      const routine = Object.assign(routineOf("map", "inline", names), {
        body: [this.implied(form, this.applied(callee!, items))],
      });
      return { kind: "map", routine, args: this.all(rest) };
    }
    if (name !== "APPLY") return undefined;
    if (headOf(rest[0]) === "LIST" && this.isBuiltin("LIST"))
      return this.applied(callee!, this.all(itemsOf(rest[0]).slice(1)));
    const spreads = this.isBuiltin(nameOf(callee)) && SPREADING.has(nameOf(callee)!);
    return spreads
      ? { kind: "builtin", builtin: BUILTINS.get(nameOf(callee)!)!, args: this.all(rest), spreads }
      : undefined;
  }

  private inlined(lambda: Form, args: Expression[]): ExpressionShape {
    const [, signature, ...body] = itemsOf(lambda);
    const routine = declared("map", "inline", signature);
    if (routine.parameters.length === args.length) return { kind: "map", args, routine: this.define(routine, body) };
    return { kind: "builtin", builtin: BUILTINS.get("MAPCAR")!, args: [this.expression(lambda), ...args] };
  }

  private load(form: List, file: Form, onFailure: Form | undefined): ExpressionShape | undefined {
    const [unit, name] = [this.library.unitFor(form), fixedName(file)];
    if (name !== undefined && isAssembly(name))
      return { kind: "missing", name: `LOAD "${fileToLoad(name)}"`, args: [] };
    if (!unit) return name !== undefined && onFailure ? { kind: "progn", args: this.all([onFailure]) } : undefined;
    if (this.loading.includes(unit)) return undefined;
    this.loading.push(unit);
    const args = this.all([...(onFailure?.kind === "list" ? [onFailure] : []), ...unit.forms]);
    this.loading.pop();
    return { kind: "progn", args: [{ ...this.nil(form), comments: [...unit.comments] }, ...args] };
  }

  private call(form: List): ExpressionShape {
    const [head, forms] = [form.items[0]!, plainArguments(form)];
    const builtin = this.isBuiltin(nameOf(head)) ? BUILTINS.get(nameOf(head)!) : undefined;
    if (!builtin?.takesAttributes) return this.applied(head, this.all(forms));
    const { plain, named: given } = splitAttributes(forms, builtin.least, builtin.most);
    return {
      kind: "builtin",
      builtin,
      args: this.all([...plain, ...given.map(([, value]) => value)]),
      attributes: given.map(([name]) => name),
    };
  }

  private applied(callee: Form, args: Expression[]): ExpressionShape {
    const name = nameOf(callee) ?? "";
    const [routine, builtin] = [this.functions.get(name), this.isBuiltin(name) ? BUILTINS.get(name) : undefined];
    if (routine?.parameters.length === args.length) return { kind: "call", routine, args };
    if (builtin && !builtin.faultFor(args.length)) return { kind: "builtin", builtin, args };
    const isKnown = !name || routine || builtin || this.unstable.has(name) || this.survey.variables.has(name);
    return isKnown ? { kind: "invoke", args: [this.expression(callee), ...args] } : { kind: "missing", name, args };
  }
}
