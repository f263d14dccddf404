// Random HCGS programs. Every pass through a label or a loop burns fuel, so that each of them ends.
import fc from "fast-check";

const NAMES = ["a", "b", "c", "laenge1", "laenge2"];
const LABELS = [10, 20, 30, 40, 50];

const name = fc.constantFrom(...NAMES);
const small = fc.integer({ min: 0, max: 9 }).map(String);
const atom = fc.oneof(name, name, small, fc.constantFrom("0.5", "2.25", "Z8", "i"));
const expression = fc.oneof(
  atom,
  fc.tuple(atom, fc.constantFrom("+", "-"), atom).map((parts) => parts.join("")),
  fc.tuple(atom, atom, atom).map(([x, y, z]) => `(${x}-${y})/4+${z}/2`),
  fc
    .tuple(fc.constantFrom("SIG", "NINT", "AINT", "ABS", "-SIN", "COS"), atom, atom)
    .map(([fn, x, y]) => `${fn}(${x}-${y}/2)`),
);
const comparison = fc
  .tuple(atom, fc.constantFrom("=", "<>", "<", "<=", ">", ">="), atom)
  .map((parts) => parts.join(" "));
const condition = fc.oneof(
  { weight: 3, arbitrary: comparison },
  comparison.map((each) => `NOT ${each}`),
  fc.tuple(comparison, fc.constantFrom("AND", "OR"), comparison).map((parts) => parts.join(" ")),
  fc.tuple(comparison, comparison, comparison).map(([x, y, z]) => `${x} AND ${y} OR ${z}`),
);
const label = fc.constantFrom(...LABELS);
const BURN = ["%fuel:=fuel-1", "IF fuel < 0 GOTO 999"];

const simple = (callees) =>
  fc.oneof(
    { weight: 3, arbitrary: fc.tuple(name, expression).map(([target, value]) => [`%${target}:=${value}`]) },
    fc.tuple(condition, name, expression).map(([test, target, value]) => [`IF (${test}) %${target}:=${value}`]),
    { weight: 3, arbitrary: fc.tuple(condition, label).map(([test, to]) => [`IF ${test} GOTO ${to}`]) },
    label.map((to) => [`GOTO ${to}`]),
    { weight: 4, arbitrary: label.map((at) => [`${at}:REM label`, ...BURN]) },
    // The x grows with the fuel, so no line is without length, and the polyline is open across jumps and calls.
    { weight: 3, arbitrary: expression.map((y) => ["%fuel:=fuel-1", `POINT A 1000-7*fuel ${y}`]) },
    { weight: 2, arbitrary: expression.map((dy) => [`POINT R 0.001 ${dy}`]) },
    fc.constant(["POINT ESC", "OPTION 2 6"]),
    fc.tuple(expression, expression).map(([x, y]) => ["OPTION 1 6", `POINT A ${x} ${y}`, "INTEGER RET", "OPTION 2 6"]),
    fc.constant(["OPTION 9 6", "OPTION 7 18", "OPTION 4 18", "INTEGER 3", "OPTION ESC", "OPTION 1 2", "OPTION 2 6"]),
    fc.constantFrom(["DEL %c"], ["WERT %c", "IF VORHD %a:=a+1"], ["VAR %b Breadth"], ["REM a remark"]),
    ...callees.map((callee) => fc.constant([`CALL ${callee}`, "OPTION 2 6"])),
  );

function block(depth, callees) {
  const inner = depth > 0 ? block(depth - 1, callees) : undefined;
  const compound = inner && [
    fc.tuple(condition, inner).map(([test, body]) => [`IF ${test} THEN`, ...body, "IFEND"]),
    fc
      .tuple(condition, inner, inner)
      .map(([test, body, other]) => [`IF ${test} THEN`, ...body, "ELSE", ...other, "IFEND"]),
    fc.tuple(condition, inner).map(([test, body]) => [`WHILE ${test}`, ...BURN, ...body, "WHEND"]),
    fc.tuple(condition, inner).map(([test, body]) => ["REPEAT", ...BURN, ...body, `UNTIL ${test}`]),
    fc
      .tuple(fc.constantFrom("i", `k${depth}`), atom, atom, inner)
      .map(([i, from, to, body]) => [`FOR %${i}:= ${from} TO ${to}`, ...BURN, ...body, `NEXT ${i}`]),
  ];
  const statement = fc.oneof({ weight: 12, arbitrary: simple(callees) }, ...(compound ?? []));
  return fc.array(statement, { minLength: 1, maxLength: depth === 2 ? 22 : 4, size: "max" }).map((list) => list.flat());
}

/** Keeps the first of each label, and puts those that are missing at the end. */
function withLabels(body) {
  const seen = new Set();
  const unique = body.filter((line) => !/^\d+:/.test(line) || (!seen.has(line) && seen.add(line)));
  return [...unique, ...LABELS.map((at) => `${at}:REM label`).filter((line) => !seen.has(line))];
}

const macro = (opening, body, ending) =>
  `${["START 6", ...opening, "OPTION 2 6", ...withLabels(body), `999:${ending}`].join("\n")}\n`;

/** A main macro and a sub-macro, by file name. */
export const tangle = fc
  .tuple(block(2, ["SUB"]), block(1, []), fc.constantFrom("END", "END 1"))
  .map(([main, sub, ending]) => ({
    "MAIN.MAC": macro(["VAR %a A", "VAI %b B", "%laenge1:=3", "%laenge2:=a-b", "%i:=1", "%fuel:=60"], main, "END"),
    "SUB.MAC": macro([], sub, ending),
  }));
