import type { Dialect } from "../dialect.ts";

export const gibbs: Dialect = {
  name: "gibbs",
  title: "GibbsCAM macros",
  extensions: [".mac"],
  converts: true,
  holds: ["workgroup", "air"],
  ignoresCancel: true,
  signs:
    /^[ \t]*(!(?![^\n]*\/)|(contour|points)[ \t]*\[|(input|yesno|message|stop|dialog|#include)[ \t]+"|call[ \t]+"[^"\n]*\.mac"|(global|local|args)[ \t]+[a-z]|(point|circle|line|start|arc)[ \t]+[-+(\w.][^/,\n]*,|(get|set|create|select|deselect|point|line|circle|file|excel|new)_\w+([ \t]+[^=\s]|[ \t]*$)|for[ \t]+[a-z]\w*[ \t]*=.*\bto\b|next[ \t]+[a-z]|:[a-z]\w*[ \t]*$|(degrees|radians|redraw)[ \t]*$)/gim,
  tokens:
    /(?<comment>!.*)|(?<text>"[^"]*")|\b(?<keyword>IF|THEN|GOTO|FOR|TO|STEP|NEXT|CONTINUE|CALL|GLOBAL|LOCAL|ARGS|STOP)\b|(?<=^\s{0,80})(?<word>[A-Z]\w*)(?![\w$]|\s*[=(])/gi,
  module: () => import("./index.ts"),
};
