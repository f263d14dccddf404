/** A piece of the FORTRAN format in `$@`: plain text, or the field that takes the number. */
export type FormatPart = string | { readonly width: number; readonly decimals: number };

const MAX_DECIMALS = 9;

/** Reads I, F, X, Hollerith and quoted items. Gives `undefined` for anything else, or for more than one number. */
export function parseFormat(format: string): FormatPart[] | undefined {
  let rest = /^\s*\((.*)\)\s*$/.exec(format)?.[1];
  if (rest === undefined) return undefined;
  const parts: FormatPart[] = [];
  while ((rest = rest.replace(/^[\s,]+/, "")) !== "") {
    const item = /^(?:(\d\d?)H|(\d\d?)X|I([1-9]\d?)|F([1-9]\d?)\.(\d+)|'((?:[^']|'')*)')/i.exec(rest);
    if (!item) return undefined;
    const [whole, hollerith, blanks, integer, width, decimals, quoted] = item;
    const length = Number(hollerith ?? 0);
    rest = rest.slice(whole.length);
    if (length > rest.length || Number(decimals) > MAX_DECIMALS) return undefined;
    if (hollerith) parts.push(rest.slice(0, length));
    else if (blanks) parts.push(" ".repeat(Number(blanks)));
    else if (quoted !== undefined) parts.push(quoted.replaceAll("''", "'"));
    else parts.push({ width: Number(integer ?? width), decimals: Number(decimals ?? 0) });
    rest = rest.slice(length);
  }
  return parts.filter((part) => typeof part !== "string").length === 1 ? parts : undefined;
}

export const unknownFormat = (format: string): string =>
  `the format ${format} in $@ is not one I or F field with H, X or quoted text around it`;
