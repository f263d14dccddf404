// GPL and NCL cannot ask what has been drawn. A program that picks, measures, copies or moves its own geometry
// therefore keeps a table of it. Each helper follows its namesake in src/runtime/model.ts.
import * as ir from "../ir/build.ts";
import { factsOf, type OperationName } from "../ir/catalogue.ts";
import type { Block, Expression, Operation, Program, Statement, ValueType, Variable } from "../ir/program.ts";
import { rewriteProgram, statementsOf, withOrigin } from "../ir/walk.ts";
import { copyResults } from "./expand-operations.ts";
import { buildFlowGraph } from "./flow-graph.ts";
import { reachableFrom } from "./reach.ts";
import { type HelperDefinition, Helpers } from "./helper-routines.ts";

const { add, and, apply, assign, element, equal, greater, helper, store, subtract, when } = ir;

export const TABLE_SIZE = 10_000;

/** An erased line keeps its row, with its kind made negative. */
const KINDS = { point: 1, line: 2, circle: 3, text: 4 } as const;
type Kind = keyof typeof KINDS;

const isOperation = (statement: Statement | undefined, fact: "draws" | "revisits"): statement is Operation =>
  statement?.kind === "do" && factsOf(statement.name)[fact] === true;

/** `bounded`: the target's arrays have a fixed size. */
export function keepEntityTable(program: Program, bounded: boolean): void {
  dropClearOfEmptyDrawing(program);
  const statements = statementsOf(program);
  const first = statements.find((each) => isOperation(each, "revisits"));
  if (!first) return;
  const table = new EntityTable(
    new Helpers(program),
    new Set(statements.flatMap((each) => (each.kind === "do" ? [each.name] : []))),
    bounded,
  );
  rewriteProgram(program, (statement) => (statement.kind === "do" ? table.rewrite(statement) : statement));
  const message = `the new program finds geometry in its own table${bounded ? ` of up to ${TABLE_SIZE} entities` : ""}, so it does not see what was in the drawing before`;
  const note: Statement = {
    kind: "comment",
    text: "Entities are kept in a table, so that they can be found again",
    warning: { code: "OWN_GEOMETRY", message },
  };
  program.main.body = [...withOrigin([note], first.origin), ...program.main.body];
}

function dropClearOfEmptyDrawing(program: Program): void {
  if (!statementsOf(program).some((each) => each.kind === "do" && each.name === "clear")) return;
  const graph = buildFlowGraph(program);
  const afterDrawing = reachableFrom(
    graph,
    graph.nodes.filter(({ statement }) => isOperation(statement, "draws")),
  );
  rewriteProgram(program, (each, original) =>
    each.kind === "do" && each.name === "clear" && !afterDrawing.has(graph.nodeOf.get(original)!)
      ? ir.comment("Run this in a new, empty drawing")
      : each,
  );
}

// A text is stored just before its row is counted, hence the one to spare.
const column = (name: string, type: ValueType = "number"): Variable => ({
  ...helper(name, type),
  size: TABLE_SIZE + 1,
});
const scalars = <const Names extends readonly string[]>(...names: Names): { [K in keyof Names]: Variable } =>
  names.map((name) => helper(name)) as { [K in keyof Names]: Variable };

class EntityTable {
  private readonly helpers: Helpers;
  private readonly used: ReadonlySet<OperationName>;
  private readonly bounded: boolean;
  private readonly count = helper("rows");
  private readonly part = helper("part");
  private readonly erased = helper("erased");
  private readonly kinds = column("kinds");
  private readonly parts = column("parts");
  private readonly handles = column("drawn", "entity");
  private readonly words = column("words", "text");
  /** Two ends for a line; x, y and radius for a circle; x, y, height and angle for a text. */
  private readonly values = [column("xa"), column("ya"), column("xb"), column("yb")] as const;
  private readonly styles: readonly { name: OperationName; now: Variable; column: Variable }[];

  constructor(helpers: Helpers, used: ReadonlySet<OperationName>, bounded: boolean) {
    this.bounded = bounded;
    this.helpers = helpers;
    this.used = used;
    this.styles = [
      { name: "setColor", now: helper("hue"), column: column("hues") } as const,
      { name: "setLayer", now: helper("tier"), column: column("tiers") } as const,
    ].filter(({ name }) => used.has(name));
  }

