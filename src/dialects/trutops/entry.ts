import type { Dialect } from "../dialect.ts";

export const trutops: Dialect = {
  name: "trutops",
  title: "TruTops command file",
  // Its files end in .txt, as any note in a library does.
  extensions: [],
  converts: true,
  holds: ["color", "layer", "layerName", "lineType", "lettering", "tags", "processing", "bend"],
  signs: /^[ \t]*(#|[A-Z]+(?=[ \t]*=))|=/gim,
  requires:
    /^[ \t]*((Add|Sub|De)?Selection[ \t]*=[ \t]*(All|Color|Length|Diameter|Contour|\w*Type)\b|Action[ \t]*=[ \t]*(Delete|Set(Color|LineType|Diameter|Processing)|InvertBend|Extract|Replace|Renotch|PlaceText|SmoothBend|ShiftTab)|Check(Small|Tiny)\w+[ \t]*=)/im,
  tokens: /(?<comment>^\s*#.*)|(?<=^\s{0,80})(?:(?<keyword>Action|\w{0,3}Selection)|(?<word>\w+))(?=\s*=)/gi,
  module: () => import("./index.ts"),
};
