// Works out which files of a library are programs, and which only serve them.
import { extname, join } from "node:path";
import { candidateDialects, DIALECTS, signsIn } from "../dialects/registry.ts";
import { loadInto } from "../harness/load.ts";
import { readSource } from "../source/source-file.ts";
import { foldName } from "../source/workspace.ts";
import { fromRoot, type Library, type Listing, workspaceOf } from "./library.ts";
import type { OtherFile } from "./report.ts";

export interface Survey {
  readonly programs: readonly string[];
  readonly others: readonly OtherFile[];
}

/** A file with another extension, and with errors, needs this many of a dialect's signs to count as a program. */
const MIN_SIGNS = 3;
const EXTENSIONS = new Set(DIALECTS.flatMap(({ extensions }) => extensions));

const stem = (path: string): string => path.slice(0, path.length - extname(path).length);

export const exampleFor = (source: string): string => `${stem(source)}.answers.json`;

type Finding = { readonly calls: readonly string[] } | Omit<OtherFile, "path" | "usedBy">;

async function examine(library: Library, path: string, from: string | undefined): Promise<Finding> {
  const extension = extname(path).toLowerCase();
  if (extension === ".dat") return { role: "data" };
  if (path.toLowerCase().endsWith(".answers.json")) return { role: "answers" };
  if (extension === ".dxf" || extension === ".geo") return { role: "ignored", why: "a drawing, and no program" };
  if (extension === ".ts") return { role: "ignored", why: "TypeScript in a library is neither run nor converted" };
  const unknown = { role: "ignored", why: "not a program in a dialect that this version reads" } as const;
  let isLikely = EXTENSIONS.has(extension);
  try {
    const source = readSource(join(library.root, path), library.encoding);
    const signs = signsIn(source.text, candidateDialects(source)[0]!);
    if (!isLikely && signs === 0) return unknown;
    isLikely ||= signs >= MIN_SIGNS;
    const { program, hasErrors } = await loadInto(workspaceOf(library, path), source, from);
    if (hasErrors && !isLikely) return unknown;
    return { calls: program.sources.slice(1).map(({ name }) => fromRoot(library.root, name)) };
  } catch (error) {
    // Its own job will meet the same fault, and report it.
    return isLikely ? { calls: [] } : { role: "ignored", why: (error as Error).message };
  }
}

export async function survey(library: Library, listing: Listing, from: string | undefined): Promise<Survey> {
  const findings = new Map<string, Finding>();
  for (const path of listing.files) findings.set(path, await examine(library, path, from));
  const callsOf = (path: string): readonly string[] => {
    const finding = findings.get(path);
    return finding && "calls" in finding ? finding.calls : [];
  };
  // Macros that call each other in a ring stay programs, since any of them may be the way in.
  const called = new Set(
    listing.files.flatMap((path) => callsOf(path).filter((each) => !callsOf(each).includes(path))),
  );
  const programs = listing.files.filter((path) => "calls" in findings.get(path)! && !called.has(path));
  const others = [...findings].flatMap(([path, finding]): OtherFile[] => {
    if (called.has(path)) return [{ path, role: "sub-macro", usedBy: [] }];
    return "calls" in finding ? [] : [{ path, ...finding, usedBy: [] }];
  });
  const unseen = [...listing.passedOver].map(([path, why]): OtherFile => ({ path, role: "ignored", why, usedBy: [] }));
  return { programs, others: [...others, ...unseen] };
}

/** Each program's output. Where two would share a name, on any file system, each keeps its old extension too. */
export function nameOutputs(programs: readonly string[], extension: string): Map<string, string> {
  const sharers = new Map<string, number>();
  for (const key of programs.map(stem).map(foldName)) sharers.set(key, (sharers.get(key) ?? 0) + 1);
  const taken = new Set<string>();
  return new Map(
    programs.map((path) => {
      const wish = sharers.get(foldName(stem(path))) === 1 ? stem(path) : path;
      let name = wish;
      for (let attempt = 2; taken.has(foldName(name)); attempt++) name = `${wish}-${attempt}`;
      taken.add(foldName(name));
      return [path, name + extension];
    }),
  );
}
