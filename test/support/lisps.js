// Random ILISP programs that lean on dynamic scope, on nil, and on the difference between integers and reals.
import fc from "fast-check";

const name = fc.constantFrom("a", "b", "c");
const form = (...parts) =>
  fc
    .tuple(...parts.map((each) => (typeof each === "string" ? fc.constant(each) : each)))
    .map((all) => `(${all.join(" ")})`);
const several = (each, maxLength) => fc.array(each, { minLength: 1, maxLength }).map((all) => all.join(" "));

/** Code that may call the functions before the one numbered `level`. */
function codeAt(level) {
  const callee = fc.integer({ min: 0, max: Math.max(level - 1, 0) }).map((n) => `f${n}`);
  const depth = { maxDepth: 3, depthIdentifier: `level ${level}` };
  return fc.letrec((tie) => {
    const [number, test, point, statement] = ["number", "test", "point", "statement"].map(tie);
    const call = level > 0 ? [form(callee, number)] : [];
    return {
      number: fc.oneof(
        depth,
        fc.oneof(name, fc.constantFrom("1", "7", "-3", "2.0", "2.5")),
        form(fc.constantFrom("+", "-", "*", "MAX"), number, number),
        form(fc.constantFrom("/", "REM"), number, fc.constantFrom("2", "4", "2.0")),
        form(fc.constantFrom("FIX", "FLOAT", "ABS", "1+"), number),
        form(fc.constantFrom("CAR", "CADR"), point),
        form("IF", test, number, number),
        form("SETQ", name, number),
        form("PROGN", statement, number),
        ...call,
      ),
      test: fc.oneof(
        depth,
        fc.constant("m"),
        form(fc.constantFrom("<", "=", ">="), number, number),
        form(fc.constantFrom("AND", "OR"), test, test),
        form("NOT", test),
      ),
      point: fc.oneof(
        depth,
        fc.constant("p"),
        form("LIST", number, number),
        form("REVERSE", point),
        form("MAPCAR", form("LAMBDA", form(name), number), point),
      ),
      statement: fc.oneof(
        depth,
        form("CAD-POINT", point),
        form("SETQ", name, number),
        form("SETQ p", point),
        form("SETQ m", fc.oneof(fc.constant("nil"), number)),
        form("IF m", form("SETQ", name, "m")),
        form("COND", form(test, statement), form(test, statement, statement)),
        form("REPEAT 2", statement, statement),
        form("FOREACH", name, point, statement),
        ...call,
      ),
    };
  });
}

const definition = (level) => {
  const { statement, number } = codeAt(level);
  const names = fc
    .tuple(name, fc.subarray(["a", "b", "c", "m", "p"]))
    .map(([first, locals]) => `(${first} / ${locals.filter((each) => each !== first).join(" ")})`);
  return form(`DEFUN f${level}`, names, several(statement, 3), number);
};

/** Each asks for two numbers. */
export const lisp = fc
  .tuple(definition(0), definition(1), definition(2), several(codeAt(3).statement, 4))
  .map(([f0, f1, f2, main]) =>
    [
      f0,
      f1,
      f2,
      '(SETQ a (GETINT "a") b (GETREAL "b") c 5 p (LIST 3 4.0))',
      main,
      "(CAD-POINT (LIST (f2 a) (/ (+ a b c) 2)))",
      "(CAD-POINT p)\n",
    ].join("\n"),
  );
