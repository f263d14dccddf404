// The interpreter and `check`. Results are those of the manual's rules, or follow from geometry.
import { describe, expect, test } from "vitest";
import { CANCEL, complaints, problems, runText, sketch } from "../support/programs.js";

const lisp = (text, options) => runText(text, "ilisp", options);

/** What PRINT shows for an expression. */
async function valueOf(text, options) {
  const result = await lisp(`(PRINT (PROGN ${text}))`, options);
  expect(problems(result)).toEqual([]);
  return result.drawing.messages.at(-1);
}

const table = (rows) =>
  rows
    .trim()
    .split("\n")
    .map((row) => row.split(" => ").map((each) => each.trim()));

test.each(
  table(String.raw`
  (LIST (- 9 4) (- 9 4.0 2) (- 3) (* 2 5) (* 2 2.5) (+ 1 2.0) (1+ 4) (1- 4.0)) => (5 3.0 -3 10 5.0 3.0 5 3.0)
  (LIST (/ 90 3) (/ 90 4.0) (/ 90 3 2.0) (/ 7 2) (/ -7 2) (REM 20 6) (REM 7 2.5)) => (30 22.5 15.0 3 -3 2 2.0)
  (LIST (EXPT 2 5) (EXPT 2.0 3) (FIX -2.9) (FLOAT 3) (CEIL -2.9) (ABS -3) (MAX 1 7.5) (MIN 4 -4)) => (32 8.0 -2 3.0 -2.0 3 7.5 -4)
  (LIST (GCD 18 12) (LOGAND 12 10) (LOGIOR 12 3) (LSH 3 2) (LSH 7 -1) (LSH 1 31)) => (6 8 15 12 3 -2147483648)
  (LIST (SQRT 9) (LOG (EXP 2)) (ATAN 1 0) (ATAN 1.0 -1.0) (ACOS 0.5) (TAN (/ PI 4))) => (3.0 2.0 1.5708 2.35619 1.0472 1.0)
  (LIST (= 2 2.0) (= "a" "A") (/= "a" 1) (< 1 2 2) (<= 1 2 2) (> "b" "a") (= T nil)) => (T nil T nil T T nil)
  (LIST (AND 1 "") (AND 1 nil) (OR nil 0) (NOT 0) (NULL '()) (ATOM nil) (LISTP nil) (ZEROP 0.0)) => (T nil T nil T T T T)
  (SETQ a '(1 2) b a) (LIST (EQ a b) (EQ a '(1 2)) (EQUAL a '(1 2.0)) (EQUAL a '(1.2 2) 0.25)) => (T nil T T)
  (LIST (CAR nil) (CDR '(1 . 2)) (CONS 'k 2) (CADDR '(1 2 3)) (NTH 5 '(1)) (LAST '(1 (2)))) => (nil 2 (K . 2) 3 nil (2))
  (LIST (ASSOC "b" '(("a" 1) ("b" 2))) (MEMBER 2 '(1 2 3)) (SUBST 0 nil '(nil 1)) (APPEND '(1) nil '((2)))) => (("b" 2) (2 3) (0 1) (1 (2)))
  (LIST (MAPCAR '+ '(1 2 3) '(10 20)) (APPLY '(LAMBDA (p q) (* p q)) '(3 4)) (APPLY 'STRCAT '("a" "b"))) => ((11 22) 12 "ab")
  (LIST (ITOA 2.5) (RTOS 2 2) (RTOS 2 2 T) (RTOS 2.5 0) (ATOI "7.9") (ATOF "1.5mm") (ATOF "mm")) => ("3" "2" "2.00" "3" 7 1.5 0.0)
  (LIST (ANGTOS (/ PI -2) 1) (ANGTOS (/ PI -2) 0 T) (ANGTOS (* 6 PI) 0) (ANGDIFF 6 0.5)) => ("270.0" "-90" "0" 0.783185)
  (LIST (DISTOF "2.5") (DISTOF "2.5" 3 4) (DISTOF 7 0 9) (DISTOF "2x") (DISTOF T)) => (2.5 nil 7 nil nil)
  (LIST (STRSUB "water" 2 -2) (STRSUB "water" -9) (STRSUB "water" 4 2) (SUBSTR "water" 2 2)) => ("ate" "water" "" "at")
  (LIST (STRTRIM " a " "") (STRREPLACE "1,5" "," ".") (STRCASE "Å" T) (ASCII "B") (CHR 97) "\101\t") => (" a" "1.5" "å" 66 "a" "A\t")
  (MAPCAR 'TYPE (LIST 1 1.0 "s" 'x '(1) CAR IF)) => ("INT" "REAL" "STR" "SYM" "LIST" "SUBR" "SUBR")
  (LIST (ANGLE '(0 0) '(0 -1)) (DISTANCE '(0 0 0) '(2 3 6)) (POLAR '(1 1) 0 2)) => (4.71239 7.0 (3.0 1.0))
  (SET (READ "x2") 8) (LIST (EVAL (READ "(+ x2 1)")) (BOUNDP 'x2) (BOUNDP 'x3) (ATOMS-FAMILY 1 '("x2" "x3"))) => (9 T nil ("X2" "nil"))
  (SETQ s "") (FOREACH c "ab" (SETQ s (STRCAT c s))) (LIST s c (REPEAT 2 5) (COND (nil 1) (4))) => ("ba" nil 5 4)
  (LIST (FILE-DIRONLY "d:/nc/7.cnc") (FILE-NAMEONLY "d:\\nc\\7.cnc" T)) => ("d:/nc/" "7")
  (SETQ all '((5 1) (1 1) (5 0) (1 0))) (LIST (POINTSORT all 5) (CAR (POINTSORT all 1))) => (((1 0) (5 0) (5 1) (1 1)) (5 1))
  (KDTREE-FINDCLOSEST (KDTREE-INSERT (KDTREE-CREATE '((0 0 a) (9 9 b))) '(2 2 c)) '(3 3) 4 5) => ((2 2 C) (0 0 A))
  (DEFUN peek (/ v) (SETQ seen v v 2)) (DEFUN poke () (SETQ v 3)) (DEFUN top (/ v) (SETQ v 1) (peek) (SETQ kept v) (poke) v) (LIST (top) seen kept v) => (3 1 1 nil)
  (SETQ f (OPEN "n.txt" "w")) (PRINC 2.0 f) (WRITE-LINE "x" f) (CLOSE f) (SETQ f (OPEN "N.TXT" "r")) (LIST (READ-CHAR f) (READ-LINE f) (READ-LINE f) (OPEN "no" "r")) => (50 ".0x" nil nil)
  (LIST (LOAD "absent" "none") (PROGN (SETTAG "a" 1) (SETTAG "a" 2) (TAGCNT "a")) (TAG "a" 1)) => ("none" 2 2)
`),
)("%s", async (text, expected) => expect(await valueOf(text)).toBe(expected));

