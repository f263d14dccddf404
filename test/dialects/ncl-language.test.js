import { expect, test } from "vitest";
import { convert, parse, run, verify } from "../../src/index.ts";
import { described, everywhere, expectShapes, runNcl } from "../support/ncl.js";
import { complaints, folderWith, lines, problems } from "../support/programs.js";

/** Each value is shown as the x of a point. */
const expectValues = (text, expected, options) => {
  const shown = Object.keys(expected).map((each, at) => `POINT/${each},${at},99`);
  return everywhere(
    `${text} ; ${shown.join(" ; ")}`,
    ({ entities }, which) => {
      const values = entities.filter(({ at }) => at?.[2] === 99).map(({ at }) => Number(at[0].toFixed(4)));
      expect(Object.fromEntries(Object.keys(expected).map((each, at) => [each, values[at]])), which).toEqual(expected);
    },
    options,
  );
};

const BOTH = { targets: ["ts", "gpl"] };

test("arithmetic and its functions", () =>
  expectValues(
    "A=(1 'GT' 2) ; B=(A-3 'LE' 4)",
    {
      "2**3**2": 64,
      "3*-2": -6,
      "10'30^36": 10.51,
      A: -1,
      B: 1,
      "MAX1F(2.62,4,3.125)": 4,
      "MIN1F(4.125,2,8)": 2,
      "SIGNF(3,-2)": -3,
      "CBRTF(-27)": -3,
      "LOG(EXPF(2))": 2,
      "LOG10F(1000)": 3,
      "INT(-2.7)": -2,
      "NINT(2.6)": 3,
      "ATAN2(-5,1)": -78.6901,
      "SQRT(ABS(-16))": 4,
    },
    BOTH,
  ));

test("types, counts and word numbers", () =>
  expectValues(
    'N1=-1 ; N2=1.01 ; C=CIRCLE/1,2,1 ; N=PATERN/ARC,C,0,90,CCLW,12 ; D=DATA/"text",GOTO,1,2 ; T=D[1] ; A(10)=1 ; CUTTER/.5,.25 ; THICK/.1,.2',
    {
      "TYPE(N1)": 1,
      "TYPE(N2)": 2,
      "TYPE(C)": 11,
      "TYPE(N)": 24,
      "TYPE(D[1])": 4,
      "TYPE(T)": 28,
      "TYPE(NOBODY)": 5,
      "NUM(N)": 12,
      "NUM(D)": 4,
      "NUM(A)": 10,
      "VOCABF(LOADTL)": 1055,
      "VOCABF(N1)": 0,
      "CAN(CUTTER,2)": 0.25,
      "CAN(THICK,7)": 0.2,
      "CAN(UNITS,1)": 1,
    },
  ));

test("searches ignore case until *SET/CASE", () =>
  expectValues(
    'T="one loop, two Loop" ; A=FINDEX(T,"LOOP") ; B=RINDEX(T,"loop") ; C=STRCMP(T[5:8],"LOOP") ; *SET/CASE',
    {
      A: 5,
      B: 15,
      C: 1,
      'FINDEX(T,"Loop")': 15,
      'RINDEX(T,"loop")': 5,
      'STRCMP(T[5:8],"LOOP")': -1,
      "LNTH(T[15:99])": 4,
      "LNTH(T[9:3])": 0,
    },
  ));

test.each([
  ['FORMAT("%10.2f|%-8.2f|%+010.2f",A,A,A)', "    123.46|123.46  |+000123.46"],
  ['FORMAT("%1.6f %4.3f %.0f%%",A,.125,2.5)', "123.456000 .125 3%"],
  ['FORMAT("%5s|%-5s|","ab","cd")', "   ab|cd   |"],
  ['"ABCDEFG"[3:5] & TEXTF(unknown1) & "6"""', 'CDEUNKNOWN16"'],
])("%s is %j", (text, expected) =>
  everywhere(`A=123.456 ; T=${text} ; PPRINT <@T>`, ({ messages }) => expect(messages).toEqual([`<${expected}>`])),
);

test("an @ gives four decimals, or six after FORMAT/LONG", () =>
  everywhere("D=1.25 ; INSERT X@D @NONE ; FORMAT/LONG ; INSERT X@D", ({ postWords }) =>
    expect(postWords.map(({ text }) => text)).toEqual(["INSERT X1.2500 @NONE", "INSERT X1.250000"]),
  ));

