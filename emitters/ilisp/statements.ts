import { UNTRANSLATED } from "../../src/dialects/shared/markers.ts";
import * as ir from "../../src/ir/build.ts";
import type { Ask, Block, Call, If, Loop, Operation, Routine, Statement, Variable } from "../../src/ir/program.ts";
import * as walk from "../../src/ir/walk.ts";
import { ZERO_VALUES } from "../../src/rewrite/known-values.ts";
import type { Scopes } from "../../src/rewrite/scopes.ts";
import { describeOrigin, Listing, oneLine, wrap } from "../shared/emitter.ts";
import { unexpected } from "../shared/infix.ts";
import { sole } from "../shared/layout.ts";
import type { Namer } from "../shared/names.ts";
import { type Form, formOf, layOut, quote } from "./expressions.ts";
import { OPERATIONS, promptFor } from "./operations.ts";
import { MAKE } from "./prepare.ts";

const WIDTH = 100;
const MAX_INDENT = 40;

/** What a prompt or a function gave, until it has been taken apart. */
const GIVEN = ir.helper("given");

const nth = (at: number, list: Form): Form =>
  at < 3 ? [["CAR", "CADR", "CADDR"][at]!, list] : ["NTH", String(at), list];

export class LispWriter extends Listing {
  /** The first word of each form that has been written. */
  readonly called = new Set<string>();
  private readonly names: Namer<{ name: string }>;
  private readonly scopes: Scopes;
  private depth = 0;
  private inHelper = false;

  constructor(names: Namer<{ name: string }>, scopes: Scopes) {
    super();
    this.names = names;
    this.scopes = scopes;
  }

  comment(text: string): void {
    this.code(...wrap(text, this.room - 2).map((line) => `; ${line}`));
  }

  /** The main function holds what routines share, and they see it by ILISP's dynamic scope. */
  define(routine: Routine, isMain: boolean): void {
    const { scopes } = this;
    const { results = [], body } = routine;
    const parameters = scopes.parametersOf(routine);
    const own = scopes.usedIn(routine).filter((each) => !parameters.includes(each) && !scopes.shared.has(each));
    const needsGiven = walk.statementsIn(body).some((each) => this.formsOf(each)?.flat(2).includes(this.form(GIVEN)));
    const locals = [...own, ...(isMain ? scopes.shared : []), ...(needsGiven ? [GIVEN] : [])];
    const header = [...parameters, ...(locals.length > 0 ? ["/", ...locals] : [])];
    const words = header.map((each) => (typeof each === "string" ? each : this.names.of(each)));
    this.inHelper = routine.helper;
    this.source = routine.helper ? { origin: undefined, ours: true } : undefined;
    const [first, ...more] = wrap(`(DEFUN ${this.names.of(routine)} (${words.join(" ")})`, WIDTH - 4);
    this.code(first!, ...more.map((line) => `    ${line}`));
    // A local starts with whatever its caller has under that name.
    const unset = results.filter(
      (each) => !parameters.includes(each) && scopes.liveness.atEntry(routine).includes(each),
    );
    this.nested([...ir.ours(unset.map((each) => ir.assign(each, ZERO_VALUES[each.type] ?? false))), ...body], () => {
      const values = results.map((each) => this.form(each));
      if (isMain) this.write(["CAD-REDRAW"]);
      else if (values[0]) this.write(values.length > 1 ? ["LIST", ...values] : values[0]);
      else if (!body.some(walk.isCode)) this.write("nil");
    });
    this.source = undefined;
  }

  private get room(): number {
    return WIDTH - Math.min(2 * this.depth, MAX_INDENT);
  }

  private code(...lines: readonly string[]): void {
    this.add(...lines.map((line) => " ".repeat(WIDTH - this.room) + line));
  }

  private form(operand: ir.Operand): Form {
    return formOf(ir.value(operand), this.names);
  }

  /** `opens`: the closing parenthesis is left for `nested` to write. */
  private write(form: Form, opens = false): void {
    const note = (each: Form): void => {
      if (typeof each === "string") return;
      if (typeof each[0] === "string") this.called.add(each[0]);
      each.forEach(note);
    };
    note(form);
    const lines = layOut(form, this.room);
    this.code(...(opens ? lines.with(-1, lines.at(-1)!.slice(0, -1)) : lines));
  }

  private nested(block: Block, more?: () => void): void {
    this.depth++;
    for (const statement of block) this.within(statement, this.inHelper, () => this.statement(statement));
    more?.();
    this.depth--;
    this.code(")");
  }

  private statement(statement: Statement): void {
    if (statement.kind === "comment") return this.comment(statement.text);
    if (statement.kind === "if") return this.choice(statement);
    if (statement.kind === "loop") return this.loop(statement);
    if (statement.kind !== "opaque")
      return (this.formsOf(statement) ?? unexpected(statement.kind)).forEach((form) => this.write(form));
    this.comment(`${UNTRANSLATED} ${describeOrigin(statement.origin)}`);
    this.comment(`  (${statement.reason})`);
    // A branch needs a form, and a run has to pass the comment.
    this.write(["WRITE-LINE", quote(`Not translated: line ${statement.origin?.line ?? 1}`)]);
  }

