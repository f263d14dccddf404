// What a symbol's dialogs hold where it is placed.
import { parseDecimal } from "../../runtime/text.ts";
import { type Definition, type Dialog, type Element, elementsOf, type Entry, type Text } from "./ast.ts";
import { foldedName } from "./read/elements.ts";

export class Filling {
  /** Entries for which the symbol has no dialog. */
  readonly spare: Entry[] = [];
  readonly entries = new Map<number, Entry>();
  readonly symbol: Definition;

  /** Entries with one code fill the dialogs with that code in order. */
  constructor(symbol: Definition, entries: readonly Entry[] = []) {
    this.symbol = symbol;
    for (const entry of entries) {
      const free = symbol.dialogs.find(({ code, number }) => code === entry.code && !this.entries.has(number));
      if (free) this.entries.set(free.number, entry);
      else this.spare.push(entry);
    }
  }

  dialog(number: number): Dialog {
    return this.symbol.dialogs.find((each) => each.number === number)!;
  }

  value(number: number): string {
    return this.entries.get(number)?.text ?? this.dialog(number).preset;
  }

  shown(number: number): string {
    return this.entries.get(number)?.hidden ? "" : this.value(number);
  }

  wording(parts: Text["parts"]): string {
    return parts.map((part) => (typeof part === "string" ? part : this.shown(part))).join("");
  }

  /** Empty where no symbol is to be placed. */
  symbolName(number: number): string {
    return foldedName(this.value(number).trim());
  }

  /** It is 0 for an empty dialog, and NaN for one that holds no number. */
  size(number: number): number {
    const text = this.value(number).trim();
    return text === "" ? 0 : (parseDecimal(text.replace(",", ".")) ?? NaN);
  }

  /** The texts that `TEXT_EXT` has placed anew, each with the symbol's own that it stands in for. */
  moved(): { text: Text; entry: Entry; replaces: Element | undefined }[] {
    const moves = [...this.entries].flatMap(([number, entry]) => {
      if (!entry.lettering) return [];
      const replaces = elementsOf(this.symbol).find(
        (each): each is Element<Text> => each.kind === "text" && each.parts.includes(number),
      );
      const text: Text = { kind: "text", lettering: entry.lettering, parts: replaces?.parts ?? [number] };
      return [{ text, entry, replaces }];
    });
    return moves.filter((move) => !move.replaces || move === moves.findLast((each) => each.replaces === move.replaces));
  }
}

/** ELCAD tells a diameter from a radius by code numbers that this manual does not list, so the wording has to. */
export const isDiameter = ({ meaning }: Dialog): boolean => /durchm|diam|ø/i.test(meaning);