describe("objects", () => {
  const drawn = async (text, options) => sketch((await lisp(text, options)).drawing);

  test("are turned, mirrored and scaled in place", async () => {
    const text = `(SETQ o '(0 0) l (CAD-LINE '(1 0) '(2 0) 3) a (CAD-ARC o '(0 5) '(5 0) nil))
      (CAD-ROTATE (CAD-COPY l o '(1 0)) (/ PI 2) o) (CAD-SCALE l 2 1 o) (CAD-MIRROR a o '(0 1))
      (CAD-POINT (CAD-GET a "END")) (CAD-DELETE (CAD-RECTANGLE o '(1 1)))`;
    expect(await drawn(text)).toEqual([
      "arc 0 0 5 0 5 -5 0",
      "line 0 2 0 3 color=3",
      "line 2 0 4 0 color=3",
      "point -5 0",
    ]);
  });

  test("are selected by window, by crossing and by a click", async () => {
    const text = `(CAD-CIRCLE '(0 0) 1) (CAD-LINE '(-9 0) '(9 0)) (CAD-RECTANGLE '(20 20) '(30 25))
      (LIST (LENGTH (CAD-SSGET "W" '(-2 -2) '(2 2))) (LENGTH (CAD-SSGET "C" '(-2 -2) '(2 2))) (CAD-EXTENS (CAD-SSGET "X"))
        (CAD-GET (CAR (CAD-ENTSEL)) "CLOSED"))`;
    expect(await valueOf(text, { answers: [[19, 22]] })).toBe("(1 2 (-9.0 -1.0 30.0 25.0) T)");
  });
});

