// Finds the form of a statement, and from the forms the types of names that are not declared.
import { type ArgumentReader, matchForm } from "../shared/forms.ts";
import { nodesIn } from "../shared/tree.ts";
import type { Declaration, Expression, GplMatch, GplProgram, Reference, Routine, StatementOf } from "./ast.ts";
import { constantValue } from "./declarations.ts";
import { FORMS_BY_WORD } from "./forms/index.ts";
import { type GplForm, isWritten, SLOT_TYPES, type Standard, TEXT_LIMITS } from "./forms/parts.ts";
import { FUNCTIONS, isVocabulary, LIMITS } from "./vocabulary.ts";

export const isFunction = ({ name, subscripts }: Reference): boolean =>
  Object.hasOwn(FUNCTIONS, name) && subscripts.length > 0;

export function typeIn({ declarations }: Routine, expression: Expression): Declaration["type"] | "word" {
  if (expression.kind !== "name") return expression.kind === "string" ? "text" : "number";
  if (isVocabulary(expression.name)) return isFunction(expression) ? "number" : "word";
  return declarations.get(expression.name)?.type ?? "number";
}

export const isVariable = ({ constants }: Routine, expression: Expression): expression is Reference =>
  expression.kind === "name" && !isVocabulary(expression.name) && !constants.has(expression.name);

/** The forms of the standard in force come first. */
export const formsFor = (word: string, standard: Standard): GplForm[] => {
  const isForeign = (form: GplForm): number => Number((form.standard ?? standard) !== standard);
  return (FORMS_BY_WORD.get(word) ?? []).toSorted((a, b) => isForeign(a) - isForeign(b));
};

const commandsOf = (routines: Iterable<Routine>): StatementOf<"command">[] =>
  [...routines].flatMap(({ lines }) =>
    lines.flatMap(({ statement }) => (statement.kind === "command" ? [statement] : [])),
  );

const directFiles = new WeakMap<object, Set<string>>();

/** Whether a file is opened for direct access anywhere under this very name or variable. */
function isDirect(routines: GplProgram["routines"], file: Expression | undefined): boolean {
  if (!directFiles.has(routines)) {
    const opened = commandsOf(routines.values()).filter(
      ({ word, args: [, mode] }) => word === "OPEN" && mode?.kind === "name" && mode.name === "BINDIR",
    );
    directFiles.set(routines, new Set(opened.map(({ args }) => JSON.stringify(args[0]))));
  }
  return directFiles.get(routines)!.has(JSON.stringify(file));
}

export class Matcher {
  private readonly program: Pick<GplProgram, "routines" | "standard">;
  private readonly routine: Routine;
  private readonly isOpen: (name: string) => boolean;

  /** `isOpen` names the variables that may yet turn out to be of any type. */
  constructor(program: Matcher["program"], routine: Routine, isOpen: (name: string) => boolean = () => false) {
    this.program = program;
    this.routine = routine;
    this.isOpen = isOpen;
  }

  /** The second form holds where the first needs a point and is given something else. */
  match(command: StatementOf<"command">): [GplMatch | undefined, GplMatch | undefined] {
    const forms = formsFor(command.word, this.program.standard);
    const reader: ArgumentReader<Expression> = {
      wordOf: (argument) => (argument.kind === "name" && argument.subscripts.length === 0 ? argument.name : undefined),
      fits: (argument, kind) => this.fits(argument, kind, command),
    };
    const first = matchForm(forms, command.args, reader) as GplMatch | undefined;
    const later = first?.form.ifPoint ? forms.slice(forms.indexOf(first.form) + 1) : [];
    return [first, matchForm(later, command.args, reader) as GplMatch | undefined];
  }

  private fits(argument: Expression, kind: string, { args }: StatementOf<"command">): boolean {
    const { routine } = this;
    const type = typeIn(routine, argument);
    if (kind === "anything") return true;
    if (kind === "address") return type === "number" && isDirect(this.program.routines, args[0]);
    if (!isWritten(kind) && kind !== "array")
      return type === (kind in TEXT_LIMITS ? "text" : kind) || (kind === "any" && type === "number");
    if (!isVariable(routine, argument)) return false;
    const isElement = (routine.declarations.get(argument.name)?.sizes.length ?? 0) > 0;
    // One element with a count of 1 is as well read as a list.
    if (kind === "array")
      return (
        isElement &&
        type !== "entity" &&
        (argument.subscripts.length === 0 || Math.abs(constantValue(args[2]!, routine.constants)) !== 1)
      );
    if (kind === "item" || kind === "anyrun") return kind === "anyrun" || type !== "entity";
    if (kind === "simple" || kind === "textrun") return type === SLOT_TYPES[kind] && isElement === (kind === "textrun");
    return type === SLOT_TYPES[kind] || this.isOpen(argument.name);
  }
}

