import type { Emitter } from "./shared/emitter.ts";

export interface Target {
  readonly extension: string;
  /** Loaded on demand: the TypeScript emitter brings a compiler with it. */
  emitter(): Promise<Emitter>;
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
  ts: { extension: ".ts", emitter: async () => (await import("./ts/index.ts")).emit },
};
