import type { Dialect } from "../dialect.ts";
import { gpl } from "../gpl/entry.ts";

export const grapl: Dialect = {
  name: "grapl",
  title: "ICEM GRAPL",
  extensions: [".grapl"],
  converts: true,
  holds: gpl.holds,
  // The header counts, so that with GPL's own signs this always comes out ahead.
  signs: new RegExp(`${gpl.signs.source}|^[ \\t]*(~EOR|--EOR--|SIZE/|FINI|\\w{1,6}[ \\t]*$)`, "gim"),
  requires:
    /^\s*(?!LOOPST|RAPID|START|REM\s)[A-Z\d]{1,6}[ \t]*\n(?![^]*\n\s*(MAIN|PROC)\s*\/)[^]*\b[A-Z]{3,6}[ \t]*\//i,
  tokens: gpl.tokens,
  module: () => import("./index.ts"),
};
