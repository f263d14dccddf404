import { parseField } from "../../../runtime/files.ts";
import { fail, Halt } from "../../../runtime/halt.ts";
import type { Reference } from "../ast.ts";
import { type Cell, following, poke, writeCharacters } from "../memory.ts";
import { LIMITS } from "../vocabulary.ts";
import type { Actions, Arguments, Machine } from "./context.ts";

const STATUS = {
  done: 0,
  endOfFile: 1,
  notOpen: -1,
  alreadyOpen: -1,
  wrongMode: -2,
  empty: -3,
  notANumber: -3,
  badCount: -4,
};

function fileName(args: Arguments): string {
  const name = args.text("file").trim().toUpperCase();
  return name.length <= LIMITS.fileName
    ? name
    : fail(`the file name '${name}' has more than ${LIMITS.fileName} characters`);
}

function open(args: Arguments, { session, files }: Machine): number {
  const [name, mode] = [fileName(args), args.reference("word").name];
  if (files.has(name)) return STATUS.alreadyOpen;
  // GPL's names have no extension, so NAME stands for NAME.DAT as well.
  const path = mode === "INPUT" && session.files.exists(name) ? name : `${name}.DAT`;
  files.set(name, { file: session.files.open(path), mode, path });
  return mode === "INPUT" && !session.files.exists(path) ? STATUS.empty : STATUS.done;
}

/** The variables that are listed, or the elements from the one that is. */
function itemsOf(args: Arguments): Cell[] | undefined {
  const [listed, count] = [args.all("items").map((each) => args.frame.argument(each)), args.number("count")];
  if (count < 0)
    throw new Halt("unsupported", "the manual does not describe the fixed format that a negative count asks for");
  if (listed.length === count) return listed;
  return listed.length === 1 && count > 0
    ? Array.from({ length: count }, (_, index) => following(listed[0]!, index))
    : undefined;
}

/** Numbers run on across lines, and what is left of the last line is dropped. A text takes a line of its own. */
function read(args: Arguments, { files }: Machine): number {
  const [entry, cells] = [files.get(fileName(args)), itemsOf(args)];
  if (entry?.mode !== "INPUT" || !cells) return !entry ? STATUS.notOpen : cells ? STATUS.wrongMode : STATUS.badCount;
  const values: (number | string)[] = [];
  let fields: string[] = [];
  while (values.length < cells.length) {
    const isText = cells[values.length]!.declaration.type === "text";
    if (isText || fields.length === 0) {
      const line = entry.file.readText();
      if (line === undefined) return STATUS.endOfFile;
      fields = isText ? [] : line.split(/[\s,]+/).filter((field) => field !== "");
      if (isText) values.push(line);
      continue;
    }
    const value = parseField(fields.shift());
    if (value === undefined) return STATUS.notANumber;
    values.push(value);
  }
  values.forEach((value, index) =>
    typeof value === "string" ? writeCharacters(cells[index]!, value) : poke(cells[index]!, value),
  );
  return STATUS.done;
}

function write(args: Arguments, { files }: Machine): number {
  const entry = files.get(fileName(args));
  if (entry?.mode !== "OUTPUT") return entry ? STATUS.wrongMode : STATUS.notOpen;
  if (args.number("count") !== args.all("items").length) return STATUS.badCount;
  entry.file.writeLine(
    args
      .all("items")
      .map((each) => args.frame.text(each as Reference))
      .join(""),
  );
  return STATUS.done;
}

export const FILES = {
  open: (args, machine) => args.set("status", open(args, machine)),
  read: (args, machine) => args.set("status", read(args, machine)),
  write: (args, machine) => args.set("status", write(args, machine)),
  close: (args, { files }) => args.set("status", files.delete(fileName(args)) ? STATUS.done : STATUS.notOpen),
  rewind: (args, { files, session }) => {
    const entry = files.get(fileName(args));
    if (entry) entry.file = session.files.open(entry.path);
    args.set("status", entry ? STATUS.done : STATUS.notOpen);
  },
} satisfies Partial<Actions>;
