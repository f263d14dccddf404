// Each symbol becomes a routine that takes its place and its dialog texts. A drawing calls them.
import type { Program } from "../../../ir/program.ts";
import { stemOf } from "../../../source/source-file.ts";
import type { Find, Sheet } from "../layout.ts";
import { Body } from "./body.ts";
import { Signature, signaturesFor } from "./signatures.ts";
import { settleStyles } from "./styles.ts";

export function lower(file: string, sheets: readonly Sheet[], find: Find): Program {
  const [{ definition: first }, second] = sheets as [Sheet, Sheet?];
  const sole = !second && first.kind === "drawing" ? first : undefined;
  const signatures = signaturesFor(sheets, find, sole);
  const signatureOf = (name: string): Signature => signatures.get(find(name))!;
  for (const signature of signatures.values()) signature.routine.parameters = signature.parameters();
  for (const [definition, signature] of signatures)
    signature.routine.body = new Body(signature, signatureOf, definition === sole).of(definition.elements);

  const heading = sole?.heading ?? [`Draws each ${first.kind} of the file${second ? ", side by side" : ""}.`];
  const showing = (): Program["main"]["body"] => {
    const body = new Body(new Signature({ ...first, dialogs: [], elements: [] }), signatureOf, true);
    return sheets.flatMap(({ definition, pose }) => body.sheet(signatures.get(definition)!, definition, pose));
  };
  const stem = stemOf(file);
  const isTaken = [...signatures.keys()].some(({ kind, name }) => kind === "symbol" && name === stem.toUpperCase());
  const program = {
    units: "mm",
    main: {
      name: isTaken ? `draw ${stem}` : stem,
      heading,
      helper: false,
      body: sole ? signatures.get(sole)!.routine.body : showing(),
    },
    routines: [...signatures].flatMap(([definition, { routine }]) => (definition === sole ? [] : routine)),
  } satisfies Program;
  settleStyles(program);
  return program;
}
