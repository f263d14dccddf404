// The functions that a converted program brings with it, where it uses them. Each follows its namesake in src/runtime.
import { FAILURE } from "../../src/dialects/shared/markers.ts";

const TEXT = `
; Ends the program normally
(DEFUN finish ()
  (CAD-REDRAW)
  (QUIT "Finished")
)

; Ends the program with an error
(DEFUN fail (reason)
  (CAD-REDRAW)
  (QUIT (STRCAT "${FAILURE}" reason))
)

; Passes an answer on, and ends the program after a cancel
(DEFUN answered (answer)
  (IF (NULL answer) (finish))
  answer
)

; Asks for any number. A cancel gives nil
(DEFUN ask-number (prompt offer / answer)
  (SETQ answer (GETREAL prompt offer -1000000000000000.0 1000000000000000.0))
  (IF answer (FLOAT answer))
)

; Asks for a whole number. A cancel gives nil
(DEFUN ask-integer (prompt offer / answer)
  (SETQ answer (GETINT prompt (FIX (round offer))))
  (IF answer (FLOAT answer))
)

; Asks for a whole number within limits. A cancel gives nil
(DEFUN ask-choice (prompt offer least most / answer)
  (SETQ answer (GETINT prompt (FIX offer) least most))
  (IF answer (FLOAT answer))
)

; Draws counter-clockwise between two angles in degrees. A whole turn is a circle
(DEFUN draw-arc (center radius from to)
  (IF (< (ABS (sind (/ (- to from) 2.0))) 0.00000000001)
    (CAD-CIRCLE center radius)
    (CAD-ARC center (POLAR center (radians from) radius) (POLAR center (radians to) radius) T)
  )
)

; Gives an object a colour, unless that is 0
(DEFUN colored (object color)
  (IF (AND object (> color 0.0)) (CAD-SET object "COLOR" (FIX color)))
  object
)

; An angle in degrees as radians
(DEFUN radians (turn)
  (/ (* turn PI) 180.0)
)

; An angle in radians as degrees
(DEFUN degrees (turn)
  (/ (* turn 180.0) PI)
)

; The sine of an angle in degrees. It is exact where it is 0, 0.5 or 1
(DEFUN sind (turn / sine)
  (SETQ sine (SIN (radians turn)))
  (IF (AND (ZEROP (REM (ABS turn) 30.0)) (NOT (< 0.6 (ABS sine) 0.9)))
    (/ (round (* 2.0 sine)) 2.0)
    sine
  )
)

; The cosine of an angle in degrees
(DEFUN cosd (turn)
  (sind (+ turn 90.0))
)

; The tangent of an angle in degrees
(DEFUN tand (turn)
  (/ (sind turn) (cosd turn))
)

; The direction of a step, from -180 to 180 degrees
(DEFUN atan2d (rise run)
  (IF (ZEROP rise)
    (IF (MINUSP run) 180.0 0.0)
    (degrees (ATAN rise run))
  )
)

; Rounds down. Unlike FIX, it keeps a real a real
(DEFUN floor (number)
  (- (CEIL (- number)))
)

; Rounds towards zero
(DEFUN trunc (number)
  (with-sign (floor (ABS number)) number)
)

; Rounds to the nearest whole number, and halves away from zero
(DEFUN round (number)
  (with-sign (floor (+ (ABS number) 0.5)) number)
)

; The size of the first with the sign of the second
(DEFUN with-sign (size signed)
  (IF (MINUSP signed) (- (ABS size)) (ABS size))
)

; -1, 0 or 1
(DEFUN sign (number)
  (IF (ZEROP number) 0.0 (with-sign 1.0 number))
)

; The characters between two positions, as far as the text has them
(DEFUN text-part (text from to)
  (SETQ from (FIX (MAX from 1.0)) to (FIX (MIN to (STRLEN text))))
  (IF (< to from) "" (STRSUB text from to))
)

; Where one text first stands in another, or 0
(DEFUN text-position (text sought / at found)
  (SETQ at (FLOAT (STRLEN text)) found 0.0)
  (WHILE (AND (> at 0.0) (/= sought ""))
    (IF (= (SUBSTR text (FIX at) (STRLEN sought)) sought) (SETQ found at))
    (SETQ at (1- at))
  )
  found
)

; The code of the first character, or 0
(DEFUN text-code (text)
  (IF (= text "") 0.0 (FLOAT (ASCII text)))
)

; The number that a text spells
(DEFUN text-number (text / number)
  (SETQ number (DISTOF (STRTRIM text)))
  (IF number (FLOAT number) (fail "the text is not a number"))
)

; A number with so many decimals, right-aligned in a width (0 for none). Asterisks show that it does not fit
(DEFUN fixed (number room decimals / scale text filler)
  (SETQ scale (EXPT 10.0 decimals) filler " ")
  (SETQ text (RTOS (/ (round (* number scale)) scale) (FIX decimals) T))
  (IF (< 0.0 room (STRLEN text)) (SETQ text "" filler "*"))
  (WHILE (< (STRLEN text) room)
    (SETQ text (STRCAT filler text))
  )
  text
)

; A date or a time as three fields of two digits
(DEFUN clock-text (fields between / field text)
  (SETQ text "")
  (FOREACH field fields
    (SETQ text (STRCAT text between (STRSUB (ITOA (+ 100 field)) -2)))
  )
  (STRSUB text 2)
)

; An array is a list: its size, what an unset item holds, and its entries so far, last first. Each is a place and a value
(DEFUN new-array (size blank values / array at one)
  (SETQ array (LIST size blank nil) at 0.0)
  (FOREACH one values
    (SETQ at (1+ at) array (with-item array at one))
  )
  array
)

; How many of an array's entries come after a place, counted from 1. Below 0, it has none there yet
(DEFUN entries-after (array at)
  (IF (OR (< at 1.0) (> (FIX at) (CAR array))) (fail "a subscript is outside its array"))
  (- (LENGTH (CADDR array)) (FIX at))
)

; One item of an array
(DEFUN item (array at)
  (SETQ at (entries-after array at))
  (CADR (IF (MINUSP at) array (NTH at (CADDR array))))
)

; An array with one item changed
(DEFUN with-item (array at new / after entries)
  (SETQ after (entries-after array at) entries (CADDR array) new (LIST (FIX at) new))
  (WHILE (< (1+ (LENGTH entries)) (FIX at))
    (SETQ entries (CONS (LIST (1+ (LENGTH entries)) (CADR array)) entries))
  )
  (LIST (CAR array) (CADR array) (IF (MINUSP after) (CONS new entries) (SUBST new (NTH after entries) entries)))
)
`;

/** The lines of each function, by its name. */
export const PRELUDE: ReadonlyMap<string, readonly string[]> = new Map(
  TEXT.trim()
    .split("\n\n")
    .map((definition) => [/\(DEFUN (\S+)/.exec(definition)![1]!, definition.split("\n")]),
);

/** The definitions of these functions and of those that they call. */
export function preludeFor(called: Iterable<string>): (readonly string[])[] {
  const needed = new Set(called);
  for (const name of needed)
    for (const [, callee] of (PRELUDE.get(name) ?? []).join(" ").matchAll(/\(([a-z][\w-]*)/g)) needed.add(callee!);
  return [...PRELUDE].flatMap(([name, lines]) => (needed.has(name) ? [lines] : []));
}
