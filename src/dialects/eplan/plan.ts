// Which parts are to be drawn, and what each one's patterns come to.
import { type Report, UsageError } from "../../source/diagnostics.ts";
import type { Workspace } from "../../source/workspace.ts";
import type { Site } from "../dialect.ts";
import { type Feature, featuresOf, gapAt, numbersOf, siteOf } from "./features.ts";
import { articleFields, articleValue, drillingReferences, holdersOf, inEnglish, isBlank, KINDS } from "./records.ts";
import { nameOf, type PartsFile, readPartsFile, type Reference, terminalReferences, titleOf } from "./records.ts";
import { childrenOf, descendantsOf, type Element } from "./xml.ts";

export interface PartPlan extends Site {
  readonly number: string;
  readonly heading: readonly string[];
  readonly features: readonly Feature[];
}

type PatternKind = "construction" | "terminal";

/** The label of the menu by which a file with several parts asks for one. */
export const WHICH_PART = "Part to draw";

export const NOTHING_TO_DRAW = "there is no drilling pattern and no connection point to draw";

const MOST_LISTED = 12;

export function listOf(numbers: readonly string[]): string {
  const rest = numbers.length - MOST_LISTED;
  return numbers.slice(0, MOST_LISTED).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

const hasPatterns = (part: Element): boolean => drillingReferences(part).length + terminalReferences(part).length > 0;

/** The part with this number; without one, all that have something to draw. */
export function chooseParts(file: PartsFile, number: string | undefined): readonly Element[] {
  const parts = file.all("part");
  if (number === undefined) return parts.length === 1 ? parts : parts.filter(hasPatterns);
  const exact = file.named("part", number);
  const found = exact.length > 0 ? exact : parts.filter((part) => nameOf(part).toUpperCase() === number.toUpperCase());
  if (found.length > 0) return found;
  const held = parts.length > 0 ? listOf(parts.map(nameOf)) : "none";
  throw new UsageError("USAGE", file.root, `there is no part ${number} in this file; it holds ${held}`);
}

export class Planner {
  /** The main file, and those in which patterns were found. */
  readonly files: Set<PartsFile>;
  private readonly file: PartsFile;
  private readonly workspace: Workspace;
  private readonly report: Report;
  private neighbours: PartsFile[] | undefined;

  constructor(file: PartsFile, workspace: Workspace, report: Report) {
    this.files = new Set([file]);
    this.file = file;
    this.workspace = workspace;
    this.report = report;
  }

  plan(part: Element): PartPlan {
    const twin = this.file.named("part", nameOf(part))[0]!;
    if (twin !== part) this.report("NAME", part, `${titleOf(part)} is already defined in line ${twin.line}`);
    const features = [
      ...this.drilling(part),
      ...this.pattern("terminal", part, terminalReferences(part), (at) => {
        const read = (axis: string): number => {
          const name = `P_ARTICLE_REF_TERMINAL_OFFSET_${axis}`;
          const holder = [at, ...holdersOf(part)].find(({ fields }) => fields.has(name)) ?? at;
          return numbersOf(holder, part, this.report)(name);
        };
        return [read("X"), read("Y")];
      }),
    ];
    const comments = [part, ...descendantsOf(part)].flatMap((each) => [...each.comments, ...each.closingComments]);
    const title = [nameOf(part), inEnglish(articleValue(part, "DESCR1"))].filter(Boolean).join(": ");
    return { ...siteOf(part), inert: true, number: nameOf(part), heading: [title, ...comments], features };
  }

  private drilling(part: Element): Feature[] {
    const references = drillingReferences(part);
    const [first] = references;
    const positions = holdersOf(part).flatMap((holder) => childrenOf(holder, "constructionPosition"));
    if (!first) return positions.filter(hasOffset).map((at) => gapAt(at, "it gives an offset, but names no pattern"));
    return this.pattern("construction", part, references, (at) => {
      const number = numbersOf(at, part, this.report);
      return [number("offsetx"), number("offsety")];
    });
  }

  private pattern(
    kind: PatternKind,
    part: Element,
    [reference, ...others]: readonly Reference[],
    offsetAt: (element: Element) => [number, number],
  ): Feature[] {
    if (!reference) return [];
    const { name, at } = reference;
    const title = `${KINDS[kind].title} ${name.value}`;
    if (others.length > 0) {
      const left = others.map((each) => each.name.value).join(", ");
      this.report("ASSUMED", name, `${titleOf(part)}: the ${title} is drawn, and not ${left}`);
    }
    const home = this.homeOf(kind, name.value);
    if (!home) return [gapAt(at, `the ${title} is in no file that was searched; name its file with --include`)];
    if (home.units !== this.file.units) return [gapAt(at, `the ${title} is in ${home.source.name}, in another unit`)];
    this.files.add(home);
    const [pattern, twin] = home.named(kind, name.value) as [Element, Element?];
    if (twin) this.report("NAME", twin, `${title} is already defined in line ${pattern.line}`);

    const offset = offsetAt(at);
    const isCutToLength =
      ["WIDTH", "HEIGHT"].some((side) => isBlank(articleValue(part, side))) ||
      articleFields(part, "DELIVERYLENGTH").some(({ value }) => !isBlank(value));
    const features = featuresOf(pattern, { offset, isCutToLength }, this.report);
    for (const feature of features)
      for (const assumed of feature.assumed ?? []) this.report("ASSUMED", feature, `${title}, ${assumed}`);
    const moved = offset.some((each) => each !== 0) ? `, moved by ${offset.join(", ")}` : "";
    const comments = [title + moved, ...pattern.comments, ...pattern.closingComments];
    return [{ ...siteOf(pattern), inert: true, comments, figures: [] }, ...features];
  }

  /** An unpacked EDZ archive keeps each pattern in a file of its own. */
  private homeOf(kind: PatternKind, name: string): PartsFile | undefined {
    if (this.file.named(kind, name).length > 0) return this.file;
    this.neighbours ??= this.workspace.namesLike(/\.xml$/i).flatMap((each) => this.neighbour(each) ?? []);
    const [first, ...others] = this.neighbours.filter((each) => each.named(kind, name).length > 0);
    if (first && others.length > 0)
      this.report(
        "ASSUMED",
        first.named(kind, name)[0]!,
        `this ${KINDS[kind].title} is drawn, and not its namesake in ${others[0]!.source.name}`,
      );
    return first;
  }

  /** A neighbour that cannot be read may be about anything. If the pattern was in it, that is reported as missing. */
  private neighbour(name: string): PartsFile | undefined {
    try {
      const source = this.workspace.read(name);
      let isSound = true;
      const file = source && readPartsFile(source, () => void (isSound = false));
      return isSound ? file : undefined;
    } catch (error) {
      if (error instanceof UsageError) return undefined;
      throw error;
    }
  }
}

const hasOffset = ({ fields }: Element): boolean =>
  ["OFFSETX", "OFFSETY"].some((name) => !isBlank(fields.get(name)?.value ?? ""));
