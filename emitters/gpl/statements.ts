import { FONTS } from "../../src/dialects/gpl/forms/parts.ts";
import { FAILURE } from "../../src/dialects/shared/markers.ts";
import { element, equal, value } from "../../src/ir/build.ts";
import { factsOf } from "../../src/ir/catalogue.ts";
import type { Assign, Block, Expression, If, Label, Operation, Routine, Statement } from "../../src/ir/program.ts";
import { argumentsOf, blocksOf, constantOf, isCode, optionsOf, sameExpression, typeOf } from "../../src/ir/walk.ts";
import { labelsIn } from "../../src/rewrite/jumps.ts";
import type { Liveness } from "../../src/rewrite/liveness.ts";
import { unexpected } from "../shared/infix.ts";
import { type Slots, sole, wordFor } from "../shared/layout.ts";
import { comparesText } from "./prepare.ts";
import { ENTITY_QUERIES } from "./entities.ts";
import { display, formAt, writeForm, writePrompt } from "./prompts.ts";
import { assignText, compareText } from "./text.ts";
import { SCRATCH, type Writer } from "./writer.ts";

const FIRST_NEW_LABEL = 1000;

export interface Surroundings {
  readonly routine: Routine;
  readonly isMain: boolean;
  readonly liveness: Liveness;
  /** A call's text after `CALL/`. */
  call(routine: Routine): string;
}

export class StatementWriter {
  private readonly out: Writer;
  private readonly around: Surroundings;
  private readonly labels: Map<Label, number>;

  constructor(out: Writer, around: Surroundings) {
    this.out = out;
    this.around = around;
    this.labels = numberLabels(labelsIn(around.routine.body));
  }

  block(block: Block): void {
    const { out } = this;
    const written = new Set<number>();
    out.block(block, (statement, index) => {
      if (written.has(index)) return;
      const form = formAt(block, index);
      const following = block[index + 1];
      out.within(statement, this.around.routine.helper, () => {
        if (form.length > 1) {
          form.forEach((_, offset) => written.add(index + offset));
          writeForm(out, form);
        } else if (statement.kind === "do" && following?.kind === "do" && looksThenOpens(statement, following)) {
          written.add(index + 1);
          this.operation(following);
          out.setFlag(statement.results[0], `${out.status}.EQ.0`);
        } else if (statement.kind === "do" && following?.kind === "if" && this.onlyTestsSuccess(statement, following)) {
          written.add(index + 1);
          this.operation({ ...statement, results: statement.results.with(-1, undefined) });
          this.choice({ ...following, condition: equal(SCRATCH.status, 0) });
        } else this.statement(statement);
      });
    });
  }

  /** The status of a READ can be tested as it is, where nothing else needs a flag for it. */
  private onlyTestsSuccess({ name, results }: Operation, test: If): boolean {
    const found = results.at(-1);
    if (!factsOf(name).tentative || !found || !sameExpression(test.condition, equal(found, 1))) return false;
    const { liveness } = this.around;
    return !liveness.after(test, found) && !blocksOf(test).some((block) => liveness.atStartOf(block, found));
  }

  private statement(statement: Statement): void {
    const { out } = this;
    const line = this.oneLiner(statement);
    if (line !== undefined) return out.code(line);
    switch (statement.kind) {
      case "comment":
        return out.comment(statement.text);
      case "opaque":
        return out.untranslated(statement);
      case "label":
        return out.code(`${this.labels.get(statement.label)} CONTIN`);
      case "assign":
        return assignText(out, targetOf(statement), statement.value);
      case "do":
        return this.operation(statement);
      case "ask":
        return writePrompt(out, statement);
      case "if":
        return this.choice(statement);
      case "for":
        out.code(`FOR ${out.print(statement.counter)}=${out.print(statement.from)}, UNTIL ${out.print(statement.to)}`);
        out.nested(() => this.block(statement.body));
        return out.code("EOFI");
      case "fail":
        display(out, FAILURE + statement.message);
        return out.code("STOP/'ERROR'");
      default:
        return unexpected(statement.kind);
    }
  }

  /** The statement as one GPL statement, if it is one. Only such a one can follow a plain IF. */
  private oneLiner(statement: Statement): string | undefined {
    const { out } = this;
    if (statement.kind === "goto") return `GOTO ${this.labels.get(statement.label)}`;
    if (statement.kind === "return") return this.around.isMain ? "STOP" : "RETURN";
    if (statement.kind === "call") return `CALL/${this.around.call(statement.routine)}`;
    if (statement.kind === "assign" && typeOf(statement.value) !== "text") {
      const [text] = argumentsOf(statement.value, "length") ?? [];
      const target = out.print(targetOf(statement));
      if (constantOf(text) === "") return `${target}=0`;
      return text ? `OBTAIN/NUMBER,${out.print(text)},${target}` : `${target}=${out.print(statement.value)}`;
    }
    if (statement.kind !== "do") return undefined;
    const { name, args } = statement;
    const shape = this.shape(statement);
    if (shape) return this.handle(statement) + shape;
    if (name === "edit.erase") return `DELETE/${out.list(...argumentsOf(args[0]!, "list")!)}`;
    if (ENTITY_QUERIES[name])
      return (
        ENTITY_QUERIES[name] +
        out.list(
          ...args,
          ...statement.results.map((each, at) =>
            at === 0 && statement.index ? element(each!, statement.index) : (each ?? SCRATCH.spare),
          ),
        )
      );
    if (name === "stop") return "STOP";
    if (name === "setLineType") return `FONT/${wordFor(FONTS, args[0])}`;
    if (name === "closeFile") return `CLOSE/${out.list(...args)},${out.status}`;
    const word = name === "setColor" ? "PEN" : name === "setLayer" ? "LEVEL" : name === "erase" ? "DELETE" : undefined;
    return word && `${word}/${out.list(...args)}`;
  }

