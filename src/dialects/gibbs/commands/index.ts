// Looks a command up in the tables, and gives the steps that it stands for.
import {
  type ArgumentReader,
  describeForm,
  formsByWord,
  type Match,
  matchForm,
  type Taken,
} from "../../shared/forms.ts";
import { type Algebra, argumentsFor, type Meaning } from "../../shared/meaning.ts";
import { act, type Action, constant, type Place, type Value } from "../ast.ts";
import { isText, type Scope } from "../names.ts";
import { isReference, type Reference, type SyntaxOf, type Term } from "../syntax.ts";
import { functionNamed, LIMITS } from "../vocabulary.ts";
import { GEOMETRY } from "./geometry.ts";
import { LANGUAGE } from "./language.ts";
import type { Command } from "./parts.ts";
import { SETUP } from "./setup.ts";

export const COMMANDS: readonly Command[] = [...LANGUAGE, ...GEOMETRY, ...SETUP];

export const BY_WORD = formsByWord(COMMANDS);

export type Found = Match<string, Term> & { readonly form: Command };

/** A pattern's word cannot start with a digit, so it has P3 for 3P. */
export const usageOf = (form: Command): string =>
  describeForm(form).replace("/", " ").replaceAll(",", ", ").replace("P3,", "3P,");

const isVariable = (term: Term): boolean => isReference(term) && !(term.kind === "index" && functionNamed(term.key));

const READER: ArgumentReader<Term> = {
  wordOf: (term) =>
    (term.kind === "name" ? term.key : term.kind === "string" ? term.raw : undefined)
      ?.toUpperCase()
      .replace("3P", "P3"),
  fits(term, kind) {
    if (kind === "key") return term.kind === "name" || term.kind === "string";
    if (kind.startsWith("out")) return isVariable(term) && (kind === "outAny" || isText(term) === (kind === "outText"));
    return kind === "value" || isText(term) === (kind === "text" || kind === "path");
  },
};

export function findForm(
  forms: readonly Command[],
  { word, args }: SyntaxOf<"command">,
  scope: Scope,
): Found | undefined {
  const found = matchForm(forms, args, READER);
  if (!found) scope.complain("ARGUMENTS", `${word} is written ${forms.map(usageOf).join(", or ")}`);
  return found;
}

const MOST: Readonly<Record<string, number>> = {
  entry: LIMITS.layout,
  list: LIMITS.selectionLists,
  file: LIMITS.files,
};

const columnNumber = (letters: string): number =>
  letters.split("").reduce((number, letter) => number * 26 + Number.parseInt(letter, 36) - 9, 0);

export function argumentOf({ argument, kind, name }: Taken<Term>, scope: Scope): Value {
  if (kind === "key") return constant(READER.wordOf(argument)!.toLowerCase());
  const value = scope.value(argument, kind === "path");
  const most = MOST[kind];
  if (most && value.kind === "constant" && !(Number(value.value) >= 1 && Number(value.value) <= most))
    scope.complain("DIALECT_LIMIT", `${name} is ${value.value}, but these numbers run from 1 to ${most}`);
  if (value.kind === "variable" && argument.kind === "name") {
    if (kind === "entry" && /^[plc]\d+$/.test(argument.key))
      scope.names.doubtful.push([value, Number(argument.key.slice(1))]);
    if (kind === "column" && /^[a-z]{1,2}$/.test(argument.key))
      scope.names.doubtful.push([value, columnNumber(argument.key)]);
  }
  return value;
}

export function actionOf(meaning: Meaning, { taken, found, form }: Found, scope: Scope): Action {
  const algebra: Algebra<Term, Value> = {
    argument: (each) => argumentOf(each, scope),
    held: (each) => argumentOf(each, scope),
    constant,
    list: (items) => ({ kind: "list", items: items.map(({ value }) => value) }),
    options: (entries) => ({ kind: "options", entries }),
    call: (name, args) => ({ kind: "function", name, args }),
  };
  const results = meaning.results.flatMap((name): (Place | undefined)[] => {
    if (name === "=") return [];
    if (!form.pattern.includes(`${name}:out`)) return [scope.system(name)];
    return found[name]?.map((each) => scope.place(each as Reference)) ?? [undefined];
  });
  const args = argumentsFor(meaning, taken, algebra).map((each) => each!.value);
  return act(meaning.name, args, results);
}
