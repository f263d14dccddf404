import type { Answer } from "../runtime/answers.ts";
import { placeAt, UsageError } from "../source/diagnostics.ts";
import type { SourceFile } from "../source/source-file.ts";

function isAnswer(value: unknown): value is Answer {
  if (Array.isArray(value)) return (value.length === 2 || value.length === 3) && value.every(Number.isFinite);
  if (typeof value === "object" && value !== null) return JSON.stringify(value) === '{"cancel":true}';
  return typeof value !== "number" || Number.isFinite(value);
}

export function parseAnswers({ name, text }: SourceFile): Answer[] {
  let list: unknown;
  try {
    list = JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const place = placeAt(name, text, Number(/position (\d+)/.exec(message)?.[1] ?? 0));
    throw new UsageError(
      "UNREADABLE",
      place,
      `the answers are not JSON: ${message.replace(/ in JSON.*|\s+/gs, " ").trim()}`,
    );
  }
  if (!Array.isArray(list))
    throw new UsageError("UNREADABLE", name, "the answers must be one JSON array, such as [120, 8, true]");
  const wrong = list.findIndex((each) => !isAnswer(each));
  if (wrong < 0) return list as Answer[];
  const kinds = 'a number, a text, true, false, null, [x, y], [x, y, z] or {"cancel": true}';
  throw new UsageError(
    "UNREADABLE",
    name,
    `answer ${wrong + 1} is ${JSON.stringify(list[wrong])}; an answer is ${kinds}`,
  );
}
