import type { Prompt, PromptKind, Values } from "../answers.ts";
import type { CamHost } from "./part.ts";

/** Prompts for a language that has only numbers and texts. A cancel ends the program, except at `yesNo`. */
export class Fields {
  private readonly host: CamHost;

  constructor(host: CamHost) {
    this.host = host;
  }

  /** 1 for yes. A cancel counts as no. */
  yesNo(question: string): number {
    return Number(this.host.prompter.ask({ kind: "yesNo", label: question, cancel: "tested" }) ?? false);
  }

  /** 1 if it is ticked. */
  checkBox(label: string, ticked: number): number {
    return Number(this.ask({ kind: "yesNo", label, default: ticked !== 0 }));
  }

  number(label: string, offer?: number): number {
    return this.ask({ kind: "number", label, default: offer });
  }

  text(label: string, offer?: string): string {
    return this.ask({ kind: "text", label, default: offer });
  }

  /** The number of the chosen item, counted from 1. */
  choice(label: string, choices: readonly string[], offer: number): number {
    return this.ask({ kind: "choice", label, choices, range: [1, choices.length], default: offer });
  }

  private ask<Kind extends PromptKind>(prompt: Omit<Prompt<Kind>, "cancel">): Values[Kind] {
    return this.host.prompter.ask({ ...prompt, cancel: "untested" }) ?? this.host.stop();
  }
}
