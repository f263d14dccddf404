// GPL knows a file by a short name, and has to be told on opening whether it is read or written.
import { LIMITS } from "../../src/dialects/gpl/vocabulary.ts";
import { apply, assign, helper, opaque, perform, value, when } from "../../src/ir/build.ts";
import type { Block, Operation, Program, Expression, Variable } from "../../src/ir/program.ts";
import {
  constantOf,
  mapExpressions,
  rewriteProgram,
  statementsOf,
  typeOf,
  variableOf,
  variablesOf,
  isOperation,
} from "../../src/ir/walk.ts";
import { buildFlowGraph, type FlowNode } from "../../src/rewrite/flow-graph.ts";
import { reachableFrom } from "../../src/rewrite/reach.ts";

/** Afterwards a file is its name as text, and `openFile` has INPUT or OUTPUT as a second argument. */
export function nameFiles(program: Program): void {
  const paths = new Set(
    statementsOf(program).flatMap((each) => (isOperation(each, "openFile") ? [constantOf(each.args[0])] : [])),
  );
  if (paths.size === 0) return;
  const names = [...paths].map(shortName);
  const nameIn = new Map<Variable | undefined, Expression>();
  const fileOf = (variable: Variable | undefined): Expression => {
    const [name, ...others] = new Set(
      statementsOf(program).flatMap((each) =>
        isOperation(each, "openFile") && each.results[0] === variable ? [shortName(constantOf(each.args[0]))] : [],
      ),
    );
    return value(name && others.length === 0 ? name : helper("file name", "text"));
  };
  for (const variable of new Set(statementsOf(program).flatMap(variablesOf)))
    if (variable.type === "file") nameIn.set(variable, fileOf(variable));
  const graph = buildFlowGraph(program);

  const open = (path: unknown, name: string, node: FlowNode): Block => {
    const variable = (node.statement as Operation).results[0];
    const file = nameIn.get(variable) ?? value(name);
    const isOwn = ({ statement }: FlowNode): boolean =>
      statement !== undefined && variablesOf(statement).includes(variable!);
    const ends = (each: FlowNode): boolean => isOwn(each) && isOperation(each.statement, "openFile", "closeFile");
    const uses = [...reachableFrom(graph, node, ends)].filter(isOwn);
    const writes = uses.some(({ statement }) => isOperation(statement, "writeLine"));
    const reads = uses.some(({ statement }) => isOperation(statement, "readNumber", "readText", "readPoint"));
    if (reads && writes)
      return [opaque("GPL opens a file either to read or to write, and this one may be used for both")];
    const isText = /\.TXT$/i.test(String(path));
    if (writes && isText) return [opaque("the name of a file that GPL writes has no extension")];
    const message = `GPL knows ${String(path)} only as ${name}; name its folder with --include`;
    const moved: Block =
      isText || /[\\/]/.test(String(path))
        ? [{ kind: "comment", text: `${name} is ${String(path)}`, warning: { code: "DATA_FILE", message } }]
        : [];
    return [
      ...moved,
      ...(file.kind === "constant" ? [] : [assign(variableOf(file)!, name)]),
      perform("openFile", [file, writes ? "OUTPUT" : "INPUT"]),
    ];
  };

  rewriteProgram(program, (statement, original) => {
    const [line, found = helper("found", "flag")] = isOperation(statement, "readText") ? statement.results : [];
    // GPL fills the variable up with blanks.
    const named = (each: Expression): Expression => (typeOf(each) === "file" ? nameIn.get(variableOf(each))! : each);
    if (line)
      return [
        perform("readText", (statement as Operation).args.map(named), [line, found]),
        when(found, [assign(line, apply("trimEnd", line))]),
      ];
    if (!isOperation(statement, "openFile", "fileExists")) return mapExpressions(statement, named);
    const path = constantOf(statement.args[0]);
    const name = shortName(path);
    if (!name) return opaque(`a GPL file name is written out and has at most ${LIMITS.fileName} letters and digits`);
    if (
      names.filter((each) => each === name).length > new Set([...paths].filter((each) => samePath(each, path))).size
    ) {
      return opaque(`two different files would both be called ${name} in GPL`);
    }
    return statement.name === "openFile"
      ? open(path, name, graph.nodeOf.get(original)!)
      : { ...statement, args: [value(name)] };
  });
}

const samePath = (a: unknown, b: unknown): boolean => String(a).toUpperCase() === String(b).toUpperCase();

function shortName(path: unknown): string | undefined {
  if (typeof path !== "string") return undefined;
  const name = path
    .toUpperCase()
    .replace(/^.*[\\/:]/, "")
    .replace(/\.(DAT|TXT)$/, "");
  return /^[A-Z0-9]+$/.test(name) && name.length <= LIMITS.fileName ? name : undefined;
}
