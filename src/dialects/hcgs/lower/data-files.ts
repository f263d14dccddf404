import * as ir from "../../../ir/build.ts";
import type { Block, Expression, Statement, Variable } from "../../../ir/program.ts";
import type { CommandOf, Literal, Name } from "../ast.ts";
import { expandFileName } from "../file-groups.ts";
import { isNumber, type Library } from "../library.ts";
import { type Expressions, join, substring } from "./expressions.ts";
import type { Variables } from "./variables.ts";

export type FileCommand = CommandOf<"open" | "read" | "write" | "close" | "copy" | "makeFolder">;

const READERS = { number: "readNumber", text: "readText", point: "readPoint", line: "readPoint" } as const;

export class DataFiles {
  private readonly library: Library;
  private readonly variables: Variables;
  private readonly expressions: Expressions;
  private readonly file: Variable;
  private readonly isOpen: Variable;

  constructor(library: Library, variables: Variables, expressions: Expressions) {
    this.library = library;
    this.variables = variables;
    this.expressions = expressions;
    this.file = variables.shared("file", "file");
    this.isOpen = variables.shared("file open", "flag");
  }

  lower(command: FileCommand): Block {
    const { variables, file, isOpen } = this;
    if (command.kind === "close") return this.close();
    if (command.kind === "read") return this.read(command.target);
    const before: Statement[] = [];
    if (command.kind === "write") {
      const line = this.lineFor(command, before);
      return [
        ...before,
        ir.when(ir.not(isOpen), [ir.failWith("no file is open")]),
        ir.perform("writeLine", [file, line]),
      ];
    }
    before.push(...variables.guards(command));
    if (command.kind === "copy") {
      const names = [this.path(command.from, "from path", before), this.path(command.to, "to path", before)];
      return [...before, ir.perform("copyFile", names)];
    }
    const name = this.path(command.name, "path", before, command.kind === "open" ? ".DAT" : "");
    if (command.kind === "makeFolder") return [...before, ir.perform("makeFolder", [name])];
    return [
      ...before,
      ...this.close(),
      ir.perform("fileExists", [name], [variables.flag("VORHD")]),
      ir.assign(variables.flag("DVORHD"), variables.flag("VORHD")),
      ir.perform("openFile", [name], [file]),
      ir.assign(isOpen, true),
    ];
  }

  private close(): Block {
    return [ir.when(this.isOpen, [ir.perform("closeFile", [this.file])]), ir.assign(this.isOpen, false)];
  }

  private read(target: Name): Block {
    const found = this.variables.flag("VORHD");
    const { results, after } = this.variables.receiver(target);
    const reading = [ir.perform(READERS[target.type], [this.file], [...results, found]), ir.when(found, after)];
    return [ir.when(this.isOpen, reading, [ir.assign(found, false)]), ir.assign(this.variables.flag("DVORHD"), found)];
  }

  private lineFor({ value }: CommandOf<"write">, before: Statement[]): Expression {
    if (value.kind === "numberOrText" && !isNumber(value, this.library)) return ir.value(value.text);
    before.push(...this.variables.guards(value));
    if (value.kind === "numberOrText") return ir.apply("numberText", this.expressions.number(value.value, before));
    if (value.kind !== "variable" || value.type === "text") return this.expressions.text(value, before);
    const [x, y] = this.variables.of(value.key).slice(-2);
    return join(ir.apply("numberText", x!), " ", ir.apply("numberText", y!));
  }

  /** A name in a variable gets its file group and extension when the new program runs. */
  private path(name: Name | Literal, holder: string, before: Statement[], extension = ""): Expression {
    const { groups } = this.library;
    if (name.kind === "literal") return ir.value(expandFileName(name.value, groups, extension));
    const given = this.expressions.text(name, before);
    const path = this.variables.shared(holder, "text");
    const length = ir.apply("length", given);
    const hasPart = (first: ir.Operand, last: ir.Operand, text: string): Expression =>
      ir.equal(ir.apply("upperCase", substring(given, first, last)), text);
    before.push(ir.assign(path, given));
    for (const [group, folder] of groups) {
      const inGroup = ir.and(hasPart(1, 2, group), ir.not(hasPart(3, 3, "\\")));
      before.push(ir.when(inGroup, [ir.assign(path, join(`${folder}\\`, substring(given, 3, length)))]));
    }
    if (extension) {
      const hasExtension = hasPart(ir.subtract(length, extension.length - 1), length, extension);
      before.push(ir.when(ir.not(hasExtension), [ir.assign(path, join(path, extension))]));
    }
    return ir.value(path);
  }
}
