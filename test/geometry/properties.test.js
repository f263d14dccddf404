// What defines each construction, for seeded sizes and positions. Each runs as GPL, and as NCL where NCL can draw it.
import fc from "fast-check";
import { expect, test } from "vitest";
import { load } from "../../src/harness/load.ts";
import { runSubject } from "../../src/harness/run.ts";
import { convert } from "../../src/index.ts";
import { gpl } from "../support/programs.js";

const [sub, add] = [-1, 1].map((sign) => (a, b) => a.map((each, at) => each + sign * b[at]));
const dot = (a, b) => a.reduce((sum, each, at) => sum + each * b[at], 0);
const size = (a) => Math.hypot(...a);
const apart = (a, b) => size(sub(a, b));
const unit = (a) => a.map((each) => each / size(a));
const cross = ([a, b, c], [x, y, z]) => [b * z - c * y, c * x - a * z, a * y - b * x];
const span = ({ start, end }) => sub(end, start);
const leftOf = (line, at) => cross(unit(span(line)), sub(at, line.start))[2];
const offLine = (line, at) => size(cross(unit(span(line)), sub(at, line.start)));
const offCircle = ({ center, radius }, at) => apart(center, at) - radius;
const offPlane = ({ normal, offset }, at) => dot(normal, at) - offset;
const degrees = (a, b) => (Math.atan2(cross(a, b)[2], dot(a, b)) * 180) / Math.PI;
const turnOff = (angle) => Math.sin((angle * Math.PI) / 360);
/** 0 if the value is not negative. */
const atLeast = (value) => Math.min(value, 0);
/** 0 if the line touches the circle at this point. */
const touches = (line, circle, at) => [
  offCircle(circle, at),
  dot(unit(span(line)), sub(at, circle.center)),
  offLine(line, at),
];
const SIDES = { XSMALL: [-1, 0, 0], XLARGE: [1, 0, 0], YSMALL: [0, -1, 0], YLARGE: [0, 1, 0] };

const GIVEN = {
  p: "P=POINT/V(1),V(2)",
  q: "Q=POINT/V(3),V(4)",
  u: "U=POINT/V(5),V(6),V(7)",
  k: "K=LINE/V(5),V(6),V(7),V(8)",
  l: "L=LINE/V(9),V(10),V(11),V(12)",
  m: "M=LINE/V(1),V(4),V(13),V(14)",
  c: "C=CIRCLE/CENTER,V(13),V(14),0,RADIUS,5+ABS(V(15))",
  d: "D=CIRCLE/CENTER,V(16),V(17),0,RADIUS,5+ABS(V(18))",
  a: "A=VECTOR/V(1),V(2),V(3),V(4),V(5),V(6)",
  b: "B=VECTOR/V(7),V(8),V(9),V(10),V(11),V(12)",
  f: "F=PLANE/V(13),V(14),V(15),V(16),CENTER,P,CORNER,Q",
  g: "G=PLANE/V(17),V(18),V(9),V(10),CENTER,P,CORNER,Q",
  e: "E=ELLIPS/CENTER,Q,20+ABS(V(9)),10,V(10)",
};
const SIZE = 7;
const ANGLE = 40;
const EXTENT = "CENTER,P,CORNER,Q";

/** 0 on the ellipse, and the direction of its normal there. */
function onEllipse({ center, major, minor }, at) {
  const [x, y] = [major, minor].map((axis) => dot(sub(at, center), axis) / dot(axis, axis));
  return [
    x * x + y * y - 1,
    unit(add(...[major, minor].map((axis, index) => axis.map((each) => ([x, y][index] * each) / dot(axis, axis))))),
  ];
}