  private shape({ name, args }: Operation): string | undefined {
    const { out } = this;
    if (name === "point" || name === "pointInSpace") return `POINT/${out.list(...args)}`;
    if (name === "line" || name === "lineInSpace") return `LINE/${out.list(...args)}`;
    if (name === "vectors.between") return `VECTOR/${out.list(...args.flatMap((each) => argumentsOf(each, "list")!))}`;
    if (name === "planes.fromEquation") {
      const { center, corner } = optionsOf(args[4]);
      return `PLANE/${out.list(...args.slice(0, 4))},CENTER,${out.print(center!)},CORNER,${out.print(corner!)}`;
    }
    if (name !== "circle" && name !== "circleInSpace" && name !== "arc") return undefined;
    const [x, y, z, radius, from, to] = (name === "circle" ? args.toSpliced(2, 0, value(0)) : args).map((each) =>
      out.print(each),
    );
    return `CIRCLE/CENTER,${x},${y},${z},RADIUS,${radius}${from ? `,GOANG,${from},ENDANG,${to}` : ""}`;
  }

  private handle({ results: [handle], index }: Operation): string {
    return handle ? `${this.out.print(index ? element(handle, index) : handle)}=` : "";
  }

  /** A GPL string has at least one character. */
  private nonEmpty(text: Expression): Expression {
    if (constantOf(text) !== "") return text;
    assignText(this.out, value(SCRATCH.spareText), text);
    return value(SCRATCH.spareText);
  }

  private operation(operation: Operation): void {
    const { out } = this;
    const { name, results } = operation;
    const [first, second, third, height, angle] = operation.args as Slots;
    switch (name) {
      case "text": {
        if (out.changesModal("CSIZE", [height])) out.code(`CSIZE/${out.print(height)}`);
        const wording = out.print(this.nonEmpty(third));
        return out.code(
          `${this.handle(operation)}NOTE/${out.list(first, second)},ANGLE,${out.print(angle)},${wording}`,
        );
      }
      case "message":
        return first.kind === "constant" ? display(out, String(first.value)) : out.code(`DISPLA/${out.print(first)}`);
      case "openFile":
        return out.code(`OPEN/${out.print(first)},${String(constantOf(second))},${out.status}`);
      case "fileExists":
        out.code(`OPEN/${out.print(first)},INPUT,${out.status}`);
        out.setFlag(results[0], `${out.status}.EQ.0`);
        return out.code(`CLOSE/${out.print(first)},${out.status}`);
      case "writeLine":
        return out.code(`WRITE/${out.print(first)},${out.status},-1,${out.print(this.nonEmpty(second))}`);
      case "readNumber":
      case "readText":
      case "readPoint": {
        const targets = results
          .slice(0, -1)
          .map((each) => each ?? (name === "readText" ? SCRATCH.spareText : SCRATCH.spare));
        // A negative count takes a line as it stands, where free format would stop at its first blank.
        out.code(
          `READ/${out.print(first)},${out.status},${name === "readText" ? -1 : targets.length},${out.list(...targets)}`,
        );
        return out.setFlag(results.at(-1), `${out.status}.EQ.0`);
      }
      default:
        return unexpected(name);
    }
  }

  private choice(test: If): void {
    const { out } = this;
    const condition = comparesText(test.condition) ? compareText(out, test.condition) : out.print(test.condition);
    const only = test.otherwise.length === 0 ? sole(test.body) : undefined;
    const line = only && this.oneLiner(only);
    if (only && line) return out.within(only, this.around.routine.helper, () => out.code(`IF (${condition}) ${line}`));

    let branch = test;
    out.code(`IF (${condition}) THEN`);
    for (;;) {
      const { body, otherwise } = branch;
      out.nested(() => this.block(body));
      const next = sole(otherwise);
      if (next?.kind !== "if" || comparesText(next.condition)) break;
      out.within((branch = next), this.around.routine.helper, () =>
        out.code(`ELSEIF (${out.print(next.condition)}) THEN`),
      );
    }
    const { otherwise } = branch;
    if (otherwise.some(isCode)) out.code("ELSE");
    out.nested(() => this.block(otherwise));
    out.code("ENDIF");
  }
}

const targetOf = ({ target, index }: Assign): Expression => (index ? element(target, index) : value(target));

/** OPEN for input says whether the file is there, so it need not be opened twice. */
const looksThenOpens = (look: Operation, open: Operation): boolean =>
  look.name === "fileExists" &&
  open.name === "openFile" &&
  sameExpression(look.args[0]!, open.args[0]!) &&
  constantOf(open.args[1]) === "INPUT";

/** The source's own numbers stay where they are free. */
function numberLabels(labels: readonly Label[]): Map<Label, number> {
  const numbers = new Map<Label, number>();
  const taken = new Set<number>();
  const give = (label: Label, number: number): void => void (numbers.set(label, number), taken.add(number));
  for (const label of labels)
    if (/^\d+$/.test(label.name) && !taken.has(Number(label.name))) give(label, Number(label.name));
  const step = labels.length < 5000 ? 10 : 1;
  let next = FIRST_NEW_LABEL;
  for (const label of labels.filter((each) => !numbers.has(each))) {
    while (taken.has(next)) next += step;
    give(label, next);
  }
  return numbers;
}
