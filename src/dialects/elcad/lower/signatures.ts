// The parameters of each symbol's routine: its dialogs, and as much of a placement as its callers make use of.
import type { Routine, ValueType, Variable } from "../../../ir/program.ts";
import { AS_IT_IS, type Definition, type Dialog, type Element, type Entry, type Pose } from "../ast.ts";
import { elementsOf } from "../ast.ts";
import { Filling } from "../dialogs.ts";
import type { Find, Sheet } from "../layout.ts";
import { nested } from "../pose.ts";

export const FREEDOMS = ["x", "y", "angle", "scale", "mirrorX", "mirrorY", "layer"] as const;

export type Freedom = (typeof FREEDOMS)[number];

export const named = (name: string, type: ValueType = "number"): Variable => ({ name, type, helper: false });

export interface DialogParameter {
  readonly dialog: Dialog;
  /** One dialog can be shown as a text, give a circle its size, and name a symbol. */
  readonly use: "text" | "size" | "symbol";
  readonly variable: Variable;
}

const wordsFor = ({ meaning, number }: Dialog): string =>
  /^\p{L}/u.test(meaning) && /[a-z]/i.test(meaning) ? meaning : `dialog ${number}`;

export class Signature {
  readonly routine: Routine;
  readonly freedoms = new Map<Freedom, Variable>();
  readonly dialogs: DialogParameter[];
  /** For each text that some `TEXT_EXT` moves: whether the symbol is to write it in its usual place. */
  readonly switches = new Map<Element, Variable>();
  /** How the dialogs are filled, at each place where the symbol stands. */
  readonly fillings: Filling[] = [];

  constructor(symbol: Definition) {
    const elements = elementsOf(symbol);
    this.dialogs = symbol.dialogs.flatMap((dialog) => {
      const { number } = dialog;
      const uses = new Set(
        elements.flatMap((each): DialogParameter["use"][] => {
          if (each.kind === "text") return each.parts.includes(number) ? ["text"] : [];
          if (each.kind === "macro") return each.dialog === number ? ["symbol"] : [];
          return each.kind === "circle" && typeof each.radius !== "number" && each.radius.dialog === number
            ? ["size"]
            : [];
        }),
      );
      return [...(uses.size > 0 ? uses : (["text"] as const))].map((use) => {
        const name = uses.size > 1 ? `${wordsFor(dialog)} ${use}` : wordsFor(dialog);
        return { dialog, use, variable: named(name, use === "size" ? "number" : "text") };
      });
    });
    const name = /^[a-z]/i.test(symbol.name) ? symbol.name : `${symbol.kind} ${symbol.name}`;
    this.routine = { name, heading: symbol.heading, helper: false, body: [] };
  }

  parameterFor(number: number, use: DialogParameter["use"]): DialogParameter {
    return this.dialogs.find((each) => each.dialog.number === number && each.use === use)!;
  }

  parameters(): Variable[] {
    const placing = FREEDOMS.flatMap((each) => this.freedoms.get(each) ?? []);
    return [...placing, ...this.dialogs.map(({ variable }) => variable), ...this.switches.values()];
  }

  /** Gives whether any of them is new. */
  allow(freedoms: Iterable<Freedom>): boolean {
    const before = this.freedoms.size;
    for (const each of freedoms) if (!this.freedoms.has(each)) this.freedoms.set(each, named(each));
    return this.freedoms.size > before;
  }
}

function freedomsOf({ angle, scale, mirror }: Pose, layer: number): Freedom[] {
  const needs = {
    x: true,
    y: true,
    angle: angle !== 0,
    scale: scale !== 1,
    mirrorX: mirror[0] < 0,
    mirrorY: mirror[1] < 0,
  };
  return FREEDOMS.filter((each) => (each === "layer" ? layer !== 0 : needs[each]));
}

/** `main` is the drawing that becomes the main routine, if the file holds just that. Callees come before callers. */
export function signaturesFor(sheets: readonly Sheet[], find: Find, main?: Definition): Map<Definition, Signature> {
  const all = new Map<Definition, Signature>();
  const calls: [caller: Signature, callee: Signature][] = [];
  const place = (symbol: Definition, freedoms: Freedom[], entries: readonly Entry[] = []): Signature => {
    const known = all.get(symbol);
    const [signature, filling] = [known ?? new Signature(symbol), new Filling(symbol, entries)];
    signature.allow(freedoms);
    signature.fillings.push(filling);
    for (const { replaces, entry } of filling.moved()) {
      const [number] = [...filling.entries].find(([, each]) => each === entry)!;
      if (replaces && !signature.switches.has(replaces))
        signature.switches.set(replaces, named(`show ${wordsFor(filling.dialog(number))}`, "flag"));
    }
    const visit = (element: Element, within: Pose): void => {
      if (element.kind === "group") return element.members.forEach((each) => visit(each, element.pose));
      if (element.kind !== "macro" && (element.kind !== "placement" || known)) return;
      const name = element.kind === "macro" ? filling.symbolName(element.dialog) : element.name;
      const given = element.kind === "placement" ? element.entries : [];
      if (name)
        calls.push([signature, place(find(name), freedomsOf(nested(within, element.pose), element.layer), given)]);
    };
    for (const element of symbol.elements) visit(element, AS_IT_IS);
    all.set(symbol, signature);
    return signature;
  };
  // The symbols of a library are converted in order to be placed, so they can all be turned and scaled.
  for (const { definition } of sheets)
    place(
      definition,
      definition === main ? [] : definition.kind === "drawing" ? ["x", "y"] : ["x", "y", "angle", "scale"],
    );
  while (calls.filter(([caller, callee]) => callee.allow(caller.freedoms.keys())).length > 0);
  return all;
}
