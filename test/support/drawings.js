// Small DXF and GEO files, and ways to run a command file on them.
import { join } from "node:path";
import { expect } from "vitest";
import { convert, readDrawing, run } from "../../src/index.ts";
import { folderWith, lines, problems } from "./programs.js";

/** Codes and values in turn, separated by blanks. An underscore in a value stays, and a tilde is a blank. */
export const groups = (text) =>
  text.trim() === "" ? "" : `${text.trim().split(/\s+/).join("\n").replaceAll("~", " ")}\n`;

export function dxf(entities, { tables = "", blocks = "", units = 4 } = {}) {
  const sections = { HEADER: `9 $INSUNITS 70 ${units}`, TABLES: tables, BLOCKS: blocks, ENTITIES: entities };
  const body = Object.entries(sections).map(([name, content]) => `0 SECTION 2 ${name} ${content} 0 ENDSEC`);
  return groups(`${body.join(" ")} 0 EOF`);
}

export const line = (x1, y1, x2, y2, more = "") => ` 0 LINE 10 ${x1} 20 ${y1} 11 ${x2} 21 ${y2} ${more} `;

export const circle = (x, y, radius, more = "") => ` 0 CIRCLE 10 ${x} 20 ${y} 40 ${radius} ${more} `;

export const arc = (x, y, radius, from, to, more = "") =>
  ` 0 ARC 10 ${x} 20 ${y} 40 ${radius} 50 ${from} 51 ${to} ${more} `;

export const text = (x, y, words, more = "") => ` 0 TEXT 10 ${x} 20 ${y} 40 2 1 ${words.replaceAll(" ", "~")} ${more} `;

/** Closed. Each corner is `[x, y]` or `[x, y, bulge]`. */
export const polygon = (corners, more = "") =>
  ` 0 LWPOLYLINE 70 1 ${more} ${corners.map(([x, y, bulge = 0]) => `10 ${x} 20 ${y} 42 ${bulge}`).join(" ")} `;

export function box(x, y, width, height, more) {
  const [right, top] = [x + width, y + height];
  return polygon(
    [x, right, right, x].map((each, at) => [each, at < 2 ? y : top]),
    more,
  );
}

export const bend = (x1, y1, x2, y2, angle, more = "") =>
  line(x1, y1, x2, y2, `1001 APP 1000 BEND_ANGLE:${angle} ${more}`);

/** A GEO file of one part. Lines are separated by semicolons. */
export function geo(sections, { unit = 1, matrix = "1 0 0 0;0 1 0 0;0 0 1 0;0 0 0 1" } = {}) {
  const header = `#~1;1.03;1;;0 0 0;1 1 0;1;${unit};0.001;0;1;##~~;#~11;P7;;;;;St37-20;2.5;##~~;#~END`;
  return `${header};#~3;;;;0 0 1;${matrix};0 0 0;1 1 0;0 0 0;1;1;0;0;##~~;${sections};#~END;#~EOF;`.replaceAll(
    ";",
    "\r\n",
  );
}

export const read = (content) => readDrawing({ name: "part", text: content });

/** The error that reading gives, as `LINE message`. */
export function refusalOf(content) {
  try {
    read(content);
  } catch (error) {
    return `${error.diagnostic.line} ${error.message}`;
  }
  return undefined;
}

const withoutSources = (drawing) => JSON.stringify(drawing, (name, value) => (name === "source" ? undefined : value));

/** Runs a command file on a drawing. Its conversion to TypeScript must give the same. */
export async function edited(commands, entities, { files = {}, status = "done", ...options } = {}) {
  const folder = folderWith(files);
  const source = { name: join(folder, "commands.txt"), text: lines(commands) };
  const input = { name: "part.dxf", text: dxf(entities, options) };
  const [old, converted] = [await run(source, { input }), await convert(source, { to: "ts" })];
  expect(old.status, JSON.stringify(problems(old))).toBe(status);
  const fresh = await run({ name: join(folder, "new.ts"), text: converted.text }, { input });
  expect(fresh.status).toBe(status);
  expect(withoutSources(fresh.drawing)).toBe(withoutSources(old.drawing));
  return old.drawing;
}
