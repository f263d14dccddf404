// Chapter 6, and the words that go to the post-processor.
import { ANYTHING, formsOf, type NclForm, passing, reported, TURN } from "./parts.ts";

/** These go to the post-processor as they are, and do not change the tool path. */
export const POST_WORDS =
  `AIR ALIGN AUXFUN BREAK CHECK CHUCK CLAMP CLDIST CLEARP CLRSRF COOLNT COUPLE CUTCOM CYCLE DEBUGG DELAY
  END GOHOME HEAD INTCOD LEADER LETDIR LETORG LETSIZ LIMIT LINTOL LOAD LOADTL LPRINT MACHIN MAXDPM MCHTOL MDEND MODE OPSKIP
  OPSTOP ORIGIN OVPLOT PEN PENDWN PENUP PITCH PIVOTZ PLABEL PLUNGE POD POSITN POSMAP POSTN PPLOT PPTOL PREFUN PROBE RESET
  RETRCT REWIND ROTABL ROTATE ROTHED SAFETY SELCTL SELECT SEQNO SLOWDN SMOOTH SPINDL STOP THREAD TMARK TOOLNO TRANS TURRET
  UNLOAD USONIC VACUUM WIRE`.split(/\s+/);

export const WAYS: Readonly<Record<string, string>> = {
  GOFWD: "forward",
  GOBACK: "back",
  GOLFT: "left",
  GORGT: "right",
};

const FEED = "?feed motion.setFeed(feed)";
const TARGET = "<x,y/<x,y,z/to:point>[,<i,j,k/axis:vector>][,feed]>";
const TARGET_FIRST = `${FEED}; ?i motion.setAxis([i, j, k]); ?axis motion.setAxis(axis)`;
const STOP = "[relation=TO|ON|PAST|TANTO:tangent,][nth,INTOF,]check:geometry";
const NUMBERS = "<a[,THRU,b]>+";
const numbers = (stars: string): string => `[${stars}when(b, [a, b]) | a]`;
const route = (avoid: string, chosen: string): string =>
  `motion.goThrough(pattern, {backwards: INVERS, keepNumbers: CONST, lift, avoid: ${numbers(avoid)}, only: when(RETAIN, ${numbers(chosen)}), without: when(OMIT, ${numbers(chosen)})})`;
const direction = (name: string): string => `<${name}I,${name}J,${name}K/${name}:vector>`;
const post = (word: string): string => `motion.post("${word}", [values])`;

const contouring = Object.entries(WAYS).flatMap(([word, way]) => {
  const go = `motion.go${way[0]!.toUpperCase()}${way.slice(1)}`;
  return [
    ...formsOf(word, [
      ["drive:geometry[,feed]", `${FEED}; ${go}(drive)`],
      [`drive:geometry,${STOP}[,feed]`, `${FEED}; ${go}(drive, asWord(relation) | "to", check, nth)`],
      [`drive:geometry,<${STOP},label:label>+`, "branchingMove"],
    ]),
    ...reported(word, "PSTAN and NEARPT are not supported", `before:any...,PSTAN|NEARPT,${ANYTHING}`),
  ];
});

