// DATA statements. A list is known ahead, and is put in place where it is used. Only its scalars may vary.
import * as ir from "../../../ir/build.ts";
import { fail } from "../../../runtime/halt.ts";
import type { Expression, Reference } from "../ast.ts";
import { rowsOf } from "../data-file.ts";
import { named, nthName } from "../names.ts";
import type { Given } from "./arguments.ts";
import type { Actions, Matched } from "./commands.ts";
import type { Expressions } from "./expressions.ts";
import { aNumber } from "./known.ts";
import { keyAt, type Place, typesIn } from "./names.ts";
import { store } from "./storing.ts";

/** A list is a fact about one name, so its subscript has to be known. */
function settled(place: Place, { context }: Expressions): Place {
  context.names.requireOwnName(place);
  if (place.index) context.fixedNumber(aNumber(place.index, place.at), "the subscript");
  return place;
}

function keep(place: Place, items: readonly Expression[], expressions: Expressions): void {
  store(expressions.context, settled(place, expressions), { fact: [{ sort: "data", items }] });
}

const targetOf = ({ target }: Matched): Reference => target ?? fail("DATA needs a name");

function asItem({ written, known, word, sort }: Given, key: string, expressions: Expressions): Expression {
  const { context } = expressions;
  if (word) return { kind: "word", word };
  if (written.kind === "empty") return written;
  if (sort !== "number" && sort !== "text")
    return named(keyAt(settled(known.place ?? fail("geometry in a DATA statement needs a name"), expressions)));
  const constant = known.code!.kind === "constant" ? known.code!.value : undefined;
  if (typeof constant === "number") return { kind: "number", value: constant, digits: "" };
  if (typeof constant === "string") return { kind: "string", value: constant };
  context.emit(ir.assign(context.names.variable(key, typesIn(known.fact)[0]!), known.code!));
  context.names.write({ key }, context.defined(known));
  return named(key);
}

const noted = ({ context }: Expressions): void =>
  context.emit({ ...ir.comment(`Put in place where it is used: ${context.text}`), note: true });

export const DATA: Actions = {
  data(statement, expressions) {
    const place = settled(expressions.place(targetOf(statement)), expressions);
    const stem = `_${keyAt(place).replace(/\W+/g, " ").trim()}`;
    noted(expressions);
    keep(
      place,
      statement.match.found.items!.map((each, at) => asItem(each, `${stem} item ${at + 1}`, expressions)),
      expressions,
    );
  },
  readData(statement, expressions) {
    const { context } = expressions;
    const { found } = statement.match;
    const name = (found.file![0]!.written as { value: string }).value;
    const [first, last] = [found.first, found.last].map(
      (each) => each && context.fixedNumber(each[0]!.known, "the range of rows"),
    );
    const blank = found.blank?.[0];
    const zero: Expression = { kind: "number", value: 0, digits: "" };
    const rows = rowsOf(context.program.readFile(name) ?? fail(`the file ${name} was not found`), {
      first,
      last,
      blank:
        blank?.word === "SPACE"
          ? { kind: "string", value: "" }
          : blank
            ? asItem(blank, "_blank", expressions)
            : found.word?.[0]!.word === "SCALAR"
              ? zero
              : undefined,
      wordFor: (word) => (found.words?.[0]!.word === "OFF" ? undefined : context.program.reader.wordFor(word)),
    });
    const { key, at } = settled(expressions.place(targetOf(statement)), expressions);
    const message = `the rows of ${name} are written into the new program, which does not read that file; convert again after it changes`;
    context.emit({
      ...ir.comment(`The rows of ${name} are put in place where they are used`),
      note: true,
      warning: { code: "DATA_FILE", message },
    });
    rows.forEach((items, nth) => keep(expressions.place(nthName(key, at, nth)), items, expressions));
    if (found.total) store(context, found.total[0]!.known.place!, aNumber(rows.length));
  },
  reverseData({ match }, expressions) {
    const { known } = match.found.data![0]!;
    noted(expressions);
    keep(known.place!, expressions.context.exactly(known).items!.toReversed(), expressions);
  },
  obtainData({ match: { found } }, expressions) {
    found.into!.forEach(({ written }, at) => {
      if (written.kind !== "name") return;
      const item = expressions.item(found.data![0]!.known, aNumber(at + 1));
      store(
        expressions.context,
        expressions.place(written),
        ["number", "word"].includes(item.fact[0]!.sort) ? item : aNumber(0),
      );
    });
  },
};
