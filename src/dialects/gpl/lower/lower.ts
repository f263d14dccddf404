import * as ir from "../../../ir/build.ts";
import type { Block, Label, Program, Routine as IrRoutine, Statement } from "../../../ir/program.ts";
import { withOrigin } from "../../../ir/walk.ts";
import { TYPE_NUMBERS } from "../../../runtime/construct/query.ts";

import { meaningOf } from "../../shared/meaning.ts";

import type { Expression, GplMatch, GplProgram, Line, Routine, StatementOf } from "../ast.ts";
import { formalsOf, lowerCall } from "./calls.ts";
import { endsOnCancel } from "./cancel.ts";
import { Slots } from "./slots.ts";
import { initialValues, lowerData, withFirstValues } from "./start.ts";
import { Storage } from "./storage.ts";
import { TEXTS } from "./texts.ts";
import { display, plainPrompt, TRANSFERS } from "./transfers.ts";
import { Usage } from "./usage.ts";
import { Values } from "./values.ts";

const LOWERINGS = { ...TEXTS, ...TRANSFERS };

/** What the lowerings of all routines share. */
class Whole {
  readonly program: GplProgram;
  readonly usage: Usage;
  readonly storage: Storage;
  readonly routines = new Map<Routine, IrRoutine>();
  readonly depth = ir.helper("depth");
  readonly setsDepth: boolean;
  readonly opensFiles: boolean;
  readonly readsErrorLines: boolean;

  constructor(program: GplProgram) {
    this.program = program;
    this.usage = new Usage(program);
    this.storage = new Storage(program, this.usage);
    const matches = [...program.routines.values()].flatMap(({ lines }) => lines.flatMap(({ match }) => match ?? []));
    this.setsDepth = matches.some(({ form }) => form.word === "ZSURF");
    this.opensFiles = matches.some(({ form }) => form.word === "OPEN");
    this.readsErrorLines = matches.some(({ form, found }) => form.action.startsWith("query.lastError") && found.line);
  }
}

export function lower(program: GplProgram): Program {
  const whole = new Whole(program);
  const { storage, usage, routines } = whole;
  for (const routine of program.routines.values()) {
    const [head, next] = routine.lines as [Line, Line];
    const formals = routine === program.main ? [] : formalsOf(routine, storage, usage);
    const isDeclaring = ["declare", "const", "common"].includes(next.statement.kind);
    routines.set(routine, {
      name: routine.head.name,
      heading: [
        ...head.comments,
        ...(routine.head.about ? [routine.head.about] : []),
        ...(isDeclaring ? next.comments : []),
      ],
      helper: false,
      parameters: formals.map(({ variable }) => variable),
      results: formals.filter(({ isResult }) => isResult).map(({ variable }) => variable),
      body: [],
    });
  }
  // The main program comes last, since it starts the COMMON variables that any of them uses.
  const order = [...routines].sort(([a], [b]) => Number(a === program.main) - Number(b === program.main));
  for (const [routine, lowered] of order) lowered.body = new RoutineLowering(whole, routine).body();
  const main = routines.get(program.main)!;
  return { units: null, main, routines: [...routines.values()].filter((each) => each !== main) };
}

class RoutineLowering {
  private readonly whole: Whole;
  private readonly routine: Routine;
  private readonly values: Values;
  private readonly labels = new Map<number, Label>();
  private readonly isMain: boolean;

  constructor(whole: Whole, routine: Routine) {
    this.whole = whole;
    this.routine = routine;
    this.values = new Values(routine, whole.storage);
    this.isMain = routine === whole.program.main;
  }

  body(): Block {
    const { routine, values, isMain, whole } = this;
    const { lines, head } = routine;
    const statements = this.range(1, lines.length);
    const data = lines.flatMap((line) =>
      line.statement.kind === "data" ? [...this.comments(line), ...lowerData(line, line.statement, values)] : [],
    );
    const used = [...whole.storage.within(routine), ...(isMain ? whole.storage.within(undefined) : [])];
    const isGiven = ({ variable: { name } }: (typeof used)[number]): boolean =>
      !isMain && head.parameters.includes(name);
    const constants = lines.flatMap((line) => {
      const items = line.statement.kind === "const" ? line.statement.items : [];
      const isUsed = (name: string): boolean => used.some(({ variable }) => variable.name === name);
      return items
        .map(({ name }) =>
          isUsed(name)
            ? { ...ir.assign(values.stored({ name }).variable, routine.constants.get(name)!), origin: line }
            : [],
        )
        .flat();
    });
    const starts = used
      .filter((each) => !isGiven(each) && !routine.constants.has(each.variable.name))
      .flatMap(initialValues);
    const standard =
      isMain && whole.program.standard === 1982
        ? [ir.perform("drafting.set", [ir.apply("options", "standard", 1982)])]
        : [];
    const orphan =
      isMain && head.parameters.length > 0
        ? [ir.opaque("it takes arguments; convert the MAIN program that calls it")]
        : [];
    return [
      ...withOrigin([...orphan, ...standard], lines[0]),
      ...constants,
      ...withFirstValues(starts, data).flat(),
      ...statements,
    ];
  }

