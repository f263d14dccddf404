// Files that a program knows by name, and whose every use gives a status. 0 is success.
import { type HeldFiles, parseField } from "./files.ts";
import { fail, Halt } from "./halt.ts";
import type { Table } from "./table.ts";
import { fixed, resized } from "./text.ts";

export type ChannelMode = "input" | "output" | "binary input" | "binary output" | "direct";

type Item = number | string;

interface Transfer {
  /** How many items, if not all. A negative count asks for fixed format, in which texts stand without quotes. */
  readonly count?: number;
  /** The first word, for a file with direct access. */
  readonly address?: number;
}

interface Channel {
  readonly mode: ChannelMode;
  readonly path: string;
  /** The records of a coded file, or the words of a binary one. */
  lines: string[];
  next: number;
}

const STATUS = {
  done: 0,
  end: 1,
  notOpen: -1,
  isOpen: -1,
  wrongMode: -2,
  tooMany: -2,
  empty: -3,
  unreadable: -3,
  badCount: -4,
};

export const CHANNEL_LIMITS = { name: 7, record: 128, sequential: 4, direct: 2, address: 1_000_000 } as const;

const FIELD = /'(?:''|[^'])*'|[^\s,]+/g;

const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;
const unquoted = (field: string): string => (/^'.*'$/s.test(field) ? field.slice(1, -1).replaceAll("''", "'") : field);
const isCoded = (mode: ChannelMode): boolean => mode === "input" || mode === "output";
const kindOf = (mode: ChannelMode): string => (isCoded(mode) ? "coded" : mode.split(" ")[0]!);

function keyOf(name: string): string {
  const key = name.trim().toUpperCase();
  return key.length <= CHANNEL_LIMITS.name
    ? key
    : fail(`the file name '${key}' has more than ${CHANNEL_LIMITS.name} characters`);
}

export class Channels {
  private readonly files: HeldFiles;
  private readonly channels = new Map<string, Channel>();
  private decimals = 4;

  constructor(files: HeldFiles) {
    this.files = files;
  }

  /** The decimals of the numbers that are written to coded files. */
  setDecimals(decimals: number): void {
    this.decimals =
      decimals >= 0 && decimals <= 10 ? Math.trunc(decimals) : fail(`a number cannot have ${decimals} decimals`);
  }

  /** -1: it is open already; -2: too many are; -3: it is missing or empty. With direct access, its last address. */
  open(name: string, mode: ChannelMode): number {
    const [key, { files }] = [keyOf(name), this];
    if (this.channels.has(key)) return STATUS.isOpen;
    const others = [...this.channels.values()].filter((each) => kindOf(each.mode) === kindOf(mode));
    if (others.length >= CHANNEL_LIMITS[mode === "direct" ? "direct" : "sequential"]) return STATUS.tooMany;
    // These names have no extension, so NAME stands for NAME.DAT and NAME.TXT as well.
    const isOurs = files.written.has(`${key}.DAT`);
    const given = isOurs || !mode.endsWith("input") ? [] : [key, `${key}.DAT`, `${key}.TXT`];
    const path = given.find((each) => files.exists(each)) ?? `${key}.DAT`;
    const text = mode.endsWith("output") ? "" : (files.contentOf(path) ?? "").trimEnd();
    if (!isCoded(mode) && !isOurs && text !== "")
      throw new Halt(
        "unsupported",
        `${key} is to be read as the old machine's binary words, whose layout is not known`,
      );
    const lines = text === "" ? [] : text.split(/\r?\n/);
    this.channels.set(key, { mode, path, lines, next: 0 });
    return mode === "direct" ? lines.length : mode.endsWith("input") && text === "" ? STATUS.empty : STATUS.done;
  }

  close(name: string): number {
    return this.channels.delete(keyOf(name)) ? STATUS.done : STATUS.notOpen;
  }

  closeAll(): void {
    this.channels.clear();
  }

  rewind(name: string): number {
    const channel = this.channels.get(keyOf(name));
    if (channel) channel.next = 0;
    return channel ? STATUS.done : STATUS.notOpen;
  }

