// TEXT, ATTRIB and MTEXT, without their control codes.
import type { Entity, Text } from "../../runtime/drawing.ts";
import { relocated } from "../../runtime/relocate.ts";
import { headingOf } from "../../runtime/shapes.ts";
import { planeOf } from "./curves.ts";
import type { DxfRecord } from "./records.ts";

const SIGNS: Readonly<Record<string, string>> = { d: "°", c: "Ø", p: "±", "%": "%", u: "", o: "", k: "" };

/** The codes that every kind of text has. One pass, so that what a code gives is never read as another. */
const withSigns = (text: string): string =>
  text.replace(
    /%%([dcp%uok])|%%(\d{3})|\\U\+([\da-f]{4})|\^([ IJ])/gi,
    (all, sign?: string, decimal?: string, hex?: string, control?: string) => {
      if (sign) return SIGNS[sign.toLowerCase()]!;
      if (control) return { " ": "^", I: " ", J: "\n" }[control] ?? all;
      return String.fromCharCode(hex ? parseInt(hex, 16) : Number(decimal));
    },
  );

/** Fonts, sizes and the like are dropped, and a stacked fraction is written in one line. */
const unformatted = (text: string): string =>
  text.replace(
    /\\([\\{}])|\\S([^;]*);|\\[ACcFfHQTWp][^;\\]*;|\\[LlOoKkPNX~]|[{}]/g,
    (code, itself?: string, stacked?: string) =>
      itself ?? stacked?.replace(/#|\^ ?/, "/") ?? (/^\\[PNX]$/.test(code) ? "\n" : code === "\\~" ? " " : ""),
  );

/** By group 72. The kinds that stretch a text between two points start at the first. */
const ACROSS = [0, 0.5, 1, 0, 0.5, 0];
/** By group 73. */
const UP = [0, 0, 0.5, 1];
const MIDDLE = 4;

function lineOfText(record: DxfRecord): Entity {
  const kind = record.number(72, 0);
  const [across, up] = [
    ACROSS[kind] ?? 0,
    kind === MIDDLE ? 0.5 : (UP[record.number(record.type === "TEXT" ? 73 : 74, 0)] ?? 0),
  ];
  const isAligned = (across > 0 || up > 0) && record.has(11);
  const text: Text = {
    type: "text",
    at: record.point(isAligned ? 11 : 10),
    text: withSigns(record.texts(1)[0] ?? "").trimEnd(),
    height: record.number(40),
    angle: record.number(50, 0),
    ...(isAligned && { align: [across, up] }),
  };
  return relocated(text, planeOf(record));
}

function paragraph(record: DxfRecord): Text {
  // The nine places count in rows from the top left.
  const attachment = Math.min(9, Math.max(1, Math.round(record.number(71, 1)))) - 1;
  return {
    type: "text",
    at: record.point(10),
    text: withSigns(unformatted([...record.texts(3), ...record.texts(1)].join(""))).trimEnd(),
    height: record.number(40),
    angle: record.has(11) ? headingOf(record.point(11)) : record.number(50, 0),
    align: [(attachment % 3) / 2, 1 - Math.floor(attachment / 3) / 2],
  };
}

/** Nothing, for a text that is empty. */
export function textIn(record: DxfRecord): Entity[] {
  const text = record.type === "MTEXT" ? paragraph(record) : lineOfText(record);
  return text.type === "text" && text.text.trim() === "" ? [] : [text];
}