test.each([
  ["a DO stops on its limit", "N=0 ; DO/1,I=1,10 ; 1: N=N+I", { N: 55, I: 10 }],
  ["a DO runs once against its direction", "N=0 ; DO/1,I=5,1 ; 1: N=N+1", { N: 1, I: 5 }],
  ["a DO in fractions", "N=0 ; DO/1,X=1.5,4.5,INCR,1.5 ; DO/1,Y=1,2 ; 1: N=N+X*Y", { N: 27, X: 4.5 }],
  ["a DO with a step that is worked out", "S=-3 ; N=0 ; DO/1,I=9,1,INCR,S ; 1: N=N+1", { N: 3, I: 3 }],
  ["a body that moves the counter and the limit", "L=6 ; N=0 ; DO/1,I=1,L ; I=I+1 ; L=0 ; 1: N=N+1", { N: 3 }],
  ["UNDO", "DO/1,I=1,9 ; IF (I*I 'GT' 20) UNDO ; 1: CONTIN", { I: 5 }],
  ["IFTOL", "A=0 ; B=0 ; IFTOL/.02 ; IF (1.01 'EQ' 1) A=1 ; IF (1.01 'GT' 1) B=1", { A: 1, B: 0 }],
  ["AND and OR from the left", "A=0 ; IF (1 'EQ' 1 'OR' 1 'EQ' 2 'AND' 1 'EQ' 2) A=1", { A: 0 }],
  ["an IF governs its whole line", "A=0\nB=0\nIF (A 'GT' 0) A=5;B=5", { A: 0, B: 0 }],
  ["a scalar as a condition", "F=(1 'GT' 2) ; A=0 ; IF (F) A=1 ; IF (NOBODY) A=2", { A: 0 }],
  ["a text as a label", 'T="TWO" ; LOOPST ; JUMPTO/T ; ONE: A=1 ; JUMPTO/OUT1 ; TWO: A=2 ; OUT1: LOOPND', { A: 2 }],
  [
    "a parameter is the caller's name",
    "M=MACRO/P ; P=P+1 ; G=G*10 ; TERMAC ; G=1 ; H=1 ; CALL/M,P=G ; CALL/M,P=H ; CALL/M,P=7",
    { G: 2000, H: 2 },
  ],
  ["two parameters for one name", "M=MACRO/P,Q ; P=P+1 ; R=Q ; TERMAC ; G=1 ; CALL/M,P=G,Q=G", { R: 2 }],
  [
    "an array as an argument",
    "M=MACRO/P,K ; P(K)=K*K ; TERMAC ; CALL/M,P=A,K=2 ; CALL/M,P=A,K=3",
    { "A(2)+A(3)": 13, "NUM(A)": 3 },
  ],
  ["an element as an argument", "M=MACRO/P ; I=9 ; P=5 ; TERMAC ; I=2 ; CALL/M,P=A(I)", { "A(2)": 5 }],
  [
    "a word as an argument",
    "M=MACRO/S=OMIT ; IF (VOCABF(S) 'NE' VOCABF(OMIT)) N=N+1 ; TERMAC ; N=0 ; CALL/M ; CALL/M,S=LEFT",
    { N: 1 },
  ],
  ["local names", "M=MACRO ; #A=2 ; B=#A*A ; TERMAC ; A=5 ; CALL/M", { A: 5, B: 10 }],
  ["DATA", "K=4 ; D=DATA/3,K,6 ; K=0 ; REVERS/D ; OBTAIN/D,A,B", { A: 6, B: 4, "D[3]": 3 }],
  ["SYN and RENAME", "SYN/ROOT,SQRT ; A=ROOT(9) ; RENAME/A,B", { B: 3, "TYPE(A)": 5 }],
  ["braces", 'T="2,3" ; U="{T}" ; S="A=MAX1F({U})" ; {S}', { A: 3 }],
])("%s", (_, text, expected) => expectValues(text, expected, BOTH));

test.each([
  [
    "automatic names",
    "POINT/0,0 ; PT2=POINT/1,0 ; POINT/2,2 ; LINE/PT1,PT3 ; REMOVE/PT1,THRU,PT3",
    ["line 0 0 0 2 2 0"],
  ],
  ["DEFNAM", "DEFNAM/POINT,SPOT,INDEX ; POINT/1,1 ; POINT/2,2 ; REMOVE/SPOT(1)", ["point 2 2 0"]],
  ["*SET for a number", "*SET/PT,7 ; POINT/1,1 ; POINT/PT7,1 ; REMOVE/PT7", ["point 2 1 0"]],
  ["CANON in a loop", "CANON/ON ; P=POINT/0,0 ; DO/1,I=1,3 ; 1: P=POINT/P,I", ["point 6 0 0"]],
  [
    "a macro that changes its argument",
    "M=MACRO/E ; MOVE/E,(MATRIX/TRANSL,1,0) ; TERMAC ; P=POINT/0,0 ; CALL/M,E=P ; CALL/M,E=P ; POINT/P,0,1",
    ["point 2 0 0", "point 2 1 0"],
  ],
  [
    "a name that may be missing",
    "PROMPT/N,1,\"N\" ; IF (N 'GT' 5) P=POINT/1,1 ; IF (P) Q=POINT/2,2 ; POINT/3,3",
    ["point 3 3 0"],
  ],
  [
    "a text that holds one of two words",
    'PROMPT/N,1,"N" ; T="XSMALL" ; IF (N \'GT\' 0) T="XLARGE" ; POINT/T,ENDPT,(LINE/1,0,5,0)',
    ["point 5 0 0"],
  ],
  [
    "an element of either kind",
    'PROMPT/N,2,"N" ; E(1)=LINE/0,0,4,0 ; E(2)=CIRCLE/0,0,2 ; POINT/XLARGE,INTOF,E(N),(CIRCLE/2,-2,2) ; REMOVE/E',
    ["point 2 0 0"],
  ],
])("%s", (_, text, expected) => expectShapes(text, expected, BOTH));

