import type { Origin, Program } from "../ir/program.ts";
import type { Session } from "../runtime/session.ts";
import type { Diagnostic } from "../source/diagnostics.ts";
import type { SourceFile } from "../source/source-file.ts";
import type { Workspace } from "../source/workspace.ts";

/** A statement, as coverage counts it. */
export interface Site extends Origin {
  /** Whether it runs or not, the drawing is the same: a message, a label, the end of a block. */
  readonly inert: boolean;
  /** It tests a condition and can go either way. */
  readonly branches: boolean;
}

/** Hears what a run does. The harness steers its search for differences by it. */
export interface Tracer {
  reached(site: Site): void;
  branched(site: Site, taken: boolean): void;
  /** `comparison` is any object that stands for this one comparison in the program. */
  compared(comparison: object, left: number | string, right: number | string): void;
}

export const NO_TRACER: Tracer = { reached: () => {}, branched: () => {}, compared: () => {} };

/** A program with all that it calls, read and checked. Run it or lower it only if `diagnostics` holds no error. */
export interface LoadedProgram {
  /** The main file first. */
  readonly sources: readonly SourceFile[];
  readonly diagnostics: readonly Diagnostic[];
  readonly sites: readonly Site[];
  /** Runs the program's own syntax tree, never the IR. It ends by returning or by throwing a `Halt`. */
  execute(session: Session, tracer: Tracer): void;
  /** Breaches of rules that stop neither a run nor a conversion, so that only `check` gives them. */
  audit?(): readonly Diagnostic[];
  /** Statements that the text alone shows can never run. It need not name them all. */
  deadSites?(): Iterable<Site>;
  /** Absent for a dialect that cannot be converted from. */
  lower?(): Program;
  /** For a target that is the program's own language, or nearly: its own text, with only what must change changed. */
  readonly restate?: Readonly<Record<string, (options: RestateOptions) => Restated>>;
}

export interface RestateOptions {
  /** Write what the vendor's GRAPL translator wrote. */
  readonly gtgt?: boolean | undefined;
}

export interface Restated {
  readonly lines: readonly { readonly text: string; readonly origin?: Origin | undefined; readonly ours?: boolean }[];
  /** The statements that became remarks. */
  readonly untranslated: readonly { readonly origin: Origin; readonly reason: string }[];
  readonly diagnostics: readonly Diagnostic[];
}

/** A program that has errors, for a reader that cannot go on past them. */
export function unrunnable(source: SourceFile, diagnostics: readonly Diagnostic[]): LoadedProgram {
  return { sources: [source], diagnostics, sites: [], execute: (session) => session.fail("the program has errors") };
}

export interface StatementState {
  readonly statement: string;
  /** `runs`; `kept` (by its definition); `passes` (known to leave the drawing alone); `reported` (read, but named as incomplete). */
  readonly state: "runs" | "kept" | "passes" | "reported";
  readonly note?: string | undefined;
  /** What it comes to in the IR, from which follows whether a target can write it. */
  readonly operation?: string | undefined;
}

export const ATTRIBUTES = [
  "color",
  "layer",
  "lineType",
  "part",
  "name",
  "tags",
  "screenColor",
  "endless",
  "lettering",
  "extent",
  "layerName",
  "processing",
  "bend",
  "workgroup",
  "air",
] as const;

export type Attribute = (typeof ATTRIBUTES)[number];

export interface Dialect {
  readonly name: string;
  readonly title: string;
  /** In lower case, with the dot. They decide only where content does not. */
  readonly extensions: readonly string[];
  /** Whether its programs can be converted to other dialects. */
  readonly converts: boolean;
  /** The attributes that its entities can have. Only those that both programs can hold are compared. */
  readonly holds: readonly Attribute[];
  /** Its programs cannot test for a cancel, so where one of them is the new program, no cancel is compared. */
  readonly ignoresCancel?: true;
  /** The more often this matches a text, the likelier the text is in this dialect. */
  readonly signs: RegExp;
  /** A text that does not match this shows no signs at all. */
  readonly requires?: RegExp;
  /** Finds what a review highlights in one line, as the groups `comment`, `text`, and `word` or `keyword`. */
  readonly tokens: RegExp;
  module(): Promise<DialectModule>;
}

/** What the index.ts of a dialect's folder exports. */
export interface DialectModule {
  /** `part` picks one from a file that holds several, and `entry` names a function to call. */
  load(source: SourceFile, workspace: Workspace, part?: string, entry?: string): LoadedProgram;
  statements(): StatementState[];
}
