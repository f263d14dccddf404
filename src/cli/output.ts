import type { Subject } from "../harness/load.ts";
import { writeFile } from "../source/write-file.ts";

/** Every file that was read for these programs, and any others that the command was given. */
export const inputsOf = (subjects: readonly Subject[], ...others: (string | undefined)[]): string[] => [
  ...subjects.flatMap(({ file, workspace, input }) => [file, ...(input ? [input.name] : []), ...workspace.filesRead()]),
  ...others.filter((each) => each !== undefined),
];

export function writeOutput(text: string | Uint8Array, path: string | undefined, inputs: readonly string[]): void {
  if (path === undefined) process.stdout.write(text);
  else writeFile(path, text, inputs);
}
