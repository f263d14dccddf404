import type { Point } from "../../../geometry/vector.ts";
import type { Prompt, PromptKind, Values } from "../../../runtime/answers.ts";
import { Halt } from "../../../runtime/halt.ts";
import type { Session } from "../../../runtime/session.ts";
import { Numbering } from "../../shared/calculation.ts";
import type { Name } from "../ast.ts";
import { LIMITS } from "../commands.ts";
import { type Library, testsCancel } from "../library.ts";
import { FLAGS, isSystem, survivesClearing, SYSTEM_VARIABLES, unknownValue } from "../system.ts";

/** A line as it was when it was picked, and where that was. */
export interface PickedLine {
  readonly start: Point;
  readonly end: Point;
  readonly near: Point;
}

export type Value = number | string | Point | PickedLine;

export const SLOTS = new Numbering();

/** HiCAD's one variable store, shared by all macros, and the prompts that fill it. */
export class Store {
  /** By slot. A variable that is not set has nothing. */
  readonly cells: (Value | undefined)[] = [];
  readonly flags = { ...FLAGS };
  private readonly library: Library;
  private readonly session: Session;

  constructor(library: Library, session: Session) {
    this.library = library;
    this.session = session;
    for (const [key, { initial }] of Object.entries(SYSTEM_VARIABLES)) {
      if (initial !== undefined) this.write(key, initial);
    }
  }

  held(key: string): Value | undefined {
    return this.cells[SLOTS.of(key)];
  }

  /** An unset variable is asked for. */
  read(name: Name): Value {
    return this.held(name.key) ?? this.supply(name);
  }

  write(key: string, value: Value | undefined): void {
    if (typeof value === "string" && value.length > LIMITS.text && key !== "$@9") {
      this.session.remark("degenerate", `${key} is given ${value.length} characters, and HiCAD holds ${LIMITS.text}`);
    }
    this.cells[SLOTS.of(key)] = value;
  }

  writeAll(keys: readonly string[], values: readonly (number | undefined)[]): void {
    keys.forEach((key, i) => this.write(key, values[i]));
  }

  clearUserVariables(): void {
    this.cells.forEach((_, slot) => {
      if (!survivesClearing({ key: SLOTS.names[slot]! })) this.cells[slot] = undefined;
    });
  }

  /** Gives `undefined` for a cancel that the macro goes on from. */
  ask<Kind extends PromptKind>(
    prompt: Omit<Prompt<Kind>, "cancel">,
    isPoint = prompt.kind === "point",
  ): Values[Kind] | undefined {
    const tested = testsCancel(this.library, isPoint);
    const answer = this.session.prompter.ask<Kind>({ ...prompt, cancel: tested ? "tested" : "untested" });
    if (answer === undefined && !tested) throw new Halt("cancelled", "cancelled");
    this.flags.ESC = answer === undefined;
    if (isPoint) this.flags.PESC = answer === undefined;
    return answer;
  }

  pickLine(near: Point): PickedLine {
    const [x1, y1, x2, y2] = this.session.nearestLine(near);
    this.writeAll(["%Z8", "%Z9", "%ZC", "%ZD", "%ZCX", "%ZCY"], [x1, y1, x2, y2, ...near]);
    return { start: [x1, y1], end: [x2, y2], near };
  }

  private supply(name: Name): Value {
    if (isSystem(name)) {
      this.session.remark("unsupported", unknownValue(name.key.replace("%", "")));
      return name.type === "text" ? "" : 0;
    }
    const { ask } = this.session;
    const label = this.library.names.get(name.key)!.spelling;
    const answer =
      name.type === "number" ? ask.number(label) : name.type === "text" ? ask.text(label) : ask.point(label);
    const value = name.type === "line" ? this.pickLine(answer as Point) : answer;
    this.write(name.key, value);
    return value;
  }
}
