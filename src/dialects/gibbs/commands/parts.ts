// A command is a form (../../shared/forms.ts) with a meaning (../../shared/meaning.ts). Its slots have these kinds:
//
//   text  path  value      a text, a file's name, or either a number or a text
//   out  outText  outAny   a variable that takes a result
//   key                    a bare word, which names a parameter
//   entry  list  file      the number of a layout entry, a selection list or a file
//   column                 a number, or a spreadsheet's letters
import { type Form, form } from "../../shared/forms.ts";

export interface Command extends Form<string> {
  /** Why it passes or is reported. */
  readonly reason?: string;
  /** Our choice, where the manual leaves its result open. */
  readonly assumes?: string;
  /** The system variable that gets the number of the feature which it draws. */
  readonly reference?: string;
}

/** `words` may list synonyms, with blanks between. */
export const command = (words: string, pattern: string, action: string, more: Partial<Command> = {}): Command[] =>
  words.split(" ").map((word) => Object.assign(form(word, pattern, action), more));

export const passes = (words: string, pattern: string, reason: string): Command[] =>
  command(words, pattern, "passes", { reason });
