// Small faults in a converted program, each a change to one line.
const OPERATORS = [
  [/(?<=[\w)\]] ?)\+(?![+=])/g, "-"],
  [/(?<=[\w)\]] ?)-(?![-=])/g, "+"],
  [/(?<=[\w)\]] ?)\*(?![*=])/g, "/"],
  [/(?<=[\w)\]] )\/(?= )/g, "*"],
  [/ \+= /g, " -= "],
  ...Object.entries({ GT: "GE", GE: "GT", LT: "LE", LE: "LT", EQ: "NE", NE: "EQ", AND: "OR", OR: "AND" }).map(
    ([from, to]) => [new RegExp(`(?<=[.'])${from}(?=[.'])`, "g"), to],
  ),
  ...Object.entries({ ">": ">=", ">=": ">", "<": "<=", "<=": "<", "===": "!==", "!==": "===", "&&": "||" }).map(
    ([from, to]) => [new RegExp(` ${from} `, "g"), ` ${to} `],
  ),
  [/ \|\| /g, " && "],
];

/** The words that choose between two functions or constructions. */
const SELECTORS = [
  ...[
    ["SINF", "COSF"],
    ["SIN", "COS"],
    ["sind", "cosd"],
    ["MIN", "MAX"],
    ["MIN1F", "MAX1F"],
    ["min", "max"],
    ["ROUND", "TRUNC"],
    ["NINT", "INT"],
    ["PEN", "LEVEL"],
    ["COLOR", "LAYER"],
    ["setColor", "setLayer"],
    ["line", "rectangle"],
    ["break", "continue"],
    ["true", "false"],
  ].flatMap(([one, other]) => [
    [new RegExp(`\\b${one}\\b`, "g"), other],
    [new RegExp(`\\b${other}\\b`, "g"), one],
  ]),
];

const NUMBER = /(?<![\w.])\d+(\.\d+)?(?!\w)/g;

const KINDS = {
  operator: OPERATORS,
  constant: [
    [NUMBER, (digits) => String(Number(digits) + 1)],
    [NUMBER, (digits) => (Number(digits) + 0.01).toFixed(4)],
  ],
  selector: SELECTORS,
  deletion: [[/^.+$/g, ""]],
};

const isComment = (line) => /^\s*(\$\$|\/\/|\/?\*[* /]|\*$|PPRINT|$)/.test(line);

export function mutationsOf(text) {
  return text.split("\n").flatMap((line, index) => {
    if (isComment(line)) return [];
    const code = line.replace(/"[^"]*"|'(?![A-Z]{2,3}' )[^']*'/g, (quoted) => "\0".repeat(quoted.length));
    return Object.entries(KINDS).flatMap(([kind, rules]) =>
      rules.flatMap(([pattern, replacement]) =>
        [...code.matchAll(pattern)].map(({ 0: found, index: at }) => ({
          kind,
          line: index + 1,
          before: line,
          after:
            line.slice(0, at) +
            (typeof replacement === "function" ? replacement(found) : replacement) +
            line.slice(at + found.length),
        })),
      ),
    );
  });
}
