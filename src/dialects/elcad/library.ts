// Finds symbols by name. A file's name says nothing about the symbols in it.
import { type Diagnostic, diagnostic } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";
import type { Workspace } from "../../source/workspace.ts";
import type { Definition } from "./ast.ts";
import { type ElcadFile, readFile } from "./read/file.ts";

const SYMBOL_FILE = String.raw`^[\s\p{Cc}]*NAME\s*[,;/@]\s*[^\w\s]`;

interface Holding {
  readonly symbol: Definition;
  readonly source: SourceFile;
}

const contentOf = (symbol: Definition): string =>
  JSON.stringify([symbol.dialogs, symbol.elements], (key, value: unknown) => (key === "site" ? undefined : value));

export class Library {
  readonly sources = new Set<SourceFile>();
  readonly diagnostics: Diagnostic[] = [];
  private readonly holdings = new Map<string, Holding[]>();
  private readonly found = new Map<string, Definition | undefined>();
  private readonly seen = new Set<string>();
  /** The places that are still to be searched, nearest first. */
  private readonly searches: (() => SourceFile[])[];

  constructor(main: ElcadFile, workspace: Workspace) {
    this.add(main);
    this.sources.add(main.source);
    this.searches = [false, true].map((isWide) => () => workspace.filesStarting(SYMBOL_FILE, isWide));
  }

  find(name: string): Definition | undefined {
    if (!this.found.has(name)) this.found.set(name, this.choose(name));
    return this.found.get(name);
  }

  private choose(name: string): Definition | undefined {
    while (!this.holdings.has(name) && this.searches.length > 0)
      for (const source of this.searches.shift()!()) if (!this.seen.has(source.text)) this.add(readFile(source));
    const [first, ...others] = this.holdings.get(name) ?? [];
    if (!first) return undefined;
    this.sources.add(first.source);
    const rival = others.find(({ symbol }) => contentOf(symbol) !== contentOf(first.symbol))?.symbol.site;
    const message = rival && `this symbol ${name} is used, and not the different one in ${rival.file}:${rival.line}`;
    if (message) this.diagnostics.push(diagnostic("ASSUMED", first.symbol.site, message));
    return first.symbol;
  }

  private add({ source, definitions }: ElcadFile): void {
    this.seen.add(source.text);
    for (const symbol of definitions.filter(({ kind }) => kind === "symbol"))
      this.holdings.set(symbol.name, [...(this.holdings.get(symbol.name) ?? []), { symbol, source }]);
  }
}
