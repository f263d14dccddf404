// Chapters 5, 6, 9 and 14: modals, and what changes, copies and asks about entities and views.
import { entities, FONTS, form, listed, ON_OFF, passes, reported } from "./parts.ts";

const NUMBERED = "attribute=PENNUM:pen|LEVNUM:layer|COLNUM:color|FONNUM:font";
const SPACE = "space=MODVW:model|DEFVW:own|CURVW:work";
const AT = "[,<at:entity/XSTART,x,YSTART,y>]";
const CHOICE = "[,<ARRDO,only.../DONT,without...>]";
const OF_CHOICE = "only: [only], without: [without]";
const ALL = "<ALL/LEVNUM|LEVL,layer/COLNUM,color/PENNUM,pen>[,except:entity...]";
const OF_ALL = "{layer: [layer], color: [color], pen: [pen]} | everything(), [except]";
const VALUES = "[,SUBAT,<NAME,names:text.../NUMBER,numbers.../BOTH,<name:text,number>+>]";
const OF_VALUES = "named([names]) | numbered([numbers]) | [*{name, number}]";
const TAG = "ATNAME,entity:entity,rank,count:var,name:textvar";
const ORIGIN = "[,ORIGIN,x,y,z]";

const HOST_DATA = "it reads ICEM DDN's own tables, which are not here";

