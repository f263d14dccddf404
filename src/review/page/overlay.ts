// Each scenario's two drawings, one over the other.
import type { Attribute } from "../../dialects/dialect.ts";
import { pathLines, svgElement, viewBoxOf } from "../../formats/svg.ts";
import { matchEntities } from "../../harness/compare.ts";
import { sharedAttributes, type Trial } from "../../harness/trial.ts";
import type { Drawing, Entity } from "../../runtime/drawing.ts";
import { counted } from "../../source/wording.ts";
import type { Review } from "../review.ts";
import { describeAnswers, describeThing } from "../summary.ts";
import { Markup, markup } from "./document.ts";
import type { Ids } from "./sources.ts";

/** More would make the page slow. What differs is the last to be left out. */
const MAX_DRAWN = 5000;
const MAX_LABEL = 70;

const OUTCOMES: Partial<Record<Trial["finding"]["kind"], string>> = { same: "the same", different: "different" };

/** Each move as a stroke whose name is its feed, so that a move at another feed does not match. */
const toolPathOf = ({ moves }: Drawing): Entity[] =>
  moves.flatMap((move, at) =>
    pathLines(moves.slice(Math.max(at - 1, 0), at + 1)).map((stroke) => ({
      ...stroke,
      name: describeThing(move).replace(/ to .*/, ""),
    })),
  );

/** What differs between the entities, or between the tool paths, and a sentence that counts it. */
function differences(
  olds: readonly Entity[],
  news: readonly Entity[],
  tolerance: number,
  attributes: readonly Attribute[],
  noun: [string, string],
): { only: Entity[]; summary: string } {
  const { onlyOld, onlyNew } = matchEntities(olds, news, tolerance, attributes);
  const summary = `${counted(olds.length - onlyOld.length, ...noun)} in both, ${onlyOld.length} only in the old, ${onlyNew.length} only in the new.`;
  return { only: [...onlyOld, ...onlyNew], summary };
}

function figure(review: Review, ids: Ids, trial: Trial, index: number): Markup {
  const { tolerance } = review.verification;
  const paths = { old: toolPathOf(trial.old.drawing), new: toolPathOf(trial.new.drawing) };
  const moves = new Set([...paths.old, ...paths.new]);
  const drawn = differences(
    trial.old.drawing.entities,
    trial.new.drawing.entities,
    tolerance,
    sharedAttributes(review),
    ["entity", "entities"],
  );
  const travelled = differences(paths.old, paths.new, tolerance, ["name"], ["move", "moves"]);
  const only = new Set([...drawn.only, ...travelled.only]);
  const strokesOf = (side: "old" | "new"): Entity[] => [...trial[side].drawing.entities, ...paths[side]];
  const view = viewBoxOf([trial.old.drawing, trial.new.drawing]);
  const layer = (side: "old" | "new"): Markup => {
    const differingLast = strokesOf(side).sort((a, b) => Number(only.has(a)) - Number(only.has(b)));
    const shown = differingLast.slice(-MAX_DRAWN).map((entity) => {
      const line = ids.get(review.lineAt(side, entity.source));
      const about = moves.has(entity)
        ? `tool path, ${entity.name}: ${describeThing({ ...entity, name: undefined, lineType: undefined })}`
        : describeThing(entity);
      const kind = only.has(entity) ? "only" : moves.has(entity) && "move";
      const attributes = markup` data-line="${line}" data-about="${about}"${kind && markup` class="${kind}"`}`;
      return new Markup(`${svgElement(entity, Math.max(view[2], view[3]), attributes.source)}\n`);
    });
    return markup`<g class="${side}">${shown}</g>`;
  };
  const isCut = Math.max(strokesOf("old").length, strokesOf("new").length) > MAX_DRAWN;
  const answers = describeAnswers(
    trial.old.prompts.map(({ label }) => label),
    trial.old.answers,
  );
  return markup`<figure${index > 0 && markup` hidden`}>
    <svg viewBox="${view.join(" ")}" tabindex="0" role="application" aria-label="Both drawings of scenario ${index + 1}">
    ${layer("old")}${layer("new")}</svg>
    <figcaption>${drawn.summary} ${moves.size > 0 && travelled.summary}
    ${isCut && `Only ${MAX_DRAWN} of each drawing are shown; all were compared.`}
    <span class="faint">${answers.join("; ")}</span></figcaption>
    </figure>`;
}

export function overlay(review: Review, ids: Ids): Markup {
  const { samples } = review;
  if (samples.length === 0)
    return markup`<section id="drawing"><h2>Drawings</h2><p>No scenario drew anything.</p></section>`;
  const options = samples.map(({ finding, old }, index) => {
    const label = `${index + 1}. ${OUTCOMES[finding.kind] ?? "inconclusive"}: ${JSON.stringify(old.answers)}`;
    return markup`<option>${label.length > MAX_LABEL ? `${label.slice(0, MAX_LABEL)}…` : label}</option>`;
  });
  const hasMoves = samples.some((trial) => trial.new.drawing.moves.length > 1);
  const key = (colour: string, meaning: string): Markup =>
    markup`<span class="key" style="--key: var(--${colour})">${meaning}</span> `;
  return markup`<section id="drawing">
    <h2>Drawings</h2>
    <div class="tools screen-only">
    <select id="scenario" aria-label="Scenario">${options}</select>
    <button type="button" data-key="+" aria-label="Zoom in">+</button>
    <button type="button" data-key="-" aria-label="Zoom out">−</button>
    <button type="button" data-key="0">Fit</button>
    <label><input type="checkbox" id="show-old" checked> old</label>
    <label><input type="checkbox" id="show-new" checked> new</label>
    </div>
    ${samples.map((trial, index) => figure(review, ids, trial, index))}
    <div>${key("both", "old")}${key("ink", "new")}${hasMoves && key("move", "tool path")}${key("only-old", "only old")}${key("only-new", "only new")}</div>
    <p id="picked" class="screen-only" aria-live="polite"></p>
    <p class="faint screen-only">Click a line or a shape to light what belongs to it.
    In the programs: arrows move, N and P go to marked lines.
    In the drawing: drag or arrows pan, wheel or + and − zoom, 0 fits, N and P step through the shapes.</p>
    </section>`;
}