test("ON/ERROR catches one failed construction", () =>
  expectShapes(
    `PROMPT/Y,0,"Slope" ; A=LINE/0,0,1,0 ; B=LINE/0,1,1,1+Y ; LOOPST ; ON/ERROR,THEN,MISS,NOWARN
     P=POINT/INTOF,A,B ; JUMPTO/DONE ; MISS: Q=POINT/9,9 ; DONE: LOOPND ; REMOVE/A,B`,
    ["point 9 9 0"],
  ));

test("included files, a macro's own file and a table of rows", () =>
  expectShapes(
    'includ/lib\\SETUP.inc ; ROW=DATA/"rows.csv",N ; DO/1,I=1,N ; OBTAIN/ROW(I),X,R ; CALL/HOLE ; 1: CONTIN',
    ["circle 1 7 0 2", "circle 5 7 0 3"],
    {
      files: { "Lib/setup.inc": "Y=7\n", "hole.mac": "HOLE=MACRO\nCIRCLE/X,Y,R\nTERMAC\n", "rows.csv": "1,2\n5\t3\n" },
      targets: ["ts", "gpl", "ncl"],
    },
  ));

test("a missing file and one that includes itself are errors at their line", async () => {
  expect(await complaints("A=1\nINCLUD/gone.pp\n", "ncl")).toEqual(["2 MISSING_FILE the file gone.pp was not found"]);
  expect(await complaints("INCLUD/a.pp\n", "ncl", { "a.pp": "\nREAD/2,a.pp\n" })).toEqual([
    "2 STRUCTURE the file a.pp includes itself",
  ]);
});

test.each([
  ["WIDGET/1,(2,[", /WIDGET/],
  ["FMILL/A,PASS,8", /FMILL.*automatic/],
  ["LOADU/C:\\parts\\old.u", /LOADU/],
  ["*SYSTEM/del *.*", /no process/],
])("%s is one reported statement, and stays as it is in NCL", async (statement, reason) => {
  const text = `POINT/1,1\n${statement}\nPOINT/2,2\n`;
  const { drawing, diagnostics } = await runNcl(text);
  expect(drawing.entities).toHaveLength(2);
  expect(diagnostics).toMatchObject([{ code: "NOT_RUN", line: 2, message: expect.stringMatching(reason) }]);
  expect(await convert({ name: "a.pp", text }, { to: "ncl" })).toMatchObject({ status: "incomplete", text });
  expect(problems(await convert({ name: "a.pp", text }, { to: "ts" }))).toMatchObject([
    { code: "UNTRANSLATED", line: 2 },
  ]);
});

test("braces whose text only a run knows are reported, and never guessed", async () => {
  const text = lines('PROMPT/N,1,"N" ; T="1234"[1:N] ; POINT/{T},0');
  expect((await runNcl(text, { answers: [3] })).drawing.entities.map(described)).toEqual(["point 123 0 0"]);
  expect(problems(await convert({ name: "a.pp", text }, { to: "ts" }))).toMatchObject([{ line: 3 }]);
  expect((await runNcl('T="{T}{T}" ; {T}')).diagnostics).toMatchObject([{ code: "RUN_FAILED", line: 2 }]);
});

test("a macro becomes one function, with the comments above it", async () => {
  const text = lines(
    "$$ A bored boss ; BOSS=MACRO/X,R=1,RIM ; RIM=CIRCLE/X,0,R ; TERMAC ; CALL/BOSS,X=0,RIM=A ; CALL/BOSS,X=9,R=2,RIM=B ; LINE/LEFT,TANTO,A,LEFT,TANTO,B",
  );
  const converted = (await convert({ name: "a.pp", text }, { to: "ts" })).text;
  expect(converted).toContain("/** A bored boss */\nfunction boss(cad: Cad, x: number, r: number): Ref {");
  expect(converted).toContain("const b = boss(cad, 9, 2);");
});

test("APT cards, with names that only NCL reserves", async () => {
  const cards = [
    "PARTNO OLD DECK",
    "NOPOST",
    "CLPRNT",
    "INTOL/.001",
    "PT=POINT/3,SQRTF(16)",
    "CI=CIRCLE/CENTER,PT,RADIUS,2",
    "FROM/0,0,1",
    "GOTO/PT",
    "FINI",
  ];
  const folder = folderWith({
    "deck.txt": cards.map((card, at) => `${card.padEnd(72)}DECK${String(at).padStart(3, "0")}0\n`).join(""),
  });
  const deck = `${folder}/deck.txt`;
  expect(await parse(deck)).toMatchObject({ dialect: "apt", status: "done" });
  expect((await run(deck)).drawing.entities.map(described)).toEqual(["point 3 4 0", "circle 3 4 0 2"]);
  for (const to of ["ncl", "ts"])
    expect((await verify(deck, { name: `new.${to}`, text: (await convert(deck, { to })).text }, { to })).verdict).toBe(
      "identical",
    );
});
