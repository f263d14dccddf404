const attributes = (fields, prefix = "") =>
  Object.entries(fields)
    .map(([name, value]) => ` ${prefix}${name}="${value}"`)
    .join("");

export const tag = (name, fields = {}, inner = "") => `<${name}${attributes(fields)}>${inner}</${name}>`;

const SOUND = { PARTNR: "MPX.1", MANUFACTURER: "MPX", ORDERNR: "1", TYPENR: "1", DESCR1: "en_US@Relay;" };

/** A part that keeps the standard, unless `fields` say otherwise. Their names go without `P_ARTICLE_`. */
export const part = (fields = {}, inner = "") =>
  `<part${attributes({ ...SOUND, ...fields }, "P_ARTICLE_")}>${inner}</part>`;

/** The first record is in line 2, and each further one a line below. */
export const partsFile = (...records) => `<partsmanagement>\n${records.join("\n")}\n</partsmanagement>\n`;

export const drilling = (name, ...cutOuts) =>
  tag(
    "construction",
    { P_PART_CONSTRUCTION_NAME: name },
    cutOuts.map((each) => tag("drillingPosition", each)).join(""),
  );

export const connections = (name, ...points) =>
  tag("terminal", { P_PART_TERMINAL_NAME: name }, points.map((each) => tag("terminalPosition", each)).join(""));

export const DRILLED = { REF_CONSTRUCTION_NAME: "MPX.A", WIDTH: 50, HEIGHT: 50 };

export const drilled = (...cutOuts) => partsFile(part(DRILLED), drilling("MPX.A", ...cutOuts));