/**
 * An entity needs no declaration unless it is an array, and is known by what defines it. With `isLoose`, as in
 * GRAPL, neither does a text, nor an array whose subscripts are all constants.
 */
export function inferDeclarations(routines: GplProgram["routines"], isLoose: boolean): void {
  let changed = true;
  const isOpen = ({ declarations }: Routine, name: string): boolean => {
    const declared = declarations.get(name);
    return !declared || (declared.inferred === true && declared.type === "number");
  };
  const infer = (routine: Routine, reference: Expression | undefined, type: string | undefined): void => {
    if (!reference || !isVariable(routine, reference) || !isOpen(routine, reference.name)) return;
    if (type !== "entity" && !(type === "text" && isLoose)) return;
    const { sizes = [], common = false } = routine.declarations.get(reference.name) ?? {};
    routine.declarations.set(reference.name, {
      type,
      sizes,
      capacity: type === "text" ? LIMITS.text : 0,
      common,
      inferred: true,
    });
    changed = true;
  };
  if (isLoose) for (const routine of routines.values()) inferSizes(routine);
  for (const routine of routines.values())
    for (const { target } of commandsOf([routine])) infer(routine, target, "entity");
  while (changed) {
    changed = false;
    for (const routine of routines.values()) {
      for (const { statement } of routine.lines) {
        if (statement.kind === "data" && statement.values[0]!.value.kind === "string")
          infer(routine, statement.target, "text");
        if (
          statement.kind === "command" &&
          MAY_DEFINE.has(statement.word) &&
          !new Matcher({ routines, standard: 1973 }, routine).match(statement)[0]
        ) {
          const [match] = new Matcher({ routines, standard: 1973 }, routine, (name) => isOpen(routine, name)).match(
            statement,
          );
          for (const { argument, kind } of match?.taken ?? []) infer(routine, argument, SLOT_TYPES[kind]);
        }
        const callee = statement.kind === "call" ? routines.get(statement.name) : undefined;
        callee?.head.parameters.forEach((name, at) => {
          const [formal, actual] = [
            { kind: "name", name, subscripts: [] } as const,
            (statement as StatementOf<"call">).args[at],
          ];
          infer(callee, formal, actual && typeIn(routine, actual));
          infer(routine, actual, typeIn(callee, formal));
        });
      }
    }
  }
}

const MAY_DEFINE = new Set(
  [...FORMS_BY_WORD].flatMap(([word, forms]) =>
    forms.some(({ pattern }) => /:(text|entity)(var|run)/.test(pattern)) ? [word] : [],
  ),
);

function inferSizes({ lines, declarations, constants }: Routine): void {
  const sizes = new Map<string, number[]>();
  for (const node of nodesIn<Expression>(lines.map(({ statement }) => statement))) {
    if (node.kind !== "name" || node.subscripts.length === 0 || isVocabulary(node.name) || declarations.has(node.name))
      continue;
    const known = sizes.get(node.name);
    sizes.set(
      node.name,
      node.subscripts.map((each, axis) => Math.max(constantValue(each, constants), known?.[axis] ?? 1)),
    );
  }
  // A statement that fills a run of elements needs more of them than the first, which is all that it names.
  const runs = new Set(
    commandsOf([{ lines } as Routine])
      .flatMap(({ word, args }) => (/^(PARAMS|OBTAIN|READ|EVALC|MAP|SELECT|DEFINE)$/.test(word) ? args : []))
      .map((each) => each.kind === "name" && each.name),
  );
  for (const [name, own] of sizes) {
    if (own.every(Number.isInteger))
      declarations.set(name, {
        type: "number",
        sizes: runs.has(name) ? own.with(-1, own.at(-1)! + RUN_ALLOWANCE) : own,
        capacity: 0,
        common: false,
        inferred: true,
      });
  }
}

const RUN_ALLOWANCE = 20;

/** A remark can say which; otherwise 1982 holds if the program uses statements of that standard and none of 1973's. */
export function standardOf(routines: GplProgram["routines"]): Standard {
  const remarks = [...routines.values()].flatMap(({ lines }) => lines.flatMap(({ comments }) => comments));
  const stated = remarks.map((each) => /^ANSI (1973|1982)$/i.exec(each)?.[1]).find(Boolean);
  if (stated) return Number(stated) as Standard;
  const used = new Set<Standard | undefined>();
  for (const routine of routines.values()) {
    for (const command of commandsOf([routine]).filter(({ word }) =>
      FORMS_BY_WORD.get(word)?.some(({ standard }) => standard),
    )) {
      const [old, recent] = ([1973, 1982] as const).map(
        (standard) => new Matcher({ routines, standard }, routine).match(command)[0]?.form.standard,
      );
      if (old === recent) used.add(old);
    }
  }
  return used.has(1982) && !used.has(1973) ? 1982 : 1973;
}
