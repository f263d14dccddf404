// A .dlg file as a form: one prompt for each box, check box, group of radio buttons and dropdown, in the file's order.
import { formsByWord } from "../shared/forms.ts";
import { act, constant, type Line, type Place, type Step, type Value } from "./ast.ts";
import { type Found, findForm } from "./commands/index.ts";
import { type Command, command } from "./commands/parts.ts";
import type { Scope } from "./names.ts";
import type { Reference } from "./syntax.ts";
import { LIMITS } from "./vocabulary.ts";

const BOX = "left,top,width,height";

export const CONTROLS: readonly Command[] = [
  command("DIALOG", `[caption:text],${BOX}`, "passes"),
  command("FONT", "name:value,size", "passes"),
  command("FRAME OK CANCEL", `${BOX},[caption:text]`, "passes"),
  command("LABEL", `${BOX},caption:text`, "passes"),
  command("LABEL", `caption:text,${BOX}`, "passes"),
  command("IMAGE", `${BOX},file:path`, "passes"),
  command("ON_EVENT", "control:key,other:key,ENABLE|DISABLE|SHOW|HIDE", "passes"),
  command("LOAD_DEFAULTS LOAD_DEFAUTS SAVE_DEFAULTS", "", "defaults"),
  command("INPUT", `${BOX},[caption:text],value:out,[default]`, "number"),
  command("INPUT", `${BOX},[caption:text],value:outText,[default:text]`, "text"),
  command("CHECK", `${BOX},caption:text,value:out,[default]`, "checkBox"),
  command("RADIO", `${BOX},caption:text,value:out,[default,[group]]`, "radio"),
  command("BUTTON", `${BOX},caption:text,value`, "button"),
  command("DROPDOWN_NEW", `n,${BOX},value:out`, "dropdown"),
  command("DROPDOWN_ADD", "n,caption:text,value", "part"),
  command("DROPDOWN_VAL", "n,value", "part"),
  command("DROPDOWN_EXCEL", "n,range", "part"),
].flat();

const BY_WORD = formsByWord(CONTROLS);

const MOST: Readonly<Record<string, number>> = {
  ...Object.fromEntries(["LABEL", "INPUT", "CHECK", "RADIO"].map((word) => [word, LIMITS.controls])),
  DROPDOWN_NEW: LIMITS.dropdowns,
};

/** How far above or below a box its label may stand, in pixels. */
const SAME_ROW = 12;

class Control {
  readonly scope: Scope;
  readonly word: string;
  readonly action: string;
  private readonly found: Found["found"];

  constructor({ form, found }: Found, scope: Scope) {
    this.scope = scope;
    this.word = form.word;
    this.action = form.action;
    this.found = found;
  }

  value(slot: string): Value | undefined {
    return this.found[slot] && this.scope.value(this.found[slot][0]!);
  }

  /** NaN for one that is worked out. */
  fixed(slot: string, absent = NaN): number {
    const value = this.value(slot) ?? constant(absent);
    return value.kind === "constant" ? Number(value.value) : NaN;
  }

  get variable(): Place {
    return this.scope.place(this.found.value![0] as Reference);
  }
}

const assign = (target: Place, value: Value): Step => ({ kind: "assign", target, value });

/** Settled at once where both sides are constants. */
function when(left: Value, relation: "=" | "<>", right: Value, ...body: Step[]): Step[] {
  if (left.kind !== "constant" || right.kind !== "constant")
    return [{ kind: "if", condition: { left, relation, right }, body }];
  return (left.value === right.value) === (relation === "=") ? body : [];
}

class Dialog {
  private readonly controls: readonly Control[];

  constructor(controls: readonly Control[]) {
    this.controls = controls;
  }

  all(word: string): Control[] {
    return this.controls.filter((each) => each.word === word);
  }

  stepsOf(control: Control): Step[] {
    const { action } = control;
    if (action === "defaults")
      return [{ kind: "passes", reason: "each run offers the defaults that are written here" }];
    if (action === "radio") return this.radios(control);
    if (action === "dropdown") return this.dropdown(control);
    if (action === "button") return control === this.all("BUTTON")[0] ? this.buttons(control) : [];
    if (action === "part" && !this.all("DROPDOWN_NEW").some((each) => each.fixed("n") === control.fixed("n")))
      control.scope.complain("ARGUMENTS", "no DROPDOWN_NEW has this number");
    if (action === "passes" || action === "part") return [];
    const { variable } = control;
    const offer = control.value("default") ?? (action === "checkBox" ? constant(0) : undefined);
    return [act(`fields.${action}`, [this.labelOf(control), ...(offer ? [offer] : [])], [variable])];
  }

