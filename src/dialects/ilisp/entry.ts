import type { Dialect } from "../dialect.ts";

export const ilisp: Dialect = {
  name: "ilisp",
  title: "IGEMS ILISP",
  extensions: [".lsp"],
  converts: true,
  holds: ["color", "layerName", "lettering", "tags"],
  signs: /^[ \t]*[(;]|\((defun|setq|cad-\w+|gp-\w+)\s/gim,
  requires: /^[ \t]*\((defun|setq|load|princ|repeat|foreach|cad-\w+|gp-\w+)[\s)]/im,
  tokens:
    /(?<comment>;.*)|(?<text>"(?:\\.|[^"\\])*")|(?<=\()(?:(?<keyword>defun|setq|if|cond|while|repeat|foreach|progn|lambda|and|or)(?=[\s()]|$)|(?<word>(?:cad|gp)-\w+))/gi,
  module: () => import("./index.ts"),
};
