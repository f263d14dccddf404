// The console and text files. What a program writes is held in memory.
import { fail } from "../halt.ts";
import type { Session } from "../session.ts";
import { chr } from "./texts.ts";
import { Held, isNil, isTrue, printed, str, type Value, wrong } from "./values.ts";

class Stream extends Held {
  readonly type = "FILE";
  mode: "r" | "w" | "closed";
  text: string;
  next = 0;
  readonly name: string;

  constructor(name: string, mode: "r" | "w", text: string) {
    super();
    this.name = name;
    this.mode = mode;
    this.text = text;
  }
}

export class Io {
  private readonly session: Session;
  private readonly keyboard = new Stream("the keyboard", "r", "");

  constructor(session: Session) {
    this.session = session;
  }

  /** Gives nil for a file to read that does not exist. */
  open(name: Value, mode: Value, _encoding: Value = null): Value {
    const { files } = this.session;
    if (mode !== "r" && mode !== "w" && mode !== "a") wrong(mode, '"r", "w" or "a"');
    const held = mode === "w" ? "" : files.contentOf(str(name));
    if (mode === "r") return held === undefined ? null : new Stream(str(name), mode, held);
    files.replace(str(name), held ?? "");
    return new Stream(str(name), "w", held ?? "");
  }

  close(file: Value): null {
    (file instanceof Stream ? file : wrong(file, "a file")).mode = "closed";
    return null;
  }

  readChar(file: Value = null): number | null {
    const stream = this.input(file);
    return stream.next < stream.text.length ? stream.text.charCodeAt(stream.next++) : null;
  }

  readLine(file: Value = null): string | null {
    const stream = this.input(file);
    const { text, next } = stream;
    if (next >= text.length) return null;
    const end = text.indexOf("\n", next);
    stream.next = end < 0 ? text.length : end + 1;
    return text.slice(next, end < 0 ? undefined : end);
  }

  princ(value: Value = "", file: Value = null): Value {
    this.write(printed(value, true), file);
    return value;
  }

  print(value: Value, file: Value = null): Value {
    this.write(printed(value), file);
    return value;
  }

  writeChar(code: Value, file: Value = null): Value {
    this.write(chr(code), file);
    return code;
  }

  writeLine(text: Value, file: Value = null): string {
    this.write(`${str(text)}\n`, file);
    return str(text);
  }

  /** A message box, with or without a title. Gives its text. */
  alert(...texts: Value[]): Value {
    this.write(texts.map((each) => printed(each, true)).join(": "), null);
    return texts.at(-1)!;
  }

  quit(message: Value = ""): never {
    this.princ(message);
    return this.session.stop();
  }

  exists(name: Value): boolean {
    return this.session.files.exists(str(name));
  }

  copy(from: Value, to: Value, overwrites: Value = null): boolean {
    const can = this.exists(from) && (isTrue(overwrites) || !this.exists(to));
    if (can) this.session.files.copy(str(from), str(to));
    return can;
  }

  delete(name: Value): boolean {
    if (!this.exists(name)) return false;
    this.session.files.discard(str(name));
    if (this.exists(name))
      this.session.remark("unsupported", `FILE-DELETE is never carried out on your files, such as "${str(name)}"`);
    return true;
  }

  makeFolder(path: Value): string {
    this.session.files.makeFolder(str(path));
    return str(path);
  }

  /** The old machine's folders are not here, so it looks in those that the user named. */
  findAll(folder: Value, mask: Value): string[] {
    const wild = (character: string): string => ({ "*": ".*", "?": "." })[character] ?? `\\${character}`;
    const pattern = new RegExp(
      `^${str(mask)
        .replace(/^\*\.\*$/, "*")
        .replace(/[^\w ]/g, wild)}$`,
      "i",
    );
    const paths = this.session.filesLike(pattern).map((name) => str(folder).replace(/(?<=[^\\/])$/, "/") + name);
    return paths.filter((path) => this.exists(path));
  }

  private input(file: Value): Stream {
    const { keyboard } = this;
    if (!isNil(file)) return this.stream(file, "r");
    if (keyboard.next >= keyboard.text.length) keyboard.text += `${this.session.ask.text("Keyboard input")}\n`;
    return keyboard;
  }

  private stream(file: Value, mode: "r" | "w"): Stream {
    const stream = file instanceof Stream ? file : wrong(file, "a file");
    return stream.mode === mode
      ? stream
      : fail(`"${stream.name}" is not open for ${mode === "r" ? "reading" : "writing"}`);
  }

  private write(text: string, file: Value): void {
    if (isNil(file)) return text.trim() === "" ? undefined : this.session.message(text.trim());
    const stream = this.stream(file, "w");
    this.session.files.replace(stream.name, (stream.text += text));
  }
}