// Each gives values that must all be 0. `it` is what the statement made, and `side` the direction that SIDE names.
const PROPERTIES = {
  [`POINT/P,RTHETA,${SIZE},${ANGLE}`]: ({ it, p }) => [
    apart(it.at, p.at) - SIZE,
    degrees([1, 0, 0], sub(it.at, p.at)) - ANGLE,
  ],
  "POINT/P,DELTA,1,2,3": ({ it, p }) => sub(it.at, add(p.at, [1, 2, 3])),
  [`POINT/P,SIDE,${SIZE},K`]: ({ it, p, k, side }) => [
    apart(it.at, p.at) - SIZE,
    size(cross(sub(it.at, p.at), span(k))),
    atLeast(dot(sub(it.at, p.at), side)),
  ],
  "POINT/CENTER,C": ({ it, c }) => sub(it.at, c.center),
  [`POINT/C,ATANGL,${ANGLE}`]: ({ it, c }) => [offCircle(c, it.at), degrees([1, 0, 0], sub(it.at, c.center)) - ANGLE],
  "POINT/END,SIDE,K": ({ it, k, side }) => [
    offLine(k, it.at),
    dot(it.at, side) - Math.max(dot(k.start, side), dot(k.end, side)),
  ],
  "POINT/INTOF,K,L": ({ it, k, l }) => [offLine(k, it.at), offLine(l, it.at)],
  // The other crossing is this one mirrored in the diameter that is square to the line.
  "POINT/INTOF,SIDE,K,C": ({ it, k, c, side }) => [
    offLine(k, it.at),
    offCircle(c, it.at),
    atLeast(dot(sub(it.at, c.center), span(k)) * dot(span(k), side)),
  ],
  "POINT/INTOF,SIDE,C,D": ({ it, c, d, side }) => {
    const across = cross([0, 0, 1], sub(d.center, c.center));
    return [offCircle(c, it.at), offCircle(d, it.at), atLeast(dot(sub(it.at, c.center), across) * dot(across, side))];
  },
  "POINT/INTOF,SIDE,K,E": ({ it, k, e }) => [offLine(k, it.at), onEllipse(e, it.at)[0]],
  [`POINT/K,XVALUE,${SIZE}`]: ({ it, k }) => [offLine(k, it.at), it.at[0] - SIZE],
  "POINT/NOPROJ,P,K": ({ it, p, k }) => [offLine(k, it.at), dot(sub(it.at, p.at), span(k))],
  "POINT/NOPROJ,P,C": ({ it, p, c }) => [offCircle(c, it.at), apart(it.at, p.at) - Math.abs(offCircle(c, p.at))],
  "POINT/NOPROJ,P,E": ({ it, p, e }) => [onEllipse(e, it.at)[0], size(cross(onEllipse(e, it.at)[1], sub(it.at, p.at)))],
  [`POINT/BEARDS,P,NORTH,WEST,${ANGLE},${SIZE}`]: ({ it, p }) => [
    apart(it.at, p.at) - SIZE,
    degrees([0, 1, 0], sub(it.at, p.at)) - ANGLE,
  ],
  "POINT/CURVE,K,.3": ({ it, k }) => [offLine(k, it.at), apart(it.at, k.end) - 0.7 * size(span(k))],
  [`POINT/SPHRIC,${SIZE},V(1),V(2)`]: ({ it, v }) => [
    size(it.at) - SIZE,
    it.at[2] - SIZE * Math.cos((v[0] * Math.PI) / 180),
  ],
  "POINT/NORMAL,U,F": ({ it, u, f }) => [offPlane(f, it.at), size(cross(sub(it.at, u.at), f.normal))],
  "POINT/PIERCE,U,F,A": ({ it, u, f, a }) => [offPlane(f, it.at), size(cross(sub(it.at, u.at), unit(span(a))))],

  "LINE/P,U": ({ it, p, u }) => [apart(it.start, p.at), apart(it.end, u.at)],
  "LINE/P,HORIZ": ({ it, p }) => [offLine(it, p.at), span(it)[1]],
  "LINE/P,TANTO,SIDE,C": ({ it, p, c, side }) => {
    const across = cross([0, 0, 1], sub(c.center, p.at));
    return [
      apart(it.start, p.at),
      ...touches(it, c, it.end),
      atLeast(dot(sub(it.end, c.center), across) * dot(across, side)),
    ];
  },
  "LINE/P,TANTO,SIDE,E": ({ it, e }) => [onEllipse(e, it.end)[0], dot(onEllipse(e, it.end)[1], unit(span(it)))],
  "LINE/TANTO,SIDE,C,SIDE,D": ({ it, c, d }) => [
    ...touches(it, c, it.start),
    ...touches(it, d, it.end),
    atLeast(leftOf(it, c.center) * leftOf(it, d.center)),
  ],
  "LINE/TANTO,YLARGE,C,YSMALL,D": ({ it, c, d }) => [
    ...touches(it, c, it.start),
    ...touches(it, d, it.end),
    atLeast(-leftOf(it, c.center) * leftOf(it, d.center)),
  ],
  "LINE/TANTO,SIDE,C,XLARGE,D": ({ it, c, d }) => [...touches(it, c, it.start), ...touches(it, d, it.end)],
  [`LINE/P,ATANGL,${ANGLE},K,DISTNC,${SIZE}`]: ({ it, p, k }) => [
    apart(it.start, p.at),
    size(span(it)) - SIZE,
    degrees(span(k), span(it)) - ANGLE,
  ],
  "LINE/P,PARLEL,K": ({ it, p, k }) => [offLine(it, p.at), size(cross(span(it), span(k)))],
  "LINE/P,PERPTO,K": ({ it, p, k }) => [offLine(it, p.at), dot(span(it), span(k))],
  [`LINE/PARLEL,K,SIDE,${SIZE}`]: ({ it, k, side }) => [
    offLine(k, it.start) - SIZE,
    offLine(k, it.end) - SIZE,
    atLeast(dot(sub(it.start, k.start), side)),
  ],
  "LINE/TANTO,SIDE,C,PARLEL,K": ({ it, c, k, side }) => [
    offLine(it, c.center) - c.radius,
    size(cross(span(it), span(k))),
    atLeast(dot(add(it.start, it.end), side) / 2 - dot(c.center, side)),
  ],
  "LINE/TANTO,SIDE,C,PERPTO,K": ({ it, c, k }) => [offLine(it, c.center) - c.radius, dot(span(it), span(k))],
  "LINE/END,SIDE,K,SIDE,L": ({ it, k, l }) => [
    Math.min(apart(it.start, k.start), apart(it.start, k.end)),
    offLine(l, it.end),
  ],
  [`CHAMFR/SIDE,K,YLARGE,L,${SIZE},20`]: ({ it, k, l, side }) => {
    const out = unit(span(k)).map((each) => each * Math.sign(dot(span(k), side)));
    const corner = sub(
      it.start,
      out.map((each) => each * SIZE),
    );
    return [
      offLine(k, it.start),
      offLine(l, it.end),
      offLine(l, corner),
      Math.abs(degrees(out, span(it))) - 160,
      atLeast(it.end[1] - corner[1]),
    ];
  },

  "CIRCLE/CENTER,P,Q": ({ it, p, q }) => [apart(it.center, p.at), offCircle(it, q.at)],
  "CIRCLE/CENTER,P,TANTO,K": ({ it, k }) => [offLine(k, it.center) - it.radius],
  "CIRCLE/CENTER,P,TANTO,LARGE,C": ({ it, c }) => [apart(it.center, c.center) + c.radius - it.radius],
  "CIRCLE/CENTER,P,TANTO,SMALL,C": ({ it, c }) => [Math.abs(offCircle(c, it.center)) - it.radius],
  "CIRCLE/P,Q,U": ({ it, p, q, u }) => [
    ...[p, q, u].map(({ at }) => offCircle(it, at)),
    atLeast(dot(cross(sub(q.at, it.start), sub(it.end, q.at)), it.normal)),
  ],
  "CIRCLE/C,GOANG,V(1),ENDANG,V(2)+180": ({ it, c, v }) => [
    offCircle(c, it.start),
    turnOff(degrees([1, 0, 0], sub(it.end, c.center)) - v[1] - 180),
  ],
  "CIRCLE/K,L,M": ({ it, k, l, m }) => {
    // Inside the triangle, the three normals towards the centre do not all point into one half-plane.
    const [a, b, c] = [k, l, m].map((line) =>
      unit(span(line)).map((each) => each * Math.sign(leftOf(line, it.center))),
    );
    const turns = [cross(a, b)[2], cross(b, c)[2], cross(c, a)[2]];
    return [
      ...[k, l, m].map((line) => offLine(line, it.center) - it.radius),
      atLeast(turns[0] * turns[1]),
      atLeast(turns[1] * turns[2]),
    ];
  },
  "CIRCLE/NORMAL,P,U": ({ it, u }) => [offCircle(it, u.at), it.normal[2], dot(it.normal, sub(u.at, it.center))],
  [`FILLET/V(1),V(2),K,L,RADIUS,${SIZE}`]: ({ it, k, l, v }) => [
    ...touches(k, it, it.start),
    ...touches(l, it, it.end),
    ...[k, l].map((line) => atLeast(leftOf(line, it.center) * leftOf(line, [v[0], v[1], 0]))),
  ],
  [`FILLET/SIDE,K,YLARGE,L,RADIUS,${SIZE}`]: ({ it, k, l }) => [...touches(k, it, it.start), ...touches(l, it, it.end)],
  [`FILLET/V(1),V(2),K,L,RADIUS,${SIZE},TRIM`]: ({ it, k, l }) => [
    Math.min(apart(k.start, it.start), apart(k.end, it.start)),
    Math.min(apart(l.start, it.end), apart(l.end, it.end)),
  ],
  [`FILLET/V(1),V(2),K,C,RADIUS,${SIZE}`]: ({ it, k, c }) => [
    ...touches(k, it, it.start),
    offCircle(c, it.end),
    size(cross(unit(sub(it.end, c.center)), sub(it.end, it.center))),
  ],
  "FILLET/V(1),V(2),C,D,RADIUS,30": ({ it, c, d }) =>
    [
      [c, it.start],
      [d, it.end],
    ].flatMap(([circle, at]) => [offCircle(circle, at), size(cross(unit(sub(at, circle.center)), sub(at, it.center)))]),
  "TRIME/K,L,V(1),V(2)": ({ k, l }) => [Math.min(offLine(l, k.start), offLine(l, k.end))],
  [`STRING/P,Q,CCW,${SIZE},${ANGLE}`]: ({ it, p, q }) => [
    ...touches({ start: p.at, end: q.at }, it, it.start),
    degrees(sub(it.start, it.center), sub(it.end, it.center)) - ANGLE,
  ],
  "MIRROR/K,P": ({ it, p, k }) => [leftOf(k, it.at) + leftOf(k, p.at), dot(sub(it.at, p.at), span(k))],
  [`ARRAY/C,CIRC,P,RADIUS,${SIZE},NUMBER,9`]: ({ it, p, c }) => [
    it.radius - c.radius,
    apart(it.center, p.at) - SIZE,
    degrees([1, 0, 0], sub(it.center, p.at)) + 40,
  ],
  "ARRAY/K,RECT,P,DELTAX,3,DELTAY,4,NUMBRX,2,NUMBRY,2,TILTAN,V(3)": ({ it, p, k, v }) => [
    apart(it.start, p.at) - 5,
    degrees(span(k), span(it)) - v[2],
  ],

  "VECTOR/A,B": ({ it, a, b }) => [
    dot(unit(span(it)), span(a)),
    dot(unit(span(it)), span(b)),
    atLeast(dot(cross(span(a), span(b)), span(it))),
  ],
  "VECTOR/UNIT,A": ({ it, a }) => [size(span(it)) - 1, dot(span(it), span(a)) - size(span(a))],
  "VECTOR/VECSUM,A,B": ({ it, a, b }) => sub(sub(span(it), span(a)), span(b)),
  "VECTOR/DIFFER,A,B": ({ it, a, b }) => sub(add(span(it), span(b)), span(a)),
  "VECTOR/INTOF,F,G": ({ it, f, g }) => [f, g].flatMap((plane) => [offPlane(plane, it.start), offPlane(plane, it.end)]),
  [`VECTOR/P,K,ATANGL,${ANGLE},LENGTH,${SIZE}`]: ({ it, k }) => [
    degrees(span(k), span(it)) - ANGLE,
    size(span(it)) - SIZE,
  ],
  [`PLANE/POINTS,P,Q,U,${EXTENT}`]: ({ it, p, q, u }) => [p, q, u].map(({ at }) => offPlane(it, at)),
  [`PLANE/U,PARLEL,F,${EXTENT}`]: ({ it, u, f }) => [offPlane(it, u.at), size(cross(it.normal, f.normal))],
  [`PLANE/PARLEL,F,DISTNC,${SIZE},${EXTENT}`]: ({ it, f }) => [
    offPlane(
      f,
      it.normal.map((each) => each * it.offset),
    ) - SIZE,
  ],
  [`PLANE/U,PERPTO,A,${EXTENT}`]: ({ it, u, a }) => [offPlane(it, u.at), size(cross(it.normal, span(a)))],
  [`PLANE/POINTS,P,U,PERPTO,F,${EXTENT}`]: ({ it, p, u, f }) => [
    offPlane(it, p.at),
    offPlane(it, u.at),
    dot(it.normal, f.normal),
  ],
  [`PLANE/PERPTO,F,G,U,${EXTENT}`]: ({ it, u, f, g }) => [
    offPlane(it, u.at),
    dot(it.normal, f.normal),
    dot(it.normal, g.normal),
  ],
  [`PLANE/K,L,${EXTENT}`]: ({ it, k, l }) => [k.start, k.end, l.start].map((at) => offPlane(it, at)),

  // A parabola's points are as far from its focus as from its directrix, and a hyperbola's differ by 2a from its foci.
  "H=PARABO/CENTER,P,3,0,20,-20 ; POINT/INTOF,SIDE,K,H": ({ it, p }) => [
    apart(it.at, add(p.at, [3, 0, 0])) - (it.at[0] - p.at[0] + 3),
  ],
  "H=HYPERB/CENTER,P,3,4,0 ; POINT/INTOF,SIDE,K,H": ({ it, p }) => [
    apart(it.at, add(p.at, [-8, 0, 0])) - apart(it.at, add(p.at, [2, 0, 0])) - 6,
  ],
  "H=GCONIC/2,1,3,V(1),V(2),-900 ; POINT/INTOF,SIDE,K,H": ({
    it: {
      at: [x, y],
    },
    v,
  }) => [2 * x * x + x * y + 3 * y * y + v[0] * x + v[1] * y - 900],
  "SPLINE/-60,V(1)/5,-20,V(2)/5,20,V(3)/5,60,V(4)/5": ({ it: { controls: at }, v }) =>
    [3, 6].flatMap((knot) => [
      at[knot][1] - v[knot / 3] / 5,
      degrees(sub(at[knot], at[knot - 1]), sub(at[knot + 1], at[knot])),
    ]),
};

