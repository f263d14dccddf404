// A program that edits a drawing shows nothing on an empty one. With no input given, drawings are made up for it.
import type { Entity, Units } from "../../runtime/drawing.ts";
import type { InputDrawing } from "../../runtime/input.ts";
import { Interests } from "../../runtime/sheet/interests.ts";
import { followPlan, Random } from "../scenarios.ts";
import type { Surroundings } from "../surroundings.ts";
import { type Pairing, runTrial } from "../trial.ts";
import { styled } from "./figures.ts";
import { nestedSheet, partForMeasuring, partWithFeatures, platesForTexts, platesWithSmallElements } from "./parts.ts";
import { looksFor, samplersFor } from "./samplers.ts";

const PART_DATA = {
  name: "P-17",
  rawMaterial: "St37-20",
  material: "1.0038",
  thickness: 2.25,
  notes: { IDENT: "4711", FILE_GUID: "0-1-2" },
};

function madeUp(what: string, entities: readonly Entity[], units: Units = "mm"): Surroundings {
  const input: InputDrawing = {
    units,
    entities,
    partData: PART_DATA,
    file: { name: "made-up.dxf", size: 815, format: "dxf" },
  };
  return {
    where: `the input is ${what}`,
    summary: "the input were a made-up drawing, with elements for each selection and command",
    input,
    changes: "sheet",
  };
}

/** Both programs are run first to learn what they look for, so that what only the new one selects is there too. */
export function madeUpSheets(pairing: Pairing): Surroundings[] {
  const interests = new Interests();
  for (const entities of [[], partForMeasuring()])
    runTrial(
      { ...pairing, surroundings: { ...madeUp("", entities), interests } },
      followPlan([], "defaults", new Random(0)),
    );

  const parts: [string, Entity[]][] = [
    ["a part with slits, threads and notes", partWithFeatures(interests)],
    ["a part with many holes and bends", partForMeasuring()],
    ["a nested sheet", nestedSheet()],
    ...platesForTexts(interests).map((plate): [string, Entity[]] => ["a plate of about the size of a text", plate]),
    ...platesWithSmallElements(interests).map((plate): [string, Entity[]] => ["a plate with many short lines", plate]),
  ];
  // A program may first delete all that lacks some colour or line type, so the parts come in each.
  const looks = looksFor(interests.criteria).filter(({ color, lineType }) => !color || !lineType);
  return [
    ...looks.flatMap((look) => parts.map(([what, entities]) => madeUp(what, styled(entities, look)))),
    ...samplersFor(interests.criteria).map((entities) => madeUp("a drawing with elements of every kind", entities)),
    madeUp("a part in inches", partForMeasuring(), "inch"),
  ];
}
