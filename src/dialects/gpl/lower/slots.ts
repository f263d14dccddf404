// The arguments of one statement as IR, and the call of the runtime that its form means.
import * as ir from "../../../ir/build.ts";
import type { OperationName } from "../../../ir/catalogue.ts";
import type { Block, Expression as Value, Operation } from "../../../ir/program.ts";
import { simplify } from "../../../ir/simplify.ts";
import { argumentsOf, constantOf } from "../../../ir/walk.ts";
import { menuItems } from "../../../runtime/text.ts";
import { type Algebra, argumentsFor, type Meaning } from "../../shared/meaning.ts";
import type { Expression, GplMatch, Reference } from "../ast.ts";
import { isRun } from "../forms/parts.ts";
import { NamedArguments } from "../named-arguments.ts";
import type { Values } from "./values.ts";

const { apply } = ir;

export type Lowerings = Readonly<Record<string, (slots: Slots) => Block>>;

const each = (list: Value, key: string): Value =>
  ir.list(...argumentsOf(list, "list")!.map((item) => apply("options", key, item)));

const FUNCTIONS: Readonly<Record<string, (...args: Value[]) => Value>> = {
  take: (table, count, size) =>
    apply("take", table, size ? simplify(ir.multiply(size, simplify(apply("trunc", count)))) : count),
  pairs: (numbers) => apply("pairs", numbers),
  menuItems: (text) =>
    text.kind === "constant" ? ir.list(...menuItems(String(text.value))) : apply("menuItems", text),
  polar: (radius, angle) =>
    ir.list(ir.multiply(radius, apply("cosd", angle)), ir.multiply(radius, apply("sind", angle))),
  negative: (value) => simplify(apply("negate", value)),
  everything: () => apply("options"),
  named: (names) => each(names, "name"),
  numbered: (numbers) => each(numbers, "number"),
};

/** The IR has operations of its own for what every target can draw, which take plain numbers. */
function plain(name: string, args: readonly Value[], isAtZero: boolean): Pick<Operation, "name" | "args"> {
  if (!["point", "line", "circle", "arc"].includes(name)) return { name: name as OperationName, args };
  const positions = args
    .flatMap((argument) => [argumentsOf(argument, "list") ?? []])
    .filter(({ length }) => length > 0);
  const isFlat = name !== "arc" && positions.every(([, , z]) => z === undefined || (isAtZero && constantOf(z) === 0));
  const numbers = args.flatMap((argument) => argumentsOf(argument, "list")?.slice(0, isFlat ? 2 : 3) ?? [argument]);
  return { name: (isFlat || name === "arc" ? name : `${name}InSpace`) as OperationName, args: numbers };
}

export class Slots extends NamedArguments {
  readonly values: Values;
  private readonly mayBeSet: (name: string) => boolean;

  constructor(values: Values, match: GplMatch, mayBeSet: (name: string) => boolean) {
    super(match);
    this.values = values;
    this.mayBeSet = mayBeSet;
  }

  value(name: string): Value {
    return this.values.of(this.reference(name));
  }

  folded(name: string): Value {
    return this.values.folded(this.reference(name));
  }

  held(name: string): Value | undefined {
    return this.mayBeSet(this.reference(name).name) ? this.value(name) : undefined;
  }

  set(name: string, value: ir.Operand): Block {
    return this.has(name) ? this.values.receive(this.reference(name), ir.value(value)) : [];
  }

  /** An operation whose results go to variables or elements. `longest` is the most characters of each text among them. */
  perform(
    operation: Pick<Operation, "name" | "args">,
    places: readonly (Reference | undefined)[],
    longest: readonly number[] = [],
  ): Block {
    const [only] = places;
    const element = places.length === 1 && only ? this.values.place(only) : undefined;
    if (element?.kind === "element" && element.variable.type !== "text")
      return [{ ...ir.perform(operation.name, operation.args, [element.variable]), index: element.index }];
    const destinations = places.map((place, at) => place && this.values.destination(place, longest[at]));
    return [
      ...destinations.flatMap((place) => place?.before ?? []),
      ir.perform(
        operation.name,
        operation.args,
        destinations.map((place) => place?.variable),
      ),
      ...destinations.flatMap((place) => place?.after ?? []),
    ];
  }

  /** `isAtZero`: the program never sets a depth, so a z of 0 need not be written. */
  mean(meaning: Meaning, target: Reference | undefined, isAtZero: boolean): Block {
    const { values } = this;
    const algebra: Algebra<Expression, Value> = {
      argument: ({ argument, kind }) => (isRun(kind) ? values.run(argument as Reference) : values.of(argument)),
      held: ({ name }) => this.held(name),
      constant: ir.value,
      list: (items) => ir.list(...items.map(({ value, spread }) => (spread ? apply("spread", value) : value))),
      // An angle of 0 is what every operation takes without one.
      options: (entries) =>
        apply(
          "options",
          ...entries
            .filter(([key, value]) => meaning.name !== "drafting.note" || key !== "angle" || constantOf(value) !== 0)
            .flat(),
        ),
      call: (name, args) => FUNCTIONS[name]!(...args),
    };
    const args = argumentsFor(meaning, this.match.taken, algebra).map((known) => known?.value ?? apply("unset"));
    if (meaning.name === "drafting.note" && argumentsOf(args.at(-1)!, "options")?.length === 0) args.pop();
    return this.perform(
      plain(meaning.name, args, isAtZero),
      meaning.results.map((slot) => (slot === "=" ? target : this.reference(slot))),
    );
  }
}
