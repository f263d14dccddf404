import type { Point } from "../../../geometry/vector.ts";
import type { DataFile } from "../../../runtime/cad.ts";
import { noFile } from "../../../runtime/files.ts";
import { fail, Halt } from "../../../runtime/halt.ts";
import { round } from "../../../runtime/math.ts";
import type { Session } from "../../../runtime/session.ts";
import { numberText } from "../../../runtime/text.ts";
import type { Tracer } from "../../dialect.ts";
import { failIfReported } from "../../shared/markers.ts";
import type { CommandOf, Line, Literal, Macro, Name } from "../ast.ts";
import { LIMITS } from "../commands.ts";
import { expandFileName } from "../file-groups.ts";
import { isNumber, type Library } from "../library.ts";
import { idle, type MenuCommand, type MenuState, slotOf } from "../machine.ts";
import { MAIN_MENU } from "../menus.ts";
import { hicadError } from "../parse.ts";
import { Desk } from "./desk.ts";
import { cachedAdvance } from "./transitions.ts";
import { Evaluator } from "./evaluate.ts";
import { shortcutsOf } from "./shortcuts.ts";
import { type PickedLine, Store } from "./store.ts";

/** Runs macros line by line, as HiCAD does. */
export class Interpreter {
  private readonly library: Library;
  private readonly session: Session;
  private readonly tracer: Tracer;
  private readonly store: Store;
  private readonly evaluate: Evaluator;
  private readonly desk: Desk;
  private menu: MenuState = { menu: MAIN_MENU };
  private file: DataFile = noFile;

  constructor(library: Library, session: Session, tracer: Tracer) {
    this.library = library;
    this.session = session;
    this.tracer = tracer;
    this.store = new Store(library, session);
    this.evaluate = new Evaluator(this.store, session, tracer);
    this.desk = new Desk(session, this.store, this.evaluate);
  }

  run(): void {
    this.session.setUnits("mm");
    this.call(this.library.macros[0]!, 0);
    failIfReported(this.session);
  }

  private call(first: Macro, depth: number): void {
    this.session.checkCallDepth(depth);
    if (depth > LIMITS.callDepth)
      throw new Halt("limit", `CALLs nest more than ${LIMITS.callDepth} deep${hicadError(1020)}`);
    let macro = first;
    let callersMenu = this.menu;
    let shortcuts = shortcutsOf(macro);
    for (let index = 0; index < macro.lines.length;) {
      const line = macro.lines[index]!;
      const shortcut = shortcuts[index];
      if (shortcut) {
        this.enter(line);
        index = shortcut(this.evaluate, this.tracer) ?? index + 1;
        continue;
      }
      const { command } = line;
      if (command.kind !== "comment") this.enter(line);
      if (command.kind === "end") {
        if (command.restores) this.menu = idle(callersMenu);
        return;
      }
      if (command.kind === "call" && !command.returns)
        [macro, shortcuts, index, callersMenu] = [line.callee!, shortcutsOf(line.callee!), 0, this.menu];
      else index = this.jumpFrom(line, macro, depth) ?? index + 1;
    }
  }

  private enter(line: Line): void {
    this.session.step(line);
    this.tracer.reached(line);
  }

  /** Runs a line that has no shortcut. Gives the index to go on at, unless that is the next line. */
  private jumpFrom(line: Line, macro: Macro, depth: number): number | undefined {
    const { command, partner } = line;
    switch (command.kind) {
      case "goto":
        return macro.labels.get(command.label);
      case "else":
      case "whend":
        return partner;
      case "for":
        for (const bound of [command.from, command.to]) this.evaluate.prepare(bound);
        this.store.write(command.counter.key, Math.floor(this.evaluate.number(command.from)));
        return undefined;
      case "call":
        this.call(line.callee!, depth + 1);
        return undefined;
      default:
        this.perform(line);
        return undefined;
    }
  }

