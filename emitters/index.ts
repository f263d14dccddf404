import type { Emitter } from "./shared/emitter.ts";

export interface Target {
  readonly extension: string;
  /** Loaded on demand: the TypeScript emitter brings a compiler with it. */
  emitter(): Promise<Emitter>;
}

export const TARGETS: Readonly<Record<string, Target>> = {
  gpl: { extension: ".gpl", emitter: async () => (await import("./gpl/index.ts")).emit },
  ncl: { extension: ".pp", emitter: async () => (await import("./ncl/index.ts")).emit },
  ts: { extension: ".ts", emitter: async () => (await import("./ts/index.ts")).emit },
};
