import type { Drawing } from "../runtime/drawing.ts";

/** One entity or move a line, so that two drawings can be read and compared as text. */
export function toJson(drawing: Drawing): string {
  const fields = Object.entries(drawing).map(([name, value]: [string, unknown]) => {
    const items = Array.isArray(value) ? value.map((item) => `    ${JSON.stringify(item)}`) : [];
    return `  "${name}": ${items.length > 0 ? `[\n${items.join(",\n")}\n  ]` : JSON.stringify(value)}`;
  });
  return `{\n${fields.join(",\n")}\n}\n`;
}
