// A finished drawing as plain statements.
import { isRound } from "../geometry/curves.ts";
import { bearing } from "../geometry/planar.ts";
import type { Attributes, Drawing, Entity } from "../runtime/drawing.ts";
import { helper, opaque, perform } from "./build.ts";
import type { Origin, Statement } from "./program.ts";

/** Well within the tolerance of a comparison, and few enough to drop the noise of binary fractions. */
const DECIMALS = 9;

export const tidy = (...numbers: readonly number[]): number[] =>
  numbers.map((each) => Number(each.toFixed(DECIMALS)) + 0);

type OriginOf = (source: Attributes["source"]) => Origin | undefined;

export function statementsDrawing(drawing: Drawing, originOf: OriginOf): Statement[] {
  const entities = drawing.entities.flatMap(settingAttributes());
  const placed = [...entities, ...toolPath(drawing)].map(([statement, source]) => ({
    ...statement,
    origin: originOf(source),
  }));
  return [...placed, ...files(drawing), ...drawing.messages.map((text) => perform("message", [text]))];
}

type Placed = readonly [Statement, Attributes["source"]];

/** Each entity's statement, after those for whichever of its attributes differ from the ones in force. */
function settingAttributes(): (entity: Entity) => Placed[] {
  const inForce = { setColor: 0, setLayer: 0, setLineType: "solid", newPart: "" };
  return (entity) => {
    const style = {
      setColor: entity.color ?? 0,
      setLayer: entity.layer ?? 0,
      ...(entity.type !== "text" && { setLineType: entity.lineType ?? "solid" }),
    };
    const wanted = { ...(entity.part !== undefined && { newPart: entity.part }), ...style };
    const changes = (Object.keys(wanted) as (keyof typeof inForce)[]).filter((name) => wanted[name] !== inForce[name]);
    Object.assign(inForce, wanted);
    const statements = [...changes.map((name) => perform(name, [inForce[name]])), statementFor(entity)];
    return statements.map((statement) => [statement, entity.source]);
  };
}

function statementFor(entity: Entity): Statement {
  if (entity.type === "point") {
    const [x, y, z] = tidy(...entity.at);
    return z === 0 ? perform("point", [x!, y!]) : perform("pointInSpace", [x!, y!, z!]);
  }
  if (entity.type === "line") {
    const ends = tidy(...entity.start, ...entity.end);
    const isFlat = ends[2] === 0 && ends[5] === 0;
    return isFlat ? perform("line", ends.toSpliced(5, 1).toSpliced(2, 1)) : perform("lineInSpace", ends);
  }
  if (entity.type === "text") {
    if (entity.anchor || entity.align || entity.around || entity.normal)
      return opaque("only a plain text that is placed by its start can be flattened");
    const [x, y, z, ...style] = tidy(...entity.at, entity.height, entity.angle);
    return z === 0 ? perform("text", [x!, y!, entity.text, ...style]) : opaque("this text is not at z = 0");
  }
  if (!isRound(entity))
    return opaque(`this ${entity.type} cannot be flattened; only points, lines, arcs and texts can`);
  if (entity.normal[2] !== 1) return opaque(`this ${entity.type} does not face up`);
  const circle = tidy(...entity.center, entity.radius);
  if (entity.type === "circle")
    return circle[2] === 0 ? perform("circle", circle.toSpliced(2, 1)) : perform("circleInSpace", circle);
  const [from, to] = [bearing(entity.center, entity.start), bearing(entity.center, entity.end)];
  return perform("arc", [...circle, ...tidy(from, to > from ? to : to + 360)]);
}

function toolPath({ moves, postWords = [] }: Drawing): Placed[] {
  const steps = moves.map(({ to, rapid, feed, source, from, center, axis, perRevolution }, index): [number, Placed] => [
    index + 0.5,
    [
      center || axis || perRevolution
        ? opaque("only straight moves of an upright tool, with a feed by the minute, can be flattened")
        : perform(from ? "startTool" : "moveTool", [...tidy(...to), Number(rapid), ...tidy(feed ?? 0)]),
      source,
    ],
  ]);
  const words = postWords
    .filter(({ remark }) => !remark)
    .map(({ text, after, source }): [number, Placed] => [after, [perform("postWord", [text]), source]]);
  return [...words, ...steps].sort(([a], [b]) => a - b).map(([, placed]) => placed);
}

function files({ files: written = {} }: Drawing): Statement[] {
  const file = helper("file", "file");
  return Object.entries(written).flatMap(([name, text]) => {
    if (name.endsWith("/")) return [perform("makeFolder", [name.slice(0, -1)])];
    const lines = text.replace(/\n$/, "").split("\n");
    return [
      perform("openFile", [name], [file]),
      ...lines.map((line) => perform("writeLine", [file, line])),
      perform("closeFile", [file]),
    ];
  });
}
