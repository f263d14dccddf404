// The forms that stand for each operation and each prompt.
import type { OperationName } from "../../src/ir/catalogue.ts";
import type { Ask } from "../../src/ir/program.ts";
import { oneLine } from "../shared/emitter.ts";
import { type Form, quote } from "./expressions.ts";

type Args = readonly [Form, Form, Form, Form, Form, Form];

const at = (x: Form, y: Form): Form => ["LIST", x, y];

const whole = (number: Form): Form =>
  typeof number === "string" && /^\d+\.0$/.test(number) ? number.slice(0, -2) : ["FIX", number];

/** An argument after the operation's own `count` is the entity's colour. */
const drawing =
  (count: number, form: (args: Args) => Form) =>
  (args: Args): Form =>
    args[count] ? ["colored", form(args), args[count]] : form(args);

const inRadians = (angle: Form): Form => (angle === "0.0" ? angle : ["radians", angle]);

/** Each gives the operation's first result. */
export const OPERATIONS: Partial<Record<OperationName, (args: Args) => Form>> = {
  point: drawing(2, ([x, y]) => ["CAD-POINT", at(x, y)]),
  line: drawing(4, ([x1, y1, x2, y2]) => ["CAD-LINE", at(x1, y1), at(x2, y2)]),
  circle: drawing(3, ([x, y, radius]) => ["CAD-CIRCLE", at(x, y), radius]),
  arc: drawing(6, ([x, y, , radius, from, to]) => ["draw-arc", at(x, y), radius, from, to]),
  text: drawing(5, ([x, y, text, height, angle]) => ["CAD-TEXT", text, at(x, y), height, inRadians(angle)]),
  erase: ([entity]) => ["CAD-DELETE", entity],
  setColor: ([color]) => ["CAD-COLOR", whole(color)],
  setLayer: ([layer]) => [
    "CAD-LAYER",
    typeof whole(layer) === "string" ? `"${String(whole(layer))}"` : ["ITOA", layer],
  ],
  message: ([text]) => ["WRITE-LINE", text],
  stop: () => ["finish"],
  fileExists: ([name]) => ["FILE-EXISTS", name],
  openFile: ([name, mode]) => ["OPEN", name, mode === '"write"' ? '"w"' : '"r"'],
  // A file that is not there reads as empty.
  readText: ([file]) => ["IF", file, ["READ-LINE", file]],
  writeLine: ([file, text]) => ["WRITE-LINE", text, file],
  closeFile: ([file]) => ["IF", file, ["SETQ", file, ["CLOSE", file]]],
  copyFile: ([from, to]) => ["FILE-COPY", from, to, "T"],
  makeFolder: ([name]) => ["FILE-MAKEDIR", name],
};

/** The form gives nil for a cancel. Every prompt but that for a point has to offer an answer. */
export function promptFor({ type, label, choices = [] }: Ask, offer: Form | undefined): Form {
  const prompt = (more = ""): string => quote(oneLine(label.trim() + more));
  const items = choices.map((item, index) => `${index + 1} = ${item}`).join(", ");
  if (type === "point") return ["CAD-GETPOINT", prompt()];
  if (type === "text") return ["GETSTRING", prompt(), offer ?? '""'];
  if (type === "yesNo") return ["ask-choice", prompt(" (1 = yes, 0 = no)"), offer ?? "0.0", "0", "1"];
  if (type === "choice") return ["ask-choice", prompt(` (${items})`), offer ?? "1.0", "1", String(choices.length)];
  return [`ask-${type}`, prompt(), offer ?? "0.0"];
}