  rewrite(operation: Operation): Statement | Block {
    const { name, args } = operation;
    const style = this.styles.find((each) => each.name === name);
    if (style) return [assign(style.now, args[0]!), ir.perform(name, [style.now])];
    if (name === "newPart") return [operation, assign(this.part, add(this.part, 1))];
    if (name in KINDS) {
      const numbers = name === "text" ? args.toSpliced(2, 1) : args;
      const wording = name === "text" ? [store(this.words, add(this.count, 1), args[2]!)] : [];
      return [
        ...wording,
        ...this.helpers.call("add entity", () => this.append(), [
          KINDS[name as Kind],
          ...[0, 1, 2, 3].map((i) => numbers[i] ?? 0),
        ]).statements,
      ];
    }
    const [title, define] = this.revisits[name] ?? [];
    if (!define) return operation;
    const { statements, outputs } = this.helpers.call(title!, define, args);
    return [...statements, ...copyResults(operation, outputs)];
  }

  private readonly revisits: Partial<Record<OperationName, [string, () => HelperDefinition]>> = {
    nearestLine: ["pick line", () => this.nearestLine()],
    extents: ["extents", () => this.extents()],
    copyInside: ["copy inside", () => this.copyInside()],
    movePart: ["move part", () => this.movePart()],
    eraseLastLine: ["erase line", () => this.eraseLastLine()],
    restoreLine: ["restore line", () => this.restoreLine()],
    clear: ["erase all", () => this.clear()],
  };

  private row(index: Variable): [Expression, Expression, Expression, Expression] {
    return this.values.map((each) => element(each, index)) as [Expression, Expression, Expression, Expression];
  }

  private is(index: Variable, kind: Kind): Expression {
    return equal(element(this.kinds, index), KINDS[kind]);
  }

  private isShown(index: Variable): Expression {
    return greater(element(this.kinds, index), 0);
  }

  private erase(index: Variable): Statement {
    return ir.perform("erase", [element(this.handles, index)]);
  }

  private newRow(): Block {
    const { count } = this;
    const check = when(ir.not(ir.less(count, TABLE_SIZE)), [ir.failWith("the entity table is full")]);
    return [...(this.bounded ? [check] : []), assign(count, add(count, 1)), store(this.parts, count, this.part)];
  }

  private draw(index: Variable): Block {
    return this.helpers.call(
      "draw row",
      () => {
        const row = helper("row");
        const [x, y, a, b] = this.row(row);
        const args = {
          point: [x, y],
          line: [x, y, a, b],
          circle: [x, y, a],
          text: [x, y, element(this.words, row), a, b],
        };
        const shapes = (Object.keys(KINDS) as Kind[]).filter((kind) => this.used.has(kind));
        return {
          about: "draws one row of the entity table",
          inputs: [row],
          outputs: [],
          body: [
            ...this.styles.map((style) => ir.perform(style.name, [element(style.column, row)])),
            ...shapes.map((kind) =>
              when(this.is(row, kind), [{ ...ir.perform(kind, args[kind], [this.handles]), index: ir.value(row) }]),
            ),
          ],
        };
      },
      [index],
    ).statements;
  }

  private append(): HelperDefinition {
    const inputs = scalars("kind", "va", "vb", "vc", "vd");
    const columns = [this.kinds, ...this.values, ...this.styles.map((style) => style.column)];
    const sources = [...inputs, ...this.styles.map(({ now }) => now)];
    const fill = columns.map((each, index) => store(each, this.count, sources[index]!));
    return {
      about: "adds an entity to the table and draws it",
      inputs,
      outputs: [],
      body: [...this.newRow(), ...fill, ...this.draw(this.count)],
    };
  }

  private nearestLine(): HelperDefinition {
    const [x, y, i, best, least, dx, dy, along, away] = scalars(
      "px",
      "py",
      "i",
      "best",
      "least",
      "dx",
      "dy",
      "along",
      "away",
    );
    const outputs = scalars("end x1", "end y1", "end x2", "end y2");
    const [x1, y1, x2, y2] = this.row(i);
    const { multiply } = ir;
    const projection = ir.divide(
      add(multiply(subtract(x, x1), dx), multiply(subtract(y, y1), dy)),
      add(multiply(dx, dx), multiply(dy, dy)),
    );
    const off = (start: Expression, step: Variable, to: Variable): Expression =>
      apply("^", subtract(add(start, multiply(along, step)), to), 2);
    const weigh = [
      ...ir.assignAll(
        [dx, dy, along],
        [subtract(x2, x1), subtract(y2, y1), apply("max", 0, apply("min", 1, projection))],
      ),
      assign(away, add(off(x1, dx, x), off(y1, dy, y))),
      when(ir.or(equal(best, 0), ir.less(away, least)), ir.assignAll([best, least], [i, away])),
    ];
    return {
      about: "the ends of the line that passes nearest to a position",
      inputs: [x, y],
      outputs,
      body: [
        ...ir.assignAll([best, least], [0, 0]),
        ir.countUp(i, 1, this.count, [when(this.is(i, "line"), weigh)]),
        when(equal(best, 0), [ir.failWith("there is no line to pick")]),
        ...ir.assignAll(outputs, this.row(best)),
      ],
    };
  }

