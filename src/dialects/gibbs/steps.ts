// From the syntax of a line to its steps, with all that can be checked on the way.
import { meaningOf } from "../shared/meaning.ts";
import { act, constant, type Loop, type Macro, type Step, type Value } from "./ast.ts";
import { actionOf, argumentOf, BY_WORD, type Found, findForm } from "./commands/index.ts";
import { readDialog } from "./dialogs.ts";
import { isText, type Scope } from "./names.ts";
import type { Reader } from "./parse.ts";
import type { Reference, Syntax, SyntaxOf } from "./syntax.ts";
import { LIMITS } from "./vocabulary.ts";

export interface Context {
  readonly reader: Reader;
  readonly main: Macro;
  /** By the CALL that names each. */
  readonly callees: ReadonlyMap<Syntax, Macro>;
  /** Whether the text of any macro has this word. */
  mentions(word: string): boolean;
}

const unknownUntilRun = (what: string): Step[] => [
  { kind: "reported", reason: `the name of the ${what} is not known until the program runs` },
];

export function stepsOf(syntax: Syntax, scope: Scope, context: Context): Step[] {
  switch (syntax.kind) {
    case "untranslated":
      return [{ kind: "reported", reason: `this statement was never ported: ${syntax.reason}` }];
    case "assign":
      return [
        { kind: "assign", target: scope.place(syntax.target), value: scope.typed(syntax.value, isText(syntax.target)) },
      ];
    case "if": {
      const { left, relation, right } = syntax.condition;
      const condition = { left: scope.value(left), relation, right: scope.typed(right, isText(left)) };
      return [{ kind: "if", condition, body: stepsOf(syntax.body, scope, context) }];
    }
    case "for":
      return [loop(syntax, scope)];
    case "next":
    case "continue":
      return [{ kind: syntax.kind }];
    case "goto":
      return [syntax];
    case "call":
      return call(syntax, scope, context.callees.get(syntax));
    case "declare":
      if (syntax.scope === "args" && scope.macro === context.main)
        return [{ kind: "reported", reason: "this macro takes arguments; start from the one that calls it" }];
      return syntax.names.flatMap((name): Step[] =>
        name.kind === "index" && name.args[0]!.kind !== "number"
          ? [{ kind: "size", size: scope.number(name.args[0]!) }]
          : [],
      );
    case "open":
      return syntax.block === "points" ? [act("features.beginPoints")] : [];
    case "close":
      return [
        scope.line.block === "points"
          ? act("features.endPoints")
          : act("contour.end", [], [scope.system("ContourRef")]),
      ];
    case "command":
      return command(syntax, scope, context);
    default:
      return [];
  }
}

function loop({ counter, from, to, step }: SyntaxOf<"for">, scope: Scope): Loop {
  if (isText(counter)) scope.complain("NAME", "a loop counts with a number", counter);
  return {
    kind: "for",
    counter: scope.place(counter) as Loop["counter"],
    from: scope.number(from),
    to: scope.number(to),
    step: step ? scope.number(step) : constant(1),
  };
}

export const isWorkedOut = ({ file }: SyntaxOf<"call">): boolean => file.kind === "name" || file.raw.includes("%");

function call(syntax: SyntaxOf<"call">, scope: Scope, callee: Macro | undefined): Step[] {
  if (!callee) return isWorkedOut(syntax) ? unknownUntilRun("macro") : [];
  const { parameters } = callee;
  if (parameters.length !== syntax.args.length)
    scope.complain(
      "ARGUMENTS",
      `this passes ${syntax.args.length} values, and the macro's ARGS take ${parameters.length}`,
    );
  const args = syntax.args.map((each, at) => scope.typed(each, parameters[at]?.isText ?? isText(each)));
  return [{ kind: "call", callee, args }];
}

const BLOCK_WORDS = /^(ELSE|END_?IF|END|WHILE|WEND|AND|OR|THEN)$/;

function command(syntax: SyntaxOf<"command">, scope: Scope, context: Context): Step[] {
  const { word } = syntax;
  const forms = BY_WORD.get(word);
  // Later versions have many more commands, all of several words.
  if (!forms && word.includes("_") && !BLOCK_WORDS.test(word))
    return [{ kind: "reported", reason: `the manual does not describe the command ${word}` }];
  if (!forms) {
    const hint = BLOCK_WORDS.test(word) ? "; the language has only one-line IFs, FOR and GOTO" : "";
    scope.complain(
      "SYNTAX",
      /^(IF|FOR|GOTO|CALL)$/.test(word) ? `this ${word} is not complete` : `${word} is not a command${hint}`,
    );
    return [];
  }
  const match = findForm(forms, syntax, scope);
  if (!match) return [];
  const { action, assumes, reference } = match.form;
  if (assumes) scope.complain("ASSUMED", `the manual leaves ${word} open; Macroport takes it that ${assumes}`);
  if (word.endsWith("_VARS") && match.found.values!.length > LIMITS.fileValues)
    scope.complain("DIALECT_LIMIT", `${word} takes at most ${LIMITS.fileValues} variables`);
  // A macro that is called may add to its caller's contour.
  const inContour = scope.line.block === "contour";
  if (action.startsWith("contour.") && !inContour && scope.macro === context.main && !scope.names.lacksCaller)
    scope.complain("STRUCTURE", `this ${word} belongs between CONTOUR [ and ]`);
  if (action.startsWith("line(") && inContour)
    scope.complain("ARGUMENTS", "in a contour, LINE takes only its end point");
  const meaning = meaningOf(action);
  if (!meaning) return builtIn(match, scope, context);
  const numbered =
    reference && context.mentions(reference) ? [act("features.newest", [], [scope.system(reference)])] : [];
  return [actionOf(meaning, match, scope), ...numbered];
}

/** The commands that are more, or less, than one call of the runtime. */
function builtIn({ form, taken, found }: Found, scope: Scope, { reader }: Context): Step[] {
  const args = taken.filter(({ word }) => !word).map((each) => argumentOf(each, scope));
  const [first] = args as [Value];
  const caption = (): ReturnType<Scope["system"]> => scope.system("file caption$");
  switch (form.action) {
    case "degrees":
    case "radians":
      return [{ kind: "mode", degrees: form.action === "degrees" }];
    case "stop":
      return [...(args.length > 0 ? [act("message", [first])] : []), { kind: "stop" }];
    case "debug": {
      const named = (value: Value): Value[] =>
        value.kind === "variable" ? [constant(`${value.binding.spelling} = `), value] : [value];
      return [
        act("message", [{ kind: "join", parts: args.flatMap((each) => [constant(", "), ...named(each)]).slice(1) }]),
      ];
    }
    case "fileCaption":
      return [{ kind: "assign", target: caption(), value: first }];
    case "fileName":
      return [act("fields.text", [caption()], [scope.place(found.name![0] as Reference)])];
    case "dialog": {
      if (first.kind !== "constant") return unknownUntilRun("dialog");
      const source = reader.find(String(first.value), ".dlg", scope.line);
      return source ? [readDialog(reader.lines(source), scope)] : [];
    }
    default:
      return [{ kind: form.action as "passes" | "reported", reason: form.reason! }];
  }
}
