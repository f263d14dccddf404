import { join } from "node:path";
import { expect } from "vitest";
import { convert, verify } from "../../src/index.ts";
import { folderWith, lines, problems, runText, sketch } from "./programs.js";

export const symbol = (name, body) => lines(`NAME,"${name}" ; ${body} ; ENDE`);

/** A drawing whose title block draws nothing. Its body starts in line 3. */
export const sheet = (body) => lines(`ZEICHNUNG,"Plan" ; SF,"BARE" ; ${body} ; ENDE`);

export const library = (...symbols) => ({ "parts.lib": [symbol("BARE", "SYMBOLTYP,9"), ...symbols].join("") });

export async function drawn(text, files = library()) {
  const result = await runText(text, "elcad", { files });
  expect(problems(result)).toEqual([]);
  return result.drawing;
}

/** As `sketch`, without the usual pen. */
export const shapes = (drawing) => sketch(drawing).map((each) => each.replace(" color=1", ""));

/** Converts to each target, and holds the result to the original's drawing. Gives the converted texts. */
export async function expectConverts(text, files = library(), targets = ["gpl", "ncl"]) {
  const folder = folderWith(files);
  const source = { name: join(folder, "plan.asc"), text };
  const converted = {};
  for (const to of targets) {
    const result = await convert(source, { to });
    expect(problems(result), to).toEqual([]);
    const { verdict, reason } = await verify(source, { name: join(folder, `new.${to}`), text: result.text }, { to });
    expect(verdict, `${to}: ${reason}\n${text}${Object.values(files).join("")}`).toBe("identical");
    converted[to] = result.text;
  }
  return converted;
}

export async function expectShapes(text, files, expected) {
  expect(shapes(await drawn(text, files))).toEqual(expected.toSorted());
  await expectConverts(text, files);
}
