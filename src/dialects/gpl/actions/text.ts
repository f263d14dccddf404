import { fail, Halt } from "../../../runtime/halt.ts";
import { characters, fixed, leftAligned, parseDecimal } from "../../../runtime/text.ts";
import { charactersOf, receive, writeCharacters } from "../memory.ts";
import { LIMITS } from "../vocabulary.ts";
import type { Actions, Arguments } from "./context.ts";

function charactersAt(args: Arguments, text: string, position: string): string {
  return characters(args.text(text), args.number(position), args.number("count"));
}

export const TEXT = {
  moveCharacters: (args) => {
    const [text, target, place] = [charactersAt(args, "from", "at"), args.cell("to"), Math.trunc(args.number("place"))];
    if (place < 1) fail(`a text has no position ${place}`);
    writeCharacters(target, text, place, Math.max(charactersOf(target).length, place - 1 + text.length));
  },
  setLength: (args) => {
    const length = Math.trunc(args.number("length"));
    writeCharacters(args.cell("text"), "", 1, length < 0 ? fail(`a text cannot have the length ${length}`) : length);
  },
  compareCharacters: (args, { tracer }) => {
    const [first, second] = [charactersAt(args, "first", "at"), charactersAt(args, "second", "place")];
    tracer.compared(args.match, first, second);
    args.set("result", first === second ? 0 : -1);
  },
  length: (args) => args.set("length", args.text("text").length),
  numberToText: (args) => {
    const decimals = args.number("decimals");
    if (!Number.isInteger(decimals) || decimals < 0 || decimals >= LIMITS.converted)
      throw new Halt("degenerate", `${LIMITS.converted} characters cannot show ${decimals} decimals`);
    const text = fixed(args.number("value"), LIMITS.converted, decimals);
    receive(args.cell("text"), args.reference("word").name === "POSITV" ? text : leftAligned(text));
  },
  textToNumber: (args) => {
    const text = args.text("text");
    const value = parseDecimal(text);
    if (value !== undefined && text.trim().length > LIMITS.converted)
      throw new Halt("degenerate", `CONVER reads ${LIMITS.converted} characters, and '${text}' has more`);
    if (value !== undefined) args.set("value", value);
    args.set("status", value === undefined ? -1 : 0);
  },
  date: (args, { session }) => receive(args.cell("text"), session.date()),
  time: (args, { session }) => receive(args.cell("text"), session.time()),
} satisfies Actions;
