// A quick slice of `npm run fuzz`, and the readers that it does not reach.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as xlsx from "@e965/xlsx";
import { expect, test } from "vitest";
import { parseAnswers } from "../../src/formats/answers.ts";
import * as macroport from "../../src/index.ts";
import { decode } from "../../src/source/decode.ts";
import { damage, fuzzCase, randomFrom, tryCase } from "../support/fuzz.js";
import { CORPUS, ROOT, runText } from "../support/programs.js";

/** What became of each of so many cases. A refusal is a `UsageError`, and whatever else is thrown fails the test. */
async function outcomesOf(count, attempt) {
  const outcomes = new Set();
  for (let number = 0; number < count; number++) {
    try {
      outcomes.add(await attempt(number));
    } catch (error) {
      if (!(error instanceof macroport.UsageError)) throw new Error(`case ${number}`, { cause: error });
      outcomes.add("refused");
    }
  }
  return [...outcomes].sort((a, b) => a.localeCompare(b));
}

function damagedBytes(original, number) {
  const [bytes, { below }] = [Buffer.from(original), randomFrom(number)];
  for (let left = 1 + below(4); left > 0; left--) bytes[below(bytes.length)] = below(256);
  return below(4) === 0 ? bytes.subarray(0, below(bytes.length)) : bytes;
}

const damagedText = (path, number) => damage(readFileSync(path, "utf8"), "", randomFrom(number));

test("damaged programs, drawings, dialogs and tables", async () =>
  expect(await outcomesOf(360, (number) => tryCase(macroport, fuzzCase(number)))).toEqual(["converted", "refused"]));

test("damaged TypeScript", async () => {
  const name = join(ROOT, "snapshots/hcgs/flansch.ts");
  const attempt = async (number) =>
    (await macroport.run({ name, text: damagedText(name, number) }, { maxSteps: 5000 })).status;
  expect(await outcomesOf(150, attempt)).toEqual(["done", "errors", "incomplete"]);
});

test("damaged answers", async () => {
  const name = join(CORPUS, "typenschild.answers.json");
  const attempt = (number) => typeof parseAnswers({ name, text: damagedText(name, number) });
  expect(await outcomesOf(300, attempt)).toEqual(["object", "refused"]);
});

test.each(["utf8", "utf16le", "latin1"])("damaged bytes in %s", async (encoding) => {
  const attempt = (number) => typeof decode(damagedBytes(Buffer.from("REM Größe\r\nEND\r\n", encoding), number), "a");
  expect(await outcomesOf(300, attempt)).toEqual(["refused", "string"]);
});

test.each(["xls", "xlsx"])("a damaged .%s", async (bookType) => {
  const book = xlsx.utils.book_new(xlsx.utils.aoa_to_sheet([["M6", 5]]), "Taps");
  const bytes = xlsx.write(book, { type: "buffer", bookType });
  const text = `excel_open "t.${bookType}"\nexcel_get_cell 1, 2, d\npoint d, 0\n`;
  const attempt = async (number) =>
    (await runText(text, "gibbs", { files: { [`t.${bookType}`]: damagedBytes(bytes, number) } })).status;
  expect(await outcomesOf(20, attempt)).toEqual(["done", "errors"]);
});
