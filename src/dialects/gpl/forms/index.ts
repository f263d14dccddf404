import { formsByWord } from "../../shared/forms.ts";
import { DRAFTING } from "./drafting.ts";
import { LANGUAGE } from "./language.ts";
import { MODEL } from "./model.ts";
import type { GplForm } from "./parts.ts";
import { UNEVALUATED } from "./unevaluated.ts";
import { WIREFRAME } from "./wireframe.ts";

export const FORMS: readonly GplForm[] = [...LANGUAGE, ...WIREFRAME, ...MODEL, ...DRAFTING, ...UNEVALUATED];

export const FORMS_BY_WORD = formsByWord(FORMS);
