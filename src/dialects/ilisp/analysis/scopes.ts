// Finds where dynamic scope can be observed. A parameter or local is plain unless a function that runs beneath it uses
// its name without declaring it, or it is read before it is set while a caller may have given that name a value.
import { BUILTINS, CONSTANTS } from "../../../runtime/ilisp/functions.ts";
import { SPECIAL_FORMS } from "../../../runtime/ilisp/syntax.ts";
import {
  builtinName,
  callsUnknown,
  everyExpression,
  type Expression,
  type Name,
  partsOf,
  type Routine,
  Slot,
  type Tree,
  type Use,
} from "./tree.ts";

/** What a call does to its caller's variables. */
interface Reach {
  readonly touches: Set<string>;
  /** Perhaps before it has set them. */
  readonly reads: Set<string>;
  /** On every path. */
  sets: ReadonlySet<string>;
  /** It may use any name at all. */
  isOpen: boolean;
}

/** The declarations in force, innermost last, and the variables that are set for certain. */
interface Place {
  readonly reach: Reach;
  readonly declared: readonly Name[];
  certain: Set<Name | string>;
}

const LOOKS_AT_NAMES = new Set(["SET", "BOUNDP", "ATOMS-FAMILY"]);

export class Scopes {
  private readonly tree: Tree;
  private readonly reaches = new Map<Routine, Reach>();
  private readonly walked = new Set<Routine>();
  private readonly observed = new Set<Name>();
  private readonly inheriting = new Set<Name>();
  private readonly declarations = new Set<Name>();
  private readonly meant = new Map<Use, Name | undefined>();
  private readonly called = new Set<string>();
  private readonly setFreely = new Set<string>();
  private readonly variables: ReadonlySet<string | undefined>;

  constructor(tree: Tree, variables: ReadonlySet<string | undefined>) {
    this.tree = tree;
    this.variables = variables;
    // Only recursion needs more than one round, and one to see that nothing more turns up.
    const size = (): number =>
      [...this.reaches.values()].reduce(
        (sum, each) => sum + each.touches.size + each.reads.size + Number(each.isOpen),
        0,
      );
    for (let known = -1; known !== size(); this.walked.clear()) {
      known = size();
      for (const routine of [tree.main, ...tree.routines]) this.reachOf(routine);
    }
  }

  /** Of the names that mean something from the start, those whose meaning a variable can hide or show. */
  clashes(functions: ReadonlyMap<string, Routine>): string[] {
    const early = this.reaches.get(this.tree.main)!.reads;
    const hidden = this.valuedNames();
    const hasMeaning = (name: string): boolean =>
      functions.has(name) || BUILTINS.has(name) || CONSTANTS.has(name) || name in SPECIAL_FORMS;
    return [...[...early].filter(hasMeaning), ...[...this.called].filter((name) => hidden.has(name))];
  }

  /** Gives every name its slot. */
  allot(unstable: ReadonlySet<string>): void {
    const { evaluates, isPost, main } = this.tree;
    const early = this.reaches.get(main)!.reads;
    const valued = this.valuedNames();
    const isOutside = (name: string): boolean => evaluates || unstable.has(name) || (isPost && name.startsWith("$"));
    const common = new Map<string, Slot>();
    const commonSlot = ({ name, spelling }: Name): Slot => {
      if (!common.has(name))
        common.set(
          name,
          Object.assign(new Slot(spelling, isOutside(name) ? "named" : "shared"), { startsNil: early.has(name) }),
        );
      return common.get(name)!;
    };
    for (const each of this.declarations) {
      const inherits = this.inheriting.has(each);
      const isSeen = this.observed.has(each) || (inherits && (valued.has(each.name) || isOutside(each.name)));
      each.slot = isSeen ? commonSlot(each) : Object.assign(new Slot(each.spelling, "plain"), { startsNil: inherits });
      each.slot.isDeclared = true;
    }
    const expressions = everyExpression(this.tree);
    for (const each of expressions) {
      if (each.kind === "get" || each.kind === "set") {
        each.slot = this.meant.get(each)?.slot ?? commonSlot(each);
        each.slot.mentions.push(each);
      }
      if (each.kind === "set") each.slot.sources.push(each.value);
      if (each.kind === "call" || each.kind === "map" || each.kind === "foreach")
        each.routine.parameters.forEach(({ slot }, at) => slot.sources.push(each.args[at]!));
      if (each.kind === "map" || each.kind === "foreach")
        each.routine.result.sources.push(...each.routine.body.slice(-1));
    }
    for (const { result, body } of this.tree.routines) result.sources.push(...body.slice(-1));
  }

