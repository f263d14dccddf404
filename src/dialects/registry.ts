import { extname } from "node:path";
import { UsageError } from "../source/diagnostics.ts";
import type { SourceFile } from "../source/source-file.ts";
import type { Dialect } from "./dialect.ts";
import { apt } from "./apt/entry.ts";
import { elcad } from "./elcad/entry.ts";
import { eplan } from "./eplan/entry.ts";
import { gibbs } from "./gibbs/entry.ts";
import { gpl } from "./gpl/entry.ts";
import { grapl } from "./grapl/entry.ts";
import { hcgs } from "./hcgs/entry.ts";
import { ilisp } from "./ilisp/entry.ts";
import { ncl } from "./ncl/entry.ts";
import { trutops } from "./trutops/entry.ts";
import { ts } from "./ts/entry.ts";

/** An entry is small: the rest of a dialect's code is loaded only when it is used. */
export const DIALECTS: readonly Dialect[] = [hcgs, gpl, grapl, ncl, apt, gibbs, ilisp, elcad, trutops, eplan, ts];

export function dialectNamed(name: string, file = "macroport"): Dialect {
  const found = DIALECTS.find((each) => each.name === name.toLowerCase());
  if (found) return found;
  throw new UsageError(
    "DIALECT",
    file,
    `"${name}" is not a dialect that this version reads; it reads ${DIALECTS.map((each) => each.name).join(", ")}`,
  );
}

export const signsIn = (text: string, { signs, requires }: Dialect): number =>
  requires?.test(text) === false ? 0 : (text.match(signs)?.length ?? 0);

/** Content decides, and the extension breaks a tie. Only a file named .ts is ever taken for code to run. */
export function candidateDialects({ name, text }: SourceFile): Dialect[] {
  const extension = extname(name).toLowerCase();
  const possible = DIALECTS.filter((each) => each.name !== "ts" || extension === ".ts");
  const scores = possible.map((each) => signsIn(text, each));
  const best = possible.filter(
    (each, index) =>
      scores[index] === Math.max(...scores) &&
      (scores[index] > 0 || !each.requires || each.extensions.includes(extension)),
  );
  const byExtension = best.filter(({ extensions }) => extensions.includes(extension));
  return byExtension.length > 0 ? byExtension : best;
}

export function detectDialect(source: SourceFile): Dialect {
  if (source.text.trim() === "") throw new UsageError("UNREADABLE", source.name, "this file is empty");
  const candidates = candidateDialects(source);
  if (candidates.length === 1) return candidates[0]!;
  throw new UsageError(
    "DIALECT",
    source.name,
    `this could be ${candidates.map((each) => each.name).join(" or ")}; say which with --from`,
  );
}
