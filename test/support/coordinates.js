import { emit } from "../../emitters/gpl/index.ts";
import { levelOut, toCoordinates } from "../../emitters/shared/coordinates/index.ts";
import { load } from "../../src/harness/load.ts";
import { statementsOf } from "../../src/ir/walk.ts";
import { fillArrays } from "../../src/rewrite/flat-arrays.ts";
import { normalise } from "../../src/rewrite/normalise.ts";
import { plainPrompts } from "../../src/rewrite/plain-prompts.ts";
import { splitFixedArrays } from "../../src/rewrite/scalar-arrays.ts";

/**
 * A GPL program with its constructions turned into arithmetic, as GPL again, which unlike HCGS has arcs and depth.
 * Gives the reasons instead, if anything is left that a target which draws by coordinates could not write.
 */
export async function byCoordinates(text) {
  const program = (await load({ name: "test.gpl", text }, { from: "gpl" })).program.lower();
  plainPrompts(program, true);
  normalise(program);
  toCoordinates(program, "the target");
  splitFixedArrays(program);
  fillArrays(program, ({ type }) => (type === "text" ? "" : 0));
  normalise(program);
  levelOut(program);
  const reasons = statementsOf(program).flatMap((each) => each.reason ?? (/\./.test(each.name) ? each.name : []));
  return reasons.length > 0 ? { reasons } : { text: emit(program, "test.gpl").text };
}
