// Runs a program's own forms, and tells the harness what they do.
import { Halt } from "../../runtime/halt.ts";
import { sequence } from "../../runtime/ilisp/evaluator.ts";
import { Lisp } from "../../runtime/ilisp/lisp.ts";
import { car, isAnyList } from "../../runtime/ilisp/lists.ts";
import type { Form } from "../../runtime/ilisp/syntax.ts";
import { isList, isNumber, num, type Value } from "../../runtime/ilisp/values.ts";
import type { Session } from "../../runtime/session.ts";
import { topOf } from "../../source/diagnostics.ts";
import type { Site, Tracer } from "../dialect.ts";
import { failIfReported, UNTRANSLATED } from "../shared/markers.ts";
import type { Library } from "./library.ts";

export interface Runnable {
  readonly library: Library;
  readonly sites: ReadonlyMap<Form, Site>;
  readonly isPost: boolean;
  /** The prompts whose cancel the program does not look for. */
  readonly untested: ReadonlySet<Form>;
}

type Operands = (args: readonly Value[]) => readonly Value[];

const rowsOf = (list: Value | undefined): readonly Value[] => (isList(list) ? list : []);

/** For each function that compares, what it compares its first argument with. */
const COMPARED = new Map<string, Operands>([
  ...["=", "/=", "<", "<=", ">", ">=", "EQ", "EQUAL"].map((name): [string, Operands] => [
    name,
    (args) => args.slice(1, 2),
  ]),
  ...["ZEROP", "MINUSP"].map((name): [string, Operands] => [name, () => [0]]),
  ["MEMBER", ([, list]) => rowsOf(list)],
  ["ASSOC", ([, table]) => rowsOf(table).filter(isAnyList).map(car)],
]);

export function interpret({ library, sites, isPost, untested }: Runnable, session: Session, tracer: Tracer): void {
  const lisp = new Lisp(session);
  const main = library.units[0]!;
  lisp.watcher = {
    reached(form) {
      const site = sites.get(form);
      session.step(site ?? session.place ?? topOf(main.source.name));
      if (site) tracer.reached(site);
      const gap = form.comments.length > 0 && form.comments.find((each) => each.startsWith(UNTRANSLATED));
      if (gap) session.untranslated(gap);
    },
    branched(form, taken) {
      const site = sites.get(form);
      if (site?.branches) tracer.branched(site, taken);
    },
    calling(form, { name, callee }, args) {
      session.place = library.origins.get(form) ?? session.place;
      if (callee?.startsWith("ask.")) lisp.askOrNil.cancel = untested.has(form) ? "untested" : "tested";
      const [left, others] = [args[0], COMPARED.get(name)];
      // A form that was made as the program ran is another one in each run.
      if (!others || !library.origins.has(form)) return;
      for (const right of others(args)) {
        if (isNumber(left) && isNumber(right)) tracer.compared(form, num(left), num(right));
        else if (typeof left === "string" && typeof right === "string") tracer.compared(form, left, right);
      }
    },
    formsOf: (file) => library.loaded.get(file)?.forms,
  };
  try {
    sequence(main.forms)(lisp);
    if (isPost) lisp.post.run();
  } catch (error) {
    // QUIT is the only way out, for an error too.
    if (error instanceof Halt && error.reason === "cancelled") failIfReported(session);
    throw error;
  }
}
