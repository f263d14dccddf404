// Prompts, messages and files.
import * as ir from "../../../ir/build.ts";
import type { Ask, Block, Expression as Value } from "../../../ir/program.ts";
import { simplify } from "../../../ir/simplify.ts";
import { constantOf } from "../../../ir/walk.ts";
import { fieldLabel, PROMPT_STATUS } from "../../../runtime/dialog.ts";
import { menuItems } from "../../../runtime/text.ts";
import type { Reference } from "../ast.ts";
import type { Lowerings, Slots } from "./slots.ts";

const { apply } = ir;

export const display = (slots: Slots): Block =>
  slots.has("text")
    ? [ir.perform("message", [slots.value("text"), ...slots.all("values").map((each) => slots.values.of(each))])]
    : [];

/** `natural` is the count that goes without saying. */
function transferOptions(slots: Slots, natural: Value | undefined, widths: readonly number[] = []): Value[] {
  const count = slots.folded("count");
  const entries = [
    ...(natural && constantOf(count) !== undefined && constantOf(count) === constantOf(natural)
      ? []
      : natural
        ? ["count", count]
        : []),
    ...(slots.has("address") ? ["address", slots.value("address")] : []),
    ...(widths.some((width) => width > 0) ? ["widths", ir.list(...widths)] : []),
  ];
  return entries.length > 0 ? [apply("options", ...entries)] : [];
}

export const TRANSFERS: Lowerings = {
  display,
  askNumbers: (slots) => {
    const [{ values }, head, count, status] = [
      slots,
      slots.value("head"),
      slots.folded("count"),
      slots.reference("status"),
    ];
    const listed = slots.all("label").map((each) => values.of(each));
    const target = slots.reference(slots.has("value") ? "value" : "values");
    if (!values.stored(target).variable.size)
      return slots.perform({ name: "dialog.number", args: [head, listed[0]!, ...[slots.held("value") ?? []].flat()] }, [
        status,
        target,
      ]);
    const labels = slots.has("labels")
      ? apply("take", values.run(slots.reference("labels")), simplify(apply("abs", count)))
      : ir.list(...listed);
    const [ask, show] = (["dialog.numbers", "dialog.show"] as const).map((name) =>
      slots.perform({ name, args: [head, labels, values.run(target)] }, [status]),
    ) as [Block, Block];
    if (count.kind === "constant") return Number(count.value) < 0 ? show : ask;
    return [{ ...ir.when(ir.less(count, 0), show), otherwise: ask }];
  },
  read: (slots) => {
    const [{ values }, file, status] = [slots, slots.value("file"), slots.reference("status")];
    if (slots.has("array"))
      return slots.perform(
        {
          name: "channels.readInto",
          args: [
            file,
            values.run(slots.reference("array")),
            slots.value("count"),
            ...transferOptions(slots, undefined),
          ],
        },
        [status],
      );
    const items = slots.all("items") as readonly Reference[];
    const widths = items.map((each) => values.stored(each).declaration.capacity);
    const args = [
      file,
      ir.list(...items.map((each) => values.of(each))),
      ...transferOptions(slots, ir.value(items.length), widths),
    ];
    return slots.perform({ name: "channels.read", args }, [status, ...items], [0, ...widths]);
  },
  write: (slots) => {
    const { values } = slots;
    const size = slots.has("array")
      ? simplify(apply("abs", slots.folded("count")))
      : ir.value(slots.all("items").length);
    const items = slots.has("array")
      ? apply("take", values.run(slots.reference("array")), size)
      : ir.list(...slots.all("items").map((each) => values.of(each)));
    return slots.perform(
      { name: "channels.write", args: [slots.value("file"), items, ...transferOptions(slots, size)] },
      [slots.reference("status")],
    );
  },
};

/** The same prompt, where a cancel is known to end the program. Nothing if it has no such plain form. */
export function plainPrompt(slots: Slots, depth: Value): Block | undefined {
  const { values, match } = slots;
  const text = (slot: string): string | undefined =>
    slots.has(slot) ? (constantOf(slots.value(slot)) as string | undefined) : undefined;
  const ask = (type: Ask["type"], label: string, into: string[], more: Partial<Ask> = {}): Block => {
    const places = into.map((slot) => values.destination(slots.reference(slot)));
    return [
      ...places.flatMap(({ before }) => before),
      { kind: "ask", type, label, results: places.map(({ variable }) => variable), ...more },
      ...places.flatMap(({ after }) => after),
    ];
  };
  const [prompt, head, items] = ["prompt", "head", "items"].map(text);
  const answered = ir.ours(slots.set("status", PROMPT_STATUS.answered));
  if (match.form.word === "POS" && prompt) {
    const z = slots
      .set("z", depth)
      .map((each) => (each.kind === "assign" && !each.index ? { ...each, initial: true as const } : each));
    return [...ask("point", prompt, ["x", "y"]), ...z, ...answered];
  }
  if (match.form.word === "MENU" && head && items)
    return [...ask("choice", head, ["choice"], { choices: menuItems(items) }), ...answered];
  const isOne =
    match.form.word === "PARAMS" && slots.has("value") && !values.stored(slots.reference("value")).variable.size;
  return isOne && head && text("label")
    ? [...ask("number", fieldLabel(head, text("label")!), ["value"], { default: slots.held("value") }), ...answered]
    : undefined;
}
