import type { Vector } from "../../../geometry/vector.ts";
import { fail } from "../../../runtime/halt.ts";
import { attributeNumber } from "../../shared/attributes.ts";
import type { Handle } from "../../../runtime/model.ts";
import type { Reference } from "../ast.ts";
import { FONTS } from "../forms.ts";
import { LIMITS } from "../vocabulary.ts";
import type { Actions, Arguments } from "./context.ts";

function pointIn(args: Arguments, name: string): Vector {
  const { entity } = args.frame.entity(args.reference(name));
  return entity.type === "point" ? entity.at : fail(`${args.reference(name).name} is a ${entity.type}, not a point`);
}

const setState =
  (state: Handle["state"]) =>
  (args: Arguments): void => {
    for (const reference of args.all("entities")) args.frame.entity(reference as Reference).state = state;
  };

export const GEOMETRY = {
  point: (args, { session, depth }) => session.point([args.number("x"), args.number("y"), args.number("z", depth)]),
  line: (args, { session, depth }) =>
    session.line(
      [args.number("x1"), args.number("y1"), args.number("z1", depth)],
      [args.number("x2"), args.number("y2"), args.number("z2", depth)],
    ),
  lineBetween: (args, { session }) => session.line(pointIn(args, "start"), pointIn(args, "end")),
  circle: (args, { session }) => {
    const centre: Vector = args.has("centre")
      ? pointIn(args, "centre")
      : [args.number("x"), args.number("y"), args.number("z")];
    return session.arc(centre, args.number("radius"), args.number("from"), args.number("to", 360));
  },
  note: (args, { session, depth, textHeight }) =>
    session.text([args.number("x"), args.number("y"), depth], args.text("text").replaceAll("\\", "\n"), {
      height: textHeight,
      angle: args.number("angle"),
    }),
  erase: setState("erased"),
  hide: setState("hidden"),
  show: setState("shown"),
  textHeight: (args, machine) => void (machine.textHeight = args.number("height")),
  depth: (args, machine) => void (machine.depth = args.number("depth")),
  pen: (args, { session }) => session.setColor(attributeNumber("GPL", "pen", args.number("pen"), LIMITS.pen)),
  level: (args, { session }) => session.setLayer(attributeNumber("GPL", "level", args.number("level"), LIMITS.level)),
  font: (args, { session }) => session.setLineType(FONTS[args.reference("word").name]!),
  screenOnly: () => {},
} satisfies Partial<Actions>;
