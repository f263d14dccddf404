// A macro is lowered afresh at each call, with what is known there. Calls that give the same text share one routine.
import * as ir from "../../../ir/build.ts";
import type { Block, Expression as Code, Routine, Variable } from "../../../ir/program.ts";
import { statementsIn, writesOf } from "../../../ir/walk.ts";
import { fail } from "../../../runtime/halt.ts";
import type { Binding, Line, StatementOf } from "../ast.ts";
import { cannot, isUnknown } from "./context.ts";
import type { Expressions } from "./expressions.ts";
import { NONE } from "./facts.ts";
import type { Known } from "./known.ts";
import { type Names, NeedsSubstituting, type Parameter, typesIn } from "./names.ts";

export const headingOf = (comments: readonly string[]): string[] => comments.filter((each) => each.trim() !== "");

export class Macros {
  private readonly routines = new Map<string, Routine>();
  private readonly identities = new Map<object, number>();
  private readonly running: string[] = [];
  private readonly expressions: Expressions;

  constructor(expressions: Expressions) {
    this.expressions = expressions;
  }

  get isRunning(): boolean {
    return this.running.length > 0;
  }

  /** `body` lowers the macro's lines, within the scope that it is given. */
  call(head: Line, bindings: readonly Binding[], body: (parameters: ReadonlyMap<string, Parameter>) => void): void {
    const { context } = this.expressions;
    const { names } = context;
    const { name, parameters: declared } = head.statement as StatementOf<"macro">;
    if (this.running.includes(name)) fail(`the macro ${name} is running already, and NCL has no recursion`);
    const stray = bindings.find((binding) => !declared.some((each) => each.name === binding.name));
    if (stray) fail(`the macro ${name} has no parameter ${stray.name}`);
    const given = new Map(
      declared.map((each) => [each.name, this.valueOf(bindings.find((binding) => binding.name === each.name) ?? each)]),
    );
    const substituted = new Set(
      [...given].flatMap(([parameter, { fact }]) =>
        fact.some(({ sort }) => sort === "data") || isUnknown(fact) ? parameter : [],
      ),
    );
    for (const [{ mark }, depth, wasReached] = [names.facts, names.scopes.length, context.isReached]; ;) {
      const parameters = new Map<string, Parameter>();
      try {
        this.running.push(name);
        return context.emit(...context.apart(() => this.attempt(head, given, substituted, parameters, body)));
      } catch (error) {
        const [own] =
          [...parameters].find(([, each]) => error instanceof NeedsSubstituting && error.parameter === each) ?? [];
        names.scopes.length = depth;
        if (!own) throw error;
        substituted.add(own);
        names.facts.restore(mark);
        context.isReached = wasReached;
      } finally {
        this.running.pop();
      }
    }
  }

  private valueOf({ name, value }: Binding): Known {
    const { context } = this.expressions;
    if (context.names.scopes.some(({ parameters }) => parameters.has(name)))
      fail(`the parameter ${name} is in use by a calling macro`);
    if (value?.kind === "nest" && !value.definition.target) fail("geometry that is nested in a CALL needs a name");
    const known = this.expressions.value(value ?? fail(`the parameter ${name} has no value`));
    const { place } = known;
    if (!place?.index || place.index.kind === "constant") return known;
    // The macro may change what the subscript is made of.
    const index = ir.helper("subscript");
    context.emit(ir.assign(index, place.index));
    return context.at({ ...place, index: ir.value(index) });
  }

  private attempt(
    head: Line,
    given: ReadonlyMap<string, Known>,
    substituted: ReadonlySet<string>,
    parameters: Map<string, Parameter>,
    body: (parameters: ReadonlyMap<string, Parameter>) => void,
  ): void {
    const { context } = this.expressions;
    const { names } = context;
    const macro = (head.statement as StatementOf<"macro">).name;
    for (const [name, { fact, code, place: source }] of given) {
      const [place, isSubstituted] = [
        { key: `${macro}:${name}${substituted.has(name) ? " given" : ""}` },
        substituted.has(name),
      ];
      if (isSubstituted && source) names.requireOwnName(source);
      const isBlurred = !isSubstituted && fact.some(({ value }) => typeof value === "number");
      parameters.set(
        name,
        isSubstituted ? { place: source ?? place, isSubstituted } : { place, source, isSubstituted, isBlurred },
      );
      if (isSubstituted && source) continue;
      if (isSubstituted && code) context.emit(ir.assign(names.variable(place.key, typesIn(fact)[0]!), code));
      names.facts.set(
        place.key,
        isBlurred ? fact.map((each) => (each.sort === "number" ? { sort: "number" } : each)) : fact,
      );
    }
    const block = context.apart(() => body(parameters));
    const passed = [...parameters].filter(([, each]) => !each.isSubstituted);
    const isShared = (each: Parameter): boolean =>
      passed.some(([, other]) => other !== each && other.source && other.source.key === each.source?.key);
    const clash = passed.find(([, each]) => each.isWritten && (each.isSeen || isShared(each)));
    if (clash) throw new NeedsSubstituting(clash[1]);

    const written = new Set(statementsIn(block).flatMap(writesOf));
    const inputs: [Variable, Code][] = [];
    const outputs: [Variable, Variable][] = [];
    const after: Block[] = [];
    for (const [name, { place, source, isWritten }] of passed) {
      const [{ fact, code }, left] = [given.get(name)!, names.facts.get(place.key)];
      const isFixedWord = fact.length === 1 && fact[0]!.sort === "word";
      const input = code && !isFixedWord ? names.variable(place.key, typesIn(fact)[0]!) : undefined;
      if (input) inputs.push([input, code!]);
      names.facts.set(place.key, NONE);
      if (!source || !isWritten) continue;
      for (const type of typesIn(left)) {
        const own = names.variable(place.key, type);
        if (!written.has(own)) continue;
        // A later pass drops it again if the routine always sets it first.
        if (own !== input) inputs.push([own, names.code(source, type)]);
        const result = source.index ? ir.helper(own.name, type) : names.variable(source.key, type);
        outputs.push([own, result]);
        if (source.index) after.push([ir.assignTo(names.code(source, type), result), ...names.raiseTop(source)]);
      }
      if (left.some(({ sort }) => sort === "data")) cannot("a DATA statement cannot come back from a macro this way");
      names.write(source, left);
    }
    const routine = this.shared(
      {
        name: macro,
        heading: headingOf(head.comments),
        helper: false,
        parameters: inputs.map(([own]) => own),
        results: outputs.map(([own]) => own),
        body: block,
      },
      names,
    );
    context.emit(
      { kind: "call", routine, args: inputs.map(([, code]) => code), results: outputs.map(([, result]) => result) },
      ...after.flat(),
    );
  }

  private shared(routine: Routine, names: Names): Routine {
    const own = new Map<object, number>();
    const numberIn = (table: Map<object, number>, thing: object): number =>
      table.get(thing) ?? table.set(thing, table.size).get(thing)!;
    const text = JSON.stringify(routine, (key, value: unknown) => {
      if (typeof value !== "object" || !value || key === "") return value;
      const isVariable = "helper" in value && "type" in value;
      if (key === "routine" || (isVariable && names.isNamed(value as Variable)))
        return `shared ${numberIn(this.identities, value)}`;
      return isVariable || key === "label" ? `own ${numberIn(own, value)}` : value;
    });
    return this.routines.get(text) ?? this.routines.set(text, routine).get(text)!;
  }
}
