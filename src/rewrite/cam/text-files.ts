// src/runtime/cam/text-files.ts on the IR's own files, for file numbers that are written out.
import * as ir from "../../ir/build.ts";
import type { Block, Expression, Operation, Program, Variable } from "../../ir/program.ts";
import { constantOf, typeOf } from "../../ir/walk.ts";
import { FILE_ERRORS } from "../../runtime/cam/text-files.ts";
import { Formulas } from "../formulas.ts";
import { type Expansion, type Expansions, give } from "./expansion.ts";

const FIELDS = {
  shared: /^rest\$$/,
  text: `
routine nextField(heldText$) -> field$: takes the next field off the line, or gives what it is given if there is none
  field$ = heldText$
  rest$ = trimStart(rest$)
  if length(rest$) > 0
    blankAt = position(rest$, " ")
    if blankAt == 0: blankAt = length(rest$) + 1
    field$ = substring(rest$, 1, blankAt - 1); rest$ = substring(rest$, blankAt, length(rest$))
  end
end

routine nextNumber(held) -> number: takes the next number off the line, or gives what it is given if there is none
  number = held
  digits$ = @nextField("")
  if length(digits$) > 0: number = numberFrom(digits$)
end
`,
};

interface Channel {
  readonly file: Variable;
  readonly isOpen: Variable;
}

export function textFiles(program: Program): Expansions {
  const formulas = new Formulas(program, FIELDS);
  const channels = new Map<unknown, Channel>();
  const numbered =
    (
      expand: (channel: Channel, results: Operation["results"], ...args: Expression[]) => Block | undefined,
    ): Expansion =>
    ({ results }, number, ...args) => {
      const key = constantOf(number);
      if (key === undefined) return undefined;
      if (!channels.has(key))
        channels.set(key, { file: ir.helper(`file ${key}`, "file"), isOpen: ir.helper(`file ${key} open`, "flag") });
      return expand(channels.get(key)!, results, ...args);
    };
  const close = ({ file, isOpen }: Channel): Block => [
    ir.when(isOpen, [ir.perform("closeFile", [file])]),
    ...ir.ours([ir.assign(isOpen, false)]),
  ];
  const mustBeOpen = ({ isOpen }: Channel): Block => [ir.when(ir.not(isOpen), [ir.failWith("the file is not open")])];
  const status = ([result]: Operation["results"], found?: Variable, code = 0): Block => [
    ...give([result], FILE_ERRORS.none),
    ...(result && found ? [ir.when(ir.not(found), [ir.assign(result, code)])] : []),
  ];
  const read = (channel: Channel, results: Operation["results"], line: Variable | undefined): Block => {
    const found = ir.helper("found", "flag");
    return [
      ...mustBeOpen(channel),
      ir.perform("readText", [channel.file], [line, found]),
      ...status(results, found, FILE_ERRORS.end),
    ];
  };
  const write = (channel: Channel, results: Operation["results"], line: Expression): Block => [
    ...mustBeOpen(channel),
    ir.perform("writeLine", [channel.file, line]),
    ...status(results),
  ];

  return {
    "textFiles.open": numbered((channel, results, name, mode) => {
      if (constantOf(mode) === "append") return undefined;
      const exists = constantOf(mode) === "read" ? ir.helper("exists", "flag") : undefined;
      return [
        ...close(channel),
        ...(exists ? [ir.perform("fileExists", [name], [exists])] : []),
        ir.perform("openFile", [name], [channel.file]),
        ...ir.ours([ir.assign(channel.isOpen, true)]),
        ...status(results, exists, FILE_ERRORS.missing),
      ];
    }),
    "textFiles.close": numbered((channel, results) => [...close(channel), ...status(results)]),
    "textFiles.readText": numbered((channel, results, held) => [
      ...(held.kind === "variable" ? [] : give(results.slice(1), held)),
      ...read(channel, results, results[1]),
    ]),
    "textFiles.readValues": numbered((channel, results, ...held) => [
      ir.assign(formulas.variable("rest$"), ""),
      ...read(channel, results, formulas.variable("rest$")),
      ...held.map((each, at) =>
        formulas.call(typeOf(each) === "text" ? "nextField" : "nextNumber", [each], [results[at + 1]]),
      ),
    ]),
    "textFiles.writeText": numbered(write),
    "textFiles.writeValues": numbered((channel, results, ...values) => {
      const fields = values.flatMap((each) => [
        ir.value(" "),
        typeOf(each) === "text" ? each : ir.apply("numberText", each),
      ]);
      return write(channel, results, fields.length === 2 ? fields[1]! : ir.apply("join", ...fields.slice(1)));
    }),
  };
}
