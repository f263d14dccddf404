// Helper routines and short expansions, written as text and read into IR (grammars/formulas.peggy).
//
//   routine name(parameters) -> results: what it does     if c: statement       for i = 1 to n ... end
//     statements                                          if c ... else ... end while c ... end
//   end                                                   fail "why"            a, b = @name(arguments)
//
// `@name` calls a routine or an operation, and `name(...)` is a function of the IR. A name that ends in `$` holds a
// text and one that ends in `?` a flag. Names are local to their routine, except those that the library shares.
import { once } from "../dialects/shared/calculation.ts";
import { parse } from "../generated/formulas.ts";
import * as ir from "../ir/build.ts";
import type { FunctionName, OperationName } from "../ir/catalogue.ts";
import type { Block, Call, Expression, Program, Routine, Statement, Variable } from "../ir/program.ts";
import { UNBOUNDED } from "../ir/program.ts";
import { simplify } from "../ir/simplify.ts";
import { flatMapped } from "../ir/walk.ts";

type Node =
  | (Expression & { kind: "constant" })
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "element"; readonly name: string; readonly index: Node }
  | { readonly kind: "hole"; readonly at: number }
  | { readonly kind: "apply"; readonly name: FunctionName; readonly args: readonly Node[] };

type Line =
  | { readonly kind: "if"; readonly condition: Node; readonly body: Line[]; readonly otherwise: Line[] }
  | { readonly kind: "while"; readonly condition: Node; readonly body: Line[] }
  | { readonly kind: "for"; readonly counter: string; readonly from: Node; readonly to: Node; readonly body: Line[] }
  | { readonly kind: "fail"; readonly message: string }
  | { readonly kind: "return" }
  | { readonly kind: "call"; readonly name: string; readonly args: Node[]; readonly results: (Node | undefined)[] }
  | { readonly kind: "assign"; readonly target: Node; readonly value: Node }
  | { readonly kind: "block"; readonly at: number };

interface Source {
  readonly routines: readonly { name: string; parameters: string[]; results: string[]; about: string; body: Line[] }[];
  readonly body: Line[];
}

export interface Library {
  readonly text: string;
  readonly shared?: RegExp;
}

/** What can stand in a `${...}` of an expansion. */
export type Filling = ir.Operand | Block;

/** Gives the statements for a call of a name that is neither a routine nor an operation. */
export type Hooks = Readonly<Record<string, (...args: Expression[]) => Block>>;

const sources = new Map<string, Source>();
const templateOf = once((parts: readonly string[]) => read(parts.reduce((all, part, at) => `${all}#${at - 1}${part}`)));
const read = (text: string): Source => sources.get(text) ?? sources.set(text, parse(text, {}) as Source).get(text)!;

export class Formulas {
  private readonly program: Program;
  private readonly library: Library;
  private readonly offered = new Map<string, boolean>();
  private readonly routines = new Map<string, Routine>();
  private readonly shared = new Map<string, Variable>();

  constructor(program: Program, library: Library) {
    this.program = program;
    this.library = library;
  }

  has(name: string): boolean {
    return this.offered.get(name) ?? this.offered.set(name, this.library.text.includes(`routine ${name}(`)).get(name)!;
  }

  /** A variable that all expansions share. */
  variable(name: string, isArray = false): Variable {
    return variableIn(this.shared, name, isArray);
  }

  /** Without `results`, they stay in the routine's own variables, which must then be shared ones. */
  call(name: string, args: readonly Expression[], results: readonly (Variable | undefined)[] = []): Call {
    const routine = this.routines.get(name) ?? this.define(name);
    return { kind: "call", routine, args, results: routine.results!.map((_, at) => results[at]), generated: true };
  }

  /** An expansion, for a template literal. */
  expand(hooks: Hooks, parts: readonly string[], fillings: readonly Filling[]): Block {
    return this.build(templateOf(parts).body, this.shared, fillings, hooks);
  }

  private define(name: string): Routine {
    const { parameters, results, about, body } = read(this.library.text).routines.find((each) => each.name === name)!;
    const scope = new Map<string, Variable>();
    const routine: Routine = {
      name: name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`),
      heading: [`Added by Macroport: ${about}`],
      helper: true,
      parameters: parameters.map((each) => variableIn(scope, each)),
      results: results.map((each) => variableIn(this.library.shared?.test(each) ? this.shared : scope, each)),
      body: [],
    };
    this.routines.set(name, routine);
    routine.body = this.build(body, scope, [], {});
    this.program.routines.push(routine);
    return routine;
  }

  private build(
    lines: readonly Line[],
    scope: Map<string, Variable>,
    fillings: readonly Filling[],
    hooks: Hooks,
  ): Block {
    const named = (name: string, isArray = false): Variable =>
      variableIn(!scope.has(name) && this.library.shared?.test(name) ? this.shared : scope, name, isArray);
    const expression = (node: Node): Expression => {
      if (node.kind === "constant") return node;
      if (node.kind === "hole") return ir.value(fillings[node.at] as ir.Operand);
      if (node.kind === "variable") return ir.value(named(node.name));
      if (node.kind === "element") return ir.element(named(node.name, true), expression(node.index));
      const applied = ir.apply(node.name, ...node.args.map(expression));
      return fillings.length > 0 ? simplify(applied) : applied;
    };
    const place = (node: Node): Expression & { kind: "variable" | "element" } =>
      expression(node) as ReturnType<typeof place>;
    const block = (inner: readonly Line[]): Block => this.build(inner, scope, fillings, hooks);
    const statement = (line: Line): Statement | Block => {
      switch (line.kind) {
        case "if":
          return ir.when(expression(line.condition), block(line.body), block(line.otherwise));
        case "while":
          return ir.repeatWhile(expression(line.condition), block(line.body));
        case "for":
          return ir.countUp(named(line.counter), expression(line.from), expression(line.to), block(line.body));
        case "fail":
          return { ...line, raises: true };
        case "return":
          return line;
        case "block":
          return fillings[line.at] as Block;
        case "assign":
          return ir.assignTo(place(line.target), expression(line.value));
        case "call": {
          const [args, results] = [line.args.map(expression), line.results.map((each) => each && place(each).variable)];
          if (Object.hasOwn(hooks, line.name)) return hooks[line.name]!(...args);
          return this.has(line.name)
            ? this.call(line.name, args, results)
            : ir.perform(line.name as OperationName, args, results);
        }
      }
    };
    return ir.ours(
      flatMapped(lines, (line) => {
        const built = statement(line);
        return "kind" in built ? [built] : built;
      }),
    );
  }
}

function variableIn(scope: Map<string, Variable>, name: string, isArray = false): Variable {
  if (!scope.has(name)) {
    const type = name.endsWith("$") ? "text" : name.endsWith("?") ? "flag" : "number";
    scope.set(name, { ...ir.helper(name.replace(/[$?]$/, ""), type), ...(isArray && { size: UNBOUNDED }) });
  }
  return scope.get(name)!;
}
