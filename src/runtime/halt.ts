import { whichIsTheLimit } from "../source/limits.ts";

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

export const pastLimit = (what: string, limit: Parameters<typeof whichIsTheLimit>[0]): Halt =>
  new Halt("limit", `${what}, ${whichIsTheLimit(limit)}`);

export function fail(message: string): never {
  throw new Halt("failed", message);
}

/** The numbers by which a program that tolerates errors knows them. They are those of ICEM DDN. */
const ERROR_NUMBERS = {
  undefinedEntity: 10,
  wrongType: 11,
  noSolution: 17,
  noSuchElement: 23,
  invalidConic: 24,
  count: 26,
  splinePoints: 27,
  scale: 29,
  noIntersection: 31,
  tooSmall: 32,
  angle: 33,
  openBoundary: 35,
  notContiguous: 40,
  parallelPlanes: 41,
  parallelLines: 44,
  noPlane: 45,
  notInLine: 49,
  tooLarge: 51,
  parallelToAxis: 56,
  notOrthonormal: 60,
  coincident: 62,
  curvature: 68,
  outOfRange: 71,
  zeroVector: 73,
  notPositive: 104,
  conversion: 107,
};

/** A construction that cannot be carried out. */
export class Fault extends Halt {
  readonly number: number;

  constructor(kind: keyof typeof ERROR_NUMBERS, message: string, reason: HaltReason = "failed") {
    super(reason, message);
    this.number = ERROR_NUMBERS[kind];
  }
}

export function fault(kind: keyof typeof ERROR_NUMBERS, message: string): never {
  throw new Fault(kind, message);
}

/** For a borderline case, in which there is no telling what the old system did. */
export function undecided(kind: keyof typeof ERROR_NUMBERS, message: string): never {
  throw new Fault(kind, message, "degenerate");
}
