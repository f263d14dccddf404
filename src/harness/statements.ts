import { TARGETS } from "../../emitters/index.ts";
import type { StatementState } from "../dialects/dialect.ts";
import { dialectNamed } from "../dialects/registry.ts";

/** Each statement of a dialect, with the targets that cannot take it. */
export async function statementTable(name: string): Promise<(StatementState & { lacking: string[] })[]> {
  const statements = (await dialectNamed(name).module()).statements();
  const targets = await Promise.all(
    Object.entries(TARGETS).map(async ([target, each]) => ({ target, writes: await each.abilities?.() })),
  );
  return statements.map((each) => ({
    ...each,
    lacking: targets.flatMap(({ target, writes }) =>
      each.operation && writes?.(each.operation) === false ? [target] : [],
    ),
  }));
}