const COUNT = 18;
const SAMPLES = fc.sample(
  fc.noBias(
    fc.array(
      fc.integer({ min: -4000, max: 4000 }).map((each) => each / 100),
      { minLength: COUNT, maxLength: COUNT },
    ),
  ),
  { seed: 4, numRuns: 60 },
);

test.for(Object.entries(PROPERTIES))("%s", async ([pattern, property]) => {
  const uses = (text) => Object.keys(GIVEN).filter((name) => new RegExp(`[/,]${name.toUpperCase()}\\b`).test(text));
  const names = uses([pattern, ...uses(pattern).map((name) => GIVEN[name].slice(2))].join(" "));
  let solved = 0;
  for (const [word, side] of Object.entries(SIDES).slice(0, pattern.includes("SIDE") ? 4 : 1)) {
    const asking = `REAL/V(${COUNT}) ; FOR I=1, UNTIL ${COUNT} ; PARAMS/'V',1,'V',W,S ; V(I)=W ; EOFI`;
    const source = {
      name: "t.gpl",
      text: gpl([asking, ...names.map((name) => GIVEN[name]), pattern.replaceAll("SIDE", word)].join(" ; ")),
    };
    const ncl = await convert(source, { from: "gpl", to: "ncl", units: "mm" });
    expect(ncl.status).toBe(names.includes("e") || /^H=|SPLINE/.test(pattern) ? "incomplete" : "done");
    const programs = [await load(source, { from: "gpl" })];
    if (ncl.status === "done") programs.push(await load({ name: "t.pp", text: ncl.text }, { from: "ncl" }));
    for (const v of SAMPLES) {
      const results = programs.map((program) => runSubject(program, { answers: v }));
      if (results[0].diagnostics.length > 0) continue;
      solved++;
      for (const { drawing, diagnostics } of results) {
        expect(diagnostics, `${word} ${v.join()}`).toEqual([]);
        const given = Object.fromEntries(names.map((name, at) => [name, drawing.entities[at]]));
        const faults = property({ ...given, it: drawing.entities.at(-1), side, v });
        expect(faults, `${word} ${v.join()}`).toEqual(faults.map(() => expect.closeTo(0, 5)));
      }
    }
  }
  expect(solved).toBeGreaterThan(10);
});
