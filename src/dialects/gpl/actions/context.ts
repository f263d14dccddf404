import type { DataFile } from "../../../runtime/cad.ts";
import type { Handle } from "../../../runtime/model.ts";
import { DEFAULT_TEXT_HEIGHT, type Session } from "../../../runtime/session.ts";
import type { Tracer } from "../../dialect.ts";
import type { Match } from "../../shared/forms.ts";
import type { Expression, Reference } from "../ast.ts";
import type { Action } from "../forms.ts";
import { type Cell, type Frame, poke } from "../memory.ts";

/** What lasts from one statement to the next, whichever routine it is in. */
export class Machine {
  readonly session: Session;
  readonly tracer: Tracer;
  readonly files = new Map<string, { file: DataFile; readonly mode: string; readonly path: string }>();
  depth = 0;
  textHeight = DEFAULT_TEXT_HEIGHT;
  stopped = false;

  constructor(session: Session, tracer: Tracer) {
    this.session = session;
    this.tracer = tracer;
  }
}

/** The arguments of one statement, by the names that its form gives them. */
export class Arguments {
  readonly frame: Frame;
  readonly match: Match<Action, Expression>;

  constructor(frame: Frame, match: Match<Action, Expression>) {
    this.frame = frame;
    this.match = match;
  }

  all(name: string): readonly Expression[] {
    return this.match.found[name] ?? [];
  }

  has(name: string): boolean {
    return this.all(name).length > 0;
  }

  reference(name: string): Reference {
    return this.all(name)[0] as Reference;
  }

  /** `absent` stands in for an optional argument. */
  number(name: string, absent = 0): number {
    return this.has(name) ? this.frame.number(this.all(name)[0]!) : absent;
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
}

/** An action that makes an entity gives it back. */
export type Actions = Record<Action, (args: Arguments, machine: Machine) => Handle | void>;
