// Only TypeScript can call the tools that the runtime has for some dialects. For other targets they are spelt out.
import type { Program } from "../ir/program.ts";

interface Spelling {
  spellOut(program: Program, title: string): Program;
  /** Whether an operation can be, where that is the same for every target. */
  covers?(operation: string): boolean;
}

const definitions = async (): Promise<Spelling> => ({
  spellOut: (await import("../../emitters/shared/definitions/index.ts")).withoutDefinitions,
  covers: (await import("../../emitters/shared/definitions/operations.ts")).becomesArithmetic,
});

/** By the source's dialect. */
export const SPELLINGS: Readonly<Record<string, () => Promise<Spelling>>> = {
  ncl: definitions,
  apt: definitions,
  gibbs: async () => ({ spellOut: (await import("../rewrite/cam/index.ts")).withoutCamTools }),
};