  private formsOf(statement: Statement): Form[] | undefined {
    switch (statement.kind) {
      case "assign": {
        const [target, value] = [this.form(statement.target), this.form(statement.value)];
        return [["SETQ", target, statement.index ? ["with-item", target, this.form(statement.index), value] : value]];
      }
      case "do":
        return [this.operation(statement)];
      case "ask":
        return this.prompt(statement);
      case "call":
        return [this.call(statement)];
      case "fail":
        return [["fail", quote(oneLine(statement.message))]];
      default:
        return undefined;
    }
  }

  private operation({ name, args, results: [result, found] }: Operation): Form {
    const given = args.map((each) => this.form(each));
    const form = name === MAKE ? this.made(result!, given[0]) : (OPERATIONS[name] ?? unexpected(name))(given as never);
    if (!result) return form;
    return [
      "SETQ",
      this.form(result),
      form,
      ...(found ? [this.form(found), ["NOT", ["NULL", this.form(result)]]] : []),
    ];
  }

  private made({ type, size, capacity = 0 }: Variable, values: Form = "nil"): Form {
    const blank = type === "text" ? " ".repeat(capacity) : (ZERO_VALUES[type] ?? false);
    return size ? ["new-array", String(Math.min(size, 2 ** 30)), this.form(blank), values] : "nil";
  }

  /** Sets several variables from the items of a list. */
  private spread(list: Form, targets: readonly (Variable | undefined)[]): Form[] {
    return targets.flatMap((each, at) => (each ? [this.form(each), nth(at, list)] : []));
  }

  private call({ routine, args = [], results = [] }: Call): Form {
    const given = this.scopes.parametersOf(routine).map((each, at) => this.form(args[at] ?? each));
    const form = [this.names.of(routine), ...given];
    if (!results.some(Boolean)) return form;
    if (routine.results!.length === 1) return ["SETQ", this.form(results[0]!), form];
    return ["SETQ", this.form(GIVEN), form, ...this.spread(this.form(GIVEN), results)];
  }

  private prompt(ask: Ask): Form[] {
    const { type, results, cancelled, default: offer } = ask;
    const isFlag = offer && walk.typeOf(offer) === "flag";
    const asking = promptFor(ask, offer && (isFlag ? ["IF", this.form(offer), "1.0", "0.0"] : this.form(offer)));
    const given = this.form(GIVEN);
    const taking = (answer: Form): Form[] =>
      type === "point"
        ? this.spread(answer, results).map((each, at) => (at % 2 ? ["FLOAT", each] : each))
        : [this.form(results[0]!), results[0]!.type === "flag" ? ["=", answer, "1.0"] : answer];
    if (cancelled)
      return [
        ["SETQ", given, asking, this.form(cancelled), ["NULL", given]],
        ["IF", given, ["SETQ", ...taking(given)]],
      ];
    const answer = ["answered", asking];
    return [["SETQ", ...(type === "point" ? [given, answer, ...taking(given)] : taking(answer))]];
  }

  private choice(test: If): void {
    const branches = test.otherwise.length > 0 ? [test.body, test.otherwise] : [test.body];
    const forms = branches.map(sole).map((only) => only && this.formsOf(only));
    if (forms.every((each) => each?.length === 1)) {
      const head = ["IF", this.form(test.condition)];
      const whole = [...head, forms[0]![0]!];
      if (forms.length === 1 && layOut(whole, this.room).length === 1)
        return this.within(test.body[0]!, this.inHelper, () => this.write(whole));
      this.write(head, true);
      return this.nested(branches.flat());
    }
    this.code("(COND");
    this.nested([], () => this.clauses(test));
  }

  private clauses({ condition, body, otherwise }: If): void {
    this.clause(this.form(condition), body);
    const next = sole(otherwise);
    if (next?.kind === "if") this.within(next, this.inHelper, () => this.clauses(next));
    else if (otherwise.length > 0) this.clause("T", otherwise);
  }

  private clause(condition: Form, body: Block): void {
    const from = this.lines.length;
    this.write(condition);
    this.lines[from] = this.lines[from]!.replace(/^ */, "$&(");
    this.nested(body, () => body.some(walk.isCode) || this.write("nil"));
  }

  private loop({ test, condition, body }: Loop): void {
    if (test === "before") {
      this.write(["WHILE", this.form(condition)], true);
      return this.nested(body);
    }
    this.code("(WHILE");
    this.nested([], () => {
      this.code("(PROGN");
      this.nested(body, () => this.write(this.form(condition)));
    });
  }
}
