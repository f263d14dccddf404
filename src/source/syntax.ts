import { limitsInForce, nestedTooDeep } from "./limits.ts";

/** Why a statement could not be read, and at which offset in its text. */
export interface SyntaxFault {
  readonly offset: number;
  readonly message: string;
}

export type Parsed<T> = { readonly node: T; readonly fault?: undefined } | { readonly fault: SyntaxFault };

interface PeggyError {
  readonly message: string;
  /** `null` where the grammar raised the error itself, in its own words. */
  readonly expected: unknown;
  readonly location?: { readonly start: { readonly offset: number } };
}

/** Trees are walked by recursion, so one statement may not be endless. */
const MAX_STATEMENT_LENGTH = 4000;

/**
 * Parses one statement. Statements are parsed one at a time so that a fault in one never hides the next.
 * `quote` is the dialect's string delimiter.
 */
export function parseStatement<T>(
  parse: (text: string, options: object) => unknown,
  text: string,
  quote: string,
): Parsed<T> {
  if (text.length > MAX_STATEMENT_LENGTH) {
    return { fault: { offset: 0, message: `this statement is longer than ${MAX_STATEMENT_LENGTH} characters` } };
  }
  const shape = scanBrackets(text, quote);
  if (shape.deepest > limitsInForce().maxNesting)
    return { fault: { offset: 0, message: nestedTooDeep("parentheses") } };
  try {
    return { node: parse(text, {}) as T };
  } catch (error) {
    const { location, expected, message } = error as PeggyError;
    if (error instanceof RangeError) return { fault: { offset: 0, message: "this statement is nested too deeply" } };
    if (!location) throw error;
    const { offset } = location.start;
    if (expected === null) return { fault: { offset, message } };
    return { fault: shape.fault ?? inPlainWords(text, offset) };
  }
}

function scanBrackets(text: string, quote: string): { deepest: number; fault?: SyntaxFault } {
  const open: number[] = [];
  let deepest = 0;
  let quotedFrom = -1;
  for (let offset = 0; offset < text.length; offset++) {
    const character = text[offset];
    if (character === quote) quotedFrom = quotedFrom < 0 ? offset : -1;
    else if (quotedFrom >= 0) continue;
    else if (character === "(") deepest = Math.max(deepest, open.push(offset));
    else if (character === ")") open.pop();
  }
  if (quotedFrom >= 0) return { deepest, fault: { offset: quotedFrom, message: "this text has no closing quote" } };
  const offset = open.pop();
  return offset === undefined
    ? { deepest }
    : { deepest, fault: { offset, message: "this parenthesis is never closed" } };
}

function inPlainWords(text: string, offset: number): SyntaxFault {
  const rest = text.slice(offset).trimStart();
  if (rest === "") return { offset, message: "the statement ends too soon" };
  const word = /^[\p{L}\d_.]{1,30}|^./su.exec(rest)![0];
  return { offset: text.length - rest.length, message: `"${word}" does not belong here` };
}
