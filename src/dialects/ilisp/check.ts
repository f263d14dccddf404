// What the text alone shows to be wrong.
import { splitAttributes } from "../../runtime/ilisp/controls.ts";
import { BUILTINS, NOT_DEFINED } from "../../runtime/ilisp/functions.ts";
import { fileToLoad, isAssembly } from "../../runtime/ilisp/lisp.ts";
import { faultIn, type Form, headOf, nameOf, signatureOf, SPECIAL_FORMS } from "../../runtime/ilisp/syntax.ts";
import type { Report } from "../../source/diagnostics.ts";
import { counted } from "../../source/wording.ts";
import { fixedName, type Library } from "./library.ts";
import { namesBoundBy, type Survey } from "./survey.ts";

export function check(library: Library, survey: Survey, report: Report): void {
  const sound = survey.code.filter((form) => !faultIn(form));
  const { variables } = survey;
  const counts = new Map<string, number[]>();
  for (const { items } of survey.definitions)
    counts.set(nameOf(items[1])!, [...(counts.get(nameOf(items[1])!) ?? []), signatureOf(items[2]).parameters.length]);
  const loads = sound.filter((form) => headOf(form) === "LOAD").map(({ items }) => fixedName(items[1]));
  const definesAsItRuns =
    loads.includes(undefined) || sound.some((form) => ["EVAL", "SET"].includes(headOf(form) ?? ""));
  // A file that is allowed to be missing may define anything.
  const lacksFile = loads.some((name) => name !== undefined && !library.loaded.has(fileToLoad(name)));
  const hasUnknownCode = survey.isPost || loads.some((name) => name && isAssembly(name));

  for (const form of survey.code) {
    const at = (part: Form): Parameters<Report>[1] => library.origins.get(part)!;
    const [name, args, fault] = [headOf(form), form.items.slice(1), faultIn(form)];
    if (fault) report("ARGUMENTS", at(form), fault);
    if (fault || name === undefined) continue;
    for (const bound of [...namesBoundBy(form), ...(name === "DEFUN" ? args.slice(0, 1) : [])])
      if (nameOf(bound)! in SPECIAL_FORMS)
        report("NAME", at(bound), `${nameOf(bound)} is part of the language, and cannot be given a value`);
    if (name in SPECIAL_FORMS || variables.has(name)) continue;
    const [builtin, wanted] = [BUILTINS.get(name), counts.get(name)];
    if (wanted) {
      if (!builtin && !wanted.includes(args.length))
        report("ARGUMENTS", at(form), `${name} takes ${counted(wanted[0]!, "argument")}, not ${args.length}`);
    } else if (builtin) {
      const split = builtin.takesAttributes ? splitAttributes(args, builtin.least, builtin.most) : undefined;
      const miscounted = builtin.faultFor((split?.plain ?? args).length);
      if (miscounted) report("ARGUMENTS", at(form), miscounted);
      if (split?.stray)
        report(
          "ARGUMENTS",
          at(split.stray),
          `${name} takes attributes here, each a name such as VALUE and then its value`,
        );
      if (builtin.isUndocumented)
        report("ASSUMED", at(form), `the manual does not list ${name}, which is taken to work as in other Lisps`);
    } else if (hasUnknownCode)
      report("ASSUMED", at(form), `${name} is taken to be part of IGEMS, and is not carried out: ${NOT_DEFINED}`);
    else if (!definesAsItRuns && !lacksFile)
      report("NAME", at(form), `there is no function ${name}, in the program or in ILISP`);
  }
}
