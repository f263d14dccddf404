// Sets pen, line type and layer only where they change.
import { perform } from "../../../ir/build.ts";
import type { Block, Operation, Program, Statement } from "../../../ir/program.ts";
import * as walk from "../../../ir/walk.ts";
import type { Pen } from "../ast.ts";
import type { Term } from "./terms.ts";

const AT_FIRST = { setColor: 0, setLineType: "solid", setLayer: 0 };

type Setter = keyof typeof AT_FIRST;

export class Styles {
  private inForce: Partial<Record<Setter, Term | string>>;

  constructor(isMain: boolean) {
    this.inForce = isMain ? { ...AT_FIRST } : {};
  }

  /** After a call. */
  forget(): void {
    this.inForce = {};
  }

  /** A text has no line type. */
  set(layer: Term, { number, lineType }: Pick<Pen, "number"> & Partial<Pen>): Block {
    const wanted = { setColor: number, ...(lineType && { setLineType: lineType }), setLayer: layer };
    const changes = (Object.keys(wanted) as Setter[]).filter((name) => wanted[name] !== this.inForce[name]);
    Object.assign(this.inForce, wanted);
    return changes.map((name) => perform(name, [wanted[name]!]));
  }
}

/** What is only ever set to its first value needs no setting, and what has one value throughout is set once. */
export function settleStyles(program: Program): void {
  for (const [name, usual] of Object.entries(AT_FIRST)) {
    const sets = (each: Statement): each is Operation => each.kind === "do" && each.name === name;
    const all = walk.statementsOf(program).filter(sets);
    const [only, ...others] = new Set(all.map(({ args }) => walk.constantOf(args[0])));
    // The main routine leaves out a setting to the first value, except for the pen, which is never 0.
    if (only === undefined || others.length > 0 || (only !== usual && name !== "setColor")) continue;
    walk.rewriteProgram(program, (each) => (sets(each) ? [] : each));
    if (only !== usual) program.main.body = [all[0]!, ...program.main.body];
  }
}
