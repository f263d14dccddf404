// Prompts and messages.
import { apply, failWith, greater, helper, less, not, perform, value } from "../../../ir/build.ts";
import type * as ir from "../../../ir/program.ts";
import { constantOf } from "../../../ir/walk.ts";
import { can, isOnly, NIL, NUMBER, TEXT } from "../analysis/types.ts";
import type { Builder, Known } from "./builder.ts";
import { type Fields, flagged, listed, NIL_FIELDS, numbered, refuse, texted, typeOfField } from "./fields.ts";
import { connected, isGiven, type Lowering, truthOf } from "./functions.ts";

function show(b: Builder, known: Known | undefined): void {
  if (!isGiven(known)) return;
  const { fields, type } = known;
  const text = isOnly(type, TEXT)
    ? fields.text!
    : isOnly(type, NUMBER)
      ? apply("numberText", fields.number!)
      : refuse("showing a value that is no string and no number");
  const fixed = constantOf(text);
  if (fixed === undefined || String(fixed).trim() !== "")
    b.add(perform("message", [fixed === undefined ? text : String(fixed).trim()]));
}

/** Targets need a fixed label, so one that is worked out is shown before the prompt. */
function labelOf(b: Builder, known: Known | undefined, otherwise: string): string {
  const fixed = known?.fields.text && constantOf(known.fields.text);
  if (fixed === undefined) show(b, known);
  return fixed === undefined ? otherwise : String(fixed).trim();
}

const prompt =
  (type: ir.Ask["type"], name: string, gives: (results: ir.Variable[]) => Fields): Lowering =>
  (b, args, call) => {
    const isPicked = /POINT|CORNER|DIST|ANGLE/.test(call.builtin.name);
    const [label, offer, least, most] = isPicked ? [args.find((each) => can(each.type, TEXT))] : args;
    if (type !== "yesNo" && isGiven(offer) && can(offer.type, NIL)) refuse("a default that can be nil");
    const target = isGiven(least) || isGiven(most) ? undefined : b.targets.get(call);
    // An answer is the user's own value, so passes must not take it for bookkeeping.
    const answer = (path: string, wish: string): ir.Variable =>
      target?.[path] ?? { name: wish, type: typeOfField(path), helper: false };
    const results =
      type === "point"
        ? [answer("0/number", "x"), answer("1/number", "y")]
        : [answer(type === "text" ? "text" : type === "yesNo" ? "set" : "number", name.toLowerCase())];
    const cancelled = can(call.type, NIL) && type !== "yesNo" ? helper("cancelled", "flag") : undefined;
    const given =
      type === "yesNo"
        ? truthOf(offer)
        : !isGiven(offer)
          ? undefined
          : type === "text"
            ? b.text(offer)
            : b.number(offer);
    b.add({ kind: "ask", type, label: labelOf(b, label, name), default: given, results, cancelled });
    const outside = [
      ...(isGiven(least) ? [less(results[0]!, b.number(least))] : []),
      ...(isGiven(most) ? [greater(results[0]!, b.number(most))] : []),
    ];
    const set = cancelled ? not(cancelled) : value(true);
    b.choose(connected("and", [set, connected("or", outside)]), () =>
      b.add(failWith("the answer is outside its limits")),
    );
    return { set, ...gives(results), ...(cancelled && { set }) };
  };

const message: Lowering = (b, args, { builtin: { name } }) => {
  if (name !== "GP-MESSAGE" && isGiven(args[1])) refuse("writing a file");
  for (const each of args) show(b, each);
  return args[name === "GP-MESSAGE" ? 1 : 0]?.fields ?? NIL_FIELDS;
};

/** By the methods that the table of functions names. */
export const PROMPTS: Readonly<Record<string, Lowering>> = {
  "ask.point": prompt("point", "Point", (results) => listed(results.map((each) => numbered(each)))),
  "ask.distance": prompt("number", "Distance", ([answer]) => numbered(answer!)),
  "ask.angle": prompt("number", "Angle", ([answer]) => numbered(apply("radians", answer!))),
  "ask.real": prompt("number", "Value", ([answer]) => numbered(answer!)),
  "ask.integer": prompt("integer", "Count", ([answer]) => numbered(answer!, false)),
  "ask.text": prompt("text", "Text", ([answer]) => texted(answer!)),
  "ask.yesNo": prompt("yesNo", "Yes", ([answer]) => flagged(answer!)),
  "io.princ": message,
  "io.print": message,
  "io.writeLine": message,
  "io.alert": message,
  "system.beep": (_, [condition]) => condition?.fields ?? flagged(true),
  "io.quit"(b, [text]) {
    show(b, text);
    b.add(perform("stop", []), { kind: "return" });
    return NIL_FIELDS;
  },
};
