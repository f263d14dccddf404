// Where each variable is declared: in the innermost block that its value never leaves, and as `const` where it holds.
import type { Block, Routine, Statement, Variable } from "../../src/ir/program.ts";
import { blocksOf, overwritesOf, readsOf, writesOf } from "../../src/ir/walk.ts";
import type { Scopes } from "../../src/rewrite/scopes.ts";

export interface Declaration {
  readonly variable: Variable;
  /** Some path may read it before any sets it. */
  readonly needsZero: boolean;
}

/** What a statement does with variables, in its blocks too. */
interface Uses {
  readonly mentioned: Set<Variable>;
  readonly changed: Set<Variable>;
  /**
   * The compiler does not know that a counted loop makes its first pass. And a read or a prompt that may give nothing
   * is written `x = … ?? x`, which reads x even if nothing else does.
   */
  readonly unsure: Set<Variable>;
}

function append<K, V>(lists: Map<K, V[]>, key: K, item: V): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

export class Declarations {
  /** `let` lines that stand before a statement. */
  readonly before = new Map<Statement, Declaration[]>();
  /** Statements that declare what they assign. */
  readonly keywords = new Map<Statement, "const" | "let">();
  private readonly scopes: Scopes;
  private readonly optional: ReadonlySet<Variable>;
  private readonly offered = new Map<Statement, Map<Variable, "const" | "let">>();
  private readonly uses = new Map<Statement, Uses>();

  constructor(scopes: Scopes, routines: readonly Routine[], optional: ReadonlySet<Variable>) {
    this.scopes = scopes;
    this.optional = optional;
    for (const routine of routines) {
      const parameters = scopes.parametersOf(routine);
      const own = scopes.usedIn(routine).filter((each) => !scopes.shared.has(each) && !parameters.includes(each));
      // A result is named by every return, so it is declared ahead of them all.
      this.place(
        routine.body,
        own.filter((each) => !routine.results?.includes(each)),
      );
    }
    // A statement with several results can declare them only all together.
    for (const [statement, offers] of this.offered) {
      const all = writesOf(statement).every((variable) => offers.has(variable));
      if (all) this.keywords.set(statement, [...offers.values()].includes("let") ? "let" : "const");
      else for (const variable of offers.keys()) this.declareBefore(statement, variable, false);
    }
  }

  private within(statement: Statement): ReadonlySet<Variable> | readonly Variable[] {
    return blocksOf(statement).length === 0 ? this.scopes.mentionedBy(statement) : this.usesIn(statement).mentioned;
  }

  private usesIn(statement: Statement): Uses {
    const known = this.uses.get(statement);
    if (known) return known;
    const uses: Uses = { mentioned: new Set(), changed: new Set(), unsure: new Set() };
    const note = (each: Statement, inLoop: boolean): void => {
      for (const variable of this.scopes.mentionedBy(each)) uses.mentioned.add(variable);
      for (const variable of writesOf(each)) {
        if (!("index" in each)) uses.changed.add(variable);
        if (inLoop || !overwritesOf(each).includes(variable)) uses.unsure.add(variable);
      }
      for (const block of blocksOf(each)) for (const inner of block) note(inner, inLoop || each.kind === "for");
    };
    note(statement, false);
    if (blocksOf(statement).length > 0) this.uses.set(statement, uses);
    return uses;
  }

  private declareBefore(statement: Statement, variable: Variable, needsZero: boolean): void {
    append(this.before, statement, { variable, needsZero });
  }

  private place(block: Block, variables: readonly Variable[]): void {
    const users = new Map(variables.map((variable): [Variable, Statement[]] => [variable, []]));
    for (const statement of block)
      for (const variable of this.within(statement)) {
        const list = users.get(variable);
        if (list && list.at(-1) !== statement) list.push(statement);
      }
    const handedDown = new Map<Statement, Variable[]>();
    for (const [variable, statements] of users) {
      if (statements.every((statement) => this.keepsToItself(statement, variable))) {
        for (const statement of statements) append(handedDown, statement, variable);
      } else this.declare(variable, statements);
    }
    for (const [statement, own] of handedDown) {
      if (statement.kind === "for" && own.includes(statement.counter)) this.keywords.set(statement, "let");
      const rest = own.filter((variable) => statement.kind !== "for" || variable !== statement.counter);
      for (const inner of blocksOf(statement)) this.place(inner, rest);
    }
  }

  /** No value of the variable comes into the statement, so it can be declared inside. */
  private keepsToItself(statement: Statement, variable: Variable): boolean {
    if (statement.kind === "for" && statement.counter === variable) return true;
    if (this.scopes.mentionedBy(statement).includes(variable)) return false;
    return blocksOf(statement).every((inner) => !this.scopes.liveness.atStartOf(inner, variable));
  }

  private declare(variable: Variable, [first, ...later]: readonly Statement[]): void {
    const statement = first!;
    const sets =
      statement.kind !== "for" && overwritesOf(statement).includes(variable) && !readsOf(statement).includes(variable);
    if (!sets || this.optional.has(variable)) {
      const isUnsure = [statement, ...later].some((each) => this.usesIn(each).unsure.has(variable));
      return this.declareBefore(
        statement,
        variable,
        !sets && (isUnsure || this.scopes.liveness.before(statement, variable)),
      );
    }
    const changes = later.some((each) => this.usesIn(each).changed.has(variable));
    this.offered.set(
      statement,
      (this.offered.get(statement) ?? new Map<Variable, "const" | "let">()).set(variable, changes ? "let" : "const"),
    );
  }
}
