import { FAILURE, UNTRANSLATED } from "../../src/dialects/shared/markers.ts";
import * as ir from "../../src/ir/build.ts";
import type { Ask, Block, Expression, Label, Operation, Statement } from "../../src/ir/program.ts";
import { simplify } from "../../src/ir/simplify.ts";
import * as walk from "../../src/ir/walk.ts";
import { plainTestsOf } from "../../src/rewrite/plain-tests.ts";
import { cosd, sind } from "../../src/runtime/math.ts";
import { describeOrigin, Listing, wrap } from "../shared/emitter.ts";
import { unexpected } from "../shared/infix.ts";
import { COMMANDS } from "./commands.ts";
import { type Expressions, readable } from "./expressions.ts";

const COMMENT_WIDTH = 96;
const INDENT = "   ";
/** Well within the tolerance of a comparison, and few enough to drop the noise of binary fractions. */
const DECIMALS = 10;

type Position = readonly [Expression, Expression];

/** The two ends of a line or an arc. */
function endsOf(statement: Statement | undefined): [Position, Position] | undefined {
  if (statement?.kind !== "do") return undefined;
  const [x, y, a, b, from, to] = statement.args as [Expression, Expression, Expression, Expression, ...Expression[]];
  if (statement.name === "line")
    return [
      [x, y],
      [a, b],
    ];
  const along = (centre: Expression, angle: Expression, name: "cosd" | "sind"): Expression => {
    const share = angle.kind === "constant" ? { cosd, sind }[name](Number(angle.value)) : NaN;
    const known = Number(walk.constantOf(centre)) + Number(walk.constantOf(b)) * share;
    if (!Number.isNaN(known)) return ir.value(Number(known.toFixed(DECIMALS)) + 0);
    if (share === 0) return centre;
    return simplify(
      ir.add(centre, Math.abs(share) === 1 ? ir.multiply(share, b) : ir.multiply(b, ir.apply(name, angle))),
    );
  };
  const rim = (angle: Expression): Position => [along(x, angle, "cosd"), along(y, angle, "sind")];
  return statement.name === "arc" ? [rim(from!), rim(to!)] : undefined;
}

export class MacroWriter extends Listing {
  private readonly expressions: Expressions;
  private depth = 0;
  /** The tests that the next line stands under. */
  private tests = "";

  constructor(expressions: Expressions) {
    super();
    this.expressions = expressions;
  }

  comment(text: string): void {
    this.code(...(text === "" ? [""] : wrap(text, COMMENT_WIDTH).map((line) => `! ${line}`)));
  }

  code(...lines: readonly string[]): void {
    this.add(...lines.map((line) => INDENT.repeat(this.depth) + this.tests + line));
  }

  block(block: Block): void {
    // One whose reference is kept, or that is moved afterwards, is a contour by itself.
    const isAlone = (at: number): boolean => {
      const [own, next] = [block[at], block[at + 1]];
      return (
        (own?.kind === "do" && own.results[0] !== undefined) ||
        (next?.kind === "do" && next.name === "targetDefinition")
      );
    };
    const followsOn = (at: number): boolean => {
      const [before, own] = [endsOf(block[at - 1]), endsOf(block[at])];
      if (!before || !own || isAlone(at - 1) || isAlone(at)) return false;
      return before[1].every((each, axis) => walk.sameExpression(each, own[0][axis]!));
    };
    block.forEach((statement, at) =>
      this.within(statement, false, () =>
        endsOf(statement)
          ? this.piece(statement as Operation, !followsOn(at), !followsOn(at + 1))
          : this.statement(statement),
      ),
    );
  }

  private list(...expressions: readonly Expression[]): string {
    return expressions.map((each) => this.expressions.print(each)).join(", ");
  }

  private label(label: Label): string {
    return this.expressions.labels.of(label);
  }

