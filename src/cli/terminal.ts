// Asks a program's prompts on the terminal. Programs run synchronously, so the reading does too.
import { readSync } from "node:fs";
import { printable } from "../source/wording.ts";
import { type Answer, CANCEL, type Prompt } from "../runtime/answers.ts";
import { parseDecimal } from "../runtime/text.ts";

const HINTS = { number: "", integer: "", choice: "", text: "", yesNo: " (y/n)", point: " (x y)" };
const ESCAPE = "\x1b";
const RETRY_MILLISECONDS = 20;

/** Gives `undefined` at the end of input. */
function readLine(): string | undefined {
  const bytes: number[] = [];
  for (const buffer = Buffer.alloc(1); ;) {
    try {
      if (readSync(0, buffer) === 0) return undefined;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return undefined;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
      continue;
    }
    if (buffer[0] === 10) return Buffer.from(bytes).toString().replace(/\r$/, "");
    bytes.push(buffer[0]!);
  }
}

/** What was typed as an answer, or `undefined` if it is not one. */
export function interpretTyping(typed: string, { kind, range, cancel }: Prompt): Answer | undefined {
  if (typed.startsWith(ESCAPE)) return cancel === "impossible" ? undefined : CANCEL;
  if (kind === "text") return typed;
  if (kind === "yesNo")
    return /^\s*(y|yes|j|ja|1)\s*$/i.test(typed) || (/^\s*(n|no|nein|0)\s*$/i.test(typed) ? false : undefined);
  const numbers = typed
    .trim()
    .split(/\s*[;,]\s+|\s*;\s*|\s+/)
    .map(parseDecimal);
  if (numbers.includes(undefined) || numbers.length !== (kind === "point" ? 2 : 1)) return undefined;
  const value = numbers[0]!;
  if ((range && (value < range[0] || value > range[1])) || (kind === "choice" && !Number.isInteger(value)))
    return undefined;
  return kind === "point" ? (numbers as number[]) : value;
}

export function askOnTerminal(prompt: Prompt): Answer | undefined {
  const say = (text: string): boolean => process.stderr.write(text);
  prompt.choices?.forEach((choice, index) => say(`  ${index + 1}. ${printable(choice)}\n`));
  const limits = prompt.range ? ` (${prompt.range.join(" to ")})` : "";
  const way = prompt.cancel === "tested" ? " [Esc, Enter cancels]" : "";
  for (;;) {
    say(`${printable(prompt.label)}${HINTS[prompt.kind]}${limits}${way}: `);
    const typed = readLine();
    if (typed === undefined) return void say("\n");
    const answer = interpretTyping(typed, prompt);
    if (answer !== undefined) return answer;
    say("That does not fit the prompt. Numbers take a decimal point.\n");
  }
}
