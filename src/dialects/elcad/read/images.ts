// The statements between IMAGE and its ENDE. They are checked, and the picture is not kept.
import type { Fields } from "./fields.ts";

function scaleMode(fields: Fields): void {
  const mode = fields.word("scaleMode", "AUTO", "SIZE", "SCALE");
  for (let left = { AUTO: 0, SIZE: 2, SCALE: 4 }[mode]; left > 0; left--) {
    if (mode === "SIZE") fields.decimal("imageSize");
    else fields.integer("imageValue");
  }
}

function embeddedData(fields: Fields): void {
  const size = fields.integer("any");
  let digits = 0;
  while (fields.left > 0) {
    const run = fields.verbatim();
    if (!/^[\dA-F]+$/i.test(run)) {
      fields.object("hex", "an image's data must be hexadecimal digits, up to its ENDE");
      while (fields.left > 0) fields.verbatim();
      return;
    }
    digits += run.length;
  }
  if (digits < 2 * size) fields.object("hex", `the image has ${digits} of the ${2 * size} digits of its ${size} bytes`);
}

export const IMAGE_FORMS: Readonly<Record<string, (fields: Fields) => unknown>> = {
  SAVE_RATIO: (fields) => fields.integer("any"),
  SCALE_MODE: scaleMode,
  LEVEL: (fields) => fields.integer("level"),
  DOTS: (fields) => [fields.integer("imageValue"), fields.word("unit", "INCH", "MM")],
  DATA: (fields) => fields.text("fileName"),
  EXTENSION: (fields) => fields.left > 0 && fields.text("fileName"),
  EMBED: (fields) => fields.integer("any"),
  EMBEDDED_DATA: embeddedData,
};
