// A pattern has no variables, so each cut-out becomes a comment that says what it is, and its lines and arcs.
import * as ir from "../../ir/build.ts";
import { tidy } from "../../ir/from-drawing.ts";
import type { Program, Routine, Statement, Variable } from "../../ir/program.ts";
import { stemOf } from "../../source/source-file.ts";
import { capitalised, printable } from "../../source/wording.ts";
import type { Figure } from "./cut-outs.ts";
import type { Feature } from "./features.ts";
import { NOTHING_TO_DRAW, type PartPlan, WHICH_PART } from "./plan.ts";
import type { PartsFile } from "./records.ts";

const oneLine = (text: string): string => printable(text.replace(/\s+/g, " "));

function statementFor(figure: Figure): Statement {
  if (figure.kind === "point") return ir.perform("pointInSpace", tidy(...figure.at));
  if (figure.kind === "circle") return ir.perform("circle", tidy(...figure.center, figure.radius));
  if (figure.kind === "arc")
    return ir.perform("arc", tidy(...figure.center, 0, figure.radius, figure.start, figure.end));
  return ir.perform(figure.kind, tidy(...figure.from, ...figure.to));
}

function bodyOf(features: readonly Feature[]): Statement[] {
  if (features.length === 0)
    return [
      {
        ...ir.comment(capitalised(NOTHING_TO_DRAW)),
        note: true,
        warning: { code: "DEGENERATE", message: NOTHING_TO_DRAW },
      },
    ];
  let layerInForce = 0;
  return features.flatMap((feature) => {
    const { comments, figures, gap, layer = 0, assumed = [] } = feature;
    const changesLayer = figures.length > 0 && layer !== layerInForce;
    if (changesLayer) layerInForce = layer;
    return [
      ...comments.map((text) => ir.comment(oneLine(text))),
      ...assumed.map((text) => ({ ...ir.comment(capitalised(text.replace(/^.*?: /, ""))), note: true })),
      ...(changesLayer ? [ir.perform("setLayer", [layer])] : []),
      ...figures.map(statementFor),
      ...(gap ? [ir.opaque(oneLine(gap))] : []),
    ].map((statement) => ({ ...statement, origin: feature }));
  });
}

const routineOf = ({ number, heading, features }: PartPlan): Routine => ({
  name: number.replace(/[^A-Za-z\d]+/g, "_"),
  heading: heading.map(oneLine),
  helper: false,
  body: bodyOf(features),
});

export function lower({ source, units, heading }: PartsFile, parts: readonly PartPlan[]): Program {
  const routines = parts.map(routineOf);
  const main: Routine = { name: stemOf(source.name), heading: heading.map(oneLine), helper: false, body: bodyOf([]) };
  if (routines.length <= 1) {
    const [only = main] = routines;
    return { units, main: { ...only, heading: [...new Set([...only.heading, ...main.heading])] }, routines: [] };
  }
  const part: Variable = { name: "part", type: "number", helper: false };
  const choices = parts.map(({ number }) => oneLine(number));
  main.body = [
    { kind: "ask", type: "choice", label: WHICH_PART, choices, results: [part] },
    ...routines.map((routine, at): Statement => ({
      kind: "if",
      condition: ir.equal(part, at + 1),
      body: [{ kind: "call", routine, origin: parts[at] }],
      otherwise: [],
      origin: parts[at],
    })),
  ];
  return { units, main, routines };
}