  private perform({ command }: Line): void {
    const { store, evaluate, session } = this;
    switch (command.kind) {
      case "start":
        this.menu = { menu: command.menu };
        store.flags["3D"] = command.menu > 100;
        return store.write("%ZU", command.menu > 100 ? 3 : 2);
      case "option":
      case "up":
      case "ignore":
      case "input":
        return this.operateMenus(command);
      case "assignText":
        return store.write(command.target.key, evaluate.text(evaluate.prepare(command.value)));
      case "ask":
        return this.ask(command);
      case "delete":
        return store.write(command.target.key, undefined);
      case "probe":
        store.flags.VORHD = store.held(command.target.key) !== undefined;
        return;
      case "comment":
        return command.shown ? session.message(command.text) : undefined;
      case "message":
        return session.message(command.text);
      case "unsupported":
        return session.remark("unsupported", command.reason);
      case "open": {
        const name = this.fileName(command.name, ".DAT");
        this.file = session.files.open(name);
        store.flags.VORHD = store.flags.DVORHD = session.files.exists(name);
        return;
      }
      case "read":
        return this.read(command.target);
      case "write":
        return this.file.writeLine(this.written(command));
      case "close":
        this.file = noFile;
        return;
      case "copy":
        evaluate.prepare(command);
        return session.files.copy(this.fileName(command.from), this.fileName(command.to));
      case "makeFolder":
        return session.files.makeFolder(this.fileName(command.name));
      case "path":
        return store.write("$@9", this.library.groups.get(command.group.toUpperCase())!);
      default:
    }
  }

  private operateMenus(command: MenuCommand): void {
    const transition = cachedAdvance(this.menu, command);
    const { reads, onCancel, onNo } = transition;
    if (reads && !this.desk.read(reads.question, reads.argument)) {
      this.menu = onCancel!;
      return;
    }
    const { actions, next, fault } = onNo && !this.desk.yes ? onNo : transition;
    for (const action of actions) this.desk.actions[action](slotOf(this.menu));
    if (fault?.kind === "error") fail(fault.message + hicadError(1));
    if (fault?.kind === "unknown") this.session.remark("unsupported", fault.message);
    this.menu = next;
  }

  private ask({ target, whole, label: written, form }: CommandOf<"ask">): void {
    const { store } = this;
    if (form?.first === false && this.library.flags.has("ESC") && store.flags.ESC) return;
    const label = written || target.spelling;
    const held = store.held(target.key);
    if (target.type === "number") {
      const value = store.ask({ kind: whole ? "integer" : "number", label, default: held as number | undefined });
      if (value !== undefined) store.write(target.key, whole ? round(value) : value);
    } else if (target.type === "text") {
      const value = store.ask({ kind: "text", label, default: held as string | undefined });
      if (value !== undefined) store.write(target.key, value);
    } else {
      const point = store.ask({ kind: "point", label });
      if (point) this.storeGeometry(target, point);
    }
  }

  private storeGeometry(target: Name, point: Point): void {
    this.store.write(target.key, target.type === "line" ? this.store.pickLine(point) : point);
  }

  private read(target: Name): void {
    const { file, store } = this;
    const value =
      target.type === "number" ? file.readNumber() : target.type === "text" ? file.readText() : file.readPoint();
    store.flags.VORHD = store.flags.DVORHD = value !== undefined;
    if (typeof value === "object") this.storeGeometry(target, value);
    else if (value !== undefined) store.write(target.key, value);
  }

  private written({ value }: CommandOf<"write">): string {
    const { evaluate } = this;
    if (value.kind === "numberOrText") {
      return isNumber(value, this.library) ? numberText(evaluate.number(evaluate.prepare(value.value))) : value.text;
    }
    if (value.kind !== "variable" || value.type === "text") return evaluate.text(evaluate.prepare(value));
    const held = this.store.read(value) as Point | PickedLine;
    const [x, y] = "near" in held ? held.near : held;
    return `${numberText(x)} ${numberText(y)}`;
  }

  private fileName(name: Name | Literal, extension?: string): string {
    return expandFileName(this.evaluate.text(name), this.library.groups, extension);
  }
}
