// The controls of GP- dialogs.
import { type Form, nameOf } from "./syntax.ts";
import { Held, isNil, isNumber, isTrue, num, printed, type Value } from "./values.ts";

/** By their names in lower case. */
export type Attributes = Readonly<Record<string, Value>>;

const ATTRIBUTE_NAMES = new Set(
  `ACTION ALIGN CAPTION CHILDALIGN CHILDEXPANDX CHILDEXPANDY CHILDUNIFORMH CHILDUNIFORMW DEFAULT ENABLED ENTERSIMTAB EXPANDX
  EXPANDY FLAT HEIGHT IMAGE MAXVALUE MINVALUE RESIZABLE RESPONSE UNIFORMH UNIFORMW VALUE VERTICAL VISIBLE WIDTH WRAPCOUNT`.split(
    /\s+/,
  ),
);

export interface Attributed {
  readonly plain: readonly Form[];
  readonly named: readonly (readonly [name: string, value: Form])[];
  /** What is no attribute, or has no value after it. */
  readonly stray: Form | undefined;
}

/** The names of attributes are not evaluated. They start after `least` to `most` plain arguments. */
export function splitAttributes(args: readonly Form[], least: number, most: number): Attributed {
  const isName = (form: Form | undefined): boolean => ATTRIBUTE_NAMES.has(nameOf(form) ?? "");
  let at = least;
  while (at < Math.min(most, args.length) && !isName(args[at])) at++;
  const [plain, named] = [args.slice(0, at), [] as [string, Form][]];
  for (; isName(args[at]) && args[at + 1]; at += 2) named.push([nameOf(args[at])!.toLowerCase(), args[at + 1]!]);
  return { plain, named, stray: args[at] };
}

export const textOf = (value: Value | undefined): string =>
  isNil(value) ? "" : isNumber(value) ? String(num(value)) : printed(value!, true);

export type ControlKind =
  "dialog" | "group" | "tabs" | "label" | "button" | "edit" | "toggle" | "radio" | "list" | "slider" | "picture";

export class Control extends Held {
  readonly type = "CONTROL";
  readonly kind: ControlKind;
  readonly parent: Control | undefined;
  readonly children: Control[] = [];
  readonly attributes: Record<string, Value> = Object.assign(Object.create(null), { enabled: true, visible: true });
  /** The entries of a list. */
  readonly entries: string[] = [];

  constructor(kind: ControlKind, parent?: Control) {
    super();
    this.kind = kind;
    this.parent = parent;
    parent?.children.push(this);
  }

  get caption(): string {
    return textOf(this.attributes.caption).replace(/&|\s*:\s*$/g, "");
  }

  get isUsable(): boolean {
    return isTrue(this.attributes.enabled) && isTrue(this.attributes.visible) && (this.parent?.isUsable ?? true);
  }

  /** Its own, or that of the nearest control round it that has one. */
  get action(): Value {
    return isNil(this.attributes.action) ? (this.parent?.action ?? null) : this.attributes.action!;
  }

  /** The radio buttons of which only one can be on, itself included. */
  get radios(): Control[] {
    return this.parent!.children.filter(({ kind }) => kind === "radio");
  }

  /** All inside it, in the order in which they were laid out. */
  get contents(): Control[] {
    return this.children.flatMap((child) => [child, ...child.contents]);
  }

  change(attributes: Attributes): this {
    Object.assign(this.attributes, attributes);
    if (!("value" in attributes)) return this;
    if (this.kind === "edit") this.attributes.value = textOf(attributes.value);
    if (this.kind === "label") this.attributes.caption = attributes.value!;
    if (this.kind === "toggle" || this.kind === "radio") this.attributes.value = isTrue(attributes.value);
    if (this.kind === "radio" && isTrue(attributes.value))
      for (const each of this.radios) each.attributes.value = each === this;
    return this;
  }
}
