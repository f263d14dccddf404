import type { Workspace } from "../../source/workspace.ts";

/** The folder of each file group, by its upper-case letter and colon, as in `C:`. */
export type FileGroups = ReadonlyMap<string, string>;

/** Each line of FILEGRUP.DAT is a group's two characters and then its folder. The first line has no group. */
export function readFileGroups(workspace: Workspace): FileGroups {
  const lines = workspace.read("FILEGRUP.DAT")?.text.split("\n") ?? [];
  const entries = lines.map((line) => /^(\S:)\s*(\S.*)$/.exec(line.trimEnd())).filter((entry) => entry !== null);
  return new Map(entries.map(([, group, folder]) => [group!.toUpperCase(), folder!.replace(/[\\/]$/, "")]));
}

/** The path that a macro means by `name`. `C:NAME` is in a file group, whereas `C:\NAME` is on a drive. */
export function expandFileName(name: string, groups: FileGroups, extension = ""): string {
  const folder = name[2] === "\\" ? undefined : groups.get(name.slice(0, 2).toUpperCase());
  const path = folder === undefined ? name : `${folder}\\${name.slice(2)}`;
  return extension === "" || name.toUpperCase().endsWith(extension) ? path : path + extension;
}
