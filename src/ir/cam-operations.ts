// What passes need to know of the members of `Cad` for a CAM part. src/rewrite/cam spells them out for other targets.
const drawing = { about: "drawing from the layout", draws: true } as const;

export const CAM_OPERATIONS = {
  "contour.*": { about: "a contour", draws: true },
  "layout.*": { about: "this construction" },
  "layout.drawPoint": drawing,
  "layout.drawLine": drawing,
  "layout.drawCircle": drawing,
  "features.*": { about: "this use of a feature" },
  "features.newest": { about: "the numbers of features", pure: true },
  "features.fitCurve": { about: "a curve that is fitted this way", draws: true },
  "systems.*": { about: "this use of a coordinate system or workgroup" },
  "solids.*": { about: "solids" },
  "setup.*": { about: "part, tool, process, operation and post data" },
  "fields.*": { about: "this prompt" },
  "textFiles.*": { about: "this use of a file" },
  "workbook.*": { about: "reading a spreadsheet" },
} as const;

export const isCamOperation = (name: string): boolean => name.replace(/\..*/, ".*") in CAM_OPERATIONS;
