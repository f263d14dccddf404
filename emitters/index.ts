import type { LoadedProgram } from "../src/dialects/dialect.ts";
import type { Emitted, Emitter } from "./shared/emitter.ts";

export interface Target {
  readonly extension: string;
  /** Loaded on demand: the TypeScript emitter brings a compiler with it. */
  emitter(): Promise<Emitter>;
  /** For sources, by their names, that it writes without the IR. */
  readonly direct?: Readonly<Record<string, (program: LoadedProgram, file: string) => Promise<Emitted>>>;
  /** For a target that cannot write all that the IR has: gives a test for one operation. */
  abilities?(): Promise<(operation: string) => boolean>;
}

export const TARGETS: Readonly<Record<string, Target>> = {
  gpl: { extension: ".gpl", emitter: async () => (await import("./gpl/index.ts")).emit },
  ncl: {
    extension: ".pp",
    emitter: async () => (await import("./ncl/index.ts")).emit,
    abilities: async () => (await import("./ncl/index.ts")).writes,
  },
  hcgs: {
    extension: ".mac",
    emitter: async () => (await import("./hcgs/index.ts")).emit,
    abilities: async () => (await import("./hcgs/index.ts")).writes,
  },
  gibbs: {
    extension: ".mac",
    emitter: async () => (await import("./gibbs/index.ts")).emit,
    abilities: async () => (await import("./gibbs/index.ts")).writes,
  },
  ilisp: {
    extension: ".lsp",
    emitter: async () => (await import("./ilisp/index.ts")).emit,
    abilities: async () => (await import("./ilisp/index.ts")).writes,
  },
  ts: {
    extension: ".ts",
    emitter: async () => (await import("./ts/index.ts")).emit,
    direct: { ilisp: async (program, file) => (await import("./ts/ilisp/index.ts")).emit(program, file) },
  },
};
