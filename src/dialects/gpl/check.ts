// Holds the statements of a routine to GPL's rules on names, types and sizes, and finds the form of each.
import type { Report } from "../../source/diagnostics.ts";
import { type ArgumentReader, describeForm, matchForm } from "../shared/forms.ts";
import { nodesIn } from "../shared/tree.ts";
import type { Declaration, Expression, Line, Reference, Routine, StatementOf } from "./ast.ts";
import { FORMS_BY_WORD, FULLY_LISTED, TEXT_LIMITS } from "./forms.ts";
import { FUNCTIONS, isLegalConstant, isVocabulary, LIMITS } from "./vocabulary.ts";

const TYPE_NAMES = { number: "a number", text: "a text", entity: "an entity", word: "a vocabulary word" };

const isFunction = ({ name, subscripts }: Reference): boolean =>
  Object.hasOwn(FUNCTIONS, name) && subscripts.length > 0;

export function typeIn({ declarations }: Routine, expression: Expression): Declaration["type"] | "word" {
  if (expression.kind !== "name") return expression.kind === "string" ? "text" : "number";
  if (isVocabulary(expression.name)) return isFunction(expression) ? "number" : "word";
  return declarations.get(expression.name)?.type ?? "number";
}

export class Checker {
  private readonly routine: Routine;
  private readonly routines: ReadonlyMap<string, Routine>;
  private readonly report: Report;
  private line: Line;

  constructor(routine: Routine, routines: ReadonlyMap<string, Routine>, report: Report) {
    this.routine = routine;
    this.routines = routines;
    this.report = report;
    this.line = routine.lines[0]!;
  }

  check(): void {
    for (const line of this.routine.lines) {
      this.line = line;
      for (const node of nodesIn<Expression>(line.statement)) {
        if (node.kind === "name" && node.name.length > LIMITS.name) this.newName(node.name);
        if (node.kind === "number" && !isLegalConstant(node.digits)) {
          const rule = `${LIMITS.wholeDigits} digits before the point, ${LIMITS.decimals} after it and ${LIMITS.digits} in all`;
          this.report("DIALECT_LIMIT", line, `${node.digits} is too long: a constant has at most ${rule}`);
        }
      }
      this.statement(line);
    }
  }

  private statement({ statement }: Line): void {
    const numbers = (...all: (Expression | undefined)[]): void =>
      all.forEach((each) => each && this.expect(each, "number"));
    switch (statement.kind) {
      case "head":
        if ((statement.about?.length ?? 0) > LIMITS.prompt)
          this.report("DIALECT_LIMIT", this.line, `the description may have ${LIMITS.prompt} characters`);
        return [statement.name, ...statement.parameters].forEach((name) => this.newName(name));
      case "declare":
      case "const":
        return statement.items.forEach(({ name }) => this.newName(name));
      case "data":
        return this.newName(statement.target.name);
      case "if":
      case "elseif":
        if (new Set(statement.condition.connectives).size > 1)
          this.report("ARGUMENTS", this.line, ".AND. and .OR. cannot share a condition");
        return numbers(...statement.condition.comparisons.flatMap(({ left, right }) => [left, right]));
      case "for":
        if (statement.index.subscripts.length > 0)
          this.report("ARGUMENTS", this.line, "the index of a FOR must be a simple variable");
        this.target(statement.index, "number");
        return numbers(statement.from, statement.step, statement.to);
      case "goto":
        return numbers(statement.locator);
      case "assign":
        this.target(statement.target, "number");
        return numbers(statement.value);
      case "call":
        return this.call(statement);
      case "command":
        return this.command(statement);
      default:
    }
  }

  private newName(name: string): void {
    if (name.length > LIMITS.name)
      this.report("NAME", this.line, `${name} is too long: a name has at most ${LIMITS.name} characters`);
    if (isVocabulary(name)) this.report("NAME", this.line, `${name} is a GPL vocabulary word and cannot be a name`);
  }

  private target(reference: Reference, type: Declaration["type"]): void {
    if (isVocabulary(reference.name)) return this.newName(reference.name);
    if (this.routine.constants.has(reference.name))
      this.report("NAME", this.line, `${reference.name} is a CONST and cannot be changed`);
    this.expect(reference, type);
  }

