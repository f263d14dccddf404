import { fail } from "../../../runtime/halt.ts";
import { fixed, parseDecimal } from "../../../runtime/text.ts";
import { charactersOf, writeCharacters } from "../memory.ts";
import type { Actions, Arguments } from "./context.ts";

const CONVERTED_LENGTH = 10;

function charactersAt(args: Arguments, text: string, position: string): string {
  const [whole, at, count] = [args.text(text), Math.trunc(args.number(position)), Math.trunc(args.number("count"))];
  if (count < 1 || at < 1 || at + count - 1 > whole.length)
    fail(`'${whole}' has no ${count} characters from position ${at}`);
  return whole.slice(at - 1, at - 1 + count);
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
    const decimals = Math.trunc(args.number("decimals"));
    if (decimals < 0 || decimals >= CONVERTED_LENGTH)
      fail(`${CONVERTED_LENGTH} characters cannot show ${decimals} decimals`);
    const text = fixed(args.number("value"), CONVERTED_LENGTH, decimals);
    writeCharacters(
      args.cell("text"),
      args.reference("word").name === "POSITV" ? text : text.trimStart().padEnd(CONVERTED_LENGTH),
    );
  },
  textToNumber: (args) => {
    const text = args.text("text");
    const value = text.trim().length <= CONVERTED_LENGTH ? parseDecimal(text) : undefined;
    if (value !== undefined) args.set("value", value);
    args.set("status", value === undefined ? -1 : 0);
  },
  date: (args, { session }) => writeCharacters(args.cell("text"), session.date()),
  time: (args, { session }) => writeCharacters(args.cell("text"), session.time()),
} satisfies Partial<Actions>;
