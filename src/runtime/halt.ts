/**
 * Why a program stopped before its end.
 * - `failed`: an error of its own, such as a division by zero
 * - `unanswered`: a prompt with no fitting answer
 * - `cancelled`: a cancel at a prompt where the program does not test for one, which is a normal end
 * - `degenerate`: a value that its system does not take, such as a line of no length
 * - `limit`: one of Macroport's limits
 * - `unsupported`: something that Macroport cannot run and cannot step over
 */
export type HaltReason = "failed" | "unanswered" | "cancelled" | "degenerate" | "limit" | "unsupported";

export class Halt extends Error {
  readonly reason: HaltReason;

  constructor(reason: HaltReason, message: string) {
    super(message);
    this.name = "Halt";
    this.reason = reason;
  }
}

export function fail(message: string): never {
  throw new Halt("failed", message);
}