  private comments(line: Line): Block {
    const isHeading = line === this.routine.lines[1] && ["declare", "const", "common"].includes(line.statement.kind);
    return isHeading ? [] : line.comments.map((text) => ({ ...ir.comment(text), origin: line }));
  }

  private label(number: number): Label {
    return this.labels.get(number) ?? this.labels.set(number, { name: String(number) }).get(number)!;
  }

  /** What stands before a line's own work: its label, then its comments. */
  private opening(line: Line): Block {
    const label = line.label === undefined ? [] : [{ ...ir.mark(this.label(line.label)), origin: line }];
    return [...label, ...(line.statement.kind === "data" ? [] : this.comments(line))];
  }

  private range(first: number, end: number): Block {
    const { lines } = this.routine;
    const block: Statement[] = [];
    for (let at = first; at < end; at++) {
      const line = lines[at]!;
      const { statement } = line;
      block.push(...this.opening(line));
      if (statement.kind === "if") {
        const [test, last] = this.choice(at);
        block.push(test, ...this.opening(lines[(at = last)]!));
      } else if (statement.kind === "for") {
        for (const each of withOrigin(this.loop(at, statement), line)) block.push(each);
        at = line.partner;
      } else {
        const plain = endsOnCancel(this.values, at, this.isMain)
          ? plainPrompt(this.slots(at, line.match!), ir.value(this.whole.depth))
          : undefined;
        block.push(...withOrigin(plain ?? this.statement(at), line));
        if (plain) block.push(...this.comments(lines[(at += 3) - 2]!));
      }
    }
    return block;
  }

  /** Gives the index of the ENDIF too. A jump to an ELSE or ELSEIF arrives as the branch before it ends. */
  private choice(at: number): [Statement, number] {
    const { lines } = this.routine;
    const line = lines[at]!;
    const next = lines[line.partner]!;
    const isLast = next.statement.kind === "endif";
    const body = [
      ...this.range(at + 1, line.partner),
      ...(isLast ? [] : this.opening(next).filter(({ kind }) => kind === "label")),
    ];
    const [chained, last] =
      next.statement.kind === "elseif" ? this.choice(line.partner) : [undefined, isLast ? line.partner : next.partner];
    const otherwise = isLast
      ? []
      : [...this.comments(next), ...(chained ? [chained] : this.range(line.partner + 1, last))];
    return [
      {
        kind: "if",
        condition: this.values.condition((line.statement as StatementOf<"if">).condition),
        body,
        otherwise,
        origin: line,
      },
      last,
    ];
  }

  /** The limit and the step are read once. */
  private loop(at: number, { index, from, step, to }: StatementOf<"for">): Block {
    const { values, routine } = this;
    const end = routine.lines[at]!.partner;
    const [counter, limit, stride] = [values.place(index), ir.helper("limit"), ir.helper("stride")];
    const by = step ? values.constant(step) : 1;
    const [up, down] = [ir.atMost(counter, limit), ir.apply(">=", counter, limit)];
    const isKnown = Number.isFinite(by);
    const condition = isKnown
      ? by < 0
        ? down
        : up
      : ir.or(ir.and(ir.less(stride, 0), down), ir.and(ir.not(ir.less(stride, 0)), up));
    const advance = ir.assignTo(
      counter,
      isKnown ? ir.apply(by < 0 ? "-" : "+", counter, Math.abs(by)) : ir.add(counter, stride),
    );
    const body = [...this.range(at + 1, end), ...this.opening(routine.lines[end]!), { ...advance, generated: true }];
    return [
      ir.assign(limit, values.of(to)),
      ...(isKnown ? [] : [ir.assign(stride, values.of(step!))]),
      ir.assignTo(counter, values.of(from)),
      { kind: "loop", test: "before", counts: true, condition, body },
    ];
  }

