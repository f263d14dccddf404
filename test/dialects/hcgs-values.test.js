import { describe, test } from "vitest";
import { circle, dot, expectDraws, expectFails, macro, note } from "../support/programs.js";

// Each operand is asked for, so that the target has to compute what the converter could otherwise fold.
describe("numbers", () => {
  test.each([
    ["2+a*4", 3, 14],
    ["(2+a)*4", 3, 20],
    ["10-a-2", 3, 5],
    ["12/a/2", 3, 2],
    ["2^a^2", 3, 512],
    ["-a^2", 3, -9],
    ["ABS(a)", -2.5, 2.5],
    ["SQR(a)", 3, 9],
    ["SQRT(a)", 6.25, 2.5],
    ["SIN(a)", 30, 0.5],
    ["COS(a)", 120, -0.5],
    ["TAN(a)", 45, 1],
    ["ASIN(a)", 0.5, 30],
    ["ACOS(a)", -0.5, 120],
    ["ATAN(a)", -1, -45],
    ["SINH(LOG(a))", 2, 0.75],
    ["COSH(LOG(a))", 2, 1.25],
    ["TANH(LOG(a))", 2, 0.6],
    ["EXP(a)", 1, 2.718282],
    ["LOG10(a)", 1000, 3],
    ["ARC(a)", 180, 3.141593],
    ["GRD(a)", 1, 57.29578],
    ["AINT(a)", -2.7, -2],
    ["NINT(a)", -2.5, -3],
    ["NINT(a)", 2.4, 2],
    ["SIG(a)", -7, -1],
    ["SIG(a)", 0, 0],
    ["a*0.000000000001*1000000000000", 7, 7],
  ])("%s at %d is %d", (formula, a, value) =>
    expectDraws(macro(`VAR %a ; %r:=${formula} ; ${dot("r")}`), [`point ${value} 0`], { answers: [a] }),
  );

  test.each([
    ["1/a", 0],
    ["SQRT(a)", -1],
    ["LOG(a)", 0],
    ["ASIN(a)", 2],
  ])("%s at %d fails, and gives no NaN", (formula, a) =>
    expectFails(macro(`VAR %a ; %r:=${formula} ; ${dot("r")}`), { answers: [a] }),
  );

  test("names ignore letter case, and commands count by three letters", () =>
    expectDraws("sta 6\n%Wide:=4\nopt 1 6\npoi A WIDE wide\nint RET\npoi ESC\nend\n", ["point 4 4"]));
});

describe("prompts", () => {
  test("VAR offers the value held, and VAI rounds", () =>
    expectDraws(macro(`%a:=7 ; VAR %a ; VAI %b ; ${dot("a", "b")}`), ["point 7 3"], { answers: [null, 2.6] }));

  test("an unset variable is asked for once, left to right", () =>
    expectDraws(macro(`%c:=a-b+a ; ${dot("c", "b")}`), ["point 17 3"], { answers: [10, 3] }));

  test.each([
    [[1, 5], "point 9 0"],
    [[0, 5], "point 5 0"],
  ])("a variable that only one path sets is asked for on the other: %j", (answers, point) =>
    expectDraws(macro(`VAR %set ; IF (set = 1) %a:=9 ; ${dot("a")}`), [point], { answers }),
  );

  test("DEL makes a variable unset, and WERT tells", () =>
    expectDraws(macro(`%a:=1 ; %k:=0 ; DEL %a ; WERT %a ; IF (VORHD) %k:=1 ; ${dot("a", "k")}`), ["point 8 0"], {
      answers: [8],
    }));

  test("a bracketed form takes one answer a field", () =>
    expectDraws(macro(`%b:=2 ; ( ; VAR %a Width ; VAR %b Height ; ) ; ${dot("a", "b")}`), ["point 6 2"], {
      answers: [6, null],
    }));

  test("# asks for a point and a distance", () =>
    expectDraws(macro("OPTION 5 6 ; OPTION 5 11 ; POINT # ; DISTANZ # ; POINT ESC"), ["circle 1 2 3"], {
      answers: [[1, 2], 3],
    }));

  test("a point variable holds a point", () =>
    expectDraws(macro("VAR P1 Start ; OPTION 2 6 ; POINT P1 ; POINT R 5 0 ; POINT ESC"), ["line 1 2 6 2"], {
      answers: [[1, 2]],
    }));
});