describe("a dialog", () => {
  const form = `(DEFUN act (c) (SETQ heard (CONS (IF (= c d) 'escape (GP-GETQ c VALUE)) heard)))
    (SETQ d (GP-DIALOG "D" ACTION act)) (GP-EDIT d VALUE 5) (GP-TOGGLE d "On") (GP-EDIT d ENABLED nil)
    (GP-RADIO d "A" VALUE T) (SETQ b (GP-RADIO d "B")) (GP-CHOICE d '("x" "y")) (GP-BUTTON d "OK" RESPONSE 'done)
    (LIST (GP-SHOWMODAL d) (GP-GETQ b VALUE) (REVERSE heard))`;

  test.each([
    [[7.5, true, 2, 2], '(DONE T ("7.5" T T 1 nil))'],
    [["wide"], '(DONE nil ("wide" nil))'],
    [[null, CANCEL], '(nil nil ("5" ESCAPE))'],
  ])("takes %j, one answer a field", async (answers, expected) =>
    expect(await valueOf(form, { answers })).toBe(expected),
  );

  test("asks for a button only where there is a choice", async () => {
    const text =
      '(SETQ d (GP-DIALOG "D")) (FOREACH n \'("Cut" "Mark" "Cancel") (GP-BUTTON d n RESPONSE n)) (GP-SHOWMODAL d)';
    expect(await valueOf(text, { answers: [2] })).toBe('"Mark"');
    expect(await valueOf(text, { answers: [CANCEL] })).toBe('"Cancel"');
  });
});

describe("bad input", () => {
  test("each parenthesis that is never closed is reported where it opens", async () => {
    expect(await complaints("(SETQ a 1))\n(DEFUN f ()\n  (PRINC a)\n\n(DEFUN g ()\n(f)", "ilisp")).toEqual([
      "1 SYNTAX this parenthesis closes nothing",
      "2 SYNTAX this parenthesis is never closed",
      "5 SYNTAX this parenthesis is never closed",
    ]);
  });

  test.each([
    ['(PRINC "open)', "SYNTAX this string has no closing quote"],
    ["(".repeat(5000), "SYNTAX lists nest more than 200 deep"],
    ["(IF a 1 2 3)", "ARGUMENTS IF takes a test"],
    ["(POLAR 1 2)", "ARGUMENTS POLAR takes 3 arguments, not 2"],
    ["(DEFUN f (a) a) (f)", "ARGUMENTS F takes 1 argument, not 0"],
    ['(GP-DIALOG "D" COLOUR 1)', "ARGUMENTS GP-DIALOG takes attributes"],
    ['(COMMAND "line")', "NAME there is no function COMMAND"],
    ['(LOAD "absent")', "MISSING_FILE"],
    ['(CAD-POINT (LIST (/ (GETINT "n") 2) (/ 8 2)))', "ASSUMED where both sides"],
    ["(DEFUN app () 1)", "NO_ENTRY"],
  ])("check of %.30s", async (text, expected) =>
    expect(await complaints(text, "ilisp")).toEqual([expect.stringContaining(`1 ${expected}`)]),
  );

  test.each([
    ["(DEFUN f (n) (IF T (+ 1 (f n)))) (f 1)", "RUN_LIMIT", "calls nest more than 500 deep"],
    ["(WHILE T)", "RUN_LIMIT", "steps"],
    ["(+ 1 nil)", "RUN_FAILED", "nil is given where a number is needed"],
    ["(DEFUN f (angle) (ANGLE '(0 0) '(1 1))) (f 1)", "RUN_FAILED", "ANGLE is called, but holds a value"],
    ['(OPEN "../outside.txt" "w")', "RUN_FAILED", "leads out of the program's folders"],
    ['(STARTAPP "none")', "NOT_RUN", "STARTAPP is not carried out"],
    ['(LOAD "tools.dll")', "NOT_RUN", ".NET code is never run"],
  ])("a run of %s", async (text, code, words) =>
    expect(problems(await lisp(text, { maxSteps: 9000 }))).toMatchObject([
      { code, message: expect.stringContaining(words) },
    ]),
  );
});

test("--entry calls a function of an app, in any letter case", async () => {
  const app = "(DEFUN c:Dot () (CAD-POINT '(1 2)))";
  expect(sketch((await lisp(app, { entry: "dot" })).drawing)).toEqual(["point 1 2"]);
  await expect(lisp(app, { entry: "other" })).rejects.toThrow("the program has C:DOT");
});