  /** Its own caption, or else the nearest label to its left, or else its variable. */
  private labelOf(control: Control): Value {
    const beside = this.all("LABEL")
      .filter((each) => Math.abs(each.fixed("top") - control.fixed("top")) <= SAME_ROW)
      .filter((each) => each.fixed("left") < control.fixed("left"))
      .sort((a, b) => b.fixed("left") - a.fixed("left"));
    return control.value("caption") ?? beside[0]?.value("caption") ?? constant(control.variable.binding.spelling);
  }

  /** `offers` sets the item that is offered, which is the first without it. */
  private choose(
    { scope }: Control,
    label: Value,
    items: readonly Control[] | readonly Value[],
    offers: (offer: (item: number) => Step) => Step[],
    outcomes: readonly Step[],
  ): Step[] {
    const choice: Place = { kind: "variable", binding: scope.names.add("choice", { isSystem: true }) };
    const captions = items.map((each) => (each instanceof Control ? each.value("caption")! : each));
    return [
      assign(choice, constant(1)),
      ...offers((item) => assign(choice, constant(item + 1))),
      act("fields.choice", [label, { kind: "list", items: captions }, choice], [choice]),
      ...outcomes.flatMap((outcome, at) => when(choice, "=", constant(at + 1), outcome)),
    ];
  }

  private radios(first: Control): Step[] {
    const group = this.all("RADIO").filter((each) => Object.is(each.fixed("group", 0), first.fixed("group", 0)));
    if (first !== group[0]) return [];
    const holds = (frame: Control): boolean =>
      first.fixed("top") >= frame.fixed("top") && first.fixed("top") <= frame.fixed("top") + frame.fixed("height");
    const label = this.all("FRAME").findLast(holds)?.value("caption") ?? constant("Choose one");
    const steps = this.choose(
      first,
      label,
      group,
      (offer) => group.flatMap((each, at) => when(each.value("default") ?? constant(0), "<>", constant(0), offer(at))),
      group.map((each) => assign(each.variable, constant(1))),
    );
    return steps.toSpliced(-group.length, 0, ...group.map((each) => assign(each.variable, constant(0))));
  }

  private dropdown(menu: Control): Step[] {
    const parts = (word: string): Control[] => this.all(word).filter((each) => each.fixed("n") === menu.fixed("n"));
    const [items, [range], label] = [parts("DROPDOWN_ADD"), parts("DROPDOWN_EXCEL"), this.labelOf(menu)];
    const wanted = parts("DROPDOWN_VAL").at(-1)?.value("value");
    if (range) return [act("workbook.choice", [label, range.value("range")!, wanted ?? constant(1)], [menu.variable])];
    if (items.length === 0) menu.scope.complain("STRUCTURE", "this dropdown has no entries");
    return this.choose(
      menu,
      label,
      items,
      (offer) => (wanted ? items.flatMap((each, at) => when(wanted, "=", each.value("value")!, offer(at))) : []),
      items.map((each) => assign(menu.variable, each.value("value")!)),
    );
  }

  private buttons(first: Control): Step[] {
    const [buttons, pressed] = [this.all("BUTTON"), first.scope.system("button")];
    const captions = [constant("OK"), ...buttons.map((each) => each.value("caption")!)];
    const values = [constant(0), ...buttons.map((each) => each.value("value")!)];
    return this.choose(
      first,
      constant("Button"),
      captions,
      () => [],
      values.map((each) => assign(pressed, each)),
    );
  }
}

/** Gives each line its steps. The variables are those of the macro that opens the dialog. */
export function readDialog(lines: readonly Line[], opener: Scope): Step {
  const controls = lines.flatMap((line) => {
    const [{ syntax }, scope] = [line, opener.on(line)];
    if (syntax.kind === "blank" || syntax.kind === "include") return [];
    const forms = syntax.kind === "command" && BY_WORD.get(syntax.word);
    if (!forms) scope.complain("SYNTAX", "this is not one of the commands of a dialog file");
    const found = forms && findForm(forms, syntax, scope);
    return found ? [new Control(found, scope)] : [];
  });
  const dialog = new Dialog(controls);
  const head = controls[0]?.scope ?? opener;
  if (controls[0]?.word !== "DIALOG") head.complain("STRUCTURE", "a dialog file starts with DIALOG");
  for (const word of ["OK", "CANCEL"])
    if (dialog.all(word).length === 0) head.complain("STRUCTURE", `a dialog needs its ${word} button`);
  for (const [word, most] of Object.entries(MOST))
    dialog.all(word)[most]?.scope.complain("DIALECT_LIMIT", `a dialog holds at most ${most} of ${word}`);
  for (const control of controls) control.scope.line.steps = dialog.stepsOf(control);
  // A button closes the dialog, so it is asked for last.
  const isButton = (line: Line): number => Number(line === dialog.all("BUTTON")[0]?.scope.line);
  return { kind: "dialog", lines: lines.toSorted((a, b) => isButton(a) - isButton(b)) };
}
