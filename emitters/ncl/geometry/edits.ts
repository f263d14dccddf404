// What changes entities, and what asks about them.
import { LINE_TYPE_CODES } from "../../../src/runtime/define/selection.ts";
import * as ir from "../../../src/ir/build.ts";
import type { Block, Expression } from "../../../src/ir/program.ts";
import { simplify } from "../../../src/ir/simplify.ts";
import { argumentsOf, constantOf, optionsOf } from "../../../src/ir/walk.ts";
import { elementOf, forEach, putAll } from "../../../src/rewrite/flat-arrays.ts";
import { LINE_TYPE_NUMBERS, TYPE_NUMBERS } from "../../../src/runtime/construct/query.ts";
import type { LineType } from "../../../src/runtime/drawing.ts";
import { Beyond, type Builder, type Expansions } from "./builder.ts";
import { KINDS } from "./library.ts";
import { ASSEMBLIES } from "./naming.ts";

export const lost = (what: string): Block => [ir.leftOut(what, `NCL cannot hold ${what}`)];

const isAssembly = (b: Builder, entity: Expression): boolean =>
  b.shop.types.of(entity).some((type) => ASSEMBLIES.includes(type));

/** One statement for a list of plain entities, and else one for each. */
function forAll(b: Builder, word: string, entities: Expression): Block {
  const listed = argumentsOf(entities, "list");
  if (listed && !isAssembly(b, entities))
    return [
      ir.perform("targetCommand", [`${word}/${listed.map(() => "_").join()}`, ...listed.map((each) => b.geo(each))]),
    ];
  return b.eachLeaf(entities, (leaf) => [ir.perform("targetCommand", [`${word}/_`, b.geo(leaf)])]);
}

function everyMatch(b: Builder, word: string, filter: Expression, except = ir.list()): Block {
  const { f } = b;
  const { layer, pen, color } = optionsOf(filter);
  if (color) throw new Beyond("NCL has no colours beside the pens");
  const [each, wanted] = [b.variable("each"), argumentsOf(layer ?? pen ?? ir.list(), "list")![0]];
  const test = wanted
    ? f`hue, tier = @targetQuery("OBTAIN/ATTRIB,_", ${b.geo(each)}); if ${b.variable(layer ? "tier" : "hue")} != ${wanted}: spared? = true`
    : [];
  const act = f`spared? = false; ${test}; ${b.eachLeaf(except, (leaf) => f`if each == ${leaf}: spared? = true`)}; if not(spared?): @order(${`${word}/_`}, ${b.geo(each)})`;
  return f`for each = 1 to entities
    if ${b.exists(each)}: ${act}
  end`;
}

/** Defining it anew would bring a hidden entity into view, and NCL cannot be asked whether one is hidden. */
function requireAllShown(b: Builder): void {
  if (b.shop.does(/hide|Hidden/i))
    throw new Beyond("NCL can only define the entity anew, which would show it if it is hidden");
}

/** Sets a variable to the item of `to` whose place in `from` holds a value. */
const translated = (
  b: Builder,
  target: Expression,
  value: Expression,
  from: readonly number[],
  to: readonly number[],
): Block => from.flatMap((each, at) => b.f`if ${value} == ${each}: ${target} = ${to[at]!}`);

const FONTS = LINE_TYPE_NUMBERS.map((_, at) => at);
const CODES = LINE_TYPE_NUMBERS.map((each) => LINE_TYPE_CODES[each]);

const variables = (b: Builder, names: string): Expression[] => names.split(" ").map((name) => b.variable(name));

/** Only what the program goes on to read has to be kept. */
const marking =
  (what: string, readers: RegExp) =>
  (b: Builder): Block => {
    if (b.shop.does(readers)) throw new Beyond(`NCL cannot hold ${what}, and the program reads them`);
    return lost(what);
  };

const tagging = marking("the names and attributes of entities", /^tags\.(name|read)/);

