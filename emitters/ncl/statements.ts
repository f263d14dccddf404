import { ANCHORS, LINE_TYPES } from "../../src/dialects/ncl/forms/control.ts";
import { LIMITS } from "../../src/dialects/ncl/vocabulary.ts";
import { add, apply, element, multiply, not, type Operand, value } from "../../src/ir/build.ts";
import { factsOf } from "../../src/ir/catalogue.ts";
import type { Ask, Block, Expression, For, If, Label, Operation, Routine, Statement } from "../../src/ir/program.ts";
import { simplify } from "../../src/ir/simplify.ts";
import { constantOf, isCode, limitAfterFirstPass, statementsIn, statementsUnder, typeOf } from "../../src/ir/walk.ts";
import { fallsThrough } from "../../src/rewrite/jumps.ts";
import { oneLine } from "../shared/emitter.ts";
import { infix, type InfixStyle, unexpected } from "../shared/infix.ts";
import { Cards, type Slots, sole, wordFor } from "../shared/layout.ts";
import type { Namer } from "../shared/names.ts";
import { FUNCTION_NAMES } from "./prepare.ts";

const COLUMNS = 80;

const quote = (text: string): string => `"${text.replaceAll('"', '""')}"`;

const draws = (statement: Statement): boolean => statement.kind === "do" && factsOf(statement.name).draws === true;

/** An IF may neither govern a statement that names its geometry automatically, nor hold a label. */
function needsJumps({ body, otherwise }: If): boolean {
  return statementsIn([...body, ...otherwise]).some(
    (each) =>
      draws(each) ||
      each.kind === "label" ||
      each.kind === "for" ||
      (each.kind === "call" && statementsUnder(each.routine).some(draws)),
  );
}

const fitsOneLine = (statement: Statement | undefined): statement is Statement =>
  statement?.kind === "assign" || statement?.kind === "goto" || statement?.kind === "call";

/** Whether the statement may stand only inside LOOPST or a macro. */
export function needsRegion(statement: Statement): boolean {
  if (statement.kind === "label" || statement.kind === "goto") return true;
  if (statement.kind === "for") return !limitAfterFirstPass(statement) || statement.body.some(needsRegion);
  if (statement.kind !== "if") return false;
  const only = sole(statement.body);
  return needsJumps(statement) || statement.otherwise.length > 0 || !fitsOneLine(only) || only.kind === "goto";
}

export class StatementWriter extends Cards {
  /** Whether the routine being written is one of ours. */
  inHelper = false;
  private readonly names: Namer<{ name: string }>;
  private readonly style: InfixStyle;
  private readonly numbered = new Map<string, Label>();

  constructor(names: Namer<{ name: string }>) {
    super(COLUMNS, '"', false);
    this.names = names;
    this.style = {
      functions: FUNCTION_NAMES,
      connectives: {
        "=": " 'EQ' ",
        "<>": " 'NE' ",
        "<": " 'LT' ",
        "<=": " 'LE' ",
        ">": " 'GT' ",
        ">=": " 'GE' ",
        and: " 'AND' ",
        or: " 'OR' ",
      },
      pi: String(Math.PI),
      name: (variable) => names.of(variable),
      quote,
      special: (node) => this.textExpression(node),
    };
  }

  statements(block: Block): void {
    this.block(block, (statement) => this.within(statement, this.inHelper, () => this.statement(statement)));
  }

  macro(routine: Routine): void {
    this.inHelper = routine.helper;
    for (const text of routine.heading) this.comment(text);
    const parameters = (routine.parameters ?? []).map((each) => this.names.of(each)).join();
    this.code(`${this.names.of(routine)}=MACRO${parameters && `/${parameters}`}`);
    this.nested(() => this.statements(routine.body));
    this.code("TERMAC");
    this.inHelper = false;
    this.numbered.clear();
  }

  private print(operand: Operand): string {
    return infix(value(operand), this.style);
  }

  private list(...operands: Operand[]): string {
    return operands.map((operand) => this.print(operand)).join(",");
  }

  private textExpression({ name, args }: Expression & { kind: "apply" }): string | undefined {
    const [text, first, last] = args as [Expression, Expression, Expression];
    if (name === "join") return args.map((part) => this.print(part)).join(" & ");
    if (name === "substring")
      return `${this.print(text)}[${this.print(simplify(apply("max", 1, first)))}:${this.print(last)}]`;
    const comparesText = (name === "=" || name === "<>") && typeOf(text) === "text";
    return comparesText ? `STRCMP(${this.list(...args)})${this.style.connectives[name]}1` : undefined;
  }

