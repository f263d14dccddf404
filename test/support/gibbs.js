import { expect } from "vitest";
import { expectDraws, lines, onEveryTarget, problems, runText } from "./programs.js";

export const PLAIN = ["gpl", "ncl"];

const withLines = (files = {}) =>
  Object.fromEntries(
    Object.entries(files).map(([name, text]) => [name, typeof text === "string" ? lines(text) : text]),
  );

const settings = ({ files, ...rest } = {}) => ({ from: "gibbs", ...rest, files: withLines(files) });

/** On the macro itself and on its conversions. ` ; ` separates lines, in the other files too. */
export const expectShows = (text, expected, options) => expectDraws(lines(text), expected, settings(options));

export const everywhere = (text, options, check) => onEveryTarget(lines(text), settings(options), check);

export const ran = (text, options) => runText(lines(text), "gibbs", settings(options));

export async function drawingOf(text, options) {
  const result = await ran(text, options);
  expect(problems(result)).toEqual([]);
  return result.drawing;
}

export const box = (x1, y1, x2, y2) =>
  `contour [ ; start ${x1}, ${y1} ; line ${x2}, ${y1} ; line ${x2}, ${y2} ; line ${x1}, ${y2} ; line ${x1}, ${y1} ; ]`;
