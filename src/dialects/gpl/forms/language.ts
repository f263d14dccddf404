// Chapters 6 to 8 and 21 to 23: texts, prompts, files, and what only ICEM DDN itself can do.
import { entities, form, reported } from "./parts.ts";

const MODES = "mode=INPUT|OUTPUT|BININ:binary input|BINOUT:binary output|BINDIR:direct";
const LATHE = "it needs ICEM DDN's own tool path generator";
const MENUS = "it plays keystrokes to ICEM DDN's menus";

/** Reserved by the manual, which then says nothing of them or has lost the page. */
const UNDOCUMENTED =
  "BEZIER BEZSRF CMSRF FIND IMF OFSRF PARTNO ROTATE SEARCH SRCHD TRANSL TXTIN TXTLOC TXTOUT TXTROT WPLANE";

export const LANGUAGE = [
  form("MOVCHR", "count,from:text,at,to:textvar,place", "moveCharacters"),
  form("SETCHL", "text:textvar,length", "setLength"),
  form("CMPCHR", "count,first:text,at,second:text,place,result:var", "compareCharacters"),
  form("OBTAIN", "NUMBER,text:text,length:var", "length"),
  form("CONVER", "POSITV|NEGATV,decimals,NUMBER,value,text:textvar", "numberToText"),
  form("CONVER", "NUMBER,text:text,value:var,status:var", "textToNumber"),
  form("DATE", "text:textvar", "date"),
  form("TIME", "text:textvar", "time"),

  form("DISPLA", "text:note[,values...]", "display"),
  form("PAUSE", "[text:brief]", "pause"),
  form("STOP", "[text:brief]", "stop"),
  form(
    "PARAMS",
    "head:prompt,count,<labels:textrun/label:field...>,<value:simple/values:run>,status:var",
    "askNumbers",
  ),
  form(
    "MENU",
    "head:prompt,items:text,choice:var,status:var",
    "dialog.choice(head, menuItems(items), held(choice)) -> status, choice",
  ),
  form(
    "POS",
    "prompt:prompt,x:var,y:var,z:var,status:var",
    "dialog.position(prompt, held(x), held(y), held(z)) -> status, x, y, z",
  ),
  form("QUERY", "prompt:prompt,answer:var[,status:var]", "dialog.yesNo(prompt) -> status, answer"),
  form("TEXT", "prompt:prompt,text:textvar,status:var", "dialog.text(prompt, text) -> status, text"),
  form(
    "SELECT",
    "prompt:prompt,picked:entityvar,status:var[,cursor:run]",
    "dialog.select(prompt, cursor) -> status, picked",
  ),
  form(
    "SELECT",
    "prompt:prompt,<mask:simple/mask:run/mask>,most,into:entityrun,count:var,status:var",
    "dialog.selectSeveral(prompt, mask, most, into) -> status, count",
  ),

  form("OPEN", `file:file,${MODES},status:var`, "channels.open(file, mode) -> status"),
  form("CLOSE", "file:file,status:var", "channels.close(file) -> status"),
  form("REWIND", "file:file,status:var", "channels.rewind(file) -> status"),
  form("READ", "file:file,status:var,count[,address:address],<array:array/items:item...>", "read"),
  form("WRITE", "file:file,status:var,count[,address:address],<array:array/items:any...>", "write"),
  form(
    "BULK",
    "scope=GLOBAL|LOCAL,name:brief,OUTPUT,count,array:anyrun,status:var",
    "saved.store(scope, name, count, array) -> status",
  ),
  form(
    "BULK",
    "scope=GLOBAL|LOCAL,name:brief,INPUT,count,array:anyrun,status:var",
    "saved.load(scope, name, count, array) -> status",
  ),

  reported("MSTRNG", "[NAME,]keys:text[,NORTN|NORTRN]", MENUS),
  reported("MSFILE", "file:file[,old:textvar]", MENUS),
  reported("EXEC", "subroutine:text[,library:text],count,array:run", "it runs a FORTRAN subroutine on the old machine"),
  reported(
    "USTRUC",
    "<USTART,block/UWRITE,points,count,array:entityrun/UTERM>",
    "it writes input for UNISTRUC, whose format the manual does not give",
  ),
  reported("SETGPG", "LATHE,CONTUR|ROUGH|DRILL|THREAD,<name:text[,file:file]/toolpath:entity>", LATHE),
  reported(
    "TLPATH",
    `LATHE,<DRILL/CONTUR|THREAD,${entities()}/ROUGH,BLNK,${entities("blank")},CONTUR,${entities()}>[,START,<x,y/point:entity>]`,
    LATHE,
  ),
  ...UNDOCUMENTED.split(" ").map((word) =>
    reported(word, "[arguments:anything...]", "the manual does not describe it"),
  ),
];
