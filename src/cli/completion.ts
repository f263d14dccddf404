import type { Arguments, Argv } from "yargs";
import { TARGETS } from "../../emitters/index.ts";
import { DIALECTS } from "../dialects/registry.ts";

/** The names that can follow `previous`, where it takes a dialect. yargs knows the commands, flags and choices. */
function dialectsAfter(previous: string | undefined, command: unknown): string[] | undefined {
  if (previous === "--to" && (command === "convert" || command === "migrate")) return Object.keys(TARGETS);
  const takesDialect = previous === "--to" || previous === "--from" || previous === "dialects";
  return takesDialect ? DIALECTS.map(({ name }) => name) : undefined;
}

/** When the shell asks, `args` ends with the word that is being typed. */
export function addCompletion(cli: Argv, args: readonly string[]): Argv {
  const complete = (
    typed: string,
    { _: words }: Arguments,
    byDefault: () => void,
    done: (names: string[]) => void,
  ): void => {
    const names = dialectsAfter(
      args.at(-2),
      words.find((word) => word !== "macroport"),
    );
    if (names) done(names);
    // Where nothing is offered, the shell offers file names.
    else if (typed.startsWith("-") || args.length <= 3 || /^--(format|units)$/.test(args.at(-2)!)) byDefault();
    else done([]);
  };
  // The types of yargs lack this form of the function where a description is given.
  return cli.completion("completion", "Print a script that turns on completion in bash or zsh", complete as never);
}
