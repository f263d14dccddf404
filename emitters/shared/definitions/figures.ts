// An entity as numbers: each variable that holds one gets a variable for each number of it.
import * as ir from "../../../src/ir/build.ts";
import type { Expression, Operation, Program, Statement, Variable } from "../../../src/ir/program.ts";
import * as walk from "../../../src/ir/walk.ts";
import { entitiesIn } from "../../../src/rewrite/entity-types.ts";
import { KIND_NUMBERS } from "../../../src/runtime/define/board.ts";

/**
 * x y z is a position, and u v w a span or a normal. r is a radius, or a plane's offset. An arc starts at the angle f
 * and sweeps s, which is negative for a clockwise one. A matrix has the columns u v w, a b c, d e g and x y z.
 */
export const FIELDS = {
  point: "xyz",
  line: "xyzuvw",
  circle: "xyzrfs",
  arc: "xyzrfs",
  vector: "uvw",
  pointVector: "xyzuvw",
  plane: "uvwr",
  matrix: "xyzuvwabcdeg",
  note: "",
} as const;

export type Figure = keyof typeof FIELDS;

export const numberOf = (figure: Figure): number => KIND_NUMBERS[figure === "arc" ? "circle" : figure];

const WORDS: Readonly<Record<string, string>> = { u: "dx", v: "dy", w: "dz", f: "from", s: "sweep", k: "kind" };

/** What an operation makes, where that does not follow from what it is given. */
function madeBy(name: string): Figure | undefined {
  if (name === "define.circleAbout" || name === "reshape.fillet") return "arc";
  if (/^define\.(circleFrom|circleOffset|pattern)/.test(name)) return undefined;
  return /^define\.(pointVector|point|line|circle|arc|vector|plane|matrix|note)/.exec(name)?.[1] as Figure | undefined;
}

const variableIn = (entity: Expression | undefined): Variable | undefined =>
  entity && (walk.arrayOf(entity) ?? ("variable" in entity ? entity.variable : undefined));

export class Figures {
  readonly made: Variable[] = [];
  /** Those that are given to an operation which changes them, with all that they are copied from and to. */
  readonly changed = new Set<Variable>();
  readonly concealed = new Set<Variable>();
  /** The kinds of which some entity has no name. */
  readonly nameless = new Set<Figure>();
  private readonly kinds = new Map<Variable, Set<Figure>>();
  private readonly fields = new Map<Variable, Map<string, Variable>>();

  constructor(program: Program) {
    const statements = walk.statementsOf(program);
    const operations = statements.filter((each) => each.kind === "do");
    const copies = statements.flatMap(copiesIn);
    for (let count = -1; count !== this.count;) {
      count = this.count;
      for (const [to, from] of copies) this.learn(to, this.kindsOf(ir.value(from)));
      for (const each of operations) this.learn(resultOf(each), this.resultKinds(each));
    }
    for (const each of operations) {
      const { name, args } = each;
      if (!resultOf(each)) for (const kind of this.resultKinds(each)) this.nameless.add(kind);
      const subjects = args[/restyle|fillet/.test(name) ? 1 : 0];
      const held =
        subjects && /^(reshape|entities)\./.test(name) ? entitiesIn(subjects).map((node) => variableIn(node)!) : [];
      for (const variable of held) (name === "entities.conceal" ? this.concealed : this.changed).add(variable);
      const sweeps =
        subjects &&
        /^entities\./.test(name) &&
        walk.someNode(subjects, (node) => walk.argumentsOf(node, "options") !== undefined);
      if (sweeps && (name !== "entities.restyle" || args[1]))
        for (const variable of this.kinds.keys()) this.changed.add(variable);
    }
    for (let count = -1; count !== this.changed.size;) {
      count = this.changed.size;
      for (const pair of copies)
        if (pair.some((each) => this.changed.has(each))) for (const each of pair) this.changed.add(each);
    }
  }

  get variables(): Variable[] {
    return [...this.kinds.keys()];
  }

  kindsOf(entity: Expression): Figure[] {
    return [...(this.kinds.get(variableIn(entity)!) ?? [])];
  }

  resultKinds({ name, args }: Operation): Figure[] {
    const made = madeBy(name);
    if (made) return [made];
    if (name === "reshape.trimBetweenLines") return ["arc"];
    return /^define\.(clone|copy|reversed|circleFrom|circleOffset)$/.test(name) ? this.kindsOf(args[0]!) : [];
  }

  field(entity: Expression, name: string): Expression {
    const owner = variableIn(entity)!;
    const own = this.fields.get(owner) ?? this.fields.set(owner, new Map()).get(owner)!;
    if (!own.has(name)) {
      own.set(name, { ...ir.helper(`${owner.name} ${WORDS[name] ?? name}`), ...(owner.size && { size: owner.size }) });
      this.made.push(own.get(name)!);
    }
    return entity.kind === "element" ? ir.element(own.get(name)!, entity.index) : ir.value(own.get(name)!);
  }

  /** An entity of ours, which is never drawn. */
  standIn(name: string, kinds: readonly Figure[]): Expression {
    const variable = ir.helper(name, "entity");
    this.learn(variable, kinds);
    return ir.value(variable);
  }

  private get count(): number {
    return [...this.kinds.values()].reduce((all, { size }) => all + size, 0);
  }

  private learn(variable: Variable | undefined, kinds: readonly Figure[]): void {
    if (variable?.type === "entity") this.kinds.set(variable, new Set([...(this.kinds.get(variable) ?? []), ...kinds]));
  }
}

const resultOf = ({ name, args, results }: Operation): Variable | undefined =>
  name === "reshape.fillet"
    ? walk.arrayOf(args[2])
    : name === "reshape.trimBetweenLines"
      ? variableIn(args[0])
      : results[0];

function copiesIn(statement: Statement): [to: Variable, from: Variable][] {
  const { parameters = [], results = [] } = statement.kind === "call" ? statement.routine : {};
  const pairs =
    statement.kind === "assign"
      ? [[statement.target, variableIn(statement.value)]]
      : statement.kind === "call"
        ? [
            ...parameters.map((each, at) => [each, variableIn(statement.args![at])]),
            ...results.map((each, at) => [statement.results![at], each]),
          ]
        : [];
  return pairs.filter((pair): pair is [Variable, Variable] => pair.every((each) => each?.type === "entity"));
}
