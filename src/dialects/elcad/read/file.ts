// Puts the statements of a file together into symbols or drawings.
import { type Diagnostic, topOf } from "../../../source/diagnostics.ts";
import type { SourceFile } from "../../../source/source-file.ts";
import type { Content, Definition, Element, Entry, Group } from "../ast.ts";
import { elcadError, type ErrorName } from "../errors.ts";
import { entry, FORMS, symbolName } from "./elements.ts";
import { type Fields, Flaw, statementsIn } from "./fields.ts";
import { IMAGE_FORMS } from "./images.ts";

export interface ElcadFile {
  readonly source: SourceFile;
  readonly definitions: readonly Definition[];
  /** About what stands outside them. */
  readonly diagnostics: readonly Diagnostic[];
}

const OPENERS = { symbol: "NAME", drawing: "ZEICHNUNG" } as const;
const MOST_NAMES = 5;

/** Statements that say something about the whole symbol or drawing. */
export const DESCRIPTIONS: Readonly<Record<string, readonly [Definition["kind"], (fields: Fields) => string]>> = {
  SYMBOLTYP: ["symbol", (fields) => `Symbol type ${fields.integer("symbolType")}`],
  SYMBOLKLASSE: [
    "symbol",
    (fields) => `Class ${[fields.text("class"), ...(fields.left > 0 ? [fields.text("class")] : [])].join(", ")}`,
  ],
  TYPE: ["drawing", (fields) => `Drawing type ${fields.integer("drawingType")}`],
};

const OTHER_KEYWORDS =
  /^(DIALOG|TEXT(_EXT)?|LAYER|IMAGE|ENDE(_(VAR)?GRUPPE)?|FILL(_WHITE)?|TURN_\w+|POSITION|(TEXT_)?PARAMETER)$/;

const isKeyword = (word: string): boolean =>
  word in FORMS || word in DESCRIPTIONS || word in IMAGE_FORMS || OTHER_KEYWORDS.test(word);

function refuse({ site }: Fields, name: ErrorName, message: string): never {
  throw new Flaw(elcadError(name, site, message));
}

export const readFile = (source: SourceFile): ElcadFile => new Reader().read(source);

class Reader {
  private readonly definitions: Definition[] = [];
  private readonly outside: Diagnostic[] = [];
  private kind: Definition["kind"] | undefined;
  private open: Definition | undefined;
  private group: { readonly opener: Fields; readonly members: Element[]; isEmpty: boolean } | undefined;
  private image: Fields | undefined;
  /** Where a TEXT goes, as long as one may follow. */
  private entries: Entry[] | undefined;
  private layer = 0;
  private titleBlocks = 0;

  read(source: SourceFile): ElcadFile {
    const statements = statementsIn(source);
    // What follows a flaw, up to the next keyword, is most likely the rest of the same statement.
    let isAdrift = false;
    for (const fields of statements) {
      const isOpener = fields.keyword === "NAME" || fields.keyword === "ZEICHNUNG";
      if (isAdrift && !isOpener && !(this.open && isKeyword(fields.keyword))) continue;
      isAdrift = false;
      const before = this.open;
      try {
        if (isOpener) this.begin(fields);
        else this.take(fields);
        fields.finish();
      } catch (error) {
        if (!(error instanceof Flaw)) throw error;
        fields.diagnostics.push(error.diagnostic);
        isAdrift = true;
      }
      for (const each of fields.diagnostics) ((this.open ?? before)?.diagnostics ?? this.outside).push(each);
    }
    this.abandon(statements.at(-1), "the file ends");
    if (statements.length === 0)
      this.outside.push(elcadError("symbol", topOf(source.name), "NAME or ZEICHNUNG is expected"));
    return { source, definitions: this.definitions, diagnostics: this.outside };
  }

  private abandon(at: Fields | undefined, because: string): void {
    const { open } = this;
    const what = this.image ? "the IMAGE" : `the ${open?.kind}`;
    const line = (this.image ?? open)?.site.line;
    open?.diagnostics.push(elcadError("keyword", at!.site, `${because} here, and ${what} of line ${line} has no ENDE`));
    this.open = this.group = this.image = this.entries = undefined;
  }

  private begin(fields: Fields): void {
    const kind = fields.keyword === "NAME" ? "symbol" : "drawing";
    this.abandon(fields, `a ${kind} starts`);
    this.kind ??= kind;
    [this.layer, this.titleBlocks] = [0, 0];
    const open = { kind, site: fields.site, name: "", heading: [], dialogs: [], elements: [], diagnostics: [] };
    this.definitions.push((this.open = open as Definition));
    if (kind !== this.kind)
      refuse(fields, this.kind, `${OPENERS[this.kind]} is expected: a file holds either symbols or drawings`);
    const names = [kind === "symbol" ? symbolName(fields) : fields.text("drawingName")];
    if (kind === "symbol" && fields.left > 0) names.push(fields.text("comment"));
    while (kind === "drawing" && fields.left > 0) {
      if (names.length === MOST_NAMES) fields.refuse("names", `a drawing has ${MOST_NAMES} names at most`);
      names.push(fields.text("drawingName"));
    }
    open.name = kind === "symbol" ? names[0]! : names.join(" ");
    this.open.heading.push(names.filter(Boolean).join(kind === "symbol" ? ": " : " / "));
  }

