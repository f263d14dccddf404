// Carries out the major-word statements whose forms are listed in forms.ts.
import { isOrthonormal } from "../../geometry/frame.ts";
import { distance, NOTHING, type Vector } from "../../geometry/vector.ts";
import { lookOf } from "../../runtime/bench.ts";
import type { Anchor, Attributes, Entity, LineType, Shape } from "../../runtime/drawing.ts";
import { fail, Halt } from "../../runtime/halt.ts";
import type { Handle } from "../../runtime/items.ts";
import { DEFAULT_TEXT_HEIGHT, type Session } from "../../runtime/session.ts";
import { bare, movedShape } from "../../runtime/shapes.ts";
import { numberText } from "../../runtime/text.ts";
import { attributeNumber } from "../shared/attributes.ts";
import { matchForm } from "../shared/forms.ts";
import { Arguments, READER } from "./arguments.ts";
import type { Command } from "./ast.ts";
import type { Evaluator } from "./evaluate.ts";
import { type Action, ANCHORS, FORMS_BY_WORD, LINE_TYPE_CODES, LINE_TYPES, MAKES_GEOMETRY } from "./forms.ts";
import { canonicalForm, DEFINITIONS, MATRICES, REDEFINITIONS } from "./geometry.ts";
import { describeValue, handleOf, type Memory, type Value } from "./memory.ts";
import { LIMITS } from "./vocabulary.ts";

type OwnAction = Exclude<Action, keyof typeof DEFINITIONS | keyof typeof MATRICES | keyof typeof REDEFINITIONS>;

const isIn = <Table extends object>(table: Table, action: string): action is keyof Table & string =>
  Object.hasOwn(table, action);

const keyFor = <Key extends string>(table: Readonly<Record<Key, number>>, code: number | undefined): Key | undefined =>
  (Object.keys(table) as Key[]).find((key) => table[key] === code);

export class Commands {
  /** Inside a macro, PROMPT only describes a form and asks nothing. */
  inMacro = false;
  private readonly session: Session;
  private readonly memory: Memory;
  private readonly evaluate: Evaluator;
  private note = { height: DEFAULT_TEXT_HEIGHT, angle: 0, anchor: "bottom left" as Anchor };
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
    const [{ action }, given] = [match.form, new Arguments(match)];
    if (isIn(REDEFINITIONS, action)) this.session.bench.reshape(given.handle("wire"), REDEFINITIONS[action](given));
    const handle = isIn(DEFINITIONS, action)
      ? this.add(bare(DEFINITIONS[action](given)))
      : isIn(this.actions, action)
        ? this.actions[action](given, word)
        : undefined;
    const made: Value = handle
      ? { kind: "geometry", handle }
      : isIn(MATRICES, action)
        ? { kind: "matrix", frame: MATRICES[action](given) }
        : { kind: "empty" };
    if (made.kind === "empty") return made;
    if (target || !nested)
      this.memory.set(target ? this.evaluate.key(target) : this.memory.automaticName(MAKES_GEOMETRY.get(word)!), made);
    else if (handle) handle.state = "hidden";
    return made;
  }

  private add(shape: Shape, look?: Attributes): Handle | undefined {
    const { session } = this;
    if (shape.type === "line" && distance(shape.start, shape.end) <= NOTHING)
      return session.refuse(`the line at (${shape.start.join(", ")}) has no length, which NCL refuses`);
    if ("radius" in shape && shape.radius <= LIMITS.radius)
      return session.refuse(`the radius is ${shape.radius}, and NCL needs more than ${LIMITS.radius}`);
    return session.bench.add(shape, look);
  }

  private setStates(args: Arguments, state: Handle["state"]): void {
    for (const { value } of args.found.entities!) handleOf(value)!.state = state;
  }

  private store(args: Arguments, values: readonly number[]): void {
    if (args.found.into!.length > values.length)
      fail(`there are ${values.length} values to obtain, not ${args.found.into!.length}`);
    args.found.into!.forEach(
      ({ written }, at) => written.kind === "name" && this.memory.set(this.evaluate.key(written), values[at]! + 0),
    );
  }

  private setStyle(args: Arguments): void {
    const { session } = this;
    const [color, layer] = [args.optional("colour"), args.optional("layer")];
    const named = args.found.word!.map((each) => LINE_TYPES[READER.wordOf(each)!]).find(Boolean);
    const lineType: LineType | undefined = args.found.code
      ? (keyFor(LINE_TYPE_CODES, args.number("code")) ?? fail(`there is no line type ${args.number("code")}`))
      : named;
    const style = {
      ...(color !== undefined && { color: attributeNumber("NCL", "colour", color, LIMITS.color) }),
      ...(layer !== undefined && { layer: attributeNumber("NCL", "layer", layer, LIMITS.layer) }),
      ...(lineType && { lineType }),
    };
    if (!args.found.entities) Object.assign(session.bench.style, style);
    for (const handle of args.found.entities?.map(({ value }) => handleOf(value)!) ?? []) {
      const isUsual = ([name, value]: [string, unknown]): boolean =>
        name in style && (value === 0 || value === "solid");
      handle.entity = Object.fromEntries(
        Object.entries({ ...handle.entity, ...style }).filter((each) => !isUsual(each)),
      ) as Entity;
    }
  }

  private readonly actions: Record<OwnAction, (args: Arguments, word: string) => Handle | void> = {
    clone: (args) => {
      const [{ entity }, { frame }] = [
        args.handle("original"),
        args.value("matrix") as Extract<Value, { kind: "matrix" }>,
      ];
      if (!isOrthonormal(frame, 1e-6)) throw new Halt("unsupported", "only a matrix that keeps sizes can be applied");
      return this.add(bare(movedShape(entity, frame)), lookOf(entity));
    },
    obtain: (args) => this.store(args, canonicalForm(args.handle("entity").entity)),
    obtainAttributes: (args) => {
      const { color = 0, layer = 0, lineType = "solid" } = args.handle("entity").entity;
      this.store(args, [color, layer, LINE_TYPE_CODES[lineType], 1]);
    },
    hide: (args) => this.setStates(args, "hidden"),
    show: (args) => this.setStates(args, "shown"),
    remove: (args) => this.setStates(args, "erased"),
    removePoints: () => this.session.edit.erasePoints(),
    note: (args) => {
      const { anchor, ...style } = this.note;
      const text = args.text("text").replaceAll("\\n", "\n").replaceAll("\\[", "[");
      const isPlain = anchor === "bottom left" && !text.includes("\n");
      return this.session.bench.text({
        type: "text",
        at: args.point("at")!,
        text,
        ...style,
        ...(!isPlain && { anchor }),
      });
    },
    noteStyle: (args) => {
      const anchor = args.found.corner ? keyFor(ANCHORS, args.number("corner")) : this.note.anchor;
      if ((args.optional("expansion") ?? 1) !== 1 || !anchor)
        this.session.remark(
          "unsupported",
          "only notes of normal width that are placed by a bottom corner or their middle can be drawn",
        );
      // NCL turns its notes clockwise.
      this.note = {
        height: args.optional("height") ?? this.note.height,
        angle: -(args.optional("angle") ?? -this.note.angle),
        anchor: anchor ?? "bottom left",
      };
    },
    style: (args) => this.setStyle(args),
    units: (args) => {
      const { entities, moves } = this.session.drawing();
      if (entities.some(({ source }) => source) || moves.length > 0)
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