  /** A label keeps the source's number, unless an inlined routine has brought the same one. */
  private label(label: Label): string {
    if (/^\d+$/.test(label.name) && !this.numbered.has(label.name)) this.numbered.set(label.name, label);
    return this.numbered.get(label.name) === label ? label.name : this.names.of(label);
  }

  private mark(label: Label): void {
    this.code(`${this.label(label)}: CONTIN`);
  }

  private oneLiner(statement: Statement): string {
    if (statement.kind === "goto") return `JUMPTO/${this.label(statement.label)}`;
    if (statement.kind === "call") {
      const { routine, args = [] } = statement;
      return `CALL/${[this.names.of(routine), ...args.map((each, at) => `${this.names.of(routine.parameters![at]!)}=${this.print(each)}`)].join()}`;
    }
    if (statement.kind !== "assign") return unexpected(statement.kind);
    return `${this.print(statement.index ? element(statement.target, statement.index) : statement.target)}=${this.print(statement.value)}`;
  }

  private statement(statement: Statement): void {
    if (statement.kind === "comment") this.comment(statement.text);
    else if (statement.kind === "opaque") this.untranslated(statement);
    else if (statement.kind === "label") this.mark(statement.label);
    else if (statement.kind === "do") this.operation(statement);
    else if (statement.kind === "ask") this.prompt(statement);
    else if (statement.kind === "if") this.choice(statement);
    else if (statement.kind === "for") this.loop(statement);
    else this.code(this.oneLiner(statement));
  }

  private operation({ name, args, results, index }: Operation): void {
    const [result] = results;
    const handle = result ? `${this.print(index ? element(result, index) : result)}=` : "";
    const [first, second, wording, height, angle] = args as Slots;
    switch (name) {
      case "point":
      case "line":
      case "circle":
      case "pointInSpace":
      case "lineInSpace":
      case "circleInSpace":
        return this.code(`${handle}${name.replace("InSpace", "").toUpperCase()}/${this.list(...args)}`);
      case "arc":
        return this.code(`${handle}CIRCLE/${this.pointsOnArc(args)}`);
      case "startTool":
      case "moveTool": {
        const [rapid, feed] = args.slice(3).map(constantOf);
        if (feed && this.changesModal("FEDRAT", args.slice(4))) this.code(`FEDRAT/${this.print(feed)}`);
        if (rapid) this.code("RAPID");
        return this.code(`${name === "startTool" ? "FROM" : "GOTO"}/${this.list(...args.slice(0, 3))}`);
      }
      case "targetDefinition":
        return this.code(handle + this.filled(args));
      case "targetCommand":
        return this.code(this.filled(args));
      case "targetQuery":
        return this.code(
          [this.filled(args), ...results.map((each) => (each ? this.print(each) : ""))].join().replace(/,+$/, ""),
        );
      case "postWord":
        return this.code(String(constantOf(first)));
      case "setLineType":
        return this.code(`DRAFT/MODIFY,LINTYP=${wordFor(LINE_TYPES, first)}`);
      case "text": {
        // NCL turns its notes clockwise.
        const turn = this.print(simplify(apply("negate", angle)));
        const [z = value(0), corner = value(ANCHORS["bottom left"])] = args.slice(5);
        if (this.changesModal("ANOTE", [height, angle, corner]))
          this.code(`DRAFT/ANOTE,SIZE=${this.print(height)},1,ATANGL=${turn},START=${this.print(corner)}`);
        return this.code(
          `${handle}ANOTE/${this.print(wording)},AT,(POINT/${this.list(first, second, ...(constantOf(z) === 0 ? [] : [z]))})`,
        );
      }
      case "erase":
        return this.code(`REMOVE/${this.print(first)}`);
      case "setColor":
      case "setLayer":
        return this.code(`DRAFT/MODIFY,${name === "setColor" ? "COLOR" : "LAYER"}=${this.print(first)}`);
      case "message":
        // A fixed-field word has to start in column 1.
        return this.add(
          [
            "PPRINT",
            ...args.map((each) => (each.kind === "constant" ? String(each.value) : `@${this.print(each)}`)),
          ].join(" "),
        );
      default:
        return unexpected(name);
    }
  }