  private take(fields: Fields): void {
    const { open, entries, kind } = this;
    const { keyword } = fields;
    if (!open) refuse(fields, kind ?? "symbol", `${kind ? OPENERS[kind] : "NAME or ZEICHNUNG"} is expected here`);
    if (this.image) return this.inImage(fields);
    if (!isKeyword(keyword)) refuse(fields, "noKeyword", `a keyword is expected, and ${keyword || "this"} is none`);
    this.entries = undefined;
    if (keyword.startsWith("ENDE")) return this.end(open, fields);
    if (keyword === "LAYER") return void (this.layer = fields.integer("layer"));
    if (this.group && !FORMS[keyword]?.inGroup) {
      this.group.isEmpty = false;
      refuse(fields, "member", `a group holds only PLR, REC, KRS, VARKRS, TEX, MKR and LAYER, and not ${keyword}`);
    }
    if (keyword === "TEXT" || keyword === "TEXT_EXT") {
      if (!entries) refuse(fields, "entry", `${keyword} must come straight after the SYMBOL or SF of a drawing`);
      return void (this.entries = entries).push(entry(fields));
    }
    if (keyword === "IMAGE") return this.beginImage(open, fields);
    if (keyword === "DIALOG" && open.kind === "symbol") return this.dialog(open, fields);
    const [described, describe] = DESCRIPTIONS[keyword] ?? [];
    if (described === open.kind) return void open.heading.push(describe!(fields));
    this.element(open, fields);
  }

  private element(open: Definition, fields: Fields): void {
    const [{ keyword }, { group }, inDrawing] = [fields, this, open.kind === "drawing"];
    const form = FORMS[keyword];
    if (group) group.isEmpty = false;
    if (!form || (form.only ?? open.kind) !== open.kind)
      refuse(fields, "keyword", `${keyword} cannot start a statement in a ${open.kind}`);
    // These come first, so that a flaw in the statement's fields does not make its neighbours wrong too.
    if (keyword.endsWith("GRUPPE")) this.group = { opener: fields, members: [], isEmpty: true };
    if (inDrawing && (keyword === "SF" || keyword === "SYMBOL")) this.entries = [];
    if (keyword === "SF" && ++this.titleBlocks > 1) refuse(fields, "secondTitleBlock", "a drawing has only one SF");

    let content = form.read(fields, inDrawing);
    if (content.kind === "group") content = { ...content, members: this.group!.members } satisfies Group;
    if (content.kind === "placement") content = { ...content, entries: this.entries ?? [] };
    (group?.members ?? open.elements).push(this.located(content, fields));
  }

  private located(content: Content, { site }: Fields): Element {
    return { ...content, site: { ...site, inert: content.kind === "remark" }, layer: this.layer };
  }

  private dialog({ dialogs }: Definition, fields: Fields): void {
    const isNext = fields.due === "star" && fields.verbatim();
    const number = isNext ? (dialogs.at(-1)?.number ?? 0) + 1 : fields.integer("dialog");
    const twin = dialogs.find((each) => each.number === number);
    if (twin) fields.object("dialog", `the dialog number ${number} is taken, in line ${twin.site.line}`);
    const [code, meaning] = [fields.integer("code"), fields.text("meaning")];
    dialogs.push({ site: fields.site, number, code, meaning, preset: fields.left > 0 ? fields.text("preset") : "" });
  }

  private end(open: Definition, fields: Fields): void {
    const [{ group }, { keyword }] = [this, fields];
    this.group = undefined;
    if (keyword === "ENDE") this.open = undefined;
    if (group && keyword !== `ENDE_${group.opener.keyword}`)
      refuse(fields, "member", `the group of line ${group.opener.site.line} needs ENDE_${group.opener.keyword} here`);
    if (group?.isEmpty) refuse(group.opener, "emptyGroup", "this group is empty");
    if (!group && keyword !== "ENDE") refuse(fields, "keyword", `${keyword} ends no group`);
    if (keyword === "ENDE" && open.kind === "drawing" && this.titleBlocks === 0)
      open.diagnostics.push(elcadError("noTitleBlock", open.site, "this drawing calls no title block with SF"));
  }

  private beginImage(open: Definition, fields: Fields): void {
    this.image = fields;
    const at = fields.point();
    fields.integer("anchor");
    fields.warn("LOST", "an image is not geometry, and is neither drawn nor converted");
    open.elements.push(this.located({ kind: "remark", text: `Left out: an image at ${at.join(", ")}` }, fields));
  }

  private inImage(fields: Fields): void {
    if (fields.keyword === "ENDE") return (this.image = undefined);
    const read = IMAGE_FORMS[fields.keyword];
    if (!read) refuse(fields, "imageKeyword", `an IMAGE holds only ${Object.keys(IMAGE_FORMS).join(", ")} and ENDE`);
    read(fields);
  }
}
