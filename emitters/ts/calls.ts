// The call of the runtime that each operation becomes.
import { apply } from "../../src/ir/build.ts";
import type { OperationName } from "../../src/ir/catalogue.ts";
import type { Expression, Operation } from "../../src/ir/program.ts";
import { simplify } from "../../src/ir/simplify.ts";
import { constantOf } from "../../src/ir/walk.ts";
import { DEFAULT_TEXT_HEIGHT } from "../../src/runtime/session.ts";
import { unexpected } from "../shared/infix.ts";
import type { Expressions } from "./expressions.ts";

/** Each operation's call. `pN` is the pair of arguments from the Nth on, `tN` the three, `aN` the Nth alone. */
const CALLS: Partial<Record<OperationName, string>> = {
  point: "cad.point(p0)",
  line: "cad.line(p0, p2)",
  rectangle: "cad.rectangle(p0, p2)",
  circle: "cad.circle(p0, a2)",
  pointInSpace: "cad.point(t0)",
  lineInSpace: "cad.line(t0, t3)",
  circleInSpace: "cad.circle(t0, a3)",
  arc: "cad.arc(t0, a3, a4, a5)",
  postWord: "cad.postWord(a0)",
  setLineType: "cad.setLineType(a0)",
  setColor: "cad.setColor(a0)",
  setLayer: "cad.setLayer(a0)",
  newPart: "cad.newPart(a0)",
  setDepth: "cad.setDepth(a0)",
  setHidden: "cad.setHidden(a0)",
  setTolerant: "cad.setTolerant(a0)",
  setLineNumber: "cad.setLineNumber(a0)",
  put: "a0.put(a1)",
  stop: "cad.stop()",
  touchingCircle: "touchingCircle([p0, p2], [p4, p6], p8, a10)",
  nearestLine: "cad.nearestLine(p0)",
  extents: "cad.extents()",
  copyInside: "cad.copyInside(p0, p2)",
  movePart: "cad.movePart(p0)",
  eraseLastLine: "cad.eraseLastLine()",
  restoreLine: "cad.restoreLine()",
  clear: "cad.clear()",
  openFile: "cad.files.open(a0)",
  fileExists: "cad.files.exists(a0)",
  readNumber: "a0.readNumber()",
  readText: "a0.readText()",
  readPoint: "a0.readPoint()",
  writeLine: "a0.writeLine(a1)",
  closeFile: "a0.close()",
  copyFile: "cad.files.copy(a0, a1)",
  makeFolder: "cad.files.makeFolder(a0)",
};

/** A last argument for those options that are there. */
function optionsArgument(options: readonly unknown[]): string {
  const given = options.filter(Boolean).join(", ");
  return given && `, { ${given} }`;
}

export function callFor({ name, args }: Operation, expressions: Expressions): string {
  const print = (expression: Expression): string => expressions.print(expression);
  const position = (from: number, axes = 2): string => expressions.position(args, from, axes);
  if (name === "message") {
    const [text, ...numbers] = args as [Expression, ...Expression[]];
    const shown = numbers.flatMap((each, at) => [...(at > 0 ? [" "] : []), apply("numberText", each)]);
    return `cad.message(${print(shown.length > 0 ? apply("join", simplify(apply("join", text, " ")), ...shown) : text)})`;
  }
  if (name === "text") {
    const options = Object.entries({ height: DEFAULT_TEXT_HEIGHT, angle: 0 }).map(
      ([option, usual], at) => constantOf(args[3 + at]) !== usual && `${option}: ${print(args[3 + at]!)}`,
    );
    return `cad.text(${position(0)}, ${print(args[2]!)}${optionsArgument(options)})`;
  }
  if (name === "startTool" || name === "moveTool") {
    const [rapid, feed] = args.slice(3).map(constantOf);
    return `cad.move(${position(0, 3)}${optionsArgument([rapid && "rapid: true", feed && `feed: ${feed}`])})`;
  }
  if (name === "touchingCircle") expressions.imported(name);
  const general = name.includes(".") ? `cad.${name}(${args.map((_, at) => `a${at}`).join(", ")})` : undefined;
  return (CALLS[name] ?? general ?? unexpected(name)).replace(/\b([apt])(\d+)\b/g, (_, kind: string, at: string) =>
    kind === "a" ? print(args[Number(at)]!) : position(Number(at), kind === "t" ? 3 : 2),
  );
}
