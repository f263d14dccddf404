// The limits that hold for the whole of one command or library call. Those on steps and entities differ from run to
// run within a verification, and so belong to the `Session`.
import { AsyncLocalStorage } from "node:async_hooks";

export interface SizeLimits {
  /** Bytes in one file that is read. */
  readonly maxFileSize?: number | undefined;
  /** Parentheses, lists or blocks inside one another. */
  readonly maxNesting?: number | undefined;
  /** Calls that have not returned yet. */
  readonly maxCallDepth?: number | undefined;
  /** Characters in a converted program, or in the texts, messages and files of one run. */
  readonly maxOutput?: number | undefined;
}

type InForce = Readonly<Record<keyof SizeLimits, number>>;

export const DEFAULT_SIZE_LIMITS: InForce = {
  maxFileSize: 100_000_000,
  maxNesting: 200,
  maxCallDepth: 500,
  maxOutput: 100_000_000,
};

const ofCall = new AsyncLocalStorage<InForce>();
let ofThread = DEFAULT_SIZE_LIMITS;

export const limitsInForce = (): InForce => ofCall.getStore() ?? ofThread;

/** Those that are set, out of any options. */
function limitsAmong(options: SizeLimits): Partial<InForce> {
  const names = Object.keys(DEFAULT_SIZE_LIMITS) as (keyof SizeLimits)[];
  return Object.fromEntries(names.flatMap((name) => (options[name] === undefined ? [] : [[name, options[name]]])));
}

/** For a thread that serves one command. */
export function setLimits(options: SizeLimits): void {
  ofThread = { ...DEFAULT_SIZE_LIMITS, ...limitsAmong(options) };
}

/** For a library call, beside which others may be running with limits of their own. */
export function withLimits<T>(options: SizeLimits, work: () => T): T {
  const given = limitsAmong(options);
  return Object.keys(given).length === 0 ? work() : ofCall.run({ ...limitsInForce(), ...given }, work);
}

/** Ends a sentence that says what was too much. */
export const whichIsTheLimit = (name: keyof SizeLimits | "maxSteps" | "maxEntities"): string =>
  `which is the limit (--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)})`;

export const nestedTooDeep = (what: string): string =>
  `${what} nest more than ${limitsInForce().maxNesting} deep, ${whichIsTheLimit("maxNesting")}`;

/** Whether this is the first level past the limit, so that those inside it need no word of their own. */
export const passesNesting = (depth: number): boolean => depth === limitsInForce().maxNesting + 1;
