// What can be checked only once symbols are whole: the numbers of dialogs, and the calls of one symbol by another.
import { type Diagnostic, diagnostic, type Place, statusOf } from "../../source/diagnostics.ts";
import { type Definition, type Element, elementsOf, type Placement } from "./ast.ts";
import { Filling } from "./dialogs.ts";
import { elcadError, type ErrorName, MOST_SIZE, QUARTER_TURNS } from "./errors.ts";
import type { Library } from "./library.ts";

/** Far deeper than any real symbol, and far short of the stack. */
const MOST_DEPTH = 100;

function dialogsUsedBy(element: Element): number[] {
  if (element.kind === "text") return element.parts.filter((part) => typeof part === "number");
  if (element.kind === "circle") return typeof element.radius === "number" ? [] : [element.radius.dialog];
  return "dialog" in element && element.dialog !== undefined ? [element.dialog] : [];
}

export class Checker {
  readonly diagnostics: Diagnostic[] = [];
  /** Each definition that has been met, and whether it is free of errors in itself. */
  readonly met = new Map<Definition, boolean>();
  private readonly depths = new Map<Definition, number>();
  private readonly callers: Definition[] = [];
  private readonly library: Library;

  constructor(library: Library) {
    this.library = library;
  }

  /** For one that stands in the file that is being checked. */
  top(definition: Definition): void {
    if (this.visit(definition)) this.filling(new Filling(definition));
  }

  private report(name: ErrorName, place: Place, message: string): void {
    this.diagnostics.push(elcadError(name, place, message));
  }

  private visit(definition: Definition): boolean {
    if (this.met.has(definition)) return this.met.get(definition)!;
    for (const each of definition.diagnostics) this.diagnostics.push(each);
    // Where a statement could not be read, what seems to be missing may only follow from that.
    const isSound = statusOf(definition.diagnostics) !== "errors" && this.hasItsDialogs(definition);
    this.met.set(definition, isSound);
    if (!isSound) return false;
    this.callers.push(definition);
    for (const element of definition.elements) if (element.kind === "placement") this.placement(definition, element);
    this.callers.pop();
    return true;
  }

  private hasItsDialogs(definition: Definition): boolean {
    const [{ kind, name, dialogs }, before] = [definition, this.diagnostics.length];
    const lacking = kind === "drawing" ? "a drawing has no dialogs, so there is" : `the symbol ${name} has`;
    for (const element of elementsOf(definition))
      for (const used of dialogsUsedBy(element).filter((each) => !dialogs.some(({ number }) => number === each)))
        this.report("dialog", element.site, `${lacking} no dialog ${used}`);
    return this.diagnostics.length === before;
  }

  /** The symbol of that name, if all is well with it. */
  private called(name: string, place: Place, caller: Definition, missing: ErrorName): Definition | undefined {
    const symbol = this.library.find(name);
    const depth = this.callers.length + ((symbol && this.depths.get(symbol)) ?? 0);
    if (!symbol) this.report(missing, place, `no symbol file holds ${name}; name one with --include`);
    else if (this.callers.includes(symbol)) {
      const ring = [...this.callers.slice(this.callers.indexOf(symbol)), symbol].map((each) => each.name);
      this.report("nesting", place, `the symbol ${name} includes itself: ${ring.join(" > ")}`);
    } else if (caller.kind === "symbol" && symbol.dialogs.length > 0)
      this.report("nestedDialogs", place, `${name} has dialogs, so another symbol cannot call it`);
    else if (depth > MOST_DEPTH) this.report("nesting", place, `symbols nest more than ${MOST_DEPTH} deep`);
    else if (this.visit(symbol)) {
      this.depths.set(caller, Math.max(this.depths.get(caller) ?? 0, 1 + (this.depths.get(symbol) ?? 0)));
      return symbol;
    }
    return undefined;
  }

  private placement(caller: Definition, { name, site, pose, entries, isTitleBlock }: Element<Placement>): void {
    const symbol = this.called(name, site, caller, isTitleBlock ? "missingTitleBlock" : "missingSymbol");
    if (!symbol) return;
    const hasConnections = symbol.elements.some((each) => each.kind === "remark" && each.isConnection);
    if (hasConnections && !QUARTER_TURNS.includes(pose.angle))
      this.report("rotation", site, `${name} has connections, so its direction must be 0, 90, 180 or 270`);
    this.filling(new Filling(symbol, entries));
  }

  private filling(filling: Filling): void {
    const { symbol, spare } = filling;
    for (const { site, code } of spare.filter(({ text }) => text !== ""))
      this.diagnostics.push(diagnostic("IGNORED", site, `${symbol.name} has no free dialog with the code ${code}`));
    const placeOf = (number: number): Place => (filling.entries.get(number) ?? filling.dialog(number)).site;
    for (const element of symbol.dialogs.length > 0 ? elementsOf(symbol) : []) {
      if (element.kind === "macro" && filling.symbolName(element.dialog))
        this.called(filling.symbolName(element.dialog), placeOf(element.dialog), symbol, "missingSymbol");
      if (element.kind !== "circle" || typeof element.radius === "number") continue;
      const { dialog } = element.radius;
      if (filling.size(dialog) >= 0 && filling.size(dialog) <= MOST_SIZE) continue;
      const message = `"${filling.value(dialog)}" sizes a circle, and must be a number from 0 to ${MOST_SIZE}`;
      this.report("radius", placeOf(dialog), message);
    }
  }
}
