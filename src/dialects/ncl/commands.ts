// Carries out the major-word statements whose forms are listed in forms.ts.
import { arcThrough } from "../../geometry/planar.ts";
import { distance, type Vector } from "../../geometry/vector.ts";
import { fail, Halt } from "../../runtime/halt.ts";
import type { Handle } from "../../runtime/model.ts";
import { DEFAULT_TEXT_HEIGHT, NO_LENGTH, type Session } from "../../runtime/session.ts";
import { numberText } from "../../runtime/text.ts";
import { attributeNumber } from "../shared/attributes.ts";
import { type ArgumentReader, matchForm } from "../shared/forms.ts";
import type { Command, Expression, Reference } from "./ast.ts";
import type { Evaluator } from "./evaluate.ts";
import { type Action, BOTTOM_LEFT, FORMS_BY_WORD, LINE_TYPES, MAKES_GEOMETRY } from "./forms.ts";
import { describeValue, handleOf, type Memory, shapeOf, type Value } from "./memory.ts";
import { LIMITS } from "./vocabulary.ts";

interface Argument {
  readonly written: Expression;
  readonly value: Value;
}

const READER: ArgumentReader<Argument> = {
  // Star commands use words that are not in the vocabulary.
  wordOf: ({ value }) =>
    typeof value !== "object"
      ? undefined
      : value.kind === "word"
        ? value.word
        : value.kind === "unknown"
          ? value.key
          : undefined,
  fits({ written, value }, kind) {
    if (kind === "name") return written.kind === "name";
    if (kind === "value") return typeof value === "number" || (typeof value === "object" && value.kind === "word");
    if (kind === "number" || kind === "text") return typeof value === (kind === "text" ? "string" : "number");
    return kind === "geometry" ? shapeOf(value) !== undefined : shapeOf(value)?.type === kind;
  },
};

class Arguments {
  readonly found: Readonly<Record<string, readonly Argument[] | undefined>>;

  constructor(found: Arguments["found"]) {
    this.found = found;
  }

  optional(name: string): number | undefined {
    return this.found[name]?.[0]!.value as number | undefined;
  }

  number(name: string): number {
    return this.optional(name) ?? 0;
  }

  text(name: string): string {
    return this.found[name]![0]!.value as string;
  }

  point(name: string): Vector | undefined {
    const shape = shapeOf(this.found[name]?.[0]!.value);
    return shape?.type === "point" ? shape.at : undefined;
  }

  get word(): string | undefined {
    return READER.wordOf(this.found.word![0]!);
  }

  get name(): Reference {
    return this.found.name![0]!.written as Reference;
  }
}

export class Commands {
  /** Inside a macro, PROMPT only describes a form and asks nothing. */
  inMacro = false;
  private readonly session: Session;
  private readonly memory: Memory;
  private readonly evaluate: Evaluator;
  private note = { height: DEFAULT_TEXT_HEIGHT, angle: 0 };
  private tool = { at: [0, 0, 0] as Vector, feed: null as number | null, rapid: false };

  constructor(session: Session, memory: Memory, evaluate: Evaluator) {
    this.session = session;
    this.memory = memory;
    this.evaluate = evaluate;
  }

  /** Gives the geometry that the statement made. A nested one without a name is never seen. */
  perform({ word, args: written, target }: Command, nested: boolean): Value {
    if (word === "PROMPT" && this.inMacro) return { kind: "empty" };
    const forms = FORMS_BY_WORD.get(word);
    const args = forms ? written.map((each) => ({ written: each, value: this.evaluate.value(each) })) : [];
    const match = matchForm(forms ?? [], args, READER);
    if (!match) {
      const undefinedName = args.find(({ value }) => typeof value === "object" && value.kind === "unknown");
      if (undefinedName && word !== "PROMPT" && !word.startsWith("*"))
        fail(`${word} is given ${describeValue(undefinedName.value)}`);
      this.session.remark("unsupported", forms ? `this form of ${word} cannot be run` : `${word} cannot be run`);
      return { kind: "empty" };
    }
    const handle = this.actions[match.form.action](new Arguments(match.found), word);
    if (!handle) return { kind: "empty" };
    const made = { kind: "geometry", handle } as const;
    if (nested && !target) handle.state = "hidden";
    else
      this.memory.set(target ? this.evaluate.key(target) : this.memory.automaticName(MAKES_GEOMETRY.get(word)!), made);
    return made;
  }

  private line(start: Vector, end: Vector): Handle | undefined {
    if (distance(start, end) <= NO_LENGTH)
      return this.session.refuse(`the line at (${start.join(", ")}) has no length, which NCL refuses`);
    return this.session.line(start, end);
  }

