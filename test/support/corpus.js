import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const CORPUS = fileURLToPath(new URL("../../corpus", import.meta.url));

export const filesIn = (folder) => readdirSync(folder).map((name) => join(folder, name));

/** Each file that has answers beside it. Its folder is named for its dialect. */
export const PROGRAMS = readdirSync(CORPUS).flatMap((dialect) => {
  const files = filesIn(join(CORPUS, dialect));
  return files
    .filter((file) => file.endsWith(".answers.json"))
    .map((answers) => {
      const name = basename(answers, ".answers.json");
      return {
        dialect,
        name,
        source: files.find((file) => file !== answers && basename(file).startsWith(`${name}.`)),
        input: files.find((file) => basename(file).startsWith(`${name}-input.`)),
        example: JSON.parse(readFileSync(answers, "utf8")),
      };
    });
});
