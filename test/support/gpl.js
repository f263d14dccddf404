import { expect } from "vitest";
import { convert } from "../../src/index.ts";
import { gpl, onEveryTarget, problems, runText, TARGETS } from "./programs.js";

/** What a test's statements can build on. Only those that they name are defined. */
const GIVEN = {
  P0: "POINT/0,0",
  P1: "POINT/10,0",
  P2: "POINT/0,10",
  P3: "POINT/3,4",
  P4: "POINT/6,8",
  P5: "POINT/13,0",
  PUP: "POINT/0,0,10",
  LX: "LINE/0,0,20,0",
  LY: "LINE/0,0,0,20",
  LD: "LINE/0,0,8,6",
  LH: "LINE/-20,3,20,3",
  LT: "LINE/12,0,0,9",
  C1: "CIRCLE/CENTER,0,0,0,RADIUS,5",
  C2: "CIRCLE/CENTER,26,0,0,RADIUS,5",
  C3: "CIRCLE/CENTER,8,0,0,RADIUS,5",
  A1: "CIRCLE/CENTER,0,0,0,RADIUS,5,GOANG,0,ENDANG,90",
  V1: "VECTOR/0,0,0,3,0,4",
  V2: "VECTOR/1,1,1,1,3,1",
  TOP: "PLANE/0,0,1,-2,CENTER,P0,CORNER,P3",
  WALL: "PLANE/1,0,0,-7,CENTER,P0,CORNER,P3",
  EL: "ELLIPS/CENTER,P0,10,5,0",
};

const inOrder = (a, b) => a.localeCompare(b, "en");
const number = (value) => Number(value.toFixed(5)) + 0;
const position = ([x, y, z]) => [x, y, ...(number(z) === 0 ? [] : [z])].map(number).join(",");

/** An entity in few words, such as `arc 0,0 r5 5,0 0,5`. A z of 0, and the normal of a level circle, are left out. */
export function inWords(entity) {
  // An arc that runs clockwise is the same arc from its other end.
  if (entity.type === "arc" && number(entity.normal[2]) === -1)
    return inWords({ ...entity, start: entity.end, end: entity.start, normal: [0, 0, 1] });
  const { type, at, center, radius, start, end, normal, offset, text, value, kind, form, major, minor } = entity;
  const isTilted = normal && (type === "plane" || number(normal[2]) !== 1);
  const parts = [
    type,
    kind ?? form,
    type !== "hatch" && at && position(at),
    center && position(center),
    radius && `r${number(radius)}`,
    ...[start, end, major, minor].map((each) => each && position(each)),
    isTilted && `n${normal.map(number).join(",")}`,
    offset !== undefined && `d${number(offset)}`,
    value !== undefined && `=${number(value)}`,
    text !== undefined && `"${text}"`,
    ...["color", "layer", "lineType"].map((name) => name in entity && `${name}=${entity[name]}`),
  ];
  return parts.filter(Boolean).join(" ");
}

function definitionsFor(statements) {
  const used = (text) => Object.keys(GIVEN).filter((name) => new RegExp(`\\b${name}\\b`).test(text));
  const names = used([statements, ...used(statements).map((name) => GIVEN[name])].join(" "));
  return names.map((name) => `${name}=${GIVEN[name]}`);
}

export function withGiven(statements) {
  const all = statements.split(" ; ");
  const first = all.findIndex((each) => !/^(REAL|CHAR|ENTITY|CONST|DATA)\/|^\$\$/.test(each));
  return gpl(all.toSpliced(first, 0, ...definitionsFor(statements)).join(" ; "));
}

/** How a drawing differs from the given entities: what is new, and after a minus what is gone. */
async function changesBy(statements) {
  const { drawing } = await runText(gpl(["CONTIN", ...definitionsFor(statements)].join(" ; ")), "gpl");
  return ({ entities }) => {
    const now = entities.map(inWords);
    const gone = drawing.entities
      .map(inWords)
      .filter((each) => !now.includes(each) || !now.splice(now.indexOf(each), 1));
    return [...now, ...gone.map((each) => `-${each}`)].sort(inOrder);
  };
}

/** The statements make these changes, as GPL and in every target. With `ncl: false`, NCL must report them. */
export async function expectMakes(statements, expected, { ncl = true, ...options } = {}) {
  const [text, changes] = [withGiven(statements), await changesBy(statements)];
  const targets = TARGETS.filter((each) => ncl || each !== "ncl");
  await onEveryTarget(text, { ...options, from: "gpl", targets }, (result, which) => {
    expect(problems(result), which).toEqual([]);
    expect(changes(result.drawing), which).toEqual([expected].flat().toSorted(inOrder));
  });
  if (!ncl) expect((await convert({ name: "test.gpl", text }, { to: "ncl" })).status).toBe("incomplete");
}

export const NOT_NCL = { ncl: false };

/** The entities that the statements leave, in the order in which they were made. */
export async function entitiesOf(statements, options) {
  const result = await runText(withGiven(statements), "gpl", options);
  expect(problems(result)).toEqual([]);
  return result.drawing.entities;
}