  /**
   * Reads an item in place of each of `held`, and gives them after the status. Where that is 1, for the end of the
   * file, or negative, they come back as they were. `widths` are the most characters that each text can take.
   */
  read<Items extends Item[]>(
    name: string,
    held: readonly [...Items],
    { count = held.length, address, widths = [] }: Transfer & { widths?: readonly number[] } = {},
  ): [status: number, ...Items] {
    const channel = this.channels.get(keyOf(name));
    const wanted = held.slice(0, Math.abs(count));
    const refusal = this.refusal(channel, "input", count, held.length, address);
    const values = refusal ?? take(channel!, wanted, widths, count < 0 && isCoded(channel!.mode));
    if (typeof values === "number") return [values, ...(held as Items)];
    const status = channel!.mode === "direct" ? channel!.next + 1 : STATUS.done;
    return [status, ...([...values, ...held.slice(values.length)] as Items)];
  }

  /** Reads the first `count` elements of a table. */
  readInto<T extends Item>(name: string, into: Table<T>, count: number, { address }: Transfer = {}): number {
    const held = into.take(Math.abs(count));
    const widths = held.map(() => String(into.blank).length);
    const [status, ...values] = this.read(name, held, { count, widths, ...(address !== undefined && { address }) });
    if (status === STATUS.done || (address !== undefined && status > 0)) into.put(values);
    return status;
  }

  /** Writes one record. A binary file gives the next address. */
  write(name: string, items: readonly Item[], { count = items.length, address }: Transfer = {}): number {
    const channel = this.channels.get(keyOf(name));
    const refusal = this.refusal(channel, "output", count, items.length, address);
    if (!channel || refusal !== undefined) return refusal!;
    const coded = isCoded(channel.mode);
    const fields = items.slice(0, Math.abs(count)).map((item) => {
      if (typeof item === "string") return coded && count < 0 ? item : quoted(item);
      return coded ? fixed(item, 0, this.decimals) + (this.decimals === 0 ? "." : "") : String(item);
    });
    // A sequential file ends after the last record written, so one that was rewound loses the rest.
    if (channel.mode !== "direct") channel.lines.length = channel.next;
    while (channel.lines.length < channel.next) channel.lines.push("0");
    for (const line of coded ? recordsOf(fields, count < 0) : fields) channel.lines[channel.next++] = line;
    this.files.hold(channel.path, `${channel.lines.join("\n")}\n`);
    return coded ? STATUS.done : channel.next + 1;
  }

  /** The status for a transfer that cannot start. One that can is moved to its address. */
  private refusal(
    channel: Channel | undefined,
    way: string,
    count: number,
    most: number,
    address?: number,
  ): number | undefined {
    if (!channel) return STATUS.notOpen;
    if (channel.mode !== "direct" && !channel.mode.endsWith(way)) return STATUS.wrongMode;
    if (Math.abs(count) < 1 || Math.abs(count) >= most + 1) return STATUS.badCount;
    if ((channel.mode === "direct") !== (address !== undefined))
      fail("an address goes with direct access, and only with that");
    if (address === undefined) return undefined;
    channel.next =
      address >= 1 && address <= CHANNEL_LIMITS.address
        ? Math.trunc(address) - 1
        : fail(`a file has no address ${address}`);
    return undefined;
  }
}

function recordsOf(fields: readonly string[], isFixed: boolean): string[] {
  if (isFixed) return fields.join("").match(new RegExp(`.{1,${CHANNEL_LIMITS.record}}`, "gs")) ?? [""];
  const records = [fields[0]!];
  for (const field of fields.slice(1)) {
    const longer = `${records.at(-1)} ${field}`;
    if (longer.length <= CHANNEL_LIMITS.record) records[records.length - 1] = longer;
    else records.push(field);
  }
  return records;
}

/** Items run on across lines, and what is left of the last line is dropped. Gives a status if it cannot go on. */
function take(channel: Channel, wanted: readonly Item[], widths: readonly number[], isFixed: boolean): Item[] | number {
  const values: Item[] = [];
  let rest: string | undefined;
  while (values.length < wanted.length) {
    const isText = typeof wanted[values.length] === "string";
    const width = widths[values.length] ?? CHANNEL_LIMITS.record;
    rest ??= channel.lines[channel.next++];
    if (rest === undefined) return channel.mode === "direct" ? STATUS.badCount : STATUS.end;
    if (isText && isFixed) {
      values.push(resized(rest, width));
      rest = rest.slice(width);
      continue;
    }
    const [field] = rest.matchAll(FIELD);
    rest = field && rest.slice(field.index + field[0].length);
    if (!field) continue;
    const value = isText ? unquoted(field[0]).slice(0, width) : parseField(field[0]);
    if (value === undefined) return STATUS.unreadable;
    values.push(value);
  }
  return values;
}
