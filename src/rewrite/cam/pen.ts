// Drawing for a program that never changes, or asks about, what it has drawn.
import * as ir from "../../ir/build.ts";
import type { Block, Expression, Operation, Program } from "../../ir/program.ts";
import { constantOf } from "../../ir/walk.ts";
import { Formulas } from "../formulas.ts";
import { type Expansion, type Expansions, give, templateFor } from "./expansion.ts";

export interface Pen {
  point(x: Expression, y: Expression): Block;
  line(x1: Expression, y1: Expression, x2: Expression, y2: Expression): Block;
  circle(x: Expression, y: Expression, radius: Expression): Block;
  /** For contours, features, coordinate systems and workgroups. */
  readonly expansions: Expansions;
  /** What has to run before the program ends. */
  flush(): Block;
}

export const ARC_FORMULA = `
routine arcAngles(startDx, startDy, endDx, endDy, clockwise) -> arcRadius, arcFrom, arcTo: an arc by its ends, as seen from its centre
  arcRadius = sqrt(endDx^2 + endDy^2)
  if abs(sqrt(startDx^2 + startDy^2) - arcRadius) > 0.001: fail "the ends of an arc are not equally far from its centre"
  arcFrom = atan2d(startDy, startDx); arcTo = atan2d(endDy, endDx)
  if clockwise == 1
    swap = arcFrom; arcFrom = arcTo; arcTo = swap
  end
  if arcFrom < 0: arcFrom = arcFrom + 360
  while arcTo <= arcFrom + 1e-9
    arcTo = arcTo + 360
  end
end
`;

const SELECTING = "select selectShape selectAll deselect deselectAll saveSelection restoreSelection".split(" ");

const USES_SELECTION = /^(solids\.|setup\.request|features\.(fitCurve|translate|rotate|mirror|scale|selected))/;

export function directPen(program: Program, operations: readonly Operation[]): Pen {
  const formulas = new Formulas(program, { text: ARC_FORMULA });
  const f = templateFor(formulas);
  const [x, y, radius, from, to] = ["penX", "penY", "radius", "fromAngle", "toAngle"].map((name) =>
    formulas.variable(name),
  );
  // The count is kept for ContourRef and its like, and goes again if nothing reads those.
  const counted = (drawn: Block): Block => [...drawn, ...f`drawn = drawn + 1`];
  const linked = (drawn: Block, endX: Expression, endY: Expression): Block => [
    ...f`if not(started?): fail "the contour has no start"`,
    ...counted(drawn),
    ...f`if firstLink == 0: firstLink = drawn; penX = ${endX}; penY = ${endY}`,
  ];
  const isUsed = operations.some(({ name }) => USES_SELECTION.test(name));
  const why = isUsed ? "all that uses the selection is still to be ported" : "nothing uses the selection";
  const idle: Expansion = ({ origin }) => [{ ...ir.comment(`Left out, as ${why}: ${origin?.text}`), note: true }];
  return {
    point: (...args) => counted([ir.perform("point", args)]),
    line: (...args) => counted([ir.perform("line", args)]),
    circle: (...args) => counted([ir.perform("circle", args)]),
    flush: () => [],
    expansions: {
      "contour.start": (_, atX, atY) => f`penX = ${atX}; penY = ${atY}; started? = true`,
      "contour.lineTo": (_, endX, endY) => linked([ir.perform("line", [x!, y!, endX, endY])], endX, endY),
      "contour.arcTo": (_, cx, cy, endX, endY, sense) => {
        const angles = f`radius, fromAngle, toAngle = @arcAngles(penX - ${cx}, penY - ${cy}, ${endX} - ${cx}, ${endY} - ${cy}, ${Number(constantOf(sense) === "cw")})`;
        return linked([...angles, ir.perform("arc", [cx, cy, 0, radius!, from!, to!])], endX, endY);
      },
      "contour.end": ({ results }) => [
        ...give(results, formulas.variable("firstLink")),
        ...f`firstLink = 0; started? = false`,
      ],
      "features.newest": ({ results }) => give(results, formulas.variable("drawn")),
      "features.beginPoints": () => [],
      "features.endPoints": () => [],
      ...Object.fromEntries(SELECTING.map((name) => [`features.${name}`, idle])),
    },
  };
}
