// Holds the statements of a routine to GPL's rules on names, types and sizes.
import type { Report } from "../../source/diagnostics.ts";
import { describeForm } from "../shared/forms.ts";
import { meaningOf } from "../shared/meaning.ts";
import { nodesIn } from "../shared/tree.ts";
import type { Declaration, Expression, GplProgram, Line, Reference, Routine, StatementOf } from "./ast.ts";
import { constantValue } from "./declarations.ts";
import { type GplForm, isRun, TEXT_LIMITS } from "./forms/parts.ts";
import { formsFor, isFunction, Matcher, typeIn } from "./matching.ts";
import { FUNCTIONS, isLegalConstant, isVocabulary, LIMITS } from "./vocabulary.ts";

const TYPE_NAMES = { number: "a number", text: "a text", entity: "an entity", word: "a vocabulary word" };

/** With more forms than this, a complaint points to the list instead. */
const FORMS_SHOWN = 3;

export class Checker {
  private readonly routine: Routine;
  private readonly program: GplProgram;
  /** The names that are declared or given a value. */
  private readonly known: ReadonlySet<string>;
  private readonly report: Report;
  private line: Line;

  constructor(routine: Routine, program: GplProgram, report: Report) {
    this.routine = routine;
    this.program = program;
    const targets = routine.lines.flatMap(({ statement: each }) =>
      "target" in each && each.target ? [each.target.name] : each.kind === "for" ? [each.index.name] : [],
    );
    this.known = new Set([
      ...targets,
      ...routine.declarations.keys(),
      ...routine.constants.keys(),
      ...routine.head.parameters,
    ]);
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
        return this.data(statement);
      case "save":
      case "get":
        for (const { variable, key } of statement.items) {
          if (statement.kind === "get") this.target(variable, "number");
          else numbers(variable);
          this.expect(key, "text");
          if (key.kind === "string" && key.value.length > LIMITS.savedName)
            this.report("DIALECT_LIMIT", this.line, `a saved name has at most ${LIMITS.savedName} characters`);
        }
        return;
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
    const expect = (arg: Expression, type: Declaration["type"]): void => {
      if (!isWholeArray(arg, "array") || typeIn(this.routine, arg) !== type) this.expect(arg, type);
    };
    const callee = this.program.routines.get(name);
    if (callee?.head.word !== "PROC") return this.report("MISSING_FILE", this.line, `there is no PROC called ${name}`);
    const { parameters } = callee.head;
    if (args.length > LIMITS.arguments)
      this.report("DIALECT_LIMIT", this.line, `a CALL passes at most ${LIMITS.arguments} arguments`);
    if (args.length !== parameters.length)
      this.report("ARGUMENTS", this.line, `${name} takes ${parameters.length} arguments, not ${args.length}`);
    else args.forEach((arg, index) => expect(arg, callee.declarations.get(parameters[index]!)?.type ?? "number"));
  }

  private command(command: StatementOf<"command">): void {
    const { line, routine } = this;
    const { word, args, target } = command;
    if (target) this.target(target, "entity");
    [line.match, line.otherwise] = new Matcher(this.program, routine).match(command);
    if (!line.match) {
      const forms = formsFor(word, this.program.standard);
      const stray = args.find((arg) => arg.kind === "name" && !isVocabulary(arg.name) && !this.known.has(arg.name));
      const hint =
        forms.length <= FORMS_SHOWN
          ? `it is ${forms.map(describeForm).join(" or ")}`
          : "macroport dialects gpl lists them";
      const unset = stray?.kind === "name" ? ` (${stray.name} is never defined)` : "";
      return this.report(
        "ARGUMENTS",
        line,
        forms.length > 0
          ? `no form of ${word} takes these arguments${unset}; ${hint}`
          : `${word} cannot start a statement`,
      );
    }
    const { form, found, taken } = line.match;
    if (target && !makesEntity(form))
      this.report("ARGUMENTS", line, `this ${word} makes no entity that ${target.name} could name`);
    for (const { argument, kind } of taken) {
      if (!isWholeArray(argument, kind)) this.expect(argument, typeIn(routine, argument));
      if (argument.kind !== "string") continue;
      const most = TEXT_LIMITS[kind] ?? Infinity;
      if (argument.value.length > most)
        this.report(
          "DIALECT_LIMIT",
          line,
          `'${argument.value}' has ${argument.value.length} characters, and ${word} takes ${most} there`,
        );
      if (argument.value === "") this.report("ARGUMENTS", line, "a string needs at least one character");
    }
    const [items] = word === "MENU" ? found.items! : [];
    const choices = items?.kind === "string" ? items.value.split("*").length - 1 : 1;
    if (choices < 1 || choices > LIMITS.menuItems)
      this.report("ARGUMENTS", line, `a menu has 1 to ${LIMITS.menuItems} items, each followed by *`);
    const count = word === "PARAMS" ? Math.abs(constantValue(found.count![0]!, routine.constants)) : NaN;
    if (found.label && count > 0 && count !== found.label.length)
      this.report("ARGUMENTS", line, `PARAMS has ${found.label.length} prompts for ${count} values`);
  }

  private data({ target, values }: StatementOf<"data">): void {
    const { declarations, constants, head } = this.routine;
    const { type = "number", common = false } = declarations.get(target.name) ?? {};
    if (target.subscripts.length > 0) this.subscripts(target);
    if (isVocabulary(target.name) || constants.has(target.name) || type === "entity") this.target(target, "number");
    if (common && head.word === "PROC")
      this.report("STRUCTURE", this.line, `${target.name} is in COMMON, which only MAIN can give DATA`);
    const numbers = [
      ...target.subscripts,
      ...values.flatMap(({ count, value }) => [count ?? [], type === "text" ? [] : value].flat()),
    ];
    if (
      numbers.some((each) => !Number.isFinite(constantValue(each, constants))) ||
      (type === "text" && values.some(({ value }) => value.kind !== "string"))
    )
      this.report("ARGUMENTS", this.line, `DATA for ${target.name} takes only constant ${type}s`);
  }
}

/** An array's name alone stands for its first element, where a run of them is meant. */
const isWholeArray = (argument: Expression, kind: string): boolean =>
  argument.kind === "name" &&
  argument.subscripts.length === 0 &&
  (isRun(kind) || kind === "array" || kind === "anything");

function makesEntity({ action }: GplForm): boolean {
  const meaning = meaningOf(action);
  if (!meaning) return action === "reported";
  return (
    meaning.results.includes("=") &&
    !/^(set|put$|edit\.(?!group)|tags|query|dialog|channels|drafting\.(set|rescale)|dimensions\.set|corners\.trim|views\.(show|map))/.test(
      meaning.name,
    )
  );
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
