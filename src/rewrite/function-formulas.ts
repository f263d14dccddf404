// Functions that a target may lack, each after its namesake in src/runtime.
import type { Library } from "./formulas.ts";

export const FUNCTION_FORMULAS: Library = {
  text: `
routine atan2d(rise, run) -> heading: the direction of a step, in degrees
  heading = 0
  if abs(rise) > abs(run)
    heading = withSign(90, rise) - atand(run / rise)
  else if run != 0
    heading = atand(rise / run)
    if run < 0: heading = heading + withSign(180, rise)
  end
end

routine ln(positive) -> logarithm: the natural logarithm, by a series on a root that lies near 1
  if positive <= 0: fail "only a positive number has a logarithm"
  halvings = 2
  while abs(positive - 1) > 0.25
    positive = sqrt(positive); halvings = 2 * halvings
  end
  logarithm = 0
  for term = 0 to 10
    logarithm = logarithm + halvings * ((positive - 1) / (positive + 1))^(2 * term + 1) / (2 * term + 1)
  end
end

routine getBits(word, lowest, bitCount) -> bits: so many bits of a whole number, from a position on
  bits = floor(trunc(word) / 2^(lowest - 1))
  bits = bits - 2^bitCount * floor(bits / 2^bitCount)
end

routine setBits(oldWord, firstBit, howMany, newBits) -> newWord: a whole number with some of its bits replaced
  newWord = getBits(newBits, 1, howMany) - getBits(oldWord, firstBit, howMany)
  newWord = trunc(oldWord) + newWord * 2^(firstBit - 1)
end

routine characters(whole$, startAt, charCount) -> part$: so many characters of a text, from a position on
  lastAt = trunc(startAt) + trunc(charCount) - 1
  if charCount < 1 or startAt < 1 or lastAt > length(whole$): fail "the text has no such characters"
  part$ = substring(whole$, trunc(startAt), lastAt)
end

routine resized(unsized$, newLength) -> sized$: a text cut, or filled up with blanks, to a length
  if newLength <= -1 or newLength > 255: fail "a text cannot have this length"
  sized$ = substring(unsized$, 1, trunc(newLength))
  while length(sized$) < trunc(newLength)
    sized$ = join(sized$, " ")
  end
end

routine overwritten(under$, writeAt, over$) -> merged$: one text written over another, from a position on
  if writeAt < 1: fail "a text has no such position"
  before$ = resized(under$, writeAt - 1)
  merged$ = join(before$, over$, substring(under$, trunc(writeAt) + length(over$), 255))
end

routine fitted(content$, capacity) -> fits$: a text, which must not be too long for its variable
  if length(content$) > capacity: fail "the text does not fit its variable"
  fits$ = content$
end

routine leftAligned(padded$) -> aligned$: a text with its leading blanks moved to its end
  aligned$ = padded$
  for pass = 1 to length(padded$)
    if substring(aligned$, 1, 1) == " ": aligned$ = join(substring(aligned$, 2, 255), " ")
  end
end

routine trimEnd(trailing$) -> trimmed$: a text without the blanks at its end
  kept = length(trailing$)
  while substring(trailing$, kept, kept) == " "
    kept = kept - 1
  end
  trimmed$ = substring(trailing$, 1, kept)
end

routine trimStart(leading$) -> bare$: a text without the blanks at its start
  bare$ = leading$
  while substring(bare$, 1, 1) == " "
    bare$ = substring(bare$, 2, length(bare$))
  end
end

routine formatted(amount, pattern$) -> shown$: a number after a pattern of 0, #, ~, . and +
  wholes$ = ""; parts$ = ""; point$ = ""
  for markAt = 1 to length(pattern$)
    mark$ = substring(pattern$, markAt, markAt)
    if mark$ == ".": point$ = "."
    if position("0#~", mark$) > 0
      if point$ == "": wholes$ = join(wholes$, mark$)
      if point$ == ".": parts$ = join(parts$, mark$)
    end
  end
  shown$ = fixed(abs(amount), 0, length(parts$))
  if substring(shown$, 1, 1) == "0": shown$ = substring(shown$, 2, length(shown$))
  if length(parts$) == 0: shown$ = join(shown$, point$)
  unused = length(wholes$) + length(point$) + length(parts$) - length(shown$)
  shownParts = length(parts$)
  while shownParts > 0 and substring(shown$, length(shown$), length(shown$)) == "0"
    shown$ = substring(shown$, 1, length(shown$) - 1); shownParts = shownParts - 1
  end
  sign$ = ""
  if position(pattern$, "+") > 0: sign$ = "+"
  if amount < 0 and length(shown$) > length(point$): sign$ = "-"
  spare$ = join(substring(wholes$, 1, unused), "*", substring(parts$, shownParts + 1, length(parts$)))
  filled$ = ""
  for fillAt = 1 to length(spare$)
    mark$ = substring(spare$, fillAt, fillAt)
    if mark$ == "0": filled$ = join(filled$, "0")
    if mark$ == "~": filled$ = join(filled$, " ")
    if mark$ == "*": filled$ = join(filled$, shown$)
  end
  if filled$ == point$: filled$ = join("0", point$)
  shown$ = join(sign$, filled$)
end

routine truncated(exact, places) -> cut$: a number as text, cut off after so many decimals
  cut$ = fixed(trunc(exact * 10^places + sign(exact) * 1e-6) / 10^places, 0, places)
end

routine isNumber(spelt$) -> numeric?: whether a text is a plain decimal number
  rest$ = trimEnd(leftAligned(spelt$))
  if position("+-", substring(rest$, 1, 1)) > 0: rest$ = substring(rest$, 2, 255)
  dotAt = position(rest$, ".")
  if dotAt > 0: rest$ = join(substring(rest$, 1, dotAt - 1), substring(rest$, dotAt + 1, 255))
  numeric? = length(rest$) > 0
  for digitAt = 1 to length(rest$)
    if position("0123456789", substring(rest$, digitAt, digitAt)) == 0: numeric? = false
  end
end
`,
};