  /** The names that can have a value which the function that reads them has not given them. */
  private valuedNames(): Set<string> {
    return new Set([...this.setFreely, ...[...this.observed].map(({ name }) => name)]);
  }

  private reachOf(routine: Routine): Reach {
    let reach = this.reaches.get(routine);
    if (!reach)
      this.reaches.set(routine, (reach = { touches: new Set(), reads: new Set(), sets: new Set(), isOpen: false }));
    if (this.walked.has(routine)) return reach;
    this.walked.add(routine);
    const place = this.enter(routine, { reach, declared: [], certain: new Set() });
    if (routine.kind === "main" && this.tree.isPost) this.callAny(place);
    reach.sets = new Set([...place.certain].filter((each) => typeof each === "string"));
    return reach;
  }

  private enter({ parameters, locals, body }: Routine, outer: Place): Place {
    for (const each of [...parameters, ...locals]) this.declarations.add(each);
    const place = {
      ...outer,
      declared: [...outer.declared, ...parameters, ...locals],
      certain: new Set([...outer.certain, ...parameters]),
    };
    for (const each of body) this.walk(each, place);
    return place;
  }

  private walk(expression: Expression, place: Place): void {
    const perhaps = (...parts: readonly Expression[]): Place["certain"] => {
      const branch = { ...place, certain: new Set(place.certain) };
      for (const each of parts) this.walk(each, branch);
      return branch.certain;
    };
    const [first, ...rest] = partsOf(expression);
    if (["if", "and", "or", "while", "repeat"].includes(expression.kind)) {
      if (first) this.walk(first, place);
      if (expression.kind !== "if" || !expression.yes) return void perhaps(...rest);
      const [yes, no] = [perhaps(expression.yes), perhaps(expression.no)];
      place.certain = new Set([...yes].filter((each) => no.has(each)));
      return;
    }
    for (const each of "args" in expression ? expression.args : partsOf(expression)) this.walk(each, place);
    if (expression.kind === "foreach" || expression.kind === "map") this.enter(expression.routine, place);
    if (expression.kind === "get" || expression.kind === "set") this.use(expression, place);
    if (expression.kind === "call") this.call(this.reachOf(expression.routine), place, true);
    const name = expression.kind === "call" ? expression.routine.name.toUpperCase() : builtinName(expression);
    // Functions and variables have one name space, so a call can meet a variable.
    if (name !== undefined && this.variables.has(name) && !expression.implied)
      this.touch(name, place, this.called.add(name) && place.declared);
    if (
      callsUnknown(expression) ||
      LOOKS_AT_NAMES.has(name ?? "") ||
      (expression.kind === "missing" && this.tree.evaluates)
    )
      this.callAny(place);
  }

  private use(use: Use, place: Place): void {
    const declaration = place.declared.findLast(({ name }) => name === use.name);
    this.meant.set(use, declaration);
    if (!declaration) place.reach.touches.add(use.name);
    if (use.kind === "get") return this.read(use.name, place, place.declared);
    place.certain.add(declaration ?? use.name);
    if (!declaration) this.setFreely.add(use.name);
  }

  private read(name: string, place: Place, declared: readonly Name[]): void {
    const at = declared.findLastIndex((each) => each.name === name);
    if (place.certain.has(declared[at] ?? name)) return;
    if (at < 0) return void place.reach.reads.add(name);
    this.inheriting.add(declared[at]!);
    this.touch(name, place, declared.slice(0, at));
    this.read(name, place, declared.slice(0, at));
  }

  private touch(name: string, { reach }: Place, declared: readonly Name[]): void {
    const declaration = declared.findLast((each) => each.name === name);
    if (declaration) this.observed.add(declaration);
    else reach.touches.add(name);
  }

  private call(
    { touches, reads, sets, isOpen }: Omit<Reach, "touches" | "reads"> & Record<"touches" | "reads", Iterable<string>>,
    place: Place,
    isCertain: boolean,
  ): void {
    const all = isOpen ? place.declared.map(({ name }) => name) : [];
    place.reach.isOpen ||= isOpen;
    for (const name of [...touches, ...all]) this.touch(name, place, place.declared);
    for (const name of [...reads, ...all]) this.read(name, place, place.declared);
    for (const name of isCertain ? sets : [])
      place.certain.add(place.declared.findLast((each) => each.name === name) ?? name);
  }

  private callAny(place: Place): void {
    for (const routine of this.tree.routines) if (routine.escapes) this.call(this.reachOf(routine), place, false);
    if (this.tree.evaluates) this.call({ touches: [], reads: [], sets: new Set(), isOpen: true }, place, false);
  }
}
