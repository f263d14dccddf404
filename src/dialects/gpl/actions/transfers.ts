// The prompts and file statements that are more than one call of the runtime.
import { Halt } from "../../../runtime/halt.ts";
import { numberText } from "../../../runtime/text.ts";
import type { Reference } from "../ast.ts";
import { receive } from "../memory.ts";
import type { Actions, Arguments, Machine } from "./context.ts";

function display(args: Arguments, { session }: Machine): void {
  const values = args.all("values").map((each) => numberText(args.frame.number(each)));
  if (args.has("text")) session.message([args.text("text"), ...values].join(" "));
}

const transferOf = (args: Arguments): { count: number; address?: number } => ({
  count: args.number("count"),
  ...(args.has("address") && { address: args.number("address") }),
});

const valuesOf = (args: Arguments): (number | string)[] =>
  args.all("items").map((each) => args.value(each) as number | string);

export const TRANSFERS = {
  display,
  pause: (args, machine) => {
    display(args, machine);
    machine.session.channels.closeAll();
  },
  stop: (args, machine) => {
    display(args, machine);
    machine.stopped = true;
  },
  askNumbers: (args, { session: { dialog } }) => {
    const count = args.number("count");
    const labels = args.has("labels")
      ? args.run<string>(args.reference("labels")).take(Math.abs(count))
      : args.all("label").map((each) => args.frame.text(each));
    if (labels.length !== Math.abs(count) || count === 0)
      throw new Halt("degenerate", `PARAMS has ${labels.length} prompts for ${Math.abs(count)} values`);
    const values = args.run<number>(args.reference(args.has("value") ? "value" : "values"));
    args.set("status", dialog[count < 0 ? "show" : "numbers"](args.text("head"), labels, values));
  },
  read: (args, { session: { channels } }) => {
    const [file, transfer] = [args.text("file"), transferOf(args)];
    if (args.has("array"))
      return args.set(
        "status",
        channels.readInto(file, args.run<number | string>(args.reference("array")), transfer.count, transfer),
      );
    const cells = args.all("items").map((each) => args.frame.cell(each as Reference));
    const held = valuesOf(args);
    const [status, ...values] = channels.read(file, held, {
      ...transfer,
      widths: cells.map(({ declaration }) => declaration.capacity),
    });
    // Of a failed read nothing is kept, so that a variable which was never set stays so.
    cells.forEach(
      (cell, at) =>
        (typeof values[at] === "string" || status === 0 || values[at] !== held[at]) && receive(cell, values[at]!),
    );
    args.set("status", status);
  },
  write: (args, { session: { channels } }) => {
    const transfer = transferOf(args);
    const items = args.has("array")
      ? args.run<number | string>(args.reference("array")).take(Math.abs(transfer.count))
      : valuesOf(args);
    args.set("status", channels.write(args.text("file"), items, transfer));
  },
} satisfies Actions;
