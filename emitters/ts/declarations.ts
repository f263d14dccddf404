// Where each variable is declared: in the innermost block that its value never leaves, and as `const` where it holds.
import type { Block, Routine, Statement, Variable } from "../../src/ir/program.ts";
import { blocksOf, overwritesOf, readsOf, statementsIn, writesOf } from "../../src/ir/walk.ts";
import type { Scopes } from "../../src/rewrite/scopes.ts";

export interface Declaration {
  readonly variable: Variable;
  /** Some path may read it before any sets it. */
  readonly needsZero: boolean;
}

export class Declarations {
  /** `let` lines that stand before a statement. */
  readonly before = new Map<Statement, Declaration[]>();
  /** Statements that declare what they assign. */
  readonly keywords = new Map<Statement, "const" | "let">();
  private readonly scopes: Scopes;
  private readonly optional: ReadonlySet<Variable>;
  private readonly offered = new Map<Statement, Map<Variable, "const" | "let">>();
  private readonly mentions = new Map<Statement, Set<Variable>>();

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

  private within(statement: Statement): Set<Variable> {
    let found = this.mentions.get(statement);
    if (!found) {
      const inner = blocksOf(statement)
        .flat()
        .flatMap((each) => [...this.within(each)]);
      this.mentions.set(statement, (found = new Set([...this.scopes.mentionedBy(statement), ...inner])));
    }
    return found;
  }

  private declareBefore(statement: Statement, variable: Variable, needsZero: boolean): void {
    this.before.set(statement, [...(this.before.get(statement) ?? []), { variable, needsZero }]);
  }

  private place(block: Block, variables: readonly Variable[]): void {
    const users = new Map(variables.map((variable): [Variable, Statement[]] => [variable, []]));
    for (const statement of block) for (const variable of this.within(statement)) users.get(variable)?.push(statement);
    const handedDown = new Map<Statement, Variable[]>();
    for (const [variable, statements] of users) {
      if (statements.every((statement) => this.keepsToItself(statement, variable))) {
        for (const statement of statements) handedDown.set(statement, [...(handedDown.get(statement) ?? []), variable]);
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
      // The compiler does not know that a counted loop makes its first pass.
      const setInLoop = statementsIn([statement, ...later]).some(
        (each) => each.kind === "for" && statementsIn(each.body).flatMap(writesOf).includes(variable),
      );
      // A read or a prompt that may give nothing is written `x = … ?? x`, which reads x even if nothing else does.
      const keptOnFailure = statementsIn([statement, ...later]).some(
        (each) => writesOf(each).includes(variable) && !overwritesOf(each).includes(variable),
      );
      return this.declareBefore(
        statement,
        variable,
        !sets && (setInLoop || keptOnFailure || this.scopes.liveness.before(statement, variable)),
      );
    }
    const changes = statementsIn(later).some((each) => !("index" in each) && writesOf(each).includes(variable));
    this.offered.set(
      statement,
      (this.offered.get(statement) ?? new Map<Variable, "const" | "let">()).set(variable, changes ? "let" : "const"),
    );
  }
}
