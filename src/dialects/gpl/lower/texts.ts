// The text statements. In the IR a text is only its current characters, and any that SETCHL hides are a second one.
import * as ir from "../../../ir/build.ts";
import type { Block, Expression as Value } from "../../../ir/program.ts";
import { simplify } from "../../../ir/simplify.ts";
import { constantOf } from "../../../ir/walk.ts";
import { LIMITS } from "../vocabulary.ts";
import type { Lowerings, Slots } from "./slots.ts";

const { apply } = ir;

/** `yy-mm-dd` and `hh:mm:ss` */
const STAMP_LENGTH = 8;

const part = (slots: Slots, text: string, at: string): Value =>
  simplify(apply("characters", slots.value(text), slots.folded(at), slots.folded("count")));

/** Changes a text with its hidden characters. `change` gives them all, and `length` how many then count. */
function withTail(slots: Slots, slot: string, change: (all: Value) => Value, length: Value): Block {
  const [{ values }, reference] = [slots, slots.reference(slot)];
  const { tail, declaration } = values.stored(reference);
  const [text, rest] = [values.place(reference), values.place(reference, tail)];
  const [all, count] = [ir.helper("whole", "text"), ir.helper("shown")];
  return [
    ir.assign(all, change(apply("join", text, rest))),
    ir.assign(count, length),
    ir.assignTo(text, values.fitted(reference, apply("resized", all, count), Infinity)),
    ir.assignTo(rest, apply("substring", all, ir.add(apply("length", text), 1), declaration.capacity)),
  ];
}

const verdict = (slots: Slots, slot: string, condition: Value, first: Block = []): Block => [
  ir.when(condition, [...first, ...slots.set(slot, 0)], slots.set(slot, -1)),
];

export const TEXTS: Lowerings = {
  moveCharacters: (slots) => {
    const [{ values }, target] = [slots, slots.reference("to")];
    const [moved, at, count] = [part(slots, "from", "at"), slots.folded("place"), slots.folded("count")];
    const end = simplify(ir.subtract(ir.add(simplify(apply("trunc", at)), simplify(apply("trunc", count))), 1));
    if (values.stored(target).tail)
      return withTail(
        slots,
        "to",
        (all) => apply("overwritten", all, at, moved),
        apply("max", apply("length", slots.value("to")), end),
      );
    const longest = Number(constantOf(end) ?? Infinity);
    const isWhole = constantOf(at) === 1 && longest >= values.stored(target).declaration.capacity && longest < Infinity;
    return values.receive(target, isWhole ? moved : apply("overwritten", slots.value("to"), at, moved), longest);
  },
  setLength: (slots) => {
    const [target, length] = [slots.reference("text"), slots.folded("length")];
    if (slots.values.stored(target).tail) return withTail(slots, "text", (all) => all, length);
    return slots.values.receive(
      target,
      apply("resized", slots.value("text"), length),
      Number(constantOf(length) ?? Infinity),
    );
  },
  compareCharacters: (slots) =>
    verdict(slots, "result", ir.equal(part(slots, "first", "at"), part(slots, "second", "place"))),
  length: (slots) => slots.set("length", simplify(apply("length", slots.value("text")))),
  numberToText: (slots) => {
    const text = apply("fixed", slots.value("value"), LIMITS.converted, slots.value("decimals"));
    return slots.values.receive(
      slots.reference("text"),
      slots.reference("word").name === "POSITV" ? text : apply("leftAligned", text),
      LIMITS.converted,
    );
  },
  textToNumber: (slots) =>
    verdict(
      slots,
      "status",
      apply("isNumber", slots.value("text")),
      slots.set("value", apply("numberFrom", slots.value("text"))),
    ),
  date: (slots) => slots.values.receive(slots.reference("text"), apply("date"), STAMP_LENGTH),
  time: (slots) => slots.values.receive(slots.reference("text"), apply("time"), STAMP_LENGTH),
};