  /** Lines and arcs that follow on from each other are one contour. */
  private piece(operation: Operation, opens: boolean, closes: boolean): void {
    const { name, args, results } = operation;
    const [start, end] = endsOf(operation)!;
    if (opens) this.code("contour [", `${INDENT}start ${this.list(...start)}`);
    this.code(
      INDENT + (name === "arc" ? `arc ${this.list(args[0]!, args[1]!, ...end)}, ccw` : `line ${this.list(...end)}`),
    );
    if (closes) this.code("]");
    if (results[0]) this.code(`${this.expressions.name(results[0])} = ContourRef`);
  }

  private statement(statement: Statement): void {
    switch (statement.kind) {
      case "comment":
        return this.comment(statement.text);
      case "opaque":
        this.comment(`${UNTRANSLATED} ${describeOrigin(statement.origin)}`);
        return this.comment(`  (${statement.reason})`);
      case "label":
        return this.add(`:${this.label(statement.label)}`);
      case "goto":
        return this.code(`goto ${this.label(statement.label)}`);
      case "assign": {
        const { target, index, value } = statement;
        return this.code(`${this.list(index ? ir.element(target, index) : ir.value(target))} = ${this.list(value)}`);
      }
      case "do":
        return this.operation(statement);
      case "ask":
        return this.prompt(statement);
      case "if":
        this.tests = plainTestsOf(statement.condition)!
          .map((each) => `if ${this.list(each)} then `)
          .join("");
        this.block(statement.body);
        this.tests = "";
        return;
      case "for": {
        const { counter, from, to, step } = statement;
        const name = this.expressions.name(counter);
        this.code(`for ${name} = ${this.list(from)} to ${this.list(to)}${step ? ` step ${step}` : ""}`);
        this.depth++;
        this.block(statement.body);
        this.depth--;
        return this.code(`next ${name}`);
      }
      case "fail":
        return this.code(`stop "${FAILURE}${readable(statement.message)}"`);
      default:
        return unexpected(statement.kind);
    }
  }

  private operation({ name, args, results }: Operation): void {
    if (name === "stop") return this.code('stop "Finished"');
    if (name === "message") return this.message(args);
    const isOwn = name === "targetDefinition";
    const lines = isOwn ? String(walk.constantOf(args[0])).split("\n") : (COMMANDS[name] ?? unexpected(name));
    const written = (mark: string, at: number): string => {
      if (mark === ">") return this.expressions.name(results[at]!);
      return name === "openFile" && at === 1 ? String(walk.constantOf(args[1])) : this.list(args[at + Number(isOwn)]!);
    };
    const isWanted = (line: string): boolean => [...line.matchAll(/>(\d)/g)].every(([, at]) => results[Number(at)]);
    for (const line of lines.filter(isWanted))
      this.code(line.replace(/([#>])(\d)/g, (_, mark: string, at: string) => written(mark, Number(at))));
  }

  /** A blank keeps the name of a variable apart from any word that follows it. */
  private message(parts: readonly Expression[]): void {
    const words = parts.map((part, at) => {
      if (part.kind === "constant") return String(part.value);
      return `%${this.list(part)}${/^[\w$(]/.test(String(walk.constantOf(parts[at + 1]) ?? "")) ? " " : ""}`;
    });
    this.code(`message "${words.join("")}"`);
  }

  private prompt({ type, label, choices = [], results, default: offer }: Ask): void {
    const [first, second] = results.map((each) => this.expressions.name(each));
    const wording = [label.trim(), ...choices.map((item, at) => `${at + 1} = ${item}`)].map(readable).join("\\n");
    if (type === "point") return this.code(`input "${wording} X", ${first}, 0`, `input "${wording} Y", ${second}, 0`);
    // YESNO offers no answer of its own.
    if (type === "yesNo" && !offer) return this.code(`yesno "${wording}", ${first}`);
    const blank = ir.value(type === "text" ? "" : Number(type === "choice"));
    this.code(
      `input "${wording}${type === "yesNo" ? " (1 = yes, 0 = no)" : ""}", ${first}, ${this.list(offer ?? blank)}`,
    );
  }
}