  private expect(expression: Expression, type: ReturnType<typeof typeIn>): void {
    const actual = typeIn(this.routine, expression);
    const what = expression.kind === "name" ? expression.name : "this";
    if (actual !== type)
      this.report("NAME", this.line, `${what} is ${TYPE_NAMES[actual]}, where ${TYPE_NAMES[type]} is needed`);
    if (expression.kind === "negate") this.expect(expression.operand, "number");
    if (expression.kind === "arithmetic")
      for (const side of [expression.left, expression.right]) this.expect(side, "number");
    if (expression.kind === "name" && actual !== "word") this.subscripts(expression);
  }

  private subscripts(reference: Reference): void {
    const { name, subscripts } = reference;
    for (const each of subscripts) this.expect(each, "number");
    const dimensions = this.routine.declarations.get(name)?.sizes.length ?? 0;
    const [least, most] = isFunction(reference) ? FUNCTIONS[name]!.arity : [dimensions, dimensions];
    if (subscripts.length < least || subscripts.length > most) {
      const takes = isFunction(reference)
        ? `takes ${least === most ? least : `${least} to ${most}`} arguments`
        : `is declared with ${dimensions} dimensions`;
      this.report("ARGUMENTS", this.line, `${name} ${takes}, not ${subscripts.length}`);
    }
    const computed = (node: Expression): boolean =>
      node.kind === "name" && !isFunction(node) && node.subscripts.some(({ kind }) => kind === "arithmetic");
    if (!isFunction(reference) && nodesIn<Expression>(subscripts).some(computed)) {
      this.report(
        "DIALECT_LIMIT",
        this.line,
        `a subscript of ${name} holds an element whose own subscript is a calculation`,
      );
    }
  }

  private call({ name, args }: StatementOf<"call">): void {
    for (const arg of args)
      this.expect(arg, typeIn(this.routine, arg) === "word" ? "number" : typeIn(this.routine, arg));
    const callee = this.routines.get(name);
    if (callee?.head.word !== "PROC") return this.report("MISSING_FILE", this.line, `there is no PROC called ${name}`);
    const { parameters } = callee.head;
    if (args.length > LIMITS.arguments)
      this.report("DIALECT_LIMIT", this.line, `a CALL passes at most ${LIMITS.arguments} arguments`);
    if (args.length !== parameters.length)
      this.report("ARGUMENTS", this.line, `${name} takes ${parameters.length} arguments, not ${args.length}`);
    else args.forEach((arg, index) => this.expect(arg, callee.declarations.get(parameters[index]!)?.type ?? "number"));
  }

  private command({ word, args, target }: StatementOf<"command">): void {
    const { line, routine } = this;
    if (target) this.target(target, "entity");
    const forms = FORMS_BY_WORD.get(word) ?? [];
    line.match = matchForm(forms, args, this.reader);
    if (!line.match && FULLY_LISTED.has(word))
      this.report("ARGUMENTS", line, `the form is ${forms.map(describeForm).join(" or ")}`);
    line.match?.kinds.forEach((kind, index) => {
      const arg = args[index]!;
      this.expect(arg, typeIn(routine, arg));
      if (arg.kind !== "string") return;
      const most = TEXT_LIMITS[kind]!;
      if (arg.value.length > most)
        this.report(
          "DIALECT_LIMIT",
          line,
          `'${arg.value}' has ${arg.value.length} characters, and ${word} takes ${most} there`,
        );
      if (arg.value === "") this.report("ARGUMENTS", line, "a string needs at least one character");
    });
  }

  private readonly reader: ArgumentReader<Expression> = {
    wordOf: (arg) => (arg.kind === "name" ? arg.name : undefined),
    fits: (arg, kind) => {
      const type = typeIn(this.routine, arg);
      const writable = arg.kind === "name" && !isVocabulary(arg.name) && !this.routine.constants.has(arg.name);
      if (kind === "var" || kind === "textvar") return writable && type === (kind === "var" ? "number" : "text");
      if (kind === "item") return writable && type !== "entity";
      return type === (kind in TEXT_LIMITS ? "text" : kind);
    },
  };
}

/** All routines that have a COMMON block must declare the same in it. */
export function checkCommon(routines: readonly Routine[], report: Report): void {
  const blockOf = ({ declarations }: Routine): string =>
    JSON.stringify([...declarations].filter(([, { common }]) => common));
  const [first, ...others] = routines.filter((routine) => blockOf(routine) !== "[]");
  for (const other of others) {
    if (blockOf(other) !== blockOf(first!))
      report(
        "STRUCTURE",
        other.lines[0]!,
        `the COMMON block of ${other.head.name} differs from that of ${first!.head.name}`,
      );
  }
}
