import { dirname } from "node:path";
import { type Input, load, type ReadOptions, type Subject } from "./load.ts";

export interface PairOptions extends ReadOptions {
  /** The dialect of the new program. `from` and `encoding` are those of the old one. */
  readonly to?: string | undefined;
  /** The encoding of the new program, in place of the detected one. */
  readonly outputEncoding?: string | undefined;
}

/** The new program also finds the data files that lie beside the old one. */
export async function loadPair(old: Input, fresh: Input, options: PairOptions): Promise<[Subject, Subject]> {
  const first = await load(old, options);
  const include = [...(typeof old === "string" ? [dirname(old)] : []), ...(options.include ?? [])];
  return [
    first,
    {
      ...(await load(
        fresh,
        { from: options.to, include, part: options.part, encoding: options.outputEncoding },
        options,
      )),
      input: first.input,
    },
  ];
}
