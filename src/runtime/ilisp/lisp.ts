import type { Cad } from "../cad.ts";
import { fail } from "../halt.ts";
import type { Session } from "../session.ts";
import { Draw } from "./drawing.ts";
import { compiled, invoke, sequence, type Watcher } from "./evaluator.ts";
import { BUILTINS, CONSTANTS, NOT_DEFINED } from "./functions.ts";
import { Gui } from "./gui.ts";
import { Io } from "./io.ts";
import { zip } from "./lists.ts";
import { Post } from "./post/post.ts";
import { Asker } from "./prompts.ts";
import { Scope } from "./scope.ts";
import { formOf, readForms, SPECIAL_FORMS } from "./syntax.ts";
import { System } from "./system.ts";
import { isNil, isTrue, items, LispSymbol, str, symbol, type Value, whole, wrong } from "./values.ts";

/** The file that LOAD means by a name. */
export const fileToLoad = (name: string): string => (/\.(lsp|dll)$/i.test(name) ? name : `${name}.lsp`);

export const isAssembly = (name: string): boolean => /\.dll$/i.test(name);

/** What IGEMS is to an ILISP program. A converted program makes one from its `Cad`. */
export class Lisp {
  readonly draw: Draw;
  /** Prompts at which a cancel ends the program. */
  readonly ask: Asker<never>;
  /** Prompts at which a cancel gives nil. */
  readonly askOrNil: Asker<null>;
  readonly io: Io;
  readonly gui: Gui;
  readonly system: System;
  readonly post: Post;
  /** The variables that EVAL and the events of a post-processor see, by their ILISP names in any letter case. */
  readonly vars: Record<string, Value>;
  /** @internal */
  readonly scope = new Scope();
  /** @internal */
  watcher: Watcher;
  private readonly session: Session;
  private hasUnknownCode = false;

  constructor(cad: Cad) {
    const session = (this.session = cad as Session);
    const { scope } = this;
    this.draw = new Draw(session);
    this.ask = new Asker(session, "untested", () => session.stop());
    this.askOrNil = new Asker(session, "tested", () => null);
    this.io = new Io(session);
    this.gui = new Gui(session, (action, ...args) => this.call(action, ...args));
    this.system = new System(session);
    const get = (name: string): Value => scope.get(symbol(name));
    const set = (name: string, value: Value): void => void scope.set(symbol(name), value);
    this.vars = new Proxy(
      {},
      { get: (_, name: string) => get(name), set: (_, name: string, value: Value) => (set(name, value), true) },
    );
    const has = (event: string): boolean => isTrue(get(event));
    this.post = new Post(session, {
      get,
      set,
      has,
      raise: (event, variables = {}) => {
        this.hasUnknownCode = true;
        for (const name in variables) set(`$${name}`, variables[name]!);
        if (has(event)) this.call(symbol(event));
      },
    });
    const nothing = (): undefined => undefined;
    this.watcher = {
      reached: () => session.place && session.step(session.place),
      branched: nothing,
      calling: nothing,
      formsOf: nothing,
    };
  }

  /** Makes functions known by their ILISP names. */
  define(functions: Readonly<Record<string, (...args: Value[]) => Value | void>>): void {
    Object.assign(this.vars, functions);
  }

  /** Runs `body`, and then gives these variables back the values that they had. */
  local<T>(names: readonly string[], body: () => T): T {
    const symbols = names.map(symbol);
    const outer = this.scope.enter(symbols, []);
    const result = body();
    this.scope.leave(symbols, outer);
    return result;
  }

  /** Calls a function, a symbol that names one, or a list that starts with LAMBDA. */
  call(callee: Value, ...args: Value[]): Value {
    return invoke(this, callee, args);
  }

  apply(callee: Value, args: Value): Value {
    return invoke(this, callee, [...items(args)]);
  }

  mapcar(callee: Value, ...lists: Value[]): Value[] {
    return zip(...lists.map(items)).map((args) => invoke(this, callee, args));
  }

  eval(expression: Value): Value {
    const outer = this.scope.enter([], []);
    const result = compiled(formOf(expression))(this);
    this.scope.leave([], outer);
    return result;
  }

  assign(name: Value, value: Value): Value {
    return this.scope.set(name instanceof LispSymbol ? name : wrong(name, "a symbol"), value);
  }

  isBound(name: Value): boolean {
    return name instanceof LispSymbol && isTrue(this.scope.get(name));
  }

  /** The names that have values, in alphabetical order, as symbols or with `format` 1 as strings. */
  symbols(format: Value, sought: Value = null): Value[] {
    const all = [
      ...BUILTINS.keys(),
      ...CONSTANTS.keys(),
      ...Object.keys(SPECIAL_FORMS),
      ...this.scope.known.map(({ name }) => name),
    ];
    const names = isNil(sought)
      ? [...new Set(all)]
          .sort()
          .map(symbol)
          .filter((each) => this.isBound(each))
      : items(sought).map(str).map(symbol);
    const found = names.map((each) => (this.isBound(each) ? each : null));
    return whole(format) === 0 ? found : found.map((each) => each?.name ?? "nil");
  }

  load(name: Value, onFailure?: Value): Value {
    const file = fileToLoad(str(name));
    if (isAssembly(file)) {
      this.hasUnknownCode = true;
      return this.system.request(`LOAD "${file}"`, ".NET code is never run");
    }
    let forms = this.watcher.formsOf(file);
    if (!forms) {
      const text = this.session.files.contentOf(file);
      if (text === undefined)
        return onFailure === undefined
          ? fail(`there is no file "${file}" to load; name its folder with --include`)
          : onFailure;
      const read = readForms(text);
      if (read.faults[0]) fail(`"${file}" cannot be loaded: ${read.faults[0].message}`);
      forms = read.forms;
    }
    return this.local([], () => sequence(forms)(this));
  }

  /** @internal A call of a name that has no value. IGEMS gives a post-processor more functions than its manual lists. */
  missing(name: string): Value {
    return this.hasUnknownCode ? this.system.request(name, NOT_DEFINED) : fail(`there is no function ${name}`);
  }
}
