import { UNTRANSLATED } from "../../src/dialects/shared/markers.ts";
import type {
  Ask,
  Assign,
  Block,
  Call,
  Expression,
  If,
  Label,
  Operation,
  Routine,
  Statement,
  Variable,
} from "../../src/ir/program.ts";
import { argumentsOf, constantOf, isCode, sameExpression, variableOf } from "../../src/ir/walk.ts";
import { fallsThrough } from "../../src/rewrite/jumps.ts";
import { describeOrigin, Listing, oneLine } from "../shared/emitter.ts";
import { unexpected } from "../shared/infix.ts";
import type { Namer } from "../shared/names.ts";
import { callFor } from "./calls.ts";
import type { Declarations } from "./declarations.ts";
import { type Expressions, quote } from "./expressions.ts";

const TYPES = {
  number: "number",
  text: "string",
  flag: "boolean",
  state: "string",
  file: "DataFile",
  entity: "Ref",
  list: "never",
} as const;
const ZEROS = { number: "0", text: '""', flag: "false", state: '""', list: "[]" } as const;

/** A comment that starts like a directive to the compiler or a tool would be obeyed as one. */
export const harmless = (text: string): string =>
  oneLine(text).replace(/^[\s*/]*(@|prettier-ignore|[#<]|(es|ox)lint).*/, (all) => `"${all}"`);

export interface Surroundings {
  readonly names: Namer<{ name: string }>;
  readonly expressions: Expressions;
  readonly declarations: Declarations;
  /** The variables that can be empty. */
  readonly optional: ReadonlySet<Variable>;
  readonly shared: ReadonlySet<Variable>;
  /** The labels of the blocks that are written as local functions. */
  readonly parts: ReadonlySet<Label>;
  call(statement: Call): string;
}

type Exit = Statement & { kind: "break" | "continue" | "return" };

/** Writes one statement a line, unformatted. */
export class StatementWriter extends Listing {
  /** The routine being written. */
  routine: Routine | undefined;
  private readonly around: Surroundings;
  /** The loops round the statement being written, innermost last. */
  private readonly loops: (Label | undefined)[] = [];
  private readonly namedLoops = new Set<Label>();
  /** The part being written: the labels that lie inside it, and the ways out that its caller has to take for it. */
  private part: { readonly labels: Set<Label | undefined>; readonly exits: Exit[] } | undefined;

  constructor(around: Surroundings) {
    super();
    this.around = around;
  }

  typeOf(variable: Variable, mayBeEmpty = true): string {
    const { type } = variable;
    if (type === "file" || type === "entity") this.around.expressions.imported(`type ${TYPES[type]}`);
    if (variable.size) return `${this.around.expressions.imported("Table")}<${TYPES[type]}>`;
    return TYPES[type] + (mayBeEmpty && this.around.optional.has(variable) ? " | undefined" : "");
  }

  declare(variable: Variable, needsZero: boolean): void {
    const { type } = variable;
    // The compiler does not see what a part has set.
    const trusted = this.around.parts.size > 0 && !this.around.optional.has(variable) ? "!" : "";
    if (!needsZero || type === "entity" || variable.size || this.around.optional.has(variable))
      return this.add(`let ${this.name(variable)}${trusted}: ${this.typeOf(variable)};`);
    this.add(
      `let ${this.name(variable)} = ${type === "file" ? this.around.expressions.imported("noFile") : ZEROS[type]};`,
    );
  }

  block(block: Block): void {
    for (let index = 0; index < block.length; index++) {
      const statement = block[index]!;
      // A blank line sets each comment off from the code above it.
      if (statement.kind === "comment" && index > 0 && isCode(block[index - 1]!)) this.add("");
      const chain = chainAt(block, index);
      this.within(statement, false, () => {
        for (const each of chain.length > 1 ? chain : [statement]) {
          for (const { variable, needsZero } of this.around.declarations.before.get(each) ?? [])
            this.declare(variable, needsZero);
        }
        if (chain.length <= 1) return this.statement(statement);
        const corners = [
          this.around.expressions.position(chain[0]!.args, 0),
          ...chain.map(({ args }) => this.around.expressions.position(args, 2)),
        ];
        this.add(`cad.polyline([${corners.join(", ")}]);`);
        index += chain.length - 1;
      });
    }
  }

  leave(): void {
    const names = (this.routine?.results ?? []).map((each) => this.name(each)).join(", ");
    this.add(`return ${names.includes(",") ? `[${names}]` : names};`);
  }

  private name(thing: { name: string }): string {
    return this.around.names.of(thing);
  }

  private print(expression: Expression): string {
    return this.around.expressions.print(expression);
  }

  /** The left side of an assignment, with its keyword where the statement declares it. */
  private targets(statement: Statement, results: readonly (Variable | undefined)[], many = results.length > 1): string {
    if (results.every((result) => !result)) return "";
    const names = results
      .map((result) => (result ? this.name(result) : ""))
      .join(", ")
      .replace(/(, )+$/, "");
    return `${this.around.declarations.keywords.get(statement) ?? ""} ${many ? `[${names}]` : names} = `;
  }

  private statement(statement: Statement): void {
    switch (statement.kind) {
      case "comment":
        return this.add(`// ${harmless(statement.text)}`);
      case "opaque":
        return this.add(
          `// ${UNTRANSLATED} ${oneLine(describeOrigin(statement.origin))}`,
          `cad.untranslated(${quote(statement.reason)});`,
        );
      case "assign":
        return this.assignment(statement);
      case "do":
        return this.operation(statement);
      case "ask":
        return this.prompt(statement);
      case "if":
        return this.promptIfEmpty(statement) ? undefined : this.choice(statement, "if");
      case "loop": {
        const test = `while (${this.print(statement.condition)})`;
        if (constantOf(statement.condition) === true) return this.loop(statement, "for (;;) {", "}");
        return statement.test === "before"
          ? this.loop(statement, `${test} {`, "}")
          : this.loop(statement, "do {", `} ${test};`);
      }
      case "for": {
        const counter = this.name(statement.counter);
        const start = this.targets(statement, [statement.counter]) + this.print(statement.from);
        const { step = 1 } = statement;
        const sign = step < 0 ? "-" : "+";
        const next = Math.abs(step) === 1 ? sign + sign : ` ${sign}= ${Math.abs(step)}`;
        return this.loop(
          statement,
          `for (${start}; ${counter} ${step < 0 ? ">=" : "<="} ${this.print(statement.to)}; ${counter}${next}) {`,
          "}",
        );
      }
      case "block":
        if (this.around.parts.has(statement.label)) return this.localFunction(statement);
        this.part?.labels.add(statement.label);
        this.add(`${this.name(statement.label)}: {`);
        this.block(statement.body);
        return this.add("}");
      case "break":
      case "continue":
      case "return":
        return this.exit(statement);
      case "call":
        return this.add(`${this.targets(statement, statement.results ?? [])}${this.around.call(statement)};`);
      case "fail":
        return this.add(`return cad.fail(${quote(statement.message)});`);
      default:
        return unexpected(statement.kind);
    }
  }

  private exit(exit: Exit): void {
    const { part } = this;
    if (part && (exit.kind === "return" || !part.labels.has(exit.label))) {
      const isSame = (other: Exit): boolean => other.kind === exit.kind && labelOf(other) === labelOf(exit);
      return this.add(`return ${part.exits.findIndex(isSame) + 1 || part.exits.push(exit)};`);
    }
    if (exit.kind === "return") return this.leave();
    if (exit.label === this.loops.at(-1)) return this.add(`${exit.kind};`);
    this.namedLoops.add(exit.label);
    this.add(`${exit.kind} ${this.name(exit.label)};`);
  }

  /** It gives the number of the way out that it wants taken, or 0 for none. */
  private localFunction({ label, body }: Statement & { kind: "block" }): void {
    const [name, outer, exits, at] = [this.name(label), this.part, [] as Exit[], this.lines.length + 1];
    this.part = { labels: new Set(), exits };
    this.add("", "");
    this.block(body);
    this.part = outer;
    this.lines[at] = `function ${name}(): ${exits.length > 0 ? "number" : "void"} {`;
    if (exits.length > 0 && fallsThrough(body)) this.add("return 0;");
    this.add("}");
    if (exits.length === 0) return this.add(`${name}();`);
    const way = exits.length > 1 ? this.name({ name: "way" }) : `${name}()`;
    if (exits.length > 1) this.add(`const ${way} = ${name}();`);
    exits.forEach((exit, index) => {
      this.add(`if (${way} === ${index + 1})`);
      this.exit(exit);
    });
  }

  private assignment(statement: Assign): void {
    const { target, value, index } = statement;
    if (index) return this.store(target, index, this.print(value));
    const isUpdate = value.kind === "apply" && value.args.length === 2 && variableOf(value.args[0]) === target;
    const operator = isUpdate
      ? ({ "+": "+", "-": "-", "*": "*", join: "+" } as Record<string, string>)[value.name]
      : undefined;
    if (isUpdate && operator) this.add(`${this.name(target)} ${operator}= ${this.print(value.args[1]!)};`);
    else this.add(`${this.targets(statement, [target])}${this.print(value)};`);
  }

  private store(array: Variable, index: Expression, value: string): void {
    this.add(`${this.name(array)}.set(${this.print(index)}, ${value});`);
  }

  /** An array that routines share is made at the top of the main function, and so declares itself. */
  private newArray(statement: Operation, array: Variable): void {
    const sizes = [...(array.capacity === undefined ? [] : [array.capacity]), ...(array.sizes ?? [array.size])];
    const maker =
      { number: "numbers", text: array.capacity === undefined ? "strings" : "texts" }[array.type as string] ??
      "entities";
    const filled = statement.args.map((values) => `.put(${this.print(values)})`).join("");
    const target = this.around.shared.has(array) ? `const ${this.name(array)} = ` : this.targets(statement, [array]);
    this.add(`${target}${this.around.expressions.imported("Table")}.${maker}(${sizes.join(", ")})${filled};`);
  }

  private operation(statement: Operation): void {
    const { name, args, results, index } = statement;
    if (name === "newArray") return this.newArray(statement, results[0]!);
    const call = callFor(statement, this.around.expressions);
    if (index && results[0]) return this.store(results[0], index, call);
    if (!name.startsWith("read")) return this.add(`${this.targets(statement, results)}${call};`);
    this.keepUnlessGiven(results.slice(0, -1), call);
    const found = results.at(-1);
    if (found) this.add(`${this.name(found)} = ${this.print(args[0]!)}.found;`);
  }

  private keepUnlessGiven(results: readonly (Variable | undefined)[], given: string): void {
    if (results.every((result) => !result)) return this.add(`${given};`);
    const listed = (absent: string): string => {
      const names = results.map((result) => (result ? this.name(result) : absent)).join(", ");
      return results.length > 1 ? `[${names}]` : names;
    };
    this.add(`${listed("")} = ${given} ?? ${listed("0")};`);
  }

  /** Writes `if (x is empty) ask for x` as one assignment, and says whether the test was that. */
  private promptIfEmpty({ condition, body: [ask, ...more], otherwise }: If): boolean {
    const [isSet] = argumentsOf(condition, "not") ?? [];
    const subject = variableOf(isSet && argumentsOf(isSet, "isSet")?.[0]);
    if (
      ask?.kind !== "ask" ||
      ask.results[0] !== subject ||
      ask.cancelled ||
      ask.default ||
      more.length + otherwise.length > 0
    )
      return false;
    this.add(`${this.name(subject!)} ??= cad.ask.${ask.type}(${quote(ask.label)});`);
    return true;
  }

  private prompt(ask: Ask): void {
    const { type, label, results, cancelled } = ask;
    const choices = ask.choices ? `, [${ask.choices.map(quote).join(", ")}]` : "";
    const options = [
      ask.default && `default: ${this.print(ask.default)}`,
      ask.range && `range: ${this.around.expressions.position(ask.range, 0)}`,
    ].filter(Boolean);
    const args = `${quote(label)}${choices}${options.length > 0 ? `, { ${options.join(", ")} }` : ""}`;
    if (!cancelled) return this.add(`${this.targets(ask, results)}cad.ask.${type}(${args});`);
    const answer = this.name({ name: "answer" });
    this.add(
      `const ${answer} = cad.askOrCancel.${type}(${args});`,
      `${this.name(cancelled)} = ${answer} === undefined;`,
    );
    this.keepUnlessGiven(results, answer);
  }

  private choice({ condition, body, otherwise }: If, opening: string): void {
    const isShort =
      opening === "if" &&
      otherwise.length === 0 &&
      body.length === 1 &&
      ["break", "continue", "return", "assign"].includes(body[0]!.kind);
    const { keywords, before } = this.around.declarations;
    if (isShort && !keywords.has(body[0]!) && !before.has(body[0]!)) {
      this.add(`if (${this.print(condition)})`);
      return this.block(body);
    }
    this.add(`${opening} (${this.print(condition)}) {`);
    this.block(body);
    const [next] = otherwise;
    if (otherwise.length === 1 && next?.kind === "if" && !before.has(next))
      return this.within(next, false, () => this.choice(next, "} else if"));
    if (otherwise.length > 0) this.add("} else {");
    this.block(otherwise);
    this.add("}");
  }

  private loop({ label, body }: { label?: Label | undefined; body: Block }, opening: string, closing: string): void {
    const at = this.lines.length;
    this.add(opening);
    this.loops.push(label);
    this.part?.labels.add(label);
    this.block(body);
    this.loops.pop();
    this.add(closing);
    if (label && this.namedLoops.has(label)) this.lines[at] = `${this.name(label)}: ${opening}`;
  }
}

const labelOf = (exit: Exit): Label | undefined => (exit.kind === "return" ? undefined : exit.label);

/** The lines from `index` on that each start where the one before ends. */
function chainAt(block: Block, index: number): Operation[] {
  const chain: Operation[] = [];
  for (
    let line = block[index];
    line?.kind === "do" && line.name === "line" && !line.results[0];
    line = block[index + chain.length]
  ) {
    const [, , x, y] = chain.at(-1)?.args ?? [];
    if (x && !(sameExpression(x, line.args[0]!) && sameExpression(y!, line.args[1]!))) break;
    chain.push(line);
  }
  return chain;
}
