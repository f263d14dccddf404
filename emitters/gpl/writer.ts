import { LIMITS } from "../../src/dialects/gpl/vocabulary.ts";
import { helper, type Operand, value } from "../../src/ir/build.ts";
import type { Variable } from "../../src/ir/program.ts";
import { infix, type InfixStyle } from "../shared/infix.ts";
import { Cards } from "../shared/layout.ts";
import type { Namer } from "../shared/names.ts";
import { FUNCTION_NAMES } from "./prepare.ts";

export const quote = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** The fields of one PARAMS form. */
export const MAX_FIELDS = 12;

/** What GPL's statements need to put a status or a length into. Each routine has its own. */
export const SCRATCH = {
  status: helper("stat"),
  count: helper("nchar"),
  offset: helper("nused"),
  depth: helper("zpos"),
  spare: helper("spare"),
  spareText: helper("spare text", "text"),
  fields: { ...helper("fields"), size: MAX_FIELDS },
};

/** The lines of one routine, and the variables that they name. */
export class Writer extends Cards {
  readonly used = new Set<Variable>();
  private readonly style: InfixStyle;

  constructor(names: Namer<{ name: string }>) {
    super(LIMITS.columns, "'", true);
    this.style = {
      functions: FUNCTION_NAMES,
      connectives: {
        "=": ".EQ.",
        "<>": ".NE.",
        "<": ".LT.",
        "<=": ".LE.",
        ">": ".GT.",
        ">=": ".GE.",
        and: ".AND.",
        or: ".OR.",
      },
      pi: "(4*ATAN(1))",
      name: (variable) => (this.used.add(variable), names.of(variable)),
      quote,
    };
  }

  print(operand: Operand): string {
    return infix(value(operand), this.style);
  }

  list(...operands: Operand[]): string {
    return operands.map((operand) => this.print(operand)).join(",");
  }

  get status(): string {
    return this.print(SCRATCH.status);
  }

  setFlag(flag: Variable | undefined, condition: string): void {
    if (flag) this.ours(`${this.print(flag)}=0`, `IF (${condition}) ${this.print(flag)}=1`);
  }
}
