// Settings, notes, what changes entities, and what asks about them.
import * as ir from "../../../src/ir/build.ts";
import type { Block, Expression } from "../../../src/ir/program.ts";
import * as walk from "../../../src/ir/walk.ts";
import { elementOf, forEach } from "../../../src/rewrite/flat-arrays.ts";
import { TYPE_NUMBERS } from "../../../src/runtime/construct/query.ts";
import { defaultStyle, LETTERING } from "../../../src/runtime/drafting/style.ts";
import { Beyond } from "../../ncl/geometry/builder.ts";
import { literalsIn, standardOf } from "../../ncl/geometry/notes.ts";
import { FIELDS, fontOf, type Look, LOOKS } from "./figures.ts";
import { variableIn } from "./holdings.ts";
import type { Expansions, Plotter } from "./plotter.ts";

export const lostIn = (title: string, what: string): Block => [
  { kind: "comment", text: `Left out: ${what}`, warning: { code: "LOST", message: `${title} cannot hold ${what}` } },
];

const does = (p: Plotter, pattern: RegExp): boolean =>
  walk.statementsOf(p.board.program).some((each) => each.kind === "do" && pattern.test(each.name));

/** Only what the program goes on to read has to be kept. */
function marking(p: Plotter, what: string, readers: RegExp): Block {
  if (does(p, readers)) throw new Beyond(`${p.board.title} cannot hold ${what}, and the program reads them`);
  return lostIn(p.board.title, what);
}

const tagging = (p: Plotter): Block => marking(p, "the names and attributes of entities", /^tags\.(name|read)/);

const setting =
  (look: keyof Look) =>
  (p: Plotter, value: Expression): Block => [
    ir.perform(LOOKS[look], [value]),
    ...p.f`${p.board.figures.current[look]!} = ${look === "font" ? fontOf(value) : value}`,
  ];

const showing =
  (due: boolean) =>
  (p: Plotter, entities: Expression): Block => {
    if (due && does(p, /^edit\.erasePoints/) && p.kindsOf(entities).includes("point"))
      throw new Beyond("it shows a point that may be erased with all the others");
    return forEach(entities, (each) => p.edit(each, p.board.figures.set(each, { due })));
  };

/** A group that nothing uses leaves its members as they are. */
function group(p: Plotter): Block {
  if (p.result && p.board.holdings.used.has(variableIn(p.result))) throw new Beyond(`${p.board.title} has no groups`);
  return [{ ...ir.comment("Nothing uses this group"), note: true }];
}

/** The settings of notes as they are before the program changes any. */
export function firstSettings(p: Plotter): Block {
  const { program } = p.board;
  const { textHeight, decimals } = defaultStyle(standardOf(program), program.units);
  return p.f`textSize = ${textHeight}; textScale = 1; fromLeft? = true; noteDecimals = ${decimals}`;
}

function note(p: Plotter, origin: Expression, wording: Expression, course: Expression | undefined): Block {
  const { f, board } = p;
  const [{ from, by }, { angle = ir.value(0), along, way }] = [walk.optionsOf(origin), walk.optionsOf(course)];
  if (String(walk.constantOf(way)).endsWith("clockwise"))
    throw new Beyond(`a text in ${board.title} cannot run round an arc`);
  const isText = walk.typeOf(wording) === "text";
  const literals = wording.kind === "constant" ? [String(wording.value)] : literalsIn(board.program);
  if (isText && literals.some((each) => each.includes("\\"))) throw new Beyond(`a text in ${board.title} has one line`);
  const [x, y] = walk.argumentsOf(by ?? origin, "list") as [Expression, Expression];
  const start = from ? p.locate("a", from) : f`ax = 0; ay = 0; az = ${board.depth}`;
  const turned = along
    ? f`${p.read("b", along, "line")}; share = bdx; if abs(bdx) <= 1e-9: share = bdy
        share = share * ${walk.constantOf(way) === "positive" ? 1 : -1}; heading = atan2d(share * bdy, share * bdx)`
    : f`heading = ${angle}`;
  const height =
    standardOf(board.program) === 1982
      ? ir.divide(p.variable("textSize"), p.variable("textScale"))
      : p.variable("textSize");
  const text = isText ? wording : ir.apply("truncated", wording, p.variable("noteDecimals"));
  const refusal = (why: string): Block => [ir.opaque(`a text in ${board.title} ${why}`)];
  return f`${start}; ${turned}
    if az != 0
      ${refusal("lies at z = 0")}
    else if not(fromLeft?)
      ${refusal("is placed by its start")}
    else if not(${board.hides})
      @text(ax + ${x}, ay + ${y}, ${text}, ${height}, heading)
    end`;
}