describe("texts", () => {
  const expectNote = (body, text, options) =>
    expectDraws(macro(`${body} ; ${note("$t")}`), [`text 0 0 "${text}"`], options);

  test.each([
    ["F6.2", 3.14159, "  3.14"],
    ["F6.2", -0.5, " -0.50"],
    ["I3", 41.6, " 42"],
    ["I2", 123, "**"],
    ["2HM ,I2", 12, "M 12"],
  ])("the format %s makes %d into '%s'", (format, value, text) =>
    expectNote(`VAR %a ; $@:=(${format}) ; $t:=%a`, text, { answers: [value] }),
  );

  test("without a format a number has no trailing zeros", () =>
    expectNote("VAR %a ; $t:=%a", "2.5", { answers: [2.5] }));

  test("joining, and parts counted from 1", () =>
    expectNote('VAR %i ; $a:=ABCDEF ; $b:=$a(i:4) ; $t:="x"+$b', "xBCD", { answers: [2] }));

  test("letter case and character codes", () =>
    expectNote("VAR %c ; $a:=CHR$(c) ; $b:=LTU$($a) ; $t:=$a+$b", "mM", { answers: [109] }));

  test("LEN, IDX, ASC and VAL of a text that is typed", () =>
    expectDraws(
      macro(`VAR $s ; $dot:=. ; %a:=LEN($s)+10*IDX($s,$dot) ; %b:=ASC($s)+VAL($s) ; ${dot("a", "b")}`),
      ["point 34 61.5"],
      { answers: ["12.5"], targets: ["gpl", "ts"] },
    ));

  test.each([
    ["ja", 1],
    ["JA", 0],
  ])("a comparison with 'ja' minds letter case: %s", (typed, x) =>
    expectDraws(macro(`VAR $s ; %x:=0 ; IF ($s = "ja") %x:=1 ; ${dot("x")}`), [`point ${x} 0`], {
      answers: [typed],
      targets: ["gpl", "ts"],
    }),
  );
});

describe("control flow", () => {
  test.each([
    [3, "point 6 4"],
    [2.9, "point 3 3"],
    [0, "point 1 2"],
  ])("FOR 1 TO %d makes at least one pass, and ends past its limit", (last, point) =>
    expectDraws(macro(`VAR %n ; %s:=0 ; FOR %i:= 1 TO n ; %s:=s+i ; NEXT i ; ${dot("s", "i")}`), [point], {
      answers: [last],
    }),
  );

  test("the body may change counter and limit", () =>
    expectDraws(
      macro(`VAR %n ; %s:=0 ; FOR %i:= 1 TO n ; %s:=s+1 ; %i:=i+1 ; %n:=n-1 ; NEXT i ; ${dot("s")}`),
      ["point 3 0"],
      {
        answers: [9],
      },
    ));

  test("WHILE can make no pass, and REPEAT makes one", () =>
    expectDraws(
      macro(`VAR %a ; %b:=a ; WHILE a < 5 ; %a:=a+1 ; WHEND ; REPEAT ; %b:=b+1 ; UNTIL b > 5 ; ${dot("a", "b")}`),
      ["point 7 8"],
      { answers: [7] },
    ));

  test.each([
    [[1, 1], 1],
    [[1, 0], 2],
    [[0, 0], 3],
  ])("AND, OR and ELSE for %j", (answers, radius) =>
    expectDraws(
      macro(
        `VAR %a ; VAR %b ; IF a = 1 AND b = 1 THEN ; ${circle(0, 0, 1)} ; ELSE ; %r:=3 ; IF (a = 1 OR b = 1) %r:=2 ; ${circle(0, 0, "r")} ; IFEND`,
      ),
      [`circle 0 0 ${radius}`],
      { answers },
    ),
  );

  test.each([
    [0, "point 33 0"],
    [1, "point 32 0"],
  ])("a loop with two ways in, entered by %d", (way, point) =>
    expectDraws(
      macro(`VAR %w ; %s:=0 ; IF w = 1 GOTO 2 ; 1:%s:=s+1 ; 2:%s:=s+10 ; IF s < 30 GOTO 1 ; ${dot("s")}`),
      [point],
      {
        answers: [way],
      },
    ),
  );
});