  /** A text constant is a word here. */
  private filled([pattern, ...args]: readonly Expression[]): string {
    const parts = args.map((each) =>
      typeof constantOf(each) === "string" ? String(constantOf(each)) : this.print(each),
    );
    return String(constantOf(pattern)).replaceAll("_", () => parts.shift()!);
  }

  /** NCL has no arc by angles, so it is given the start, the middle and the end. */
  private pointsOnArc([x, y, z, radius, from, to]: readonly Expression[]): string {
    const middle = (Number(constantOf(from)) + Number(constantOf(to))) / 2;
    const angles = [from!, value(Number(middle.toFixed(10))), to!];
    const along = (centre: Expression, name: "cosd" | "sind", angle: Expression): Expression =>
      simplify(add(centre, multiply(radius!, apply(name, angle))));
    return angles.map((angle) => `(POINT/${this.list(along(x!, "cosd", angle), along(y!, "sind", angle), z!)})`).join();
  }

  private prompt(ask: Ask): void {
    const suffixes = ask.type === "point" ? [" X", " Y"] : [ask.type === "yesNo" ? " (1 yes, 0 no)" : ""];
    const room = LIMITS.prompt - suffixes[0]!.length;
    if (ask.label.length > room) this.comment(ask.label);
    ask.choices?.forEach((item, at) =>
      this.add(`PPRINT ${at + 1} = ${oneLine(item).replaceAll("@", " ")}`.slice(0, LIMITS.fixedField)),
    );
    // Of a form's heading and a field's name, the name says more.
    const field = ask.label.length > room ? (/: [^:]{1,12}$/.exec(ask.label)?.[0] ?? "") : "";
    const range = ask.type === "yesNo" ? ",0,1" : ask.choices ? `,1,${ask.choices.length}` : "";
    ask.results.forEach((result, axis) => {
      const label = quote(oneLine(ask.label.slice(0, room - field.length) + field) + suffixes[axis]!);
      this.code(
        `PROMPT/${this.list(ask.index ? element(result, ask.index) : result, ...(ask.default ? [ask.default] : []))},${label}${range}`,
      );
      if (ask.type === "integer") this.code(`${this.print(result)}=NINT(${this.print(result)})`);
    });
  }

  private skipIf(condition: Expression, label: Label): void {
    this.ours(`IF (${this.print(condition)}) JUMPTO/${this.label(label)}`);
  }

  private choice(test: If): void {
    const { condition, body, otherwise } = test;
    if (needsJumps(test)) return this.choiceByJumps(test);
    const only = otherwise.length === 0 ? sole(body) : undefined;
    if (fitsOneLine(only))
      return this.within(only, this.inHelper, () => this.code(`IF (${this.print(condition)}) ${this.oneLiner(only)}`));
    this.code(`IF (${this.print(condition)}) THEN`);
    this.nested(() => this.statements(body));
    if (otherwise.some(isCode)) this.code("ELSE");
    this.nested(() => this.statements(otherwise));
    this.code("ENDIF");
  }

  private choiceByJumps({ condition, body, otherwise }: If): void {
    const [other, end]: [Label, Label] = [{ name: "other" }, { name: "past" }];
    const hasElse = otherwise.some(isCode);
    this.skipIf(not(condition), hasElse ? other : end);
    this.nested(() => {
      this.statements(body);
      if (hasElse && fallsThrough(body)) this.ours(`JUMPTO/${this.label(end)}`);
    });
    if (hasElse) this.mark(other);
    this.nested(() => this.statements(otherwise));
    if (!hasElse || fallsThrough(body)) this.mark(end);
  }

  /** DO always makes one pass, so a loop that may make none is guarded. */
  private loop(loop: For): void {
    const limit = limitAfterFirstPass(loop);
    const [next, past]: [Label, Label] = [{ name: "next" }, { name: "past" }];
    if (!limit) this.skipIf(apply("<", loop.to, loop.from), past);
    this.code(`DO/${this.label(next)},${this.print(loop.counter)}=${this.list(loop.from, limit ?? loop.to)}`);
    this.nested(() => this.statements(loop.body));
    this.mark(next);
    if (!limit) this.mark(past);
  }
}
