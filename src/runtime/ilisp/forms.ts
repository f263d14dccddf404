// Shows a dialog as a form: each field takes one answer, and then a button is pressed.
import type { Prompt, PromptKind, Values } from "../answers.ts";
import type { Session } from "../session.ts";
import { type Control, textOf } from "./controls.ts";
import { distof } from "./texts.ts";
import { isNil, isTrue, num, real, type Value } from "./values.ts";

const FIELDS = new Set(["edit", "toggle", "radio", "list", "slider"]);

/** A cancel presses the button with such a caption, so it takes no answer of its own. */
const CANCELS = /^(cancel|abort|avbryt|abbrechen|annuler|cancelar|annulla|annuleren|peruuta|anuluj)$/i;

export class Showing {
  /** What GP-SHOWMODAL gives, once the dialog has closed. */
  result: Value | undefined;
  /** The control whose action runs, and what it held before. */
  touched: readonly [Control, Value] | undefined;
  readonly dialog: Control;
  private readonly session: Session;
  private readonly call: (action: Value, control: Control) => void;

  constructor(dialog: Control, session: Session, call: (action: Value, control: Control) => void) {
    this.dialog = dialog;
    this.session = session;
    this.call = call;
  }

  run(): Value {
    for (let round = 0; this.result === undefined; round++) {
      if (this.session.place) this.session.step(this.session.place);
      const changes = this.fill();
      if (changes === undefined) this.escape();
      else if (this.result === undefined) this.finishRound(round, changes > 0);
    }
    return this.result;
  }

  /** Gives the number of fields that changed, or nothing after a cancel. */
  private fill(): number | undefined {
    let [label, changes] = ["", 0];
    for (const control of this.dialog.contents) {
      if (control.kind === "label") label = control.caption;
      if (!FIELDS.has(control.kind) || this.result !== undefined) continue;
      const radios = control.kind === "radio" ? control.radios.filter(({ isUsable }) => isUsable) : [control];
      const title = label || control.parent!.caption || this.dialog.caption;
      label = "";
      if (!control.isUsable || radios[0] !== control) continue;
      const answer = control.kind === "radio" ? this.choose(title, radios) : this.ask(control, title);
      if (answer === undefined) return undefined;
      const [target, value] = control.kind === "radio" ? [radios[num(answer)]!, true] : [control, answer];
      const before = target.attributes.value ?? null;
      const changed = textOf(target.change({ value }).attributes.value) !== textOf(before);
      if (changed) changes++;
      // Leaving an edit field calls the action whether or not its text has changed.
      if (changed || control.kind === "edit") this.act(target, before);
    }
    return changes;
  }

  private ask(control: Control, label: string): Value | undefined {
    const { value = null, minvalue = 0, maxvalue = 1 } = control.attributes;
    if (control.kind === "toggle")
      return this.prompt({ kind: "yesNo", label: control.caption, default: isTrue(value) });
    if (control.kind === "list")
      return control.entries.length > 0 ? this.pick(label, control.entries, num(value)) : value;
    if (control.kind === "slider") {
      const answer = this.prompt({ kind: "number", label, default: num(value), range: [num(minvalue), num(maxvalue)] });
      return answer === undefined ? undefined : real(answer);
    }
    const held = distof(value);
    const answer =
      held === null
        ? this.prompt({ kind: "text", label, default: textOf(value), free: true })
        : this.prompt({ kind: "number", label, default: num(held), free: true });
    return answer === undefined ? undefined : held !== null && answer === num(held) ? value : String(answer);
  }

  private choose(label: string, radios: readonly Control[]): number | undefined {
    const on = radios.findIndex(({ attributes }) => isTrue(attributes.value));
    return this.pick(
      label,
      radios.map(({ caption }) => caption),
      on,
    );
  }

  /** Counts from 0. Nothing is offered for -1. */
  private pick(label: string, choices: readonly string[], offered: number): number | undefined {
    const offer = offered >= 0 && offered < choices.length ? offered + 1 : undefined;
    const answer = this.prompt({
      kind: "choice",
      label,
      choices: [...choices],
      range: [1, choices.length],
      default: offer,
    });
    return answer === undefined ? undefined : answer - 1;
  }

  private prompt<Kind extends PromptKind>(prompt: Omit<Prompt<Kind>, "cancel">): Values[Kind] | undefined {
    return this.session.prompter.ask({ ...prompt, cancel: "tested" });
  }

  private buttons(cancelling: boolean): Control[] {
    return this.dialog.contents.filter(
      (each) => each.kind === "button" && each.isUsable && CANCELS.test(each.caption) === cancelling,
    );
  }

  private finishRound(round: number, hasChanged: boolean): void {
    const buttons = this.buttons(false);
    if (buttons.length > 1) {
      const likely = [
        buttons.findIndex(({ caption }) => /^(ok|close)$/i.test(caption)),
        buttons.findIndex(({ attributes }) => isTrue(attributes.response)),
        buttons.findIndex(({ attributes }) => isTrue(attributes.default)),
      ].find((at) => at >= 0);
      // A default that has not closed the dialog once would be taken for ever.
      const offer = round > 0 && this.touched?.[0] === buttons[likely ?? -1] ? -1 : (likely ?? -1);
      const chosen = this.pick(
        `${this.dialog.caption}: button`,
        buttons.map(({ caption }) => caption),
        offer,
      );
      return chosen === undefined ? this.escape() : this.press(buttons[chosen]!);
    }
    if (buttons[0]) this.press(buttons[0]);
    // With nothing left to try, the user can only close the window.
    if (this.result === undefined && !(hasChanged && buttons[0] && isTrue(buttons[0].action))) this.close(this.dialog);
  }

  private escape(): void {
    this.close(this.buttons(true)[0] ?? this.dialog);
  }

  private close(by: Control): void {
    this.press(by);
    this.result ??= null;
  }

  private press(button: Control): void {
    this.act(button, null);
    if (this.result === undefined && isTrue(button.attributes.response)) this.result = button.attributes.response;
  }

  private act(control: Control, before: Value): void {
    this.touched = [control, before];
    if (!isNil(control.action)) this.call(control.action, control);
  }
}