  private readonly actions: Record<Action, (args: Arguments, word: string) => Handle | void> = {
    point: (args) => this.session.point([args.number("x"), args.number("y"), args.number("z")]),
    line: (args) =>
      this.line(
        [args.number("x1"), args.number("y1"), args.number("z1")],
        [args.number("x2"), args.number("y2"), args.number("z2")],
      ),
    lineBetween: (args) => this.line(args.point("start")!, args.point("end")!),
    circle: (args) => {
      const radius = args.number("radius");
      if (radius <= LIMITS.radius)
        return this.session.refuse(`the radius is ${radius}, and NCL needs more than ${LIMITS.radius}`);
      return this.session.circle(
        args.point("centre") ?? [args.number("x"), args.number("y"), args.number("z")],
        radius,
      );
    },
    arcThrough: (args) => {
      const [start, through, end] = ["start", "through", "end"].map((name) => args.point(name)) as [
        Vector,
        Vector,
        Vector,
      ];
      if (start[2] !== through[2] || start[2] !== end[2])
        throw new Halt("unsupported", "an arc that is not level cannot be drawn");
      const { center, radius, from, to } = arcThrough(start, through, end) ?? fail("the three points lie on one line");
      return this.session.arc([center[0], center[1], start[2]], radius, from, to);
    },
    note: (args) =>
      this.session.text(args.point("at")!, args.text("text").replaceAll("\\n", "\n").replaceAll("\\[", "["), this.note),
    noteStyle: (args) => {
      if ((args.optional("expansion") ?? 1) !== 1 || (args.optional("corner") ?? BOTTOM_LEFT) !== BOTTOM_LEFT) {
        this.session.remark(
          "unsupported",
          "only notes of normal width that are placed by their bottom left corner can be drawn",
        );
      }
      // NCL turns its notes clockwise.
      this.note = {
        height: args.optional("height") ?? this.note.height,
        angle: -(args.optional("angle") ?? -this.note.angle),
      };
    },
    style: (args) => {
      if (args.found.colour)
        this.session.setColor(attributeNumber("NCL", "colour", args.number("colour"), LIMITS.color));
      const lineType = args.found.word!.map((each) => LINE_TYPES[READER.wordOf(each)!]).find(Boolean);
      if (lineType) this.session.setLineType(lineType);
      if (args.found.layer) this.session.setLayer(attributeNumber("NCL", "layer", args.number("layer"), LIMITS.layer));
    },
    remove: (args) => args.found.entities!.forEach(({ value }) => (handleOf(value)!.state = "erased")),
    units: (args) => {
      const { entities, moves } = this.session.drawing();
      if (entities.length + moves.length > 0)
        this.session.remark("unsupported", "the manual leaves open what UNITS does after geometry or motion");
      this.session.setUnits(args.word === "MM" ? "mm" : "inch");
    },
    canon: (args) => void (this.memory.redefines = args.word === "ON"),
    tolerance: (args) => void (this.evaluate.tolerance = args.number("tolerance")),
    reserve: (args) => void this.memory.reserved.set(this.evaluate.key(args.name), args.number("size")),
    caseOn: () => void (this.evaluate.caseCounts = true),
    caseOff: () => void (this.evaluate.caseCounts = false),
    prompt: (args) => {
      const label = args.text("prompt");
      if (label.length > LIMITS.prompt) fail(`a prompt has at most ${LIMITS.prompt} characters`);
      const range = args.found.least && ([args.number("least"), args.number("most")] as const);
      const value = this.session.prompter.ask({
        kind: "number",
        label,
        default: args.optional("default"),
        range,
        cancel: "impossible",
      });
      this.memory.set(this.evaluate.key(args.name), value!);
    },
    goTo: (args) => {
      const at = args.point("to") ?? [args.number("x"), args.number("y"), args.optional("z") ?? this.tool.at[2]];
      const feed = args.optional("feed") ?? this.tool.feed;
      this.session.move(at, { rapid: this.tool.rapid, feed });
      this.tool = { at, feed, rapid: false };
    },
    feed: (args) => void (this.tool.feed = args.number("feed")),
    postWord: (args, word) => {
      const values = args.found.values?.map((each) =>
        typeof each.value === "number" ? numberText(each.value) : READER.wordOf(each),
      );
      this.session.postWord(values ? `${word}/${values.join(",")}` : word);
    },
    rapid: () => void (this.tool.rapid = true),
  };
}