export const EDITS: Expansions = {
  setColor: setting("pen"),
  setLayer: setting("layer"),
  setLineType: setting("font"),
  setDepth: (p, z) => p.f`${p.board.depth} = ${z!}`,
  setHidden: (p, on) => p.f`${p.board.hides} = ${on!}`,

  "curves.composite": group,
  "edit.group": group,
  erase: showing(false),
  "edit.erase": showing(false),
  "edit.hide": showing(false),
  "edit.show": showing(true),
  "edit.setEndless": (p) => lostIn(p.board.title, "the marks of endless lines"),
  "edit.setAttribute": (p, entity, attribute, value) => {
    const name = String(walk.constantOf(attribute));
    if (name === "color") return marking(p, "colours beside the pens", /^query\.(attribute|find)/);
    return p.edit(entity!, p.board.figures.set(entity!, { [name]: value! }));
  },
  "edit.setCoordinates": (p, entity, numbers) => {
    const [run, count] = walk.argumentsOf(numbers!, "take") as [Expression, Expression];
    const change = p.byKind(entity!, ["point", "line"], (kind) =>
      FIELDS[kind].flatMap(
        (name, at) => p.f`if ${count} > ${at}: ${p.reshape(entity!, { [name]: elementOf(run, at) })}`,
      ),
    );
    return p.edit(entity!, change);
  },
  "edit.setCircle": (p, circle, changes) => {
    const [x, y, z, radius, start, span] = ["ax", "ay", "az", "ar", "arcStart", "arcSpan"].map((name) =>
      p.variable(name),
    );
    const given = walk.optionsOf(changes);
    const { from = p.variable("afrom"), to = ir.add(p.variable("afrom"), p.variable("aspan")) } = given;
    const values = { x: x!, y: y!, z: z!, radius: given.radius ?? radius!, from: start!, span: span! };
    const change = p.f`${p.measure(circle!, "circle")}; ${given.center ? p.locate("a", given.center) : []}
      ${p.sweep(from, ir.subtract(to, from))}; ${p.reshape(circle!, values)}`;
    return p.edit(circle!, change);
  },
  "query.attribute": (p, entity, attribute) => {
    const [name, result] = [String(walk.constantOf(attribute)), p.resultAt(0)];
    if (name === "color") throw new Beyond(`${p.board.title} has no colours beside the pens`);
    if (name === "type") return p.byKind(entity!, [], (kind) => p.f`${result} = ${TYPE_NUMBERS[kind]!}`);
    p.kindsOf(entity!);
    return p.f`${result} = ${p.board.figures.lookOf(entity!)[name as keyof Look] ?? 0}`;
  },
  ...Object.fromEntries(
    ["rename", "forget", "add", "addToLayer", "remove", "copy"].map((name) => [`tags.${name}`, tagging]),
  ),

  "drafting.note": (p, origin, wording, course) => note(p, origin!, wording!, course),
  "drafting.rescale": (p, ratio) => p.f`textScale = textScale * ${ratio!}`,
  "drafting.set": (p, changes) => {
    const given = walk.optionsOf(changes);
    const { textHeight: textSize, scale: textScale, decimals: noteDecimals, justify } = given;
    const settings = { textSize, textScale, noteDecimals, "fromLeft?": justify && walk.constantOf(justify) === "left" };
    const isLettered = LETTERING.some(
      (name) => given[name] && ![false, "standard"].includes(walk.constantOf(given[name]) as string),
    );
    return [
      ...Object.entries(settings).flatMap(([name, value]) =>
        value === undefined ? [] : p.f`${p.variable(name)} = ${value}`,
      ),
      ...(isLettered ? lostIn(p.board.title, "the typeface and spacing of notes") : [ir.PLACEHOLDER]),
    ];
  },
};
