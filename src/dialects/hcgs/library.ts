import { resolve } from "node:path";
import { type Diagnostic, diagnostic } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { Workspace } from "../../source/workspace.ts";
import { nodesIn } from "../shared/tree.ts";
import type { Command, Condition, Line, Macro, Name, NumberOrText } from "./ast.ts";
import { namesIn } from "./ast.ts";
import { expandFileName, type FileGroups, readFileGroups } from "./file-groups.ts";
import { hicadError } from "./parse.ts";
import { readMacro } from "./structure.ts";
import { isSystem } from "./system.ts";

/** A macro with all that it calls, and the facts that hold for the whole of it. */
export interface Library {
  /** The main macro first. */
  readonly macros: readonly Macro[];
  readonly groups: FileGroups;
  /** The first spelling of each variable, by key. */
  readonly names: ReadonlyMap<string, Name>;
  /** The logical variables that some condition tests. */
  readonly flags: ReadonlySet<string>;
  /** The variables that some command gives a value. */
  readonly assigned: ReadonlySet<string>;
}

export function loadLibrary(main: SourceFile, workspace: Workspace, diagnostics: Diagnostic[]): Library {
  const groups = readFileGroups(workspace);
  const byPath = new Map([[resolve(main.name), readMacro(main, diagnostics)]]);

  const link = (line: Line, name: string): void => {
    const path = expandFileName(name, groups, ".MAC");
    const source = workspace.read(path);
    if (!source) {
      diagnostics.push(diagnostic("MISSING_FILE", line, `the macro ${path} was not found${hicadError(3)}`));
      return;
    }
    line.callee = byPath.get(resolve(source.name)) ?? readMacro(source, diagnostics);
    byPath.set(resolve(source.name), line.callee);
  };
  // The map grows while it is walked, until no macro calls a new one.
  for (const macro of byPath.values()) {
    for (const line of macro.lines) {
      const command = (line.command = withOutsideFacts(line.command, groups, workspace));
      if (command.kind === "call" && command.name.kind === "literal") link(line, command.name.value);
    }
  }

  const macros = [...byPath.values()];
  const commands = macros.flatMap(({ lines }) => lines.map(({ command }) => command));
  const names = new Map<string, Name>();
  const flags = new Set<string>();
  for (const node of nodesIn<Name | Condition>(commands)) {
    if (node.kind === "variable" && !names.has(node.key)) names.set(node.key, node);
    if (node.kind === "flag") flags.add(node.name);
  }
  const targets = commands.map((command) =>
    "target" in command ? command.target : "counter" in command && command.counter,
  );
  return { macros, groups, names, flags, assigned: new Set(targets.flatMap((name) => (name ? [name.key] : []))) };
}

/** Settles what depends on files beside the macro. */
function withOutsideFacts(command: Command, groups: FileGroups, workspace: Workspace): Command {
  if (command.kind === "call" && command.name.kind === "variable") {
    return { kind: "unsupported", reason: "the name of the macro to call is not known until the program runs" };
  }
  if (command.kind === "path" && !groups.has(command.group.toUpperCase())) {
    return { kind: "unsupported", reason: `no FILEGRUP.DAT here gives a folder for ${command.group}` };
  }
  const textLine = command.kind === "message" && /^\$100(\d+)$/.exec(command.text);
  const text = textLine && workspace.read("MAKROTXT.DAT")?.text.split("\n")[Number(textLine[1]) - 1];
  return text ? { kind: "message", text: text.trim() } : command;
}

/** A cancel ends the macro, unless the macro looks at PESC (for a point) or ESC (for any prompt). */
export const testsCancel = ({ flags }: Library, isPoint: boolean): boolean =>
  flags.has("ESC") || (isPoint && flags.has("PESC"));

/** `OUTPUT a+b` writes a number if the program has variables a and b, and those three characters if not. */
export const isNumber = ({ value, text }: NumberOrText, { assigned }: Library): boolean =>
  text.includes("%") ||
  namesIn(value).every((name) => assigned.has(name.key) || (isSystem(name) && name.key.length <= 4));
