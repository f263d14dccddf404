// Things that GPL and NCL have no statement for. Emitters write them, and interpreters know them again.
import type { Session } from "../../runtime/session.ts";

/** A comment that starts so stands for a statement that was not translated. A run that passes it is incomplete. */
export const UNTRANSLATED = "UNTRANSLATED";

/** The reason for a line that is untranslated only because one before it is. Reports rank the cause, and not this. */
export const FOLLOWS_UNKNOWN = "this line answers a question of a function that is not known";

export const marksUntranslated = (line: string): boolean =>
  new RegExp(`^\\s*(\\$\\$|//|REM|[!;]) ${UNTRANSLATED}`).test(line);

/** A comment that starts so heads a program that is only another one's drawing. */
export const FLATTENED = "FLATTENED:";

export const isFlattened = (text: string): boolean =>
  new RegExp(`^\\s*(\\$\\$|\\*|REM|[!;]) ${FLATTENED}`, "m").test(text);

/** A program that shows a message starting so, and then ends, has failed. */
export const FAILURE = "MACRO ERROR: ";

export function failIfReported(session: Session): void {
  const report = session.messages.find((message) => message.startsWith(FAILURE));
  if (report) session.fail(report.slice(FAILURE.length));
}

export const cannotTranslate = (statement: string, reason: string): string =>
  `cannot translate ${statement}: ${reason}`;
