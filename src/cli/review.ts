import type { Argv } from "yargs";
import { describeVerification } from "../review/summary.ts";
import { writeFile } from "../source/write-file.ts";
import { FILE, text } from "./options.ts";
import { finish } from "./report.ts";
import { investigatePair, PAIR } from "./verify.ts";

const PIPED_WIDTH = 160;

export const addReview = (cli: Argv): Argv =>
  cli.command(
    "review <old> <new>",
    "Show the verdict with both programs side by side, in the terminal or as a page",
    (command) =>
      command
        .positional("old", FILE)
        .positional("new", FILE)
        .options({
          output: { ...text("The HTML page to write, in place of the terminal's view"), alias: "o" },
          ...PAIR,
        })
        .example("$0 review flansch.mac flansch.gpl -o flansch.html", "Write the page, with both drawings"),
    async (options) => {
      const { prepareReview } = await import("../review/review.ts");
      const { pair, investigation, inputs } = await investigatePair(options);
      const review = await prepareReview(...pair, investigation);
      const { stdout } = process;
      if (options.output === undefined) {
        const { describeReview } = await import("../review/terminal.ts");
        stdout.write(
          describeReview(review, {
            width: stdout.columns || PIPED_WIDTH,
            hasColour: stdout.isTTY && stdout.hasColors(),
          }),
        );
      } else {
        const { reviewPage } = await import("../review/page/index.ts");
        writeFile(options.output, reviewPage(review), inputs);
        stdout.write(describeVerification(review.verification));
      }
      finish(review.verification.verdict);
    },
  );
