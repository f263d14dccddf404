// Small helpers for text that people read.

/** A program's text must not be able to send the terminal control codes. */
export const printable = (text: string): string => text.replace(/[^\t\P{Cc}]/gu, "\uFFFD");

/** Pads all but the last cell of each row. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const widths = (rows[0] ?? []).map((_, column) => width(column));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]!))
      .join("  ")
      .trimEnd(),
  );
}

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString("en")} ${count === 1 ? one : many}`;

/** Leaves a sentence alone that starts with a file's name, where letter case matters. */
export const capitalised = (text: string): string => text.replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase());
