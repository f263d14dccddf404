// The GP- functions, which build dialogs and show them.
import type { Session } from "../session.ts";
import { type Attributes, Control, type ControlKind, textOf } from "./controls.ts";
import { Showing } from "./forms.ts";
import { items, str, type Value, whole, wrong } from "./values.ts";

function control(value: Value, kind?: ControlKind): Control {
  return value instanceof Control && value.kind === (kind ?? value.kind)
    ? value
    : wrong(value, kind ? `a control of the kind "${kind}"` : "a control");
}

const added = (kind: ControlKind, parent: Value, ...attributes: Attributes[]): Control =>
  attributes.reduce((made: Control, each) => made.change(each), new Control(kind, control(parent)));

export class Gui {
  private readonly session: Session;
  private readonly call: (action: Value, ...args: Value[]) => Value;
  /** The dialogs that are open, the newest last. */
  private readonly open: Showing[] = [];

  constructor(session: Session, call: (action: Value, ...args: Value[]) => Value) {
    this.session = session;
    this.call = call;
  }

  dialog(caption: Value, attributes: Attributes = {}): Value {
    return new Control("dialog").change({ caption, ...attributes });
  }

  /** A row, a column or an empty area. */
  group(parent: Value, attributes: Attributes = {}): Value {
    return added("group", parent, attributes);
  }

  frame(parent: Value, caption: Value, attributes: Attributes = {}): Value {
    return added("group", parent, { caption }, attributes);
  }

  tabs(parent: Value, attributes: Attributes = {}): Value {
    return added("tabs", parent, { value: -1 }, attributes);
  }

  page(tabs: Value, caption: Value = "", attributes: Attributes = {}): Value {
    if (control(tabs, "tabs").attributes.value === -1) this.set(tabs, { value: 0 });
    return this.frame(tabs, caption, attributes);
  }

  label(parent: Value, caption: Value, attributes: Attributes = {}): Value {
    return added("label", parent, { caption }, attributes);
  }

  button(parent: Value, caption: Value, attributes: Attributes = {}): Value {
    return added("button", parent, { caption }, attributes);
  }

  toggle(parent: Value, caption: Value, attributes: Attributes = {}): Value {
    return added("toggle", parent, { caption }, attributes);
  }

  radio(parent: Value, caption: Value, attributes: Attributes = {}): Value {
    return added("radio", parent, { caption }, attributes);
  }

  edit(parent: Value, attributes: Attributes = {}): Value {
    return added("edit", parent, { value: "" }, attributes);
  }

  list(parent: Value, entries: Value, attributes: Attributes = {}): Value {
    const made = added("list", parent, { value: -1 });
    for (const entry of items(entries)) this.append(made, entry);
    return made.change(attributes);
  }

  slider(parent: Value, vertical: Value, attributes: Attributes = {}): Value {
    return added("slider", parent, { vertical, minvalue: 0, maxvalue: 1, value: attributes.minvalue ?? 0 }, attributes);
  }

  /** The file is not read. */
  image(file: Value): Value {
    return new Control("picture").change({ caption: str(file) });
  }

  set(target: Value, attributes: Attributes = {}): null {
    control(target).change(attributes);
    return null;
  }

  get(target: Value, attribute: Value): Value {
    return control(target).attributes[str(attribute)] ?? null;
  }

  append(list: Value, entry: Value): null {
    if (control(list, "list").entries.push(textOf(entry)) === 1) this.set(list, { value: 0 });
    return null;
  }

  remove(list: Value, index: Value): number {
    const { entries, attributes } = control(list, "list");
    if (!(whole(index) in entries)) wrong(index, "the index of an entry");
    entries.splice(whole(index), 1);
    attributes.value = Math.min(whole(attributes.value), entries.length - 1);
    return whole(index);
  }

  show(dialog: Value): Value {
    this.open.push(new Showing(control(dialog, "dialog"), this.session, this.call));
    const result = this.open.at(-1)!.run();
    this.open.pop();
    return result;
  }

  close(dialog: Value, result: Value = null): Value {
    for (const showing of this.open) if (showing.dialog === dialog) showing.result = result;
    return result;
  }

  oldValue(): Value {
    return this.open.at(-1)?.touched?.[1] ?? null;
  }

  restore(): null {
    this.open.at(-1)?.touched?.[0].change({ value: this.oldValue() });
    return null;
  }
}
