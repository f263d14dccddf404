// The rules for references to pictures, macros and documents.
import { inEnglish, textsOf } from "../records.ts";
import { descendantsOf, type Element } from "../xml.ts";
import { atMost, type Findings } from "./rules.ts";

const PATH_FIELD = /^(P_ARTICLE_(MACRO|GROUPSYMBOLMACRO|PICTUREFILE|TEXTURE|EXTERNAL_DOCUMENT_\d+)|SYMBOLMACRO)$/;
const FIXED = /^([a-z]:[\\/]|\\\\|\/\w.*\/|file:)/i;
const VARIABLE = /^\$\(\w+\)[\\/]?/;
const LINK = /^https?:\/\//i;

function faultIn(path: string, longName: string): string | undefined {
  if (FIXED.test(path)) return `"${path}" is a fixed path; start it with a path variable, such as $(MD_IMG)`;
  if (!VARIABLE.test(path)) return `"${path}" must start with a path variable, such as $(MD_IMG)`;
  const [folder, ...rest] = path.replace(VARIABLE, "").split(/[\\/]/);
  if (rest.length > 0 && (!longName || folder!.toUpperCase() === longName.toUpperCase())) return undefined;
  return `after the path variable must come a folder with the manufacturer's long name${longName && `, ${longName}`}`;
}

/** `longName` is empty where the file does not hold the manufacturer. */
export function checkPaths(part: Element, longName: string, findings: Findings): void {
  for (const [key, field] of [part, ...descendantsOf(part)].flatMap(({ fields }) => [...fields])) {
    const isDocument = key.includes("EXTERNAL_DOCUMENT");
    // A document's designation follows its path, after a tab.
    const [written = "", designation = ""] = field.value.split("\t");
    const paths = textsOf(written.trim()).filter(
      (each) => PATH_FIELD.test(key) || FIXED.test(each) || VARIABLE.test(each),
    );
    for (const path of paths) {
      const isLink = isDocument && LINK.test(path);
      for (const fault of [isLink ? undefined : faultIn(path, longName), atMost(240)(path)])
        if (fault) findings.fault(field, fault);
      if (key === "P_ARTICLE_PICTUREFILE" && !/\.(jpe?g|png|bmp)$/i.test(path))
        findings.fault(field, "a picture must be jpg, jpeg, png or bmp");
      if (key !== "P_ARTICLE_EXTERNAL_DOCUMENT_1") continue;
      if (!isLink && !/\.pdf$/i.test(path))
        findings.fault(field, "the first document must be the data sheet, as a PDF file or a link");
      if (designation && !/^Data sheet \(EN(, [A-Z]{2})*\)$/.test(inEnglish(designation.trim())))
        findings.doubt(
          field,
          'the first document is called "Data sheet (EN)", unless the part is sold in one market only',
        );
    }
  }
}
