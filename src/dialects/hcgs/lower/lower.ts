import * as ir from "../../../ir/build.ts";
import type { Block, Expression, Label, Program, Routine, Statement } from "../../../ir/program.ts";
import { withOrigin } from "../../../ir/walk.ts";
import { stemOf } from "../../../source/source-file.ts";
import type { CommandOf, Condition, Line, Macro } from "../ast.ts";
import type { Flow } from "../flow.ts";
import type { Library } from "../library.ts";
import { isMenuCommand } from "../machine.ts";
import { DataFiles } from "./data-files.ts";
import { Desk } from "./desk.ts";
import { Expressions, rounded } from "./expressions.ts";
import { MenuLines } from "./menu-lines.ts";
import { Variables } from "./variables.ts";

export const lower = (library: Library, flow: Flow): Program => new Lowering(library, flow).program();

class Lowering {
  private readonly library: Library;
  private readonly flow: Flow;
  private readonly variables: Variables;
  private readonly expressions: Expressions;
  private readonly menus: MenuLines;
  private readonly files: DataFiles;
  private readonly routines: Map<Macro, Routine>;
  /** The macro being lowered, and its labels. */
  private macro: Macro;
  private labels = new Map<number, Label>();

  constructor(library: Library, flow: Flow) {
    this.library = library;
    this.flow = flow;
    this.variables = new Variables(library);
    this.expressions = new Expressions(library, this.variables);
    this.menus = new MenuLines(library, flow, new Desk(this.variables, this.expressions));
    this.files = new DataFiles(library, this.variables, this.expressions);
    this.macro = library.macros[0]!;
    this.routines = new Map(library.macros.map((macro) => [macro, emptyRoutine(macro)]));
  }

  program(): Program {
    for (const [macro, routine] of this.routines) {
      this.macro = macro;
      this.labels = new Map([...macro.labels.keys()].map((number) => [number, { name: String(number) }]));
      const trailer = macro.trailer.map((line) => ({ ...ir.comment(`After END: ${line.text}`), origin: line }));
      routine.body = [...this.range(routine.heading.length, macro.lines.length), ...trailer];
    }
    const [first, ...routines] = [...this.routines.values()] as [Routine, ...Routine[]];
    const { setup } = this.variables;
    // The setup must run once only, so a main macro that is called again needs a program round it.
    if (this.library.macros.some(({ lines }) => lines.some(({ callee }) => callee === this.library.macros[0]))) {
      const main = {
        name: first.name,
        heading: [],
        helper: false,
        body: [...setup, { kind: "call", routine: first } as const],
      };
      return { units: "mm", main, routines: [first, ...routines] };
    }
    first.body = [...setup, ...first.body];
    return { units: "mm", main: first, routines };
  }

  /** The lines from `from` up to `to`, and then the label of line `to`, which closes the block. */
  private range(from: number, to: number): Block {
    const { lines } = this.macro;
    const block: Statement[] = [];
    this.variables.startStretch();
    for (let index = from; index < to; index++) {
      const line = lines[index]!;
      if (line.label !== undefined || line.partner > index) this.variables.startStretch();
      const statements = line.partner > index ? this.compound(line, index) : this.simple(line);
      this.variables.passOver(statements);
      for (const each of withOrigin(this.labelOf(line), line)) block.push(each);
      for (const each of withOrigin(statements.length > 0 ? statements : [ir.PLACEHOLDER], line)) block.push(each);
      while (lines[index]!.partner > index) index = lines[index]!.partner;
    }
    this.variables.startStretch();
    return lines[to] ? [...block, ...withOrigin(this.labelOf(lines[to]), lines[to])] : block;
  }

  private labelOf({ label }: Line): Block {
    return label === undefined ? [] : [ir.mark(this.labels.get(label)!)];
  }

  private test(condition: Condition): [before: Block, test: Expression] {
    const before = [...this.variables.guards(condition)];
    return [before, this.expressions.condition(condition, before)];
  }

  private compound({ command, partner }: Line, index: number): Block {
    const closer = this.macro.lines[partner]!;
    const body = this.range(index + 1, partner);
    switch (command.kind) {
      case "if": {
        const [before, condition] = this.test(command.condition);
        const otherwise = closer.command.kind === "else" ? this.range(partner + 1, closer.partner) : [];
        return [...before, { kind: "if", condition, body, otherwise }];
      }
      case "while": {
        const [before, condition] = this.test(command.condition);
        return [
          ...before,
          { kind: "loop", test: "before", condition, body: [...body, ...this.test(command.condition)[0]] },
        ];
      }
      case "for":
        return this.countedLoop(command, body, closer);
      default: {
        const [before, done] = this.test((closer.command as CommandOf<"until">).condition);
        const end = withOrigin([...before, ir.PLACEHOLDER], closer);
        return [{ kind: "loop", test: "after", condition: ir.not(done), body: [...body, ...end] }];
      }
    }
  }