  private statement(at: number): Block {
    const { values, whole } = this;
    const line = this.routine.lines[at]!;
    const { statement } = line;
    switch (statement.kind) {
      case "assign":
        return [ir.assignTo(values.place(statement.target), values.of(statement.value))];
      case "goto":
        return this.jump(statement);
      case "return":
        return [{ kind: "return" }];
      case "call": {
        const callee = whole.program.routines.get(statement.name)!;
        if (whole.usage.leadsTo(callee, this.routine))
          return [ir.opaque("this call can come back to its caller, which the manual does not provide for")];
        return lowerCall(statement, values, whole.routines.get(callee)!, formalsOf(callee, whole.storage, whole.usage));
      }
      case "save":
        return statement.items.map(({ variable, key }) =>
          ir.perform("saved.set", [values.of(key), values.of(variable)]),
        );
      case "get":
        return statement.items.flatMap(({ variable, key }) => {
          const place = values.destination(variable);
          return [...place.before, ir.perform("saved.get", [values.of(key)], [place.variable]), ...place.after];
        });
      case "untranslated":
        return [ir.opaque(statement.reason)];
      case "command":
        return this.command(at, statement);
      default:
        return [];
    }
  }

  private jump({ labels, locator }: StatementOf<"goto">): Block {
    const jumps = labels.map((label): Statement => ({ kind: "goto", label: this.label(label) }));
    if (!locator) return jumps;
    const way = ir.helper("way");
    return [
      ir.assign(way, ir.apply("trunc", this.values.of(locator))),
      ...jumps.map((each, index): Statement => ({
        kind: "if",
        condition: ir.equal(way, index + 1),
        body: [each],
        otherwise: [],
      })),
      { kind: "fail", message: "the computed GOTO has no such label", raises: true, generated: true },
    ];
  }

  private slots(at: number, match: GplMatch): Slots {
    return new Slots(this.values, match, (name) => this.whole.usage.mayBeSet(this.routine, name, at));
  }

  private command(at: number, command: StatementOf<"command">): Block {
    const { match, otherwise } = this.routine.lines[at]!;
    const first = this.form(at, command, match!);
    if (!otherwise) return first;
    const type = ir.helper("type");
    const entity = this.slots(at, match!).value(match!.form.ifPoint!);
    return [
      ...ir.ours([ir.perform("query.attribute", [entity, "type"], [type])]),
      ir.when(ir.equal(type, TYPE_NUMBERS.point!), first, this.form(at, command, otherwise)),
    ];
  }

  private form(at: number, { target }: StatementOf<"command">, match: GplMatch): Block {
    const { whole, isMain } = this;
    const line = this.routine.lines[at]!;
    const [slots, { action, reason }] = [this.slots(at, match), match.form];
    if (reason) return [ir.opaque(reason)];
    if (action === "passes")
      return [
        {
          ...ir.comment(`Left out, as it leaves the drawing alone: ${line.text.replace(/\s*\$\$.*/, "")}`),
          note: true,
        },
      ];
    if (action === "pause")
      return [...display(slots), ...(whole.opensFiles ? [ir.perform("channels.closeAll", [])] : []), ir.PLACEHOLDER];
    if (action === "stop")
      return [...display(slots), ...(isMain ? [] : [ir.perform("stop", [])]), { kind: "return", generated: !isMain }];
    const hidden = match.taken.find(
      ({ argument, kind }) =>
        /^(array|anyrun)$/.test(kind) && this.values.stored(argument as Expression & { kind: "name" }).tail,
    );
    if (hidden && match.form.word !== "WRITE")
      return [ir.opaque("it fills a text array whose characters SETCHL also hides and shows")];
    const meaning = meaningOf(action);
    if (!meaning) return LOWERINGS[action]!(slots);
    const numbered =
      whole.readsErrorLines &&
      /^(points|lines|circles|corners|curves|vectors|planes|unevaluated|copies|edit|drafting|dimensions|symbols)\./.test(
        meaning.name,
      );
    if (meaning.name === "setDepth")
      return [ir.assign(whole.depth, slots.value("depth")), ir.perform("setDepth", [whole.depth])];
    return [
      ...(numbered ? [ir.perform("setLineNumber", [line.line])] : []),
      ...slots.mean(meaning, target, !whole.setsDepth),
    ];
  }
}
