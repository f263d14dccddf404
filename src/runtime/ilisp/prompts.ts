// ILISP's prompts. A cancel gives nil.
import type { Prompt, PromptKind, Values } from "../answers.ts";
import { Halt } from "../halt.ts";
import { radians, round } from "../math.ts";
import type { Session } from "../session.ts";
import { isNil, isTrue, num, type Point, str, type Value } from "./values.ts";

/** The one string among a prompt's arguments. The other is a base point, which only draws a rubber band. */
const labelIn = (args: readonly Value[], otherwise: string): string =>
  args.find((each) => typeof each === "string") ?? otherwise;

/** `Cancelled` is what a cancel gives. */
export class Asker<Cancelled> {
  /** Whether the program looks for a cancel at the next prompt. */
  cancel: Prompt["cancel"];
  private readonly session: Session;
  private readonly cancelled: () => Cancelled;

  constructor(session: Session, cancel: Prompt["cancel"], cancelled: () => Cancelled) {
    this.session = session;
    this.cancel = cancel;
    this.cancelled = cancelled;
  }

  point(...args: Value[]): Point | Cancelled {
    return this.ask("point", labelIn(args, "Point")) ?? this.cancelled();
  }

  distance(...args: Value[]): number | Cancelled {
    return this.ask("number", labelIn(args, "Distance")) ?? this.cancelled();
  }

  /** It is answered in degrees, and gives radians. */
  angle(...args: Value[]): number | Cancelled {
    const answer = this.ask("number", labelIn(args, "Angle"));
    return answer === undefined ? this.cancelled() : radians(answer);
  }

  integer(label: Value, offer: Value = null, least: Value = null, most: Value = null): number | Cancelled {
    return this.limited("integer", str(label), offer, least, most);
  }

  real(label: Value, offer: Value = null, least: Value = null, most: Value = null): number | Cancelled {
    return this.limited("number", str(label), offer, least, most);
  }

  text(label: Value, offer: Value = null): string | Cancelled {
    return this.ask("text", str(label), isNil(offer) ? undefined : str(offer)) ?? this.cancelled();
  }

  /** The box has no third button, so a cancel is a no. */
  yesNo(label: Value, offer: Value = null): boolean {
    return (
      this.session.prompter.ask({ kind: "yesNo", label: str(label), default: isTrue(offer), cancel: "untested" }) ??
      false
    );
  }

  fileToOpen(_folder: Value, filter: Value): string | Cancelled {
    return this.text(`File to open (${str(filter)})`);
  }

  fileToSave(offer: Value, extension: Value): string | Cancelled {
    return this.text(`File to save (${str(extension)})`, /[^\\/]$/.test(str(offer)) ? offer : null);
  }

  /** The extension and the flags only shape the dialog. */
  file(label: Value, offer: Value, ..._looks: Value[]): string | Cancelled {
    return this.text(label, offer === "" ? null : offer);
  }

  private limited(
    kind: "number" | "integer",
    label: string,
    offer: Value,
    least: Value,
    most: Value,
  ): number | Cancelled {
    const range = [isNil(least) ? -Infinity : num(least), isNil(most) ? Infinity : num(most)] as const;
    const given = this.ask(
      kind,
      label,
      isNil(offer) ? undefined : num(offer),
      range.every(Number.isFinite) ? range : undefined,
    );
    if (given === undefined) return this.cancelled();
    const answer = kind === "integer" ? round(given) : given;
    if (answer >= range[0] && answer <= range[1]) return answer;
    throw new Halt("unanswered", `the prompt "${label}" does not take ${answer}, which is outside its limits`);
  }

  private ask<Kind extends PromptKind>(
    kind: Kind,
    label: string,
    offer?: Values[Kind],
    range?: Prompt["range"],
  ): Values[Kind] | undefined {
    return this.session.prompter.ask({ kind, label: label.trim(), default: offer, range, cancel: this.cancel });
  }
}