  /** Puts the box round row `i` into `box`. */
  private measure(i: Variable, box: readonly Variable[]): Block {
    const [x, y, a, b] = this.row(i);
    return [
      ...ir.assignAll(box, [x, y, x, y]),
      when(
        this.is(i, "line"),
        ir.assignAll(box, [apply("min", x, a), apply("min", y, b), apply("max", x, a), apply("max", y, b)]),
      ),
      when(this.is(i, "circle"), ir.assignAll(box, [subtract(x, a), subtract(y, a), add(x, a), add(y, a)])),
    ];
  }

  private extents(): HelperDefinition {
    const [i, seen] = scalars("i", "seen");
    const box = scalars("xlo", "ylo", "xhi", "yhi");
    const outputs = scalars("xmin", "ymin", "xmax", "ymax");
    const grown = outputs.map((side, index) => apply(index < 2 ? "min" : "max", side, box[index]!));
    const include = [
      ...this.measure(i, box),
      when(equal(seen, 0), ir.assignAll(outputs, box)),
      ...ir.assignAll(outputs, grown),
      assign(seen, 1),
    ];
    const body = [
      ...[...outputs, seen].map((each) => assign(each, 0)),
      ir.countUp(i, 1, this.count, [when(this.isShown(i), include)]),
    ];
    return { about: "the box round all that has been drawn", inputs: [], outputs, body };
  }

  private copyInside(): HelperDefinition {
    const [x1, y1, x2, y2, i, last] = scalars("x1", "y1", "x2", "y2", "i", "last");
    const box = scalars("xlo", "ylo", "xhi", "yhi");
    const { atMost } = ir;
    const inside = and(
      atMost(apply("min", x1, x2), box[0]),
      atMost(apply("min", y1, y2), box[1]),
      atMost(box[2], apply("max", x1, x2)),
      atMost(box[3], apply("max", y1, y2)),
    );
    const columns = [this.kinds, ...this.values, ...this.styles.map((style) => style.column)];
    const copy = [
      ...this.newRow(),
      ...columns.map((each) => store(each, this.count, element(each, i))),
      ...this.draw(this.count),
    ];
    const consider = when(ir.or(this.is(i, "line"), this.is(i, "circle")), [
      ...this.measure(i, box),
      when(inside, copy),
    ]);
    return {
      about: "copies the lines and circles inside a rectangle into the current part",
      inputs: [x1, y1, x2, y2],
      outputs: [],
      body: [assign(last, this.count), ir.countUp(i, 1, last, [consider])],
    };
  }

  private movePart(): HelperDefinition {
    const [dx, dy, i] = scalars("dx", "dy", "i");
    const shift = (index: number): Statement =>
      store(this.values[index]!, i, add(this.row(i)[index]!, index % 2 === 0 ? dx : dy));
    const move = [
      shift(0),
      shift(1),
      when(equal(apply("abs", element(this.kinds, i)), KINDS.line), [shift(2), shift(3)]),
      when(this.isShown(i), [this.erase(i), ...this.draw(i)]),
    ];
    const body = [ir.countUp(i, 1, this.count, [when(equal(element(this.parts, i), this.part), move)])];
    return { about: "moves the current part", inputs: [dx, dy], outputs: [], body };
  }

  private eraseLastLine(): HelperDefinition {
    const [i, ...outputs] = scalars("i", "start x", "start y");
    const { erased } = this;
    return {
      about: "erases the newest line and gives its start",
      inputs: [],
      outputs,
      body: [
        assign(erased, 0),
        ir.countUp(i, 1, this.count, [when(this.is(i, "line"), [assign(erased, i)])]),
        when(equal(erased, 0), [ir.failWith("there is no line to erase")]),
        this.erase(erased),
        store(this.kinds, erased, -KINDS.line),
        ...ir.assignAll(outputs, this.row(erased)),
      ],
    };
  }

  private restoreLine(): HelperDefinition {
    const outputs = scalars("end x", "end y");
    const { erased } = this;
    return {
      about: "brings back the line erased last and gives its end",
      inputs: [],
      outputs,
      body: [
        when(equal(erased, 0), [ir.failWith("there is no erased line")]),
        store(this.kinds, erased, KINDS.line),
        ...this.draw(erased),
        ...ir.assignAll(outputs, this.row(erased).slice(2)),
        assign(erased, 0),
      ],
    };
  }

  private clear(): HelperDefinition {
    const i = helper("i");
    const body = [
      ir.countUp(i, 1, this.count, [when(this.isShown(i), [this.erase(i)])]),
      assign(this.count, 0),
      assign(this.erased, 0),
    ];
    return { about: "erases all that has been drawn", inputs: [], outputs: [], body };
  }
}
