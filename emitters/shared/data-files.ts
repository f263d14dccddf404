// For a target that opens a file either to read or to write, and reads whole lines.
import * as ir from "../../src/ir/build.ts";
import type { Block, Operation, Program, Statement } from "../../src/ir/program.ts";
import * as walk from "../../src/ir/walk.ts";
import { buildFlowGraph, type FlowGraph } from "../../src/rewrite/flow-graph.ts";
import { reachableFrom } from "../../src/rewrite/reach.ts";
import { Formulas } from "../../src/rewrite/formulas.ts";

const FILE_FORMULAS = {
  text: `
routine takeNumber(row$) -> figure, isFigure?, row$: the number that a line starts with, and the rest of the line
  row$ = join(leftAligned(row$), " ")
  blankAt = position(row$, " ")
  word$ = substring(row$, 1, blankAt - 1)
  row$ = substring(row$, blankAt, length(row$))
  isFigure? = isNumber(word$)
  figure = 0
  if isFigure?
    figure = numberFrom(word$)
  else if isNumber(substring(word$, 1, 1)) or isNumber(substring(word$, 1, 2))
    fail "write the numbers of the data file as plain decimals, with a point"
  end
end
`,
};

const isFileOperation = (statement: Statement | undefined, name: RegExp): statement is Operation =>
  statement?.kind === "do" && name.test(statement.name);

const READS = /^read(Text|Number|Point)$/;

/**
 * Afterwards `openFile` has "read" or "write" as its second argument. All reading is `readText` with both its results,
 * and the text that it gives at the end of the file is never used.
 */
export function plainFiles(program: Program, title: string): void {
  if (!walk.statementsOf(program).some((each) => isFileOperation(each, /^(openFile|read(Text|Number|Point))$/))) return;
  const graph = buildFlowGraph(program);
  const formulas = new Formulas(program, FILE_FORMULAS);
  const [row, found] = [ir.helper("row", "text"), ir.helper("found", "flag")];
  const coordinates = [ir.helper("figure"), ir.helper("next figure")];

  const read = ({ name, args, results }: Operation): Block => {
    const targets = Array.from({ length: name === "readPoint" ? 2 : 1 }, (_, at) => results[at]);
    const flag = results[targets.length] ?? found;
    const figures = coordinates.slice(0, targets.length);
    const values = name === "readText" ? [ir.apply("trimEnd", row)] : figures;
    const parse = (name === "readText" ? [] : figures).map((figure) =>
      ir.when(flag, [formulas.call("takeNumber", [ir.value(row)], [figure, flag, row])]),
    );
    const keep = targets.flatMap((target, at) => (target ? [ir.assign(target, values[at]!)] : []));
    return [ir.perform("readText", args, [row, flag]), ...parse, ...(keep.length > 0 ? [ir.when(flag, keep)] : [])];
  };

  walk.rewriteProgram(program, (statement, original) => {
    if (statement.kind !== "do") return statement;
    if (statement.name !== "openFile") return READS.test(statement.name) ? read(statement) : statement;
    const mode = modeOf(graph, original as Operation);
    if (!mode) return ir.opaque(`${title} opens a file either to read or to write, and this one may be used for both`);
    return ir.perform("openFile", [statement.args[0]!, mode], [statement.results[0] ?? ir.helper("file", "file")]);
  });
}

function modeOf(graph: FlowGraph, opening: Operation): "read" | "write" | undefined {
  const [file] = opening.results;
  const concerns = (statement: Statement | undefined, name: RegExp): boolean =>
    isFileOperation(statement, name) && walk.variablesOf(statement).includes(file!);
  const later = [
    ...reachableFrom(graph, graph.nodeOf.get(opening)!, ({ statement }) => concerns(statement, /^(open|close)File$/)),
  ];
  const [reads, writes] = [READS, /^writeLine$/].map((name) => later.some((node) => concerns(node.statement, name)));
  return writes ? (reads ? undefined : "write") : "read";
}
