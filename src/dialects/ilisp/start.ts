// `--entry`, for an app that only defines functions.
import { headOf, nameOf, signatureOf } from "../../runtime/ilisp/syntax.ts";
import { type Report, topOf, UsageError } from "../../source/diagnostics.ts";
import type { Library } from "./library.ts";
import { Survey } from "./survey.ts";

const startersIn = ({ definitions }: Survey): Survey["definitions"] =>
  definitions.filter(({ items }) => signatureOf(items[2]).parameters.length === 0);

const listed = (starters: Survey["definitions"]): string =>
  starters.map(({ items }) => nameOf(items[1])).join(", ") || "none";

export function addEntry(library: Library, entry: string): void {
  const starters = startersIn(new Survey(library));
  const found = starters.find(({ items }) =>
    [entry, `C:${entry}`].some((each) => each.toUpperCase() === nameOf(items[1])),
  );
  const file = library.units[0]!.source.name;
  if (!found)
    throw new UsageError(
      "USAGE",
      file,
      `--entry ${entry} names no function without arguments; the program has ${listed(starters)}`,
    );
  library.callAtEnd(nameOf(found.items[1])!, library.origins.get(found)!);
}

export function adviseEntry({ units }: Library, survey: Survey, report: Report): void {
  const starters = startersIn(survey);
  const names = new Set(survey.definitions.map(({ items }) => nameOf(items[1])));
  const { forms, source } = units[0]!;
  const onlyDefines = forms.every((form) => ["DEFUN", "SETQ", "LOAD", "PRINC"].includes(headOf(form) ?? ""));
  const callsOne = (form: (typeof forms)[number]): boolean =>
    form.kind === "list" && (names.has(headOf(form)) || form.items.some(callsOne));
  if (starters.length > 0 && onlyDefines && !forms.some((form) => headOf(form) !== "DEFUN" && callsOne(form)))
    report(
      "NO_ENTRY",
      topOf(source.name),
      `the program only defines functions; name one with --entry (${listed(starters)})`,
    );
}