  /** HiCAD tests only at NEXT, and reads counter and limit afresh there. A later pass finds the plain cases. */
  private countedLoop({ counter: name, from, to }: CommandOf<"for">, body: Block, next: Line): Block {
    const { variables, expressions } = this;
    const counter = variables.of(name.key)[0]!;
    const before = [...variables.guards([from, to])];
    const first = rounded("floor", expressions.number(from, before));
    const step = [...variables.guards(name), ir.assign(counter, ir.add(counter, 1)), ...variables.guards(to)];
    const condition = ir.atMost(counter, rounded("floor", expressions.number(to, step)));
    const loop: Statement = { kind: "loop", test: "after", condition, body: [...body, ...withOrigin(step, next)] };
    return [...before, variables.written(name.key), ir.assign(counter, first), loop];
  }

  private simple(line: Line): Block {
    const { command } = line;
    const { variables, menus } = this;
    if (command.kind === "comment")
      return command.shown
        ? [ir.comment(command.text), ir.perform("message", [command.text])]
        : [ir.comment(command.text)];
    const states = this.flow.statesAt(line);
    if (states.length === 0)
      return [command.kind === "end" ? { ...ir.PLACEHOLDER, dead: true } : ir.deadCode(line.text)];
    if (isMenuCommand(command)) return menus.lower(command, states);
    switch (command.kind) {
      case "start": {
        const in3D = command.menu > 100;
        return [
          ...menus.enter(command),
          ir.assign(variables.flag("3D"), in3D),
          ...variables.write("%ZU", in3D ? 3 : 2),
        ];
      }
      case "end":
        return [...(command.restores ? [menus.restoreCallersMenu()] : []), { kind: "return" }];
      case "goto":
        return [{ kind: "goto", label: this.labels.get(command.label)! }];
      case "call":
        return command.returns ? this.call(line) : [...this.call(line), { kind: "return" }];
      case "assign":
      case "assignText":
        return this.assignment(command);
      case "ask":
        return this.prompt(command);
      case "delete":
        return variables.forget(command.target);
      case "probe":
        return [ir.assign(variables.flag("VORHD"), variables.isSet(command.target.key))];
      case "message":
        return [ir.perform("message", [command.text])];
      case "display":
        return [ir.screenOnly(line.text)];
      case "unsupported":
        return [ir.opaque(command.reason)];
      case "path":
        return variables.write("$@9", this.library.groups.get(command.group.toUpperCase())!);
      case "open":
      case "read":
      case "write":
      case "close":
      case "copy":
      case "makeFolder":
        return this.files.lower(command);
      case "formStart":
      case "formEnd":
        return [];
      default:
        throw new Error(`line ${line.line} (${command.kind}) should have been refused or lowered with its block`);
    }
  }

  private call(line: Line): Block {
    const callee = line.callee!;
    const call: Statement = { kind: "call", routine: this.routines.get(callee)! };
    if (!callee.lines.some(({ command }) => command.kind === "end" && command.restores)) return [call];
    const reached = new Set([callee]);
    for (const macro of reached) for (const each of macro.lines) if (each.callee) reached.add(each.callee);
    return this.menus.aroundCall(line, call, reached.has(this.macro));
  }

  private assignment(command: CommandOf<"assign" | "assignText">): Block {
    const { variables, expressions } = this;
    const before = [...variables.guards(command.value)];
    const value =
      command.kind === "assign" ? expressions.number(command.value, before) : expressions.text(command.value, before);
    if (command.target.key === "$@" && command.value.kind === "literal") {
      return [ir.assign(variables.format, ir.symbol(command.value.value)), ...variables.write("$@", value)];
    }
    const { results, after } = variables.receiver(command.target);
    return [...before, ir.assign(results[0]!, value), ...after];
  }

  /** VAR offers what the variable holds as the default, if it holds anything. */
  private prompt({ target, whole, label, form }: CommandOf<"ask">): Block {
    const { variables } = this;
    const isPoint = target.type === "point" || target.type === "line";
    const type = isPoint ? "point" : whole ? "integer" : target.type;
    const ask = (offers: boolean): Block => {
      const { results, after } = variables.receiver(target);
      const request = { type, label: label || target.spelling, results, form: form?.line } as const;
      return variables.ask({ ...request, default: offers ? ir.value(results[0]!) : undefined }, isPoint, after);
    };
    const field = isPoint ? ask(false) : [ir.when(variables.isSet(target.key), ask(true), ask(false))];
    return form?.first === false && this.library.flags.has("ESC")
      ? [ir.when(ir.not(variables.flag("ESC")), field)]
      : field;
  }
}

function emptyRoutine({ source, lines }: Macro): Routine {
  const start = lines.findIndex(({ command, label }) => command.kind !== "comment" || label !== undefined);
  const heading = lines.slice(0, start).map(({ command }) => (command as CommandOf<"comment">).text);
  return { name: stemOf(source.name), heading, helper: false, body: [] };
}
