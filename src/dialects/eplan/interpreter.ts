import type { Units } from "../../runtime/drawing.ts";
import type { Session } from "../../runtime/session.ts";
import type { Tracer } from "../dialect.ts";
import type { Figure } from "./cut-outs.ts";
import { NOTHING_TO_DRAW, type PartPlan, WHICH_PART } from "./plan.ts";

function draw(figure: Figure, session: Session): void {
  if (figure.kind === "point") session.point(figure.at);
  else if (figure.kind === "circle") session.circle(figure.center, figure.radius);
  else if (figure.kind === "arc") session.arc(figure.center, figure.radius, figure.start, figure.end);
  else session[figure.kind](figure.from, figure.to);
}

export function interpret(parts: readonly PartPlan[], units: Units, session: Session, tracer: Tracer): void {
  session.setUnits(units);
  const numbers = parts.map(({ number }) => number);
  const chosen = parts.length > 1 ? session.ask.choice(WHICH_PART, numbers) : 1;
  const features = parts[chosen - 1]?.features ?? [];
  if (features.length === 0) session.remark("degenerate", NOTHING_TO_DRAW);
  for (const feature of features) {
    session.step(feature);
    tracer.reached(feature);
    session.setLayer(feature.layer ?? 0);
    for (const figure of feature.figures) draw(figure, session);
    if (feature.gap) session.remark("unsupported", feature.gap);
  }
}
