// What a program asks of IGEMS and of Windows.
import type { Session } from "../session.ts";
import { guidNumbered } from "./shapes.ts";
import { isNil, printed, real, str, type Value, whole } from "./values.ts";

/** Paths are empty, so that a name which is built on one is sought in the folders that the user named. */
const SETTINGS: Readonly<Record<string, Value>> = {
  DIGFILE: "Noname1",
  LANGUAGE: "en",
  PATHDATA: "",
  PATHSHARED: "",
  PATHBIN: "",
  PATHROOT: "",
  PATHSCRIPT: "",
  USERNAME: "user",
};

const LEHMER = { modulus: 2 ** 31 - 1, factor: 48_271 };

export class System {
  private readonly session: Session;
  private readonly tags = new Map<string, Value[]>();
  private guids = 0;
  private seed = 20_140_918;

  constructor(session: Session) {
    this.session = session;
  }

  /** Year, month and day. */
  date(): number[] {
    return this.session
      .date()
      .split("-")
      .map((each, at) => Number(each) + (at === 0 ? 2000 : 0));
  }

  time(): number[] {
    return this.session.time().split(":").map(Number);
  }

  /** The same sequence in every run, so that two runs can be compared. */
  random(): number {
    this.session.lookedAt.add("clock");
    this.seed = (this.seed * LEHMER.factor) % LEHMER.modulus;
    return this.seed / LEHMER.modulus;
  }

  guid(): string {
    this.session.lookedAt.add("clock");
    return guidNumbered(++this.guids, 0);
  }

  setting(name: Value): Value {
    // On another machine these differ, so one run does not show all that the program can do.
    this.session.lookedAt.add("clock");
    const key = str(name).toUpperCase();
    return key === "VIEWAREA" ? this.session.extents().map(real) : (SETTINGS[key] ?? null);
  }

  clipboard(): string {
    return this.session.ask.text("Contents of the clipboard", { default: "" });
  }

  beep(condition: Value = true, _sound: Value = null): Value {
    return condition;
  }

  /** Starts a report without tags. */
  clearTags(): null {
    this.tags.clear();
    return null;
  }

  /** Adds a row to a tag of the report. It is recorded, so that two runs can be compared. */
  setTag(name: Value, value: Value, _description: Value = null): Value {
    this.tags.set(str(name), [...(this.tags.get(str(name)) ?? []), value]);
    this.record("SETTAG", name, value);
    return value;
  }

  tag(name: Value, row: Value = null): Value {
    return this.rowsOf(name)[isNil(row) ? 0 : whole(row)] ?? null;
  }

  tagCount(name: Value): number {
    return this.rowsOf(name).length;
  }

  setLead(...settings: Value[]): null {
    this.record("LEAD-SET", ...settings);
    return null;
  }

  /** Stands for a call that only IGEMS could carry out, or that Macroport never does. The run counts as incomplete. */
  request(name: string, reason: string, ..._args: Value[]): null {
    this.session.remark("unsupported", `${name} is not carried out: ${reason}`);
    return null;
  }

  private rowsOf(name: Value): readonly Value[] {
    const rows = this.tags.get(str(name));
    if (!rows) this.request(`TAG "${str(name)}"`, "only IGEMS has the data of its own tags");
    return rows ?? [];
  }

  private record(name: string, ...args: Value[]): void {
    this.session.postWord(`(${[name, ...args.map((each) => printed(each))].join(" ")})`);
  }
}
