import { TARGETS } from "../../emitters/index.ts";
import type { StatementState } from "../dialects/dialect.ts";
import { dialectNamed } from "../dialects/registry.ts";
import { SPELLINGS } from "./spellings.ts";

/** Each statement of a dialect, with the targets that cannot take it. */
export async function statementTable(name: string): Promise<(StatementState & { lacking: string[] })[]> {
  const statements = (await dialectNamed(name).module()).statements();
  const targets = await Promise.all(
    Object.entries(TARGETS).map(async ([target, each]) => ({ target, writes: await each.abilities?.() })),
  );
  // What is spelt out for the legacy targets becomes plain figures, which each of them takes as far as it can draw them.
  const spelling = await SPELLINGS[dialectNamed(name).name]?.();
  const canWrite = (target: string, operation: string, writes?: (operation: string) => boolean): boolean =>
    spelling?.covers && target !== "ts"
      ? target === "ncl" || spelling.covers(operation)
      : (writes?.(operation) ?? (target === "ts" || !operation.startsWith("sheet.")));
  return statements.map((each) => ({
    ...each,
    lacking: targets.flatMap(({ target, writes }) =>
      each.operation && !canWrite(target, each.operation, writes) ? [target] : [],
    ),
  }));
}
