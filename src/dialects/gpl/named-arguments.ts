import type { Expression, GplMatch, Reference } from "./ast.ts";

/** The arguments of one statement, by the names that its form gives them. */
export class NamedArguments {
  readonly match: GplMatch;

  constructor(match: GplMatch) {
    this.match = match;
  }

  all(name: string): readonly Expression[] {
    return this.match.found[name] ?? [];
  }

  has(name: string): boolean {
    return this.all(name).length > 0;
  }

  reference(name: string): Reference {
    return this.all(name)[0] as Reference;
  }
}
