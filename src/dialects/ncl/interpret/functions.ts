// NCL's functions of texts, names and entities.
import { formatText } from "../../../runtime/format-text.ts";
import { fail, Halt } from "../../../runtime/halt.ts";
import type { Ref } from "../../../runtime/items.ts";
import { finite } from "../../../runtime/math.ts";
import { lastPosition, lowerCase, position } from "../../../runtime/text.ts";
import type { Expression } from "../ast.ts";
import { SETTINGS } from "../forms/control.ts";
import { NUMBER_FUNCTIONS, TYPE_NUMBERS } from "../vocabulary.ts";
import { WORDS } from "../words.ts";
import type { Evaluator } from "./evaluate.ts";
import { describeValue, refOf, sortOf, type Value } from "./memory.ts";

type Call = Expression & { kind: "function" };

const entity = (value: Value | undefined): Ref =>
  (value === undefined ? undefined : refOf(value)) ??
  fail(`an entity is needed here, not ${describeValue(value ?? { kind: "written" })}`);

const wordOf = (value: Value): string => (typeof value === "object" && value.kind === "word" ? value.word : "");

export function applyFunction(call: Call, evaluate: Evaluator): Value {
  const { word, args } = call;
  const [compute] = NUMBER_FUNCTIONS[word] ?? [];
  if (compute) return finite(compute(...args.map((arg) => evaluate.number(arg))));
  const { session, memory } = evaluate;
  const values = args.map((arg) => evaluate.value(arg));
  const [written, first, second] = [args[0]!, values[0]!, values[1]];
  const sort = sortOf(first);
  const number = (value: Value | undefined): number =>
    typeof value === "number" ? value : fail(`${word} needs a scalar here`);
  const texts = (): [string, string] =>
    values.map((each) =>
      typeof each !== "string"
        ? fail(`${word} needs a text, not ${describeValue(each)}`)
        : evaluate.caseCounts
          ? each
          : lowerCase(each),
    ) as [string, string];
  switch (word) {
    case "FORMAT":
      return formatText(
        evaluate.text(written),
        ...values.slice(1).map((each) => (typeof each === "string" ? each : number(each))),
      );
    case "FINDEX":
      return position(...texts());
    case "RINDEX":
      return lastPosition(...texts());
    case "STRCMP": {
      const [text, other] = texts();
      evaluate.tracer.compared(call, text, other);
      return text === other ? 1 : -1;
    }
    case "TEXTF":
      return wordOf(first) || (written.kind === "name" ? evaluate.key(written) : fail("TEXTF needs a name"));
    case "VOCABF":
      return WORDS.get(wordOf(first)) ?? 0;
    case "TYPEF":
    case "XTYPEF":
      if (refOf(first)) return session.measure[word === "TYPEF" ? "type" : "subtype"](refOf(first));
      if (typeof first === "number") return first > 1 ? 2 : 1;
      if (written.kind === "name" && memory.highestSubscript(evaluate.key(written)) > 0) return TYPE_NUMBERS.array!;
      return TYPE_NUMBERS[sort === "text" && written.kind !== "name" ? "string" : sort]!;
    case "NUMF":
      if (sort === "data") return evaluate.items(first).length;
      return refOf(first) || written.kind !== "name"
        ? session.measure.count(entity(first))
        : memory.highestSubscript(evaluate.key(written));
    case "CANF":
      if (sort === "data") return evaluate.item(first, number(second));
      if (SETTINGS[wordOf(first)]) return session.motion.settingAt(SETTINGS[wordOf(first)]!, number(second));
      if (sort === "word") break;
      return session.measure.element(entity(first), number(second));
    case "LNTHF":
      return typeof first === "string" ? first.length : session.measure.length(entity(first));
    case "DISTF":
      return second === undefined
        ? session.measure.length(entity(first))
        : session.measure.distance(entity(first), entity(second));
    case "DOTF":
      return session.measure.cosine(entity(first), entity(second));
    case "ANGLF":
      return session.measure.angle(entity(first), entity(second));
    case "TDISTF": {
      const [ray, which] = [values.slice(0, -2), values.at(-1)!];
      const triple = (at: number): [number, number, number] => [
        number(ray[at]),
        number(ray[at + 1]),
        number(ray[at + 2]),
      ];
      const [from, way] = ray.length > 2 ? [triple(0), triple(3)] : [entity(ray[0]), entity(ray.at(-1))];
      return session.measure.distanceAlong(
        from,
        way,
        entity(values.at(-2)),
        typeof which === "number" ? which : entity(which),
      );
    }
  }
  throw new Halt("unsupported", `this use of ${word} cannot be run`);
}
