// Long programs for the speed of converting: by dialect and shape, a function from a count of lines to a text.

/** Each dialect's way to write the few statements that the shapes are made of. */
const DIALECTS = {
  hcgs: {
    extension: "mac",
    labels: 99,
    start: ["START 6", "VAR %a A", "VAR %b B"],
    end: ["END"],
    remark: (text) => `REM ${text}`,
    set: (name, value) => `%${name}:=${value}`,
    line: (x1, y1, x2, y2) => ["OPTION 2 6", `POINT A ${x1} ${y1}`, `POINT A ${x2} ${y2}`, "POINT ESC"],
    circle: (x, y, r) => ["OPTION 5 6", "OPTION 5 11", `POINT A ${x} ${y}`, `DISTANZ ${r}`, "POINT ESC"],
    label: (number) => `${number}:REM step`,
    jumpIfLess: (left, right, number) => `IF ${left} < ${right} GOTO ${number}`,
    ifLess: (left, right, body) => [`IF ${left} < ${right} THEN`, ...body, "IFEND"],
    count: (limit, body) => [`FOR %i:= 1 TO ${limit}`, ...body, "NEXT i"],
  },
  gpl: {
    extension: "gpl",
    start: ["MAIN/LONG", "REAL/V(2)", "DATA/V,3,4", "PARAMS/'SIZE',2,'A','B',V(1),stat", "a=V(1)", "b=V(2)"],
    end: ["FINI"],
    remark: (text) => `$$ ${text}`,
    set: (name, value) => `${name}=${value}`,
    line: (x1, y1, x2, y2, name) => [`${name ? `${name}=` : ""}LINE/${x1},${y1},${x2},${y2}`],
    circle: (x, y, r) => [`CIRCLE/CENTER,${x},${y},0,RADIUS,${r}`],
    label: (number) => `${number} CONTIN`,
    jumpIfLess: (left, right, number) => `IF (${left}.LT.${right}) GOTO ${number}`,
    ifLess: (left, right, body) => [`IF (${left}.LT.${right}) THEN`, ...body, "ENDIF"],
    count: (limit, body) => [`FOR i=1, UNTIL ${limit}`, ...body, "EOFI"],
  },
  ncl: {
    extension: "pp",
    start: ["UNITS/MM", 'prompt/a,3,"A"', 'prompt/b,4,"B"', "LOOPST"],
    end: ["LOOPND", "FINI"],
    remark: (text) => `$$ ${text}`,
    set: (name, value) => `${name}=${value}`,
    line: (x1, y1, x2, y2, name) => [`${name ? `${name}=` : ""}LINE/${x1},${y1},${x2},${y2}`],
    circle: (x, y, r) => [`CIRCLE/${x},${y},${r}`],
    label: (number) => `L${number}: CONTIN`,
    jumpIfLess: (left, right, number) => `IF (${left} 'LT' ${right}) JUMPTO/L${number}`,
    ifLess: (left, right, body) => [`IF (${left} 'LT' ${right}) THEN`, ...body, "ENDIF"],
    count: (limit, body, number) => [`DO/D${number},i=1,${limit}`, ...body, `D${number}: CONTIN`],
  },
  gibbs: {
    extension: "mac",
    start: ['input "A", a, 3', 'input "B", b, 4'],
    end: [],
    remark: (text) => `! ${text}`,
    set: (name, value) => `${name} = ${value}`,
    line: (x1, y1, x2, y2) => [`line ${x1}, ${y1}, ${x2}, ${y2}`],
    circle: (x, y, r) => [`circle ${x}, ${y}, ${r}`],
    label: (number) => `:l${number}`,
    jumpIfLess: (left, right, number) => `if ${left}<${right} then goto l${number}`,
    ifLess: (left, right, body) => body.map((line) => `if ${left}<${right} then ${line}`),
    count: (limit, body) => [`for i = 1 to ${limit}`, ...body, "next i"],
  },
};

/** Each shape gives the nth section. `labels` has the label that a section opens with, and those near it. */
const SHAPES = {
  "straight code": (d, n) => [
    d.remark(`Station ${n}`),
    d.set("x", `a*${n}+b/2`),
    d.set("y", `(x-b)/3+${n % 17}`),
    ...d.line("x", "y", "x+a", "y+2*b"),
    ...d.circle("x+a/2", "y-b", `a/4+${n % 5}`),
  ],
  // Jumps go both ways and cross each other, so all sections form one loop with many ways in.
  "a tangle of gotos": (d, n, labels) => [
    ...labels.own,
    d.set("x", `a*${n}+b/2`),
    d.jumpIfLess("x", "b", labels.near(2 + ((n * 7) % 5))),
    ...d.line("x", "b", "x+a", "2*b"),
    d.set("a", "a+1"),
    d.jumpIfLess("a", n % 9, labels.near(-1 - ((n * 3) % 4))),
    ...d.circle("x", "b", "a"),
    d.remark(`Station ${n}`),
  ],
  // Each section reads a name from the one before, and one from half way back to the start. Lines get names
  // too, where the dialect has them.
  "many names": (d, n) => {
    const [x, y, edge] = ["x", "y", "e"].map((letter) => (at) => (at < 1 ? "a" : `${letter}q${at.toString(36)}`));
    return [
      d.set(x(n), `${x(n - 1)}+b/2`),
      d.set(y(n), `${y(n >> 1)}+${n % 17}`),
      ...d.line(x(n), y(n), `${x(n)}+a`, `${y(n)}+b`, edge(n)),
    ];
  },
  // What macros are mostly made of: sums, a test, a jump over a feature, and a counted loop.
  mixed: (d, n, labels) => [
    ...labels.own,
    ...SHAPES["straight code"](d, n),
    ...d.ifLess("x", "4*b", [d.set("y", "y+b")]),
    ...d.line("x", "y", "x-a", "y"),
    d.jumpIfLess("a", n % 9, labels.near(1)),
    ...d.count("b", [d.set("w", "x+i*a"), ...d.circle("w", "y", "a/8")], n),
  ],
};

export function longProgram(dialect, shape, lines) {
  const [words, section] = [DIALECTS[dialect], SHAPES[shape]];
  const sections = Math.ceil(lines / section(words, 1, { own: [], near: () => 1 }).length);
  // Where a dialect limits its labels, several sections share one. The last label stands at the end.
  const spacing = Math.ceil(sections / ((words.labels ?? Infinity) - 1)) || 1;
  const last = Math.ceil(sections / spacing) + 1;
  const body = Array.from({ length: sections }, (_, at) => {
    const label = Math.floor(at / spacing) + 1;
    const near = (step) => Math.min(last, Math.max(1, label + step));
    return section(words, at + 1, { own: at % spacing === 0 ? [words.label(label)] : [], near });
  });
  const text = [...words.start, ...body.flat(), words.label(last), ...words.end, ""].join("\n");
  return { name: `long.${words.extension}`, text };
}
