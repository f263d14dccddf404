import type { Program } from "../ir/program.ts";
import { statementsOf } from "../ir/walk.ts";
import { findCountedLoops } from "./counted-loops.ts";
import { dropUnused } from "./drop-unused.ts";
import { useEntityTypes } from "./entity-types.ts";
import { foldDefaults } from "./fold-defaults.ts";
import { inlineTemporaries } from "./inline-temporaries.ts";
import { tidyJumps } from "./jumps.ts";
import { mergeBranches } from "./merge-branches.ts";
import { propagate } from "./propagate.ts";
import { trimSignatures } from "./signatures.ts";
import { dropIdleRounding } from "./whole-numbers.ts";

/** Each round can only open the way for a little more, and a program is right after any of them. */
const MAX_ROUNDS = 4;

/** What every target gets: the lowering's bookkeeping worked out ahead, and counted loops recognised. */
export function normalise(program: Program): void {
  useEntityTypes(program);
  trimSignatures(program);
  for (let round = 0, before = Infinity; round < MAX_ROUNDS; round++) {
    const size = statementsOf(program).length;
    if (size >= before) break;
    before = size;
    propagate(program);
    dropUnused(program);
    mergeBranches(program);
    tidyJumps(program);
  }
  inlineTemporaries(program);
  findCountedLoops(program);
  dropIdleRounding(program);
  foldDefaults(program);
}
