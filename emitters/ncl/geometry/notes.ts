// Notes, and the drafting settings that bear on them.
import { ANCHORS } from "../../../src/dialects/ncl/forms/control.ts";
import * as ir from "../../../src/ir/build.ts";
import type { Block, Expression, Program } from "../../../src/ir/program.ts";
import * as walk from "../../../src/ir/walk.ts";
import { defaultStyle, type DraftingStyle, LETTERING } from "../../../src/runtime/drafting/style.ts";
import { Beyond, type Builder, type Expansions } from "./builder.ts";
import { lost } from "./edits.ts";

const CORNERS = { left: ANCHORS["bottom left"], center: ANCHORS.middle, right: ANCHORS["bottom right"] };

export const literalsIn = (program: Program): string[] =>
  walk.statementsOf(program).flatMap((statement) => {
    const found: string[] = [];
    const isKept = statement.kind !== "do" || ["put", "newArray"].includes(statement.name);
    for (const each of isKept ? walk.expressionsOf(statement) : [])
      walk.someNode(
        each,
        (node) => typeof walk.constantOf(node) === "string" && !found.push(String(walk.constantOf(node))),
      );
    return found;
  });

export const standardOf = (program: Program): DraftingStyle["standard"] =>
  walk
    .statementsOf(program)
    .some((each) => each.kind === "do" && each.name === "drafting.set" && walk.optionsOf(each.args[0]).standard)
    ? 1982
    : 1973;

/** The settings as they are before the program changes any. */
export function firstSettings(b: Builder): Block {
  const { program } = b.shop;
  const { textHeight, decimals } = defaultStyle(standardOf(program), program.units);
  return b.f`textSize = ${textHeight}; textScale = 1; textCorner = ${CORNERS.left}; noteDecimals = ${decimals}`;
}

function note(b: Builder, origin: Expression, wording: Expression, course: Expression | undefined): Block {
  const { f, shop } = b;
  const [{ from, by }, { angle = ir.value(0), along, way }] = [walk.optionsOf(origin), walk.optionsOf(course)];
  const literal = walk.constantOf(wording);
  const isRecent = standardOf(shop.program) === 1982;
  if (String(walk.constantOf(way)).endsWith("clockwise")) throw new Beyond("an NCL note cannot run round an arc");
  if (isRecent && String(literal).includes("\\"))
    throw new Beyond("NCL cannot place a note of several lines by its first line");
  if (
    literal === undefined &&
    walk.typeOf(wording) === "text" &&
    literalsIn(shop.program).some((each) => /[\\[]/.test(each))
  )
    throw new Beyond(
      "its text is worked out, and may hold a backslash or a bracket, which are control codes in an NCL note",
    );
  const text =
    typeof literal === "string"
      ? literal.replaceAll("\\", "\\n")
      : walk.typeOf(wording) === "text"
        ? wording
        : ir.apply("truncated", wording, b.variable("noteDecimals"));

  const [x, y] = walk.argumentsOf(by ?? origin, "list") as [Expression, Expression];
  const at = from
    ? [ir.add(b.variable("ax"), x), ir.add(b.variable("ay"), y), b.variable("az")]
    : [x, y, ir.value(shop.depth)];
  const turned = along
    ? f`${b.read("b", along, "line")}; share = bdx; if abs(bdx) <= 1e-9: share = bdy
        share = share * ${walk.constantOf(way) === "positive" ? 1 : -1}; heading = atan2d(share * bdy, share * bdx)`
    : [];
  const height = isRecent ? ir.divide(b.variable("textSize"), b.variable("textScale")) : b.variable("textSize");
  const args = [at[0]!, at[1]!, text, height, along ? b.variable("heading") : angle, at[2]!, b.variable("textCorner")];
  return [...(from ? b.locate("a", from) : []), ...turned, ...b.bind(ir.perform("text", args))];
}

export const NOTES: Expansions = {
  "drafting.note": (b, origin, wording, course) => note(b, origin!, wording!, course),
  "drafting.rescale": (b, ratio) => b.f`textScale = textScale * ${ratio!}`,
  "drafting.set": (b, changes) => {
    const given = walk.optionsOf(changes);
    const { textHeight, justify, decimals, scale } = given;
    const corner = justify && CORNERS[walk.constantOf(justify) as keyof typeof CORNERS];
    const settings = Object.entries({
      textSize: textHeight,
      textScale: scale,
      textCorner: corner,
      noteDecimals: decimals,
    });
    const lettering = LETTERING.some(
      (name) => given[name] && ![false, "standard"].includes(walk.constantOf(given[name]) as string),
    );
    return [
      ...settings.flatMap(([name, value]) => (value === undefined ? [] : b.f`${b.variable(name)} = ${value}`)),
      ...(lettering ? lost("the typeface and spacing of notes") : [ir.PLACEHOLDER]),
    ];
  },
};
