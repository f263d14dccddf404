// One walk over the syntax trees: which forms are code, and which of those count as statements.
import { splitAttributes } from "../../runtime/ilisp/controls.ts";
import { plainArguments } from "../../runtime/ilisp/evaluator.ts";
import { BUILTINS } from "../../runtime/ilisp/functions.ts";
import { EVENTS } from "../../runtime/ilisp/post/jobs.ts";
import { faultIn, type Form, headOf, itemsOf, type List, nameOf, signatureOf } from "../../runtime/ilisp/syntax.ts";
import type { Site } from "../dialect.ts";
import { type Library, textIn } from "./library.ts";

const MESSAGES = new Set(["PRINC", "PRINT", "ALERT", "GP-MESSAGE", "BEEP"]);

function isInert(form: Form): boolean {
  const [head = "", args] = [headOf(form), itemsOf(form).slice(1)];
  if (BUILTINS.get(head)?.isScreenOnly) return args.every(({ kind }) => kind === "atom");
  return MESSAGES.has(head) && args.every((each) => textIn(each) !== undefined);
}

/** The names that a form gives values to. */
export function namesBoundBy({ items: [head, ...args] }: List): readonly Form[] {
  const name = nameOf(head);
  if (name === "SETQ") return args.filter((_, at) => at % 2 === 0);
  if (name === "FOREACH") return args.slice(0, 1);
  return name === "DEFUN" || name === "LAMBDA" ? Object.values(signatureOf(args[name === "DEFUN" ? 1 : 0])).flat() : [];
}

export class Survey {
  /** Every list that is evaluated, in the order of the text. */
  readonly code: List[] = [];
  readonly sites = new Map<Form, Site>();
  /** Every name that is given a value anywhere. */
  readonly variables: ReadonlySet<string | undefined>;
  private readonly library: Library;

  constructor(library: Library) {
    this.library = library;
    for (const { forms } of library.units) this.statements(forms);
    this.variables = new Set(
      this.code
        .filter((form) => !faultIn(form))
        .flatMap(namesBoundBy)
        .map(nameOf),
    );
  }

  get definitions(): List[] {
    return this.code.filter((form) => headOf(form) === "DEFUN" && !faultIn(form));
  }

  /** It writes NC text, and handles an event. */
  get isPost(): boolean {
    const defined = this.definitions.map(
      ({ items }) => [nameOf(items[1])!, signatureOf(items[2]).parameters.length] as const,
    );
    const writes = this.code.some((form) => headOf(form) === "WRITE") && !defined.some(([name]) => name === "WRITE");
    return writes && defined.some(([name, count]) => EVENTS.has(name) && count === 0);
  }

  private statements(forms: readonly Form[]): void {
    for (const form of forms) {
      this.mark(form, headOf(form) === "IF" || headOf(form) === "WHILE");
      this.visit(form);
    }
  }

  private mark(form: Form, branches: boolean): void {
    this.sites.set(form, { ...this.library.origins.get(form)!, inert: isInert(form), branches });
  }

  private visit(form: Form): void {
    if (form.kind === "atom" || form.items.length === 0) return;
    this.code.push(form);
    if (faultIn(form)) return;
    const [head = "", args] = [headOf(form), plainArguments(form)];
    const split = (from: number, statementsFrom: number): void => {
      for (const each of args.slice(from, statementsFrom)) this.visit(each);
      this.statements(args.slice(statementsFrom));
    };
    if (head === "QUOTE") return headOf(args[0]) === "LAMBDA" ? this.visit(args[0]!) : undefined;
    if (head === "COND")
      return args.forEach((clause) => {
        const [test, ...body] = itemsOf(clause);
        this.mark(clause, test!.kind === "list" || test!.value !== true);
        this.visit(test!);
        this.statements(body);
      });
    if (head === "DEFUN") return split(2, 2);
    if (head === "LAMBDA") return split(1, 1);
    if (head === "FOREACH") return split(1, 2);
    if (head === "PROGN") return split(0, 0);
    if (["IF", "WHILE", "REPEAT", "AND", "OR"].includes(head)) return split(0, 1);
    const builtin = BUILTINS.get(head);
    const attributed = builtin?.takesAttributes && splitAttributes(args, builtin.least, builtin.most);
    for (const each of [
      form.items[0]!,
      ...(attributed ? [...attributed.plain, ...attributed.named.map(([, value]) => value)] : args),
    ])
      this.visit(each);
  }
}
