// Collects the statements of a lowering, and keeps the program's values in variables.
import { assign, failWith, helper, not, type Operand, value, when } from "../../../ir/build.ts";
import type * as ir from "../../../ir/program.ts";
import { constantOf, someNode, typeOf, variableOf } from "../../../ir/walk.ts";
import type { Analysis } from "../analysis/index.ts";
import { builtinName, everyExpression, type Expression, expressionsIn, type Slot } from "../analysis/tree.ts";
import { can, isOnly, lengthsOf, LIST, NIL, NUMBER, TEXT, type Type } from "../analysis/types.ts";
import {
  type Cell,
  type Fields,
  fields,
  fixedFields,
  itemIn,
  nameOfField,
  orRefusal,
  pathsOf,
  Refusal,
  refuse,
  typeOfField,
} from "./fields.ts";

/** A value, with what is known of it. */
export interface Known {
  readonly fields: Fields;
  readonly type: Type;
}

export abstract class Builder {
  readonly analysis: Analysis;
  /** The names of the built-in functions that the program calls. */
  readonly calls: ReadonlySet<string | undefined>;
  /** It comes back to objects that it has drawn. */
  readonly tracksShapes: boolean;
  /** For an expression that is assigned at once, the variables that can take its results directly. */
  readonly targets = new Map<Expression, Cell>();
  protected origin: ir.Origin | undefined;
  private out: ir.Statement[] = [];
  private readonly cells = new Map<Slot, Cell>();

  constructor(analysis: Analysis) {
    this.analysis = analysis;
    this.calls = new Set(everyExpression(analysis).map(builtinName));
    this.tracksShapes = ["COPY", "MOVE", "ROTATE", "MIRROR", "SCALE", "DELETE", "GET", "SET"].some((name) =>
      this.calls.has(`CAD-${name}`),
    );
  }

  abstract value(expression: Expression): Known;

  add(...statements: readonly ir.Statement[]): void {
    this.out.push(...statements.map((each) => ({ origin: this.origin, ...each })));
  }

  /** What `build` adds, as a block of its own. */
  aside(build: () => void): ir.Block {
    const outer = this.out;
    this.out = [];
    try {
      build();
      return this.out;
    } finally {
      this.out = outer;
    }
  }

  /** A choice of our own making, which vanishes if it is decided already. */
  choose(condition: Operand, yes: () => void, no: () => void = () => {}): void {
    const decided = constantOf(value(condition));
    if (decided === undefined) this.add(when(condition, this.aside(yes), this.aside(no)));
    else (decided ? yes : no)();
  }

  cellOf(slot: Slot): Cell {
    if (slot.storage === "named") refuse(`${slot.name}, which is looked up by its name as the program runs,`);
    if (!this.cells.has(slot))
      this.cells.set(
        slot,
        this.newCell(slot.name, slot.type, this.analysis.exact.has(slot), slot.mentions.length === 0),
      );
    return this.cells.get(slot)!;
  }

  canHold(slot: Slot): boolean {
    return !(orRefusal(() => this.cellOf(slot)) instanceof Refusal);
  }

  newCell(stem: string, type: Type, isExact: boolean, isHelper = true): Cell {
    const variable = (path: string): ir.Variable => {
      const name = nameOfField(stem, path, type);
      const isAuthors = !isHelper && (name === stem || /(number|text)$/.test(path));
      return {
        name,
        type: typeOfField(path),
        helper: !isAuthors,
        ...(isAuthors && name === stem && { spelling: stem }),
      };
    };
    return Object.fromEntries(pathsOf(type, isExact, this.tracksShapes).map((path) => [path, variable(path)]));
  }

  read(cell: Cell, type: Type): Known {
    return { fields: { ...fields(cell), ...fixedFields(type) }, type };
  }

  /** All fields are worked out before any is set. */
  store(cell: Cell, from: Fields): void {
    const pairs = Object.entries(cell).flatMap(([path, target]) =>
      from[path] && variableOf(from[path]) !== target ? [[target, from[path]] as const] : [],
    );
    const isSpoilt = (source: ir.Expression, at: number): boolean =>
      someNode(source, (node) => pairs.slice(0, at).some(([target]) => variableOf(node) === target));
    const safe = pairs.map(([target, source], at) => assign(target, isSpoilt(source, at) ? this.copy(source) : source));
    this.add(
      ...safe.map((each) =>
        each.target.helper && each.target.type !== "text" && Object.keys(cell).length > 1
          ? { ...each, generated: true }
          : each,
      ),
    );
  }

  /** The value as it is now, whatever is set later. */
  copy(operand: Operand, name = "held"): ir.Expression {
    const source = value(operand);
    if (source.kind === "constant") return source;
    const held = helper(name, typeOf(source));
    this.add({ ...assign(held, source), generated: true });
    return value(held);
  }

  /** For what is used more than once. */
  atom(operand: Operand, name?: string): ir.Expression {
    return value(operand).kind === "variable" ? value(operand) : this.copy(operand, name);
  }

  frozen({ fields: all, type }: Known): Known {
    return { fields: Object.fromEntries(Object.entries(all).map(([path, each]) => [path, this.copy(each)])), type };
  }

  /** From left to right, so an argument is held if one after it can set variables. */
  values(args: readonly Expression[]): Known[] {
    const lastToSet = args.findLastIndex((each) =>
      expressionsIn([each]).some(({ kind }) => kind === "set" || kind === "call"),
    );
    return args.map((each, at) => (at < lastToSet ? this.frozen(this.value(each)) : this.value(each)));
  }

  /** Stops the program where ILISP would, for a nil. */
  required({ fields: all, type }: Known, kinds: number, wanted: string): Fields {
    if (!isOnly(type, kinds | NIL) && !can(type, kinds)) refuse(`a value that is used as ${wanted} and is none`);
    if (can(type, NIL))
      this.choose(not(all.set ?? false), () => this.add(failWith(`nil is given where ${wanted} is needed`)));
    return all;
  }

  number(known: Known): ir.Expression {
    return this.required(known, NUMBER, "a number").number ?? value(0);
  }

  text(known: Known): ir.Expression {
    return this.required(known, TEXT, "a string").text ?? value("");
  }

  point(known: Known): [x: ir.Expression, y: ir.Expression] {
    const all = this.required(known, LIST, "a point");
    if (can(known.type, LIST) && known.type.least < 2) refuse("a point that may lack a coordinate");
    const coordinate = (at: number): ir.Expression =>
      this.number({ fields: itemIn(all, at), type: known.type.item ?? known.type });
    return [coordinate(0), coordinate(1)];
  }

  items({ fields: all, type }: Known): Known[] {
    const [least, most] = lengthsOf(type);
    if (least !== most || !isOnly(type, LIST | NIL)) refuse("a list whose length is known only as the program runs");
    return Array.from({ length: most }, (_, at) => ({ fields: itemIn(all, at), type: type.item! }));
  }
}
