import type { Session } from "../../../runtime/session.ts";
import { Table } from "../../../runtime/table.ts";
import type { Tracer } from "../../dialect.ts";
import type { Expression, GplMatch, Reference } from "../ast.ts";
import { type Cell, following, type Frame, peek, poke, receive, textIn } from "../memory.ts";
import { NamedArguments } from "../named-arguments.ts";

/** What lasts from one statement to the next, whichever routine it is in. */
export class Machine {
  readonly session: Session;
  readonly tracer: Tracer;
  stopped = false;

  constructor(session: Session, tracer: Tracer) {
    this.session = session;
    this.tracer = tracer;
  }
}

/** The arguments of one statement, as values. */
export class Arguments extends NamedArguments {
  readonly frame: Frame;
  private readonly afterwards: (() => void)[] = [];

  constructor(frame: Frame, match: GplMatch) {
    super(match);
    this.frame = frame;
  }

  number(name: string): number {
    return this.frame.number(this.all(name)[0]!);
  }

  text(name: string): string {
    return this.frame.text(this.all(name)[0]!);
  }

  cell(name: string): Cell {
    return this.frame.cell(this.reference(name));
  }

  set(name: string, value: number): void {
    if (this.has(name)) poke(this.cell(name), value);
  }

  /** A number, a text or an entity. */
  value(argument: Expression): unknown {
    const cell = this.frame.argument(argument);
    const { type } = cell.declaration;
    return type === "text" ? textIn(cell) : type === "number" ? (peek(cell) ?? 0) : peek(cell);
  }

  /** The elements from one on, as the runtime takes them. Texts are copied, and `finish` brings back any changes. */
  run<T>(reference: Reference): Table<T> {
    const cell = this.frame.cell(reference);
    const { values, offset, end, declaration } = cell;
    if (declaration.type !== "text")
      return new Table({ values, end, blank: declaration.type === "number" ? 0 : undefined }, offset, [
        end - offset,
      ]) as Table<T>;
    const cells = Array.from({ length: end - offset }, (_, at) => following(cell, at));
    const texts = Table.texts(declaration.capacity, cells.length);
    cells.forEach((each, at) => peek(each) !== undefined && texts.set(at + 1, textIn(each)));
    this.afterwards.push(() =>
      cells.forEach((each, at) => texts.get(at + 1) !== textIn(each) && receive(each, texts.get(at + 1))),
    );
    return texts as Table<T>;
  }

  finish(): void {
    for (const step of this.afterwards) step();
  }
}

export type Actions = Record<string, (args: Arguments, machine: Machine) => void>;