export const EDITS: Expansions = {
  setDepth: (b, z) => [ir.assign(b.shop.depth, z!)],
  setHidden: (b, on) => b.f`hides? = ${on!}`,
  setLineType: (b, type) => [
    ir.perform("setLineType", [type!]),
    ...b.f`font = ${LINE_TYPE_CODES[constantOf(type) as LineType]}`,
  ],
  "edit.erase": (b, entities) => {
    if (!isAssembly(b, entities!)) return forAll(b, "REMOVE", entities!);
    return forEach(entities!, (each) => {
      const members = forAll(b, "REMOVE", ir.list(each));
      const onlyGroups = b.shop.types.of(each).join() === "group";
      return isAssembly(b, each)
        ? b.f`${onlyGroups ? [] : b.f`if sorts[${each}] != ${TYPE_NUMBERS.group!}: ${members}`}; sorts[${each}] = -1`
        : members;
    });
  },
  "edit.erasePoints": (b) => b.f`@order("REMOVE/POINT")`,
  "edit.hide": (b, entities) => forAll(b, "INVIS", entities!),
  "edit.show": (b, entities) => forAll(b, "VISIBL", entities!),
  "edit.hideAll": (b, filter, except) => everyMatch(b, "INVIS", filter!, except),
  "edit.showAll": (b, filter, except) => everyMatch(b, "VISIBL", filter!, except),
  "edit.setEndless": () => [{ ...ir.comment("Every line in NCL is endless already"), note: true }],
  "edit.setAttribute": (b, entity, attribute, value) => {
    const name = constantOf(attribute);
    if (name === "color") return marking("colours beside the pens", /^query\.(attribute|find)/)(b);
    const pattern = `DRAFT/MODIFY=_,${name === "pen" ? "COLOR" : name === "layer" ? "LAYER" : "LINTYP"}=_`;
    const number = name === "font" ? b.variable("dash") : value!;
    return [
      ...(name === "font" ? translated(b, number, value!, FONTS, CODES) : []),
      ...b.eachLeaf(ir.list(entity!), (leaf) => b.f`@order(${pattern}, ${b.geo(leaf)}, ${number})`),
    ];
  },
  "edit.setCoordinates": (b, entity, numbers) => {
    requireAllShown(b);
    const [run, count] = argumentsOf(numbers!, "take") as [Expression, Expression];
    const places = variables(b, "ax ay az bx by bz");
    const changes = places.flatMap((place, at) => b.f`if ${count} >= ${at + 1}: ${place} = ${elementOf(run, at)}`);
    const [point, line] = [
      b.redefine(entity!, "POINT/_,_,_", places.slice(0, 3)),
      b.redefine(entity!, "LINE/_,_,_,_,_,_", places),
    ];
    return b.f`${b.read("a", entity!, "point", "line")}; bx = ax + adx; by = ay + ady; bz = az + adz; ${changes}; ${[ir.when(ir.equal(b.variable("akind"), KINDS.point), point, line)]}`;
  },
  "edit.setCircle": (b, circle, changes) => {
    requireAllShown(b);
    const {
      center,
      radius = b.variable("ar"),
      from = b.variable("afrom"),
      to = ir.add(b.variable("afrom"), b.variable("aspan")),
    } = optionsOf(changes);
    return b.f`${b.measure(circle!, "circle")}; ${center ? b.locate("a", center) : []}; ar = ${radius}; @arcLimits(ax, ay, ar, ${from}, ${to})
      ${b.redefine(circle!, "CIRCLE/CANON,_,_,_,0,0,1,_,_,_,0,_", variables(b, "ax ay az ar lima limb limd"))}`;
  },
  "tags.rename": tagging,
  "tags.forget": tagging,
  "tags.add": tagging,
  "tags.addToLayer": tagging,
  "tags.remove": tagging,
  "tags.copy": tagging,

  "query.coordinates": (b, entity, into) => {
    const [x, y, z, dx, dy, dz, from, span, radius] = variables(
      b,
      "ax ay az adx ady adz afrom aspan ar",
    ) as Expression[];
    const ends = ir.list(x!, y!, z!, ir.add(x!, dx!), ir.add(y!, dy!), ir.add(z!, dz!));
    const lists = {
      point: ir.list(x!, y!, z!),
      line: ends,
      vector: ends,
      circle: ir.list(ir.apply("radians", from!), ir.apply("radians", ir.add(from!, span!)), x!, y!, z!, radius!),
    };
    const kinds = b.kindsOf(entity!, "point", "line", "vector", "circle") as (keyof typeof lists)[];
    return [
      ...b.measure(entity!, ...kinds),
      ...kinds.map((kind) => ir.when(ir.equal(b.variable("akind"), KINDS[kind]), putAll(into!, lists[kind]))),
    ];
  },
  "query.parameters": (b, curve, into) =>
    b.f`${b.measure(curve!)}; share = 1; if akind == 11: share = radians(1); ${elementOf(into!, 0)} = share * afrom; ${elementOf(into!, 1)} = share * (afrom + aspan)`,
  "query.evaluate": (b, curve, parameter, _, point, slope) =>
    b.f`${b.measure(curve!)}; share = ${parameter!}; if akind == 11: share = degrees(share) - afrom
      @pointAlong(share)
      if akind == 11
        adx = ay - ry; ady = rx - ax; adz = 0
      end
      ${putAll(point!, ir.list(...variables(b, "rx ry rz")))}; ${putAll(slope!, ir.list(...variables(b, "adx ady adz")))}
      ${b.resultAt(0)} = 0; if share < -1e-7 or share > aspan + 1e-7: ${b.resultAt(0)} = 1`,
  "query.locate": (b, curve, point) =>
    b.f`${b.measure(curve!)}; ${b.locate("b", ir.list(...[0, 1, 2].map((at) => elementOf(point!, at))))}
      if akind == 11
        @locate(bx, by); share = radians(afrom + rt); margin = degrees(1e-5)
      else
        rt = ((bx - ax) * adx + (by - ay) * ady + (bz - az) * adz) / (adx^2 + ady^2 + adz^2); share = rt; margin = 1e-5; @pointAlong(rt)
      end
      ${b.resultAt(0)} = share; ${b.resultAt(1)} = 0
      if rt < -margin or rt > aspan + margin or (rx - bx)^2 + (ry - by)^2 + (rz - bz)^2 > 1e-10
        ${b.resultAt(0)} = 0; ${b.resultAt(1)} = -2
      end`,
  "query.check": (b, entity) => {
    const found = b.f`if ${b.exists(entity!)}: ${b.resultAt(0)} = 0; ${isAssembly(b, entity!) ? b.f`if sorts[${entity!}] > 0: ${b.resultAt(0)} = 0` : []}`;
    return b.f`${b.resultAt(0)} = -1; ${b.isNumbered(entity!) ? b.f`if ${entity!} > 0: ${found}` : found}`;
  },
  "query.indexOf": (b, entity, list) =>
    b.f`found = -1; ${forEach(list!, (each, before) => b.f`if found < 0 and ${each} > 0 and ${each} == ${entity!}: found = ${simplify(ir.add(before, 1))}`)}; ${b.resultAt(0)} = found`,
  "query.attribute": (b, entity, attribute) => {
    const [name, result] = [constantOf(attribute), b.resultAt(0)];
    const leaf = b.geo(isAssembly(b, entity!) ? b.cell("member", b.cell("firsts", entity!)) : entity!);
    if (name === "color") throw new Beyond("NCL has no colours beside the pens");
    const read = b.f`hue, tier, dash = @targetQuery("OBTAIN/ATTRIB,_", ${leaf})`;
    if (name !== "type")
      return [
        ...read,
        ...(name === "font"
          ? translated(b, result, b.variable("dash"), CODES, FONTS)
          : b.f`${result} = ${b.variable(name === "pen" ? "hue" : "tier")}`),
      ];
    const kinds = Object.keys(KINDS) as (keyof typeof KINDS)[];
    return b.f`akind = entityType(${leaf}); if akind == 5: fail "an entity is not defined"; ${result} = ${TYPE_NUMBERS.text!}
      ${translated(
        b,
        result,
        b.variable("akind"),
        Object.values(KINDS),
        kinds.map((each) => TYPE_NUMBERS[each]!),
      )}
      ${isAssembly(b, entity!) ? b.f`if sorts[${entity!}] > 0: ${result} = sorts[${entity!}]` : []}`;
  },
};
