// XML as elements and fields that know their places. Names are compared without regard to letter case.
import { XMLParser, XMLValidator } from "fast-xml-parser";
import type { Origin } from "../../ir/program.ts";
import type { Place, Report } from "../../source/diagnostics.ts";
import type { SourceFile } from "../../source/source-file.ts";

export interface Field extends Place {
  readonly name: string;
  readonly value: string;
}

export interface Element extends Origin {
  readonly tag: string;
  /** By name in upper case. */
  readonly fields: ReadonlyMap<string, Field>;
  readonly children: readonly Element[];
  /** Those between it and the element before it. */
  readonly comments: readonly string[];
  /** Those after its last child. */
  readonly closingComments: readonly string[];
}

export const fieldOf = ({ fields }: Element, name: string): Field | undefined => fields.get(name.toUpperCase());

export const valueOf = (element: Element, name: string): string => fieldOf(element, name)?.value ?? "";

export const hasTag = ({ tag }: Element, wanted: string): boolean => tag.toLowerCase() === wanted.toLowerCase();

export const childrenOf = ({ children }: Element, tag: string): Element[] =>
  children.filter((child) => hasTag(child, tag));

export const descendantsOf = ({ children }: Element): Element[] =>
  children.flatMap((child) => [child, ...descendantsOf(child)]);

type Node = Record<string | symbol, unknown>;

const COMMENT = "#comment";
const POSITION = XMLParser.getMetaDataSymbol() as symbol;
const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));
const LONGEST_QUOTE = 120;

// The parser gives no places for attributes, so they are read from each start tag below.
const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  commentPropName: COMMENT,
  parseTagValue: false,
  processEntities: false,
  ignorePiTags: true,
  ignoreDeclaration: true,
});

function placesIn({ name: file, text }: SourceFile): (offset: number) => Place {
  const starts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle;
    }
    return { file, line: low + 1, column: offset - starts[low]! + 1 };
  };
}

function findFault({ name: file, text }: SourceFile, place: (offset: number) => Place): [Place, string] | undefined {
  const markup = text.replace(/<!--[^]*?-->|<\?[^]*?\?>/g, (aside) => " ".repeat(aside.length));
  const entity = markup.search(/<!ENTITY/i);
  if (entity >= 0) return [place(entity), "entities cannot be declared here; write their text in their place"];
  // The validator allows nothing before the declaration, but editors leave empty lines there.
  const result = XMLValidator.validate(text.replace(/<\?xml\s[^>\n]*>/i, (head) => " ".repeat(head.length)));
  if (result === true) return undefined;
  const root = /<(\w+)/.exec(markup)?.[1];
  if (root && !markup.includes(`</${root}>`))
    return [place(text.trimEnd().length), `the file ends before </${root}>, so it may have been cut short`];
  return [
    { file, line: result.err.line, column: result.err.col ?? 1 },
    `this is not well-formed XML: ${result.err.msg}`,
  ];
}

function characterFor(reference: string): string | undefined {
  if (!/^#(\d+|x[\da-f]+)$/i.test(reference)) return ENTITIES.get(reference);
  const code = Number(reference.replace("#", "0"));
  return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
}

/** The elements at the top of the file, as the children of one that stands for it. */
export function readXml(source: SourceFile, report: Report): Element | undefined {
  const { text } = source;
  const place = placesIn(source);
  const fault = findFault(source, place);
  if (fault) {
    report("SYNTAX", ...fault);
    return undefined;
  }

  const field = (name: string, written: string, offset: number): Field => {
    const value = written.replace(/&(#?\w+);/g, (whole, reference: string) => {
      const character = characterFor(reference);
      if (character === undefined) report("SYNTAX", place(offset), `${name} holds ${whole}, which XML does not define`);
      return character ?? whole;
    });
    return { ...place(offset), name, value: value.trim() };
  };

  const startTag = (tag: string, start: number): Pick<Element, "fields" | "text"> => {
    const attribute = /(\s+)([^\s=<>]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
    const fields = new Map<string, Field>();
    let end = (attribute.lastIndex = start + 1 + tag.length);
    for (let match; (match = attribute.exec(text)); end = attribute.lastIndex) {
      const read = field(match[2]!, match[3] ?? match[4]!, match.index + match[1]!.length);
      if (fields.has(read.name.toUpperCase())) report("SYNTAX", read, `${read.name} is given twice`);
      fields.set(read.name.toUpperCase(), read);
    }
    const quote = text.slice(start, Math.min(end, start + LONGEST_QUOTE)).replace(/\s+/g, " ");
    return { fields, text: `${quote}${end > start + LONGEST_QUOTE ? " ..." : ""}>` };
  };

  const contents = (nodes: readonly Node[]): Pick<Element, "children" | "closingComments"> => {
    const children: Element[] = [];
    let comments: string[] = [];
    for (const node of nodes) {
      const tag = Object.keys(node)[0]!;
      const inner = node[tag] as Node[];
      if (tag === COMMENT) comments.push(...linesOf(inner[0]?.["#text"] as string | undefined));
      if (tag.startsWith("#")) continue;
      const { startIndex } = node[POSITION] as { startIndex: number };
      children.push({ ...place(startIndex), tag, ...startTag(tag, startIndex), comments, ...contents(inner) });
      comments = [];
    }
    return { children, closingComments: comments };
  };

  try {
    return {
      ...place(0),
      tag: "",
      text: "",
      fields: new Map(),
      comments: [],
      ...contents(parser.parse(text) as Node[]),
    };
  } catch (error) {
    report("SYNTAX", place(0), `this XML cannot be read: ${(error as Error).message.split("\n")[0]}`);
    return undefined;
  }
}

export const linesOf = (text = ""): string[] =>
  text
    .split(/[\r\n]/)
    .map((line) => line.trim())
    .filter((line) => line !== "");