export const MOTION: NclForm[] = [
  ...formsOf("FROM", [[TARGET, `${TARGET_FIRST}; motion.from(to | [x, y, z])`]]),
  ...formsOf("GOTO", [
    [TARGET, `${TARGET_FIRST}; motion.goTo(to | [x, y, z])`],
    [`pattern:pattern[,INVERS][,CONST][,AVOID,lift,${NUMBERS}][,RETAIN|OMIT,${NUMBERS}]`, route("*", "**")],
    [`pattern:pattern[,INVERS][,CONST],RETAIN|OMIT,${NUMBERS},AVOID,lift,${NUMBERS}`, route("**", "*")],
  ]),
  ...formsOf("GODLTA", [
    ["<dx,dy,dz/by/by:vector>[,feed]", `${FEED}; motion.goBy(by | [dx, dy, dz])`],
    ["plane:plane[,feed]", `${FEED}; motion.goToPlane(plane)`],
  ]),
  ...formsOf("GO", [
    [
      "[one=TO|ON|PAST,]drive:geometry[,<NOPS/[<TO/tip=ON>,]part:geometry>[,[other=TO|ON|PAST,]check:geometry]][,feed]",
      `${FEED}; ?NOPS motion.ignorePartSurface(); ?part motion.setPartSurface(part); ?tip motion.putTipOnNext(); motion.start(asWord(one) | "to", drive, when(check, asWord(other) | "to"), check)`,
    ],
  ]),
  ...contouring,
  ...formsOf("INDIRP", [["<x,y,z/to:point>", "motion.aimAt(to | [x, y, z])"]]),
  ...formsOf("INDIRV", [["<i,j,k/way:vector>", "motion.aim(way | [i, j, k])"]]),
  ...formsOf("SRFVCT", [
    [
      `<${direction("drive")}/gap:empty>[,${direction("check")}]`,
      "motion.lookAt({drive: drive | [driveI, driveJ, driveK], check: check | [checkI, checkJ, checkK]})",
    ],
  ]),
  ...formsOf("TLLFT", [["", 'motion.keep("left")']]),
  ...formsOf("TLRGT", [["", 'motion.keep("right")']]),
  ...formsOf("TLON", [["", 'motion.keep("on")']]),
  ...formsOf("TLONPS", [["", "motion.setTipOnPartSurface(true)"]]),
  ...formsOf("TLOFPS", [["", "motion.setTipOnPartSurface(false)"]]),
  ...formsOf("PSIS", [["surface:geometry", "motion.setPartSurface(surface)"]]),
  ...formsOf("AUTOPS", [["", "motion.setPartSurface()"]]),
  ...formsOf("NOPS", [["", "motion.ignorePartSurface()"]]),
  ...formsOf("RAPID", [["", "motion.rapid()"]]),
  ...formsOf("FEDRAT", [
    ["[IPM|MMPM,]feed[,IPM|MMPM]", "motion.setFeed(feed)"],
    ["<feed,IPR|MMPR/IPR|MMPR,feed>", 'motion.setFeed(feed, "revolution")'],
  ]),
  ...reported("FEDRAT", "secondary feed rates are not supported", `AT|OUT,${ANYTHING}`),
  ...formsOf("CUTTER", [["size...", "motion.setCutter([size])"]]),
  ...passing("CUTTER", `DISPLY|PROFIL,${ANYTHING}`),
  ...reported(
    "CUTTER",
    "only a mill that is given by its sizes is supported",
    `PSEUDO|BLADE|LATHE|TOOL|READ,${ANYTHING}`,
  ),
  ...formsOf("TLAXIS", [["<i,j,k/axis:vector>", "motion.setAxis(axis | [i, j, k])"]]),
  ...passing("TLAXIS", "<SAME/one>"),
  ...reported("TLAXIS", "only a fixed tool axis is supported"),
  ...formsOf("MULTAX", [["[on=ON|OFF]", "motion.setMultiAxis(on | true)"]]),
  ...formsOf("THICK", [["<OFF/stock...>", "motion.setThickness([stock] | [0])"]]),
  ...Object.entries({ TOLER: "tolerance", MAXDP: "stepLimit", NUMPTS: "pointLimit", MAXANG: "angleLimit" }).flatMap(
    ([word, setting]) => formsOf(word, [[`value...,${ANYTHING}`, `motion.setLimit("${setting}", [value])`]]),
  ),
  ...formsOf("CUT", [["", "motion.resume(true)"]]),
  ...formsOf("DNTCUT", [
    ["", "motion.suspend()"],
    ["NOMORE", "motion.resume(false)"],
  ]),
  ...formsOf("TRACUT", [["[which=LAST,]<matrix:matrix/NOMORE>", 'motion.transform(which | "first", matrix)']]),
  ...formsOf("INDEX", [
    ["number", "motion.startSection(number)"],
    ["number,NOMORE", "motion.endSection(number)"],
  ]),
  ...formsOf("COPY", [
    [
      `number[,<SAME/MODIFY,matrix:matrix/TRANSL,dx,dy,dz/${TURN}>][,count]`,
      "motion.copySection(number, count | 1, matrix | [dx, dy, dz] | {about, angle})",
    ],
  ]),
  ...formsOf("SET", [
    ["MODE,CIRCUL[,code]", "motion.setCircular(true)"],
    ["MODE,LINEAR", "motion.setCircular(false)"],
  ]),
  ...[...POST_WORDS, "SET"].flatMap((word) => formsOf(word, [["[values:value...]", post(word)]])),
  ...passing("GOUGCK TRALST SEQUNC POKMOD VMPMOD CLPRNT NOPOST INTOL OUTTOL"),
  ...passing("CONTCT REVERS", "OFF"),
  ...reported("CONTCT GOUP GODOWN", "it drives along a wall that is not upright"),
  ...reported("REVERS", "a tool path that is written backwards is not supported", "ON"),
  ...reported(
    "FMILL GOFWDA POCKET PROFIL RMILL SMILL PMILL VMPOCK SCRUB LATHE",
    "automatic milling and turning need NCL itself",
  ),
  ...reported(
    "GENPTS CHKPTS ARCSLP PODDEF PODPTS",
    "it rests on how NCL divides a move into points, which the manual does not give",
  ),
];
