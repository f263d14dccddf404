import type { LineType } from "../../runtime/drawing.ts";
import { form, formsByWord } from "../shared/forms.ts";
import { LIMITS } from "./vocabulary.ts";

// Kinds of slot: number; text, and the limited texts below; entity; `var`, `textvar` and `item`, which are written to.
export const FORMS = [
  form("POINT", "x,y[,z]", "point"),
  form("LINE", "x1,y1,x2,y2", "line"),
  form("LINE", "x1,y1,z1,x2,y2,z2", "line"),
  form("LINE", "start:entity,end:entity", "lineBetween"),
  form("CIRCLE", "CENTER,x,y,z,RADIUS,radius[,GOANG,from][,ENDANG,to]", "circle"),
  form("CIRCLE", "CENTER,centre:entity,RADIUS,radius[,GOANG,from][,ENDANG,to]", "circle"),
  form("NOTE", "x,y,ANGLE,angle,text:note", "note"),
  form("DELETE", "entities:entity...", "erase"),
  form("BLANKE", "entities:entity...", "hide"),
  form("UNBLNK", "entities:entity...", "show"),
  form("CSIZE", "height", "textHeight"),
  form("PEN", "pen", "pen"),
  form("LEVEL", "level", "level"),
  form("FONT", "SOLID|DASHED|PHANTM|CENLIN", "font"),
  form("ZSURF", "depth", "depth"),
  form("PAINT", "ON|OFF", "screenOnly"),
  form("REPANT", "", "screenOnly"),

  form("MOVCHR", "count,from:text,at,to:textvar,place", "moveCharacters"),
  form("SETCHL", "text:textvar,length", "setLength"),
  form("CMPCHR", "count,first:text,at,second:text,place,result:var", "compareCharacters"),
  form("OBTAIN", "NUMBER,text:text,length:var", "length"),
  form("CONVER", "POSITV|NEGATV,decimals,NUMBER,value,text:textvar", "numberToText"),
  form("CONVER", "NUMBER,text:text,value:var,status:var", "textToNumber"),
  form("DATE", "text:textvar", "date"),
  form("TIME", "text:textvar", "time"),

  form("DISPLA", "text:note[,values...]", "display"),
  form("PARAMS", "head:prompt,count,labels:field...,values:var,status:var", "askNumbers"),
  form("MENU", "head:prompt,items:text,choice:var,status:var", "askChoice"),
  form("POS", "prompt:prompt,x:var,y:var,z:var,status:var", "askPosition"),
  form("QUERY", "prompt:prompt,answer:var[,status:var]", "askYesNo"),
  form("TEXT", "prompt:prompt,text:textvar,status:var", "askText"),
  form("PAUSE", "[text:brief]", "display"),
  form("STOP", "[text:brief]", "stop"),

  form("OPEN", "file:file,INPUT|OUTPUT,status:var", "open"),
  form("CLOSE", "file:file,status:var", "close"),
  form("REWIND", "file:file,status:var", "rewind"),
  form("READ", "file:file,status:var,count,items:item...", "read"),
  form("WRITE", "file:file,status:var,count,items:text...", "write"),
];

export type Action = (typeof FORMS)[number]["action"];

export const FORMS_BY_WORD = formsByWord(FORMS);

/** Every form of these is listed above, so any other arguments are an error and not a gap of ours. */
export const FULLY_LISTED = new Set(
  "CSIZE PEN LEVEL FONT ZSURF PAINT MOVCHR SETCHL CMPCHR CONVER DATE TIME DISPLA PARAMS POS QUERY TEXT PAUSE STOP CLOSE REWIND".split(
    " ",
  ),
);

export const FONTS: Readonly<Record<string, LineType>> = {
  SOLID: "solid",
  DASHED: "dashed",
  PHANTM: "phantom",
  CENLIN: "centre",
};

/** The longest string that each kind of text slot takes. */
export const TEXT_LIMITS: Readonly<Record<string, number>> = {
  text: Infinity,
  note: LIMITS.text,
  prompt: LIMITS.prompt,
  field: LIMITS.fieldPrompt,
  brief: LIMITS.stopText,
  file: LIMITS.fileName,
};
