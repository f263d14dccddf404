// A verdict and its evidence in words, for the terminal and for the page.
import type { Mismatch } from "../harness/compare.ts";
import type { Excuse } from "../harness/coverage.ts";
import type { Side, Verification } from "../harness/verify.ts";
import type { Answer } from "../runtime/answers.ts";
import { columns, counted, printable } from "../source/wording.ts";

const MAX_LINES_LISTED = 12;

export const EXCUSES: Record<Excuse, string> = {
  dead: "dead code",
  helper: "our own bookkeeping",
  cancel: "reached only by a cancel",
};

const SETBACKS: Record<string, string> = {
  "both fail": "stopped both programs with an error",
  limit: "inconclusive: met a limit",
  "not run": "inconclusive: met a statement that cannot be run",
  degenerate: "inconclusive: degenerate geometry or a refused value",
  "no answer": "inconclusive: a prompt had no fitting answer",
};

const number = (value: number): string => String(Number(value.toPrecision(10)));
const position = (at: readonly number[]): string => `(${(at[2] === 0 ? at.slice(0, 2) : at).map(number).join(", ")})`;

export function describeThing(thing: Mismatch["onlyOld"][number]): string {
  if ("after" in thing) return `${thing.text} after move ${thing.after}`;
  if ("rapid" in thing) return `${thing.rapid ? "rapid" : `feed ${thing.feed ?? "unset"}`} to ${position(thing.to)}`;
  const style = (["color", "layer", "lineType", "name", "screenColor"] as const)
    .map((name) => (thing[name] === undefined ? "" : `, ${name} ${thing[name]}`))
    .join("");
  if (thing.type === "point") return `point ${position(thing.at)}${style}`;
  if (thing.type === "text")
    return `text ${JSON.stringify(thing.text)} at ${position(thing.at)}, height ${number(thing.height)}, angle ${number(thing.angle)}`;
  if ("figure" in thing)
    return `${thing.kind} ${thing.type}${thing.text ? ` ${JSON.stringify(thing.text)}` : ""} at ${position(thing.at)}${style}`;
  if (thing.type === "hatch")
    return `${thing.material} section lining, ${number(thing.spacing)} apart, inside ${thing.outline.length} curves${style}`;
  if (thing.type === "spline")
    return `spline from ${position(thing.controls[0]!)} to ${position(thing.controls.at(-1)!)}${style}`;
  if (thing.type === "plane")
    return `plane facing ${position(thing.normal)}, ${number(thing.offset)} from the origin${style}`;
  if (thing.type === "pointPattern")
    return `pattern of ${counted(thing.points.length, "point")} from ${position(thing.points[0]!)}${style}`;
  if ("definition" in thing) return `${thing.type} (${thing.form})${style}`;
  if ("major" in thing)
    return `${thing.type} at ${position(thing.center)}, axes ${position(thing.major)} and ${position(thing.minor)}${style}`;
  const ends = thing.type === "circle" ? "" : ` from ${position(thing.start)} to ${position(thing.end)}`;
  return `${thing.type}${!("center" in thing) ? "" : ` at ${position(thing.center)}, radius ${number(thing.radius)}`}${ends}${style}`;
}

export const describeAnswers = (prompts: readonly string[], answers: readonly Answer[]): string[] =>
  answers.map((answer, at) => `${prompts[at]} = ${answer === null ? "its default" : JSON.stringify(answer)}`);

const describeCoverage = ({ coverage }: Side): string =>
  `${coverage!.statements.reached} of ${coverage!.statements.total} statements, ${coverage!.branches.taken} of ${coverage!.branches.total} branches`;

/** Rows of a heading and its text. A row with an empty heading goes on from the one before. */
export function evidenceOf(verification: Verification): [heading: string, text: string][] {
  const { scenarios, difference, seed } = verification;
  const rows: [string, string][] = [];
  const add = (heading: string, lines: readonly string[], most = MAX_LINES_LISTED): void => {
    const shown = lines.length > most ? [...lines.slice(0, most), `and ${lines.length - most} more`] : lines;
    shown.forEach((line, index) => rows.push([index === 0 ? heading : "", line]));
  };
  if (difference) {
    add("Answers", [JSON.stringify(difference.answers), ...describeAnswers(difference.prompts, difference.answers)]);
    const listed = (things: Mismatch["onlyOld"]): string[] =>
      things.map(
        (thing) => `${thing.source ? `${thing.source.file}:${thing.source.line}: ` : ""}${describeThing(thing)}`,
      );
    add("Only old", listed(difference.onlyOld));
    add("Only new", listed(difference.onlyNew));
  }
  if (scenarios.run === 0) return rows;
  add("Scenarios", [
    `${scenarios.run.toLocaleString("en")} run${seed === null ? "" : ` (seed ${seed})`}, ${scenarios.same.toLocaleString("en")} drew the same`,
    ...scenarios.setAside.map(
      ({ why, count, example }) =>
        `${count} ${SETBACKS[why]}, such as ${example.file}:${example.line}: ${example.message}`,
    ),
  ]);
  if (!difference) {
    const deviation = verification.largestDeviation === 0 ? "0" : verification.largestDeviation.toExponential(1);
    add("Compared", [
      `${counted(verification.entitiesCompared, "entity or move", "entities and moves")}, largest deviation ${deviation} (tolerance ${verification.tolerance})`,
    ]);
    add("Old coverage", [describeCoverage(verification.old)]);
    add("New coverage", [describeCoverage(verification.new)]);
    const unreached = [verification.old, verification.new].flatMap(({ coverage }) => coverage!.unreached);
    add(
      "Never reached",
      unreached.filter(({ excuse }) => !excuse).map(({ file, line, text }) => `${file}:${line}: ${text}`),
    );
    const excused = new Map<string, number[]>();
    for (const { file, line, excuse } of unreached) {
      const key = excuse && `${EXCUSES[excuse]}: ${file}`;
      if (key) excused.set(key, [...(excused.get(key) ?? []), line]);
    }
    add(
      "Not counted",
      [...excused].map(
        ([key, lines]) =>
          `${key}:${lines.slice(0, 20).join(",")}${lines.length > 20 ? ` and ${lines.length - 20} more` : ""}`,
      ),
    );
  }
  add("Note", verification.notes);
  return rows;
}

export const CAVEAT =
  "No vendor's system was run. The verdict holds under Macroport's reading of the manuals, on the scenarios that ran.";

export function describeVerification(verification: Verification): string {
  const lines = [
    `${verification.verdict}: ${verification.reason}`,
    ...columns(evidenceOf(verification)).map((line) => `  ${line}`),
  ];
  return `${lines.map(printable).join("\n")}\n`;
}