export const MODEL = [
  form("BLANK", ON_OFF, "setHidden(on)"),
  form(
    "FONT",
    `font=${Object.entries(FONTS)
      .map((entry) => entry.join(":"))
      .join("|")}`,
    "setLineType(font)",
  ),
  form("LEVEL", "level", "setLayer(level)"),
  form("PEN", "pen", "setColor(pen)"),
  form("ZSURF", "depth", "setDepth(depth)"),
  form("STATUS", ON_OFF, "setTolerant(on)"),
  form("SYSDEC", "decimals", "channels.setDecimals(decimals)"),
  form("SELGRP", ON_OFF, "dialog.setPicksGroups(on)"),
  passes("SELENT", "SINGLE|USER"),
  reported("SELENT", "CHAIN|REGIN|REGOUT", "only single entities can be selected, by a position"),
  passes("CURSOR", "CRT|TABLET"),
  passes("DISTOL", "tolerance"),
  passes("SPATHS", "UPATHS,uPaths,VPATHS,vPaths,UDIREC,uPoints,VDIREC,vPoints"),
  ...["DISDEF", "PAINT", "RECOVR", "REFRES", "RESCAL", "SELMOD"].map((word) => passes(word, "ON|OFF")),
  ...["VBORDS", "VNAMES", "VVECS"].map((word) => passes(word, "ON|OFF[,view:entity...]")),
  ...["REPANT", "WAIT", "FILE"].map((word) => passes(word, "")),
  passes(
    "ZOOM",
    "<MAXMIN/COORD,<point1:entity/x1,y1>,<point2:entity/x2,y2>/SCALE,scale[,ORIGIN|CENTER,<point:entity/x,y>]>",
  ),

  form("DELETE", "POINTS", "edit.erasePoints()"),
  form("DELETE", entities(), `edit.erase(${listed()})`),
  form("BLANKE", entities(), `edit.hide(${listed()})`),
  form("BLANKE", ALL, `edit.hideAll(${OF_ALL})`),
  form("UNBLNK", entities(), `edit.show(${listed()})`),
  form("UNBLNK", ALL, `edit.showAll(${OF_ALL})`),
  form("GROUP", entities(), `edit.group(${listed()})`),
  form("MIRROR", `<axis=XAXIS:x|YAXIS:y/axis:entity>,${entities()}`, `copies.mirrored(${listed()}, axis)`),
  form("PROJEC", `${entities()},depth`, `copies.projected(${listed()}, depth)`),
  form(
    "ARRAY",
    `original:entity,RECT${AT}[,DELTAX,dx][,DELTAY,dy][,NUMBRX,columns][,NUMBRY,rows][,TILTAN,tilt]${CHOICE}`,
    `copies.grid(original, {at: at | [x, y], columns, rows, dx, dy, tilt, ${OF_CHOICE}} | everything())`,
  ),
  form(
    "ARRAY",
    `original:entity,CIRC${AT},RADIUS,radius[,GOANG,from],<NUMBER,count[,<ENDANG,to/DELANG,step>]/DELANG,step[,ENDANG,to]>${CHOICE}`,
    `copies.ring(original, {at: at | [x, y], radius, from, to, count, step, ${OF_CHOICE}})`,
  ),
  form("MODIFY", "entity:entity,COORD,count,coordinates:run", "edit.setCoordinates(entity, take(coordinates, count))"),
  form("MODIFY", `entity:entity,${NUMBERED},number`, "edit.setAttribute(entity, attribute, number)"),
  form(
    "MODIFY",
    "circle:entity[,CENTER,x,y,z][,RADIUS,radius][,GOANG,from][,ENDANG,to]",
    "edit.setCircle(circle, {center: [x, y, z], radius, from, to} | everything())",
  ),
  form("MOVENT", "count,from:entityrun,to:entityrun", "put(to, take(from, count))"),
  form("CHECK", "entity:entity,result:var", "query.check(entity) -> result"),
  form(
    "CMPENT",
    "NUMBER,count,list:entityrun,entity:entity,result:var",
    "query.indexOf(entity, take(list, count)) -> result",
  ),
  form(
    "EVALC",
    `PARAM,curve:entity,parameter,${SPACE},point:run,slope:run,status:var`,
    "query.evaluate(curve, parameter, space, point, slope) -> status",
  ),
  form(
    "EVALC",
    `POINTS,curve:entity,point:run,${SPACE},parameter:var,status:var`,
    "query.locate(curve, point, space) -> parameter, status",
  ),
  form("SEQNO", "number", "edit.setNextSerial(number)"),

  form("ASSIGN", "<entity:entity/SEQNUM,entity>,name:brief", "tags.rename(entity, name)"),
  form("ASSIGN", "<entity:entity/SEQNUM,entity>,name:brief,status:var", "tags.nameIfFree(entity, name) -> status"),
  form("CLEAR", "name:brief", "tags.forget(name)"),
  form(
    "ATTRIB",
    "DELATR,entity:entity...[,ATNAME[,ranks...][,SUBAT,values...]]",
    "tags.remove([entity], {ranks: [ranks], values: [values]})",
  ),
  form("ATTRIB", "COPY,from:entity,to:entity[,place=BEFORE|AFTER]", "tags.copy(from, to, place)"),
  form("ATTRIB", `LEVL,layer,ATNAME,tag:text${VALUES}`, `tags.addToLayer(layer, tag, ${OF_VALUES})`),
  form("ATTRIB", `entity:entity...,ATNAME,tag:text${VALUES}`, `tags.add([entity], tag, ${OF_VALUES})`),

  form("OBTAIN", "COORD,entity:entity,into:run", "query.coordinates(entity, into)"),
  form("OBTAIN", "PARAM,curve:entity,into:run", "query.parameters(curve, into)"),
  form("OBTAIN", "STDVW,number,view:entityvar,status:var", "views.numbered(number) -> view, status"),
  form("OBTAIN", "DEFVW,entity:entity,view:entityvar", "views.of(entity) -> view"),
  form("OBTAIN", "CURVW,view:entityvar", "views.current() -> view"),
  form("OBTAIN", "ENTNAM,entity:entity,name:textvar,status:var", "tags.nameOf(entity) -> name, status"),
  form("OBTAIN", "ENTPTR,name:brief,entity:entityvar,status:var", "tags.named(name) -> entity, status"),
  form("OBTAIN", "ENTPTR[,SEQNUM],number,entity:entityvar,status:var", "query.withSerial(number) -> entity, status"),
  form(
    "OBTAIN",
    "ENTPTR[,<PENNUM,pen.../LEVNUM,layer.../COLNUM,color.../FONNUM,font.../ENTTYP,type...>+],NUMBER,most,into:entityrun,count:var",
    "query.find({type: [*type], pen: [*pen], layer: [*layer], color: [*color], font: [*font]} | everything(), most, into) -> count",
  ),
  form("OBTAIN", "ERRST,error:var[,line:var]", "query.lastError() -> error, line"),
  form("OBTAIN", "ENTTYP,entity:entity,type:var", 'query.attribute(entity, "type") -> type'),
  reported("OBTAIN", "ENTTYP,entity:entity,type:var,form:var", "the manual does not list the form numbers of entities"),
  form("OBTAIN", `${NUMBERED},entity:entity,number:var`, "query.attribute(entity, attribute) -> number"),
  form("OBTAIN", "MEMBER,group:entity,most,into:entityrun,count:var", "query.members(group, most, into) -> count"),
  form("OBTAIN", "CHARST,entity:entity,text:textvar,length:var", "query.wording(entity) -> text, length"),
  form("OBTAIN", "SEQNUM,entity:entity,number:var", "query.serial(entity) -> number"),
  form("OBTAIN", TAG, "tags.read(entity, rank) -> count, name"),
  form(
    "OBTAIN",
    `${TAG},SUBAT,index,NAME,value:textvar[,names:var]`,
    "tags.readValue(entity, rank, index) -> count, name, value, names, _",
  ),
  form(
    "OBTAIN",
    `${TAG},SUBAT,most,NUMBER,into:run[,numbers:var]`,
    "tags.readNumbers(entity, rank, most, into) -> count, name, numbers",
  ),
  form(
    "OBTAIN",
    `${TAG},SUBAT,index,BOTH,value:textvar,into:run[,names:var,numbers:var]`,
    "tags.readValue(entity, rank, index, into) -> count, name, value, names, numbers",
  ),
  reported("OBTAIN", "PARTNA,name:textvar,sheet:var", "it asks for the name of the part that is open in ICEM DDN"),
  reported("OBTAIN", "TAB1|TAB2|TAB3,entity:entity,index,count,into:anyrun", HOST_DATA),
  reported("SYSTEM", "type,array,index,count,values:run[,entity:entity]", HOST_DATA),

  form(
    "VIEW",
    `AUX,point1:entity,point2:entity,point3:entity${ORIGIN}`,
    "views.through(point1, point2, point3, {origin: [x, y, z]})",
  ),
  form(
    "VIEW",
    `AUX[,XTROT,aboutX][,YTROT,aboutY][,ZTROT,aboutZ]${ORIGIN}`,
    "views.turned({x: aboutX, y: aboutY, z: aboutZ, origin: [x, y, z]} | everything())",
  ),
  form("VIEW", `MATRIX,${Array.from({ length: 12 }, () => "a").join()}`, "views.fromMatrix([a])"),
  form("CHANGE", "CURVW,view:entity,status:var", "views.workIn(view) -> status"),
  form("CHANGE", "[VERTCL|HORIZ,]view:entity...[,NORPNT]", "views.show([view])"),
  form("MAP", "from:entity,at:run,to:entity,into:run", "views.map(from, at, to, into)"),
];
