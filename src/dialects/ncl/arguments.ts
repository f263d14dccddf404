import type { Vector } from "../../geometry/vector.ts";
import type { Side } from "../../runtime/construct/sides.ts";
import type { Shape } from "../../runtime/drawing.ts";
import type { Handle } from "../../runtime/items.ts";
import type { ArgumentReader, Match } from "../shared/forms.ts";
import type { Expression, Reference } from "./ast.ts";
import { handleOf, shapeOf, type Value } from "./memory.ts";
import { isVocabulary, SYNONYMS } from "./vocabulary.ts";

export interface Argument {
  readonly written: Expression;
  readonly value: Value;
}

const SHAPES: Readonly<Record<string, readonly Shape["type"][]>> = {
  circle: ["circle", "arc"],
  wire: ["line", "circle", "arc"],
};

function wordOf({ written, value }: Argument): string | undefined {
  // A text variable stands for the word that it holds.
  const held = typeof value === "string" && written.kind === "name" ? value.toUpperCase() : "";
  if (isVocabulary(held)) return SYNONYMS.get(held) ?? held;
  // Star commands use words that are not in the vocabulary.
  return typeof value !== "object"
    ? undefined
    : value.kind === "word"
      ? value.word
      : value.kind === "unknown"
        ? value.key
        : undefined;
}

export const READER: ArgumentReader<Argument> = {
  wordOf,
  fits({ written, value }, kind) {
    if (kind === "name") return written.kind === "name";
    if (kind === "slot") return written.kind === "name" || written.kind === "empty";
    if (kind === "value") return typeof value === "number" || (typeof value === "object" && value.kind === "word");
    if (kind === "number" || kind === "text") return typeof value === (kind === "text" ? "string" : "number");
    if (kind === "matrix") return typeof value === "object" && value.kind === kind;
    const type = shapeOf(value)?.type;
    return type !== undefined && (kind === "geometry" || (SHAPES[kind] ?? [kind]).includes(type));
  },
};

/** The arguments of one statement, by the names that its form gives them. */
export class Arguments {
  readonly found: Match<string, Argument>["found"];
  private readonly taken: Match<string, Argument>["taken"];

  constructor({ found, taken }: Match<string, Argument>) {
    this.found = found;
    this.taken = taken;
  }

  optional(name: string): number | undefined {
    return this.found[name]?.[0]!.value as number | undefined;
  }

  number(name: string): number {
    return this.optional(name) ?? 0;
  }

  numbers(...names: [string, string, string]): Vector {
    return names.map((name) => this.number(name)) as unknown as Vector;
  }

  text(name: string): string {
    return this.found[name]![0]!.value as string;
  }

  value(name: string): Value | undefined {
    return this.found[name]?.[0]!.value;
  }

  handle(name: string): Handle {
    return handleOf(this.value(name))!;
  }

  /** The form has seen to its type. */
  shape<Type extends Shape["type"]>(name: string, ..._types: Type[]): Shape & { type: Type } {
    return shapeOf(this.value(name)) as Shape & { type: Type };
  }

  point(name: string): Vector | undefined {
    const shape = shapeOf(this.value(name));
    return shape?.type === "point" ? shape.at : undefined;
  }

  /** What the word in a named slot means. */
  meaning(name: string): string | undefined {
    return this.taken.find((each) => each.name === name)?.meaning;
  }

  side(name: string): Side {
    return this.meaning(name) as Side;
  }

  get word(): string | undefined {
    return wordOf(this.found.word![0]!);
  }

  get name(): Reference {
    return this.found.name![0]!.written as Reference;
  }
}
