// Chapters 17 to 20: drafting under the standards of 1973 and 1982.
import { entities, form, type GplForm, listed, ON_OFF, passes, reported, side } from "./parts.ts";

const OLD = { standard: 1973 } as const;
const NEW = { standard: 1982 } as const;

const set = (word: string, pattern: string, changes: string, more?: Partial<GplForm>): GplForm =>
  form(word, pattern, `drafting.set({${changes}}${/^\w+(, \w+)+$/.test(changes) ? " | everything()" : ""})`, more);

const ANGLES = "angles=DECIM:decimal|DEGREE:degrees|MINUTE:minutes|SECOND:seconds";
const MATERIALS =
  "material=IRON|STEEL|BRASS|COPPER:brass|RUBBER|PLASTC:rubber|REFRCT:refractory|MARBLE|SLATE:marble|GLASS:marble|LEAD|MAGNES:aluminium|ALUM:aluminium";

const ORIGIN = "[,base:entity],x,y";
const OF_ORIGIN = "when(base, {from: base, by: [x, y] | [0, 0]}) | [x, y]";
const TEXT = "[,text:note]";
const TAIL = "tail=START|END";

const WAYS = "way=HORIZ:horizontal|VERTCL:vertical|PARLEL:parallel|PARNOR:normal";
const END = (name: string): string => `when(${name}End, [${name}, ${name}End]) | ${name}`;

/** YES is followed by the dimension to align with in 1982, and means the one before in 1973. */
const linear = (standard: typeof OLD | typeof NEW): GplForm[] => {
  const aligned = standard === OLD ? "[,alignedWith=YES:previous]" : "[,YES,alignedWith:entity]";
  const meaning = `dimensions.linear(way, [${END("first")}, ${END("second")}], ${OF_ORIGIN}, {text, alignedWith})`;
  const plain = `first:entity,second:entity${aligned},x,y${TEXT}`;
  return [
    form("LDIMEN", `way=PARNOR:normal,${plain}`, meaning, standard),
    form("LDIMEN", `${WAYS},${plain}`, meaning, { ...standard, ifPoint: "first" }),
    form("LDIMEN", `${WAYS},first:entity${aligned}${ORIGIN}${TEXT}`, meaning, standard),
    form(
      "LDIMEN",
      `${WAYS},first:entity[,${side("firstEnd")}],second:entity[,${side("secondEnd")}]${aligned}${ORIGIN}${TEXT}`,
      meaning,
      standard,
    ),
  ];
};

const ANGULAR = `${side("a")},first:entity,${side("b")},second:entity${ORIGIN}${TEXT}`;
const OF_ANGULAR = `dimensions.angular(first, a, second, b, ${OF_ORIGIN}, {text})`;

const LEADER =
  "[LEADR,to:entity[,parameter],from=LEFT|RIGHT|ULEFT:upper left|URIGHT:upper right|LLEFT:lower left|LRIGHT:lower right,route=JOG|DIRECT|MODFY:square[,ARRW][,AROUND],]";
const OF_LEADER = "{to, parameter, from, route, arrow: ARRW, allRound: AROUND}";
const FRAME = "<above:entity,ABOVE/below:entity,BELOW/x,y/corner:entity>";
const OF_FRAME = "{above, below} | [x, y] | corner";
const REFERENCES = "<TOLREF|DATREF,text:text[,TOLMOD|DATMOD,modifier=MMC|LMC|RFS|PTZ]>+";

const datum = (kind: string, target: string, meaning: string): GplForm =>
  form(
    "DATUM",
    `${kind}[,radius][,PENNUM,pen],${target},x,y,name:text`,
    `symbols.datumTarget({${meaning}}, [x, y], name, {radius, pen})`,
    NEW,
  );

export const DRAFTING = [
  set("AHEAD", "arrowLength", "arrowLength"),
  set("ARIN", "", 'arrows: "inside"'),
  set("AROUT", "", 'arrows: "outside"'),
  set("ARAUTO", "", 'arrows: "auto"', NEW),
  set("ATAIL", ON_OFF, "autoTail: on", NEW),
  set(
    "CDISPL",
    "[DELTA,pitch][,ASPCT,aspect][,DOWNSP,lineSpacing][,TOLER,toleranceRatio]",
    "pitch, aspect, lineSpacing, toleranceRatio",
  ),
  set("CSET", "<typeface=FINE|FAST|STD:standard/USER,typeface:text>", "typeface"),
  set("CSIZE", "textHeight", "textHeight"),
  set("DECMAL", "", "fractions: false", NEW),
  set("DECMAL", "<decimals[,SECOND,dualDecimals]/SECOND,dualDecimals>", "decimals, dualDecimals, fractions: false"),
  set("FRACT", "", "fractions: true"),
  set("DIMOF", "[TEXTD,textGap][,WITP,witnessGap][,WITX,witnessReach]", "textGap, witnessGap, witnessReach"),
  set("DIMORG", "originMark=FIRST|SECOND|NONE", "originMark", NEW),
  set("DORIG", "placing=POSN:delta|TYPIN:delta|DELTA|AUTO|PARLA:parallel", "placing", OLD),
  set("TXTORG", "placing=POSN:absolute|ENTER:absolute|DELTA|AUTO", "placing", NEW),
  set("DSCALE", "scale", "scale"),
  form("DSCALE", "RATIO,ratio", "drafting.rescale(ratio)", NEW),
  passes("DUAL", "ON", OLD),
  set("DUAL", "OFF", 'dual: "off"'),
  set("DUAL", "dual=BOTH|BRACKT:brackets|POSN:below", "dual", NEW),
  set("LDDIAM", ON_OFF, "diameterSign: on", NEW),
  set("LEADER", "leader=FIRST|MIDDLE", "leader"),
  set("MATERL", MATERIALS, "material"),
  set("SLANT", ON_OFF, "slanted: on"),
  set("TXTANG", ANGLES, "angles", OLD),
  set("ANUNIT", ANGLES, "angles", NEW),
  set("TXTJUS", "justify=LEFT|CENTER|RIGHT", "justify"),
  set("WLINE", "noWitness=DISP2:none|SUPP1:first|SUPP2:second|SUPPB:both", 'noWitness, noArrow: "none"'),
  set("WLINE", "which=SUPP11:first|SUPP22:second", "noWitness: which, noArrow: which"),
  set("WLINE", "noArrow=SUPPB1:first|SUPPB2:second", 'noWitness: "both", noArrow'),
  // These are for drafting by hand, or for the screen.
  passes("ANGCTL", "HORIZ|ENTER|PARLEL|TOTAL", NEW),
  passes("ARROW", "ON|OFF"),
  passes("AUTOD", "[ON|OFF]"),
  passes("KEYIN", "", OLD),
  passes("CRES", "FINE|FAST", NEW),
  passes("SECALN", "ON|OFF", NEW),
  passes("SECVIS", "VDEF|ALL", NEW),
  reported("PREFIX", "character:text", "the manual does not list the symbols that a prefix character stands for"),

  form(
    "NOTE",
    "<x,y/base:entity[,x,y]>[,<ANGLE,angle/way=POSITV:positive|NEGATV:negative|CW:clockwise|CCW:counterclockwise,along:entity>],<text:note/text>",
    `drafting.note(${OF_ORIGIN}, text, {angle, along, way})`,
  ),
  form(
    "LABEL",
    `${TAIL}${ORIGIN},entity:entity[,<SLOPE,slope/nearX,nearY/parameter>][,ANGLE,angle],text:note`,
    `drafting.label(entity, ${OF_ORIGIN}, text, {tail, slope, near: [nearX, nearY], parameter, angle})`,
  ),
  form("CLINE", "entity:entity...", "drafting.centreLine([entity])"),
  form(
    "SECTON",
    `${entities()}[,SECDIS,spacing][,ANGLE,angle][,YES,alignedWith:entity]`,
    `drafting.hatch(${listed()}, {spacing, angle, alignedWith})`,
  ),
  ...linear(OLD),
  ...linear(NEW),
  form(
    "CDIMEN",
    `${TAIL},arrow=INSIDE|OUT:outside,arc:entity${ORIGIN}${TEXT}`,
    `dimensions.radius(arc, ${OF_ORIGIN}, {text, tail, arrow})`,
    OLD,
  ),
  form("CDIMEN", `${TAIL},arc:entity${ORIGIN}${TEXT}`, `dimensions.radius(arc, ${OF_ORIGIN}, {text, tail})`, NEW),
  form("DDIMEN", `arc:entity${ORIGIN}${TEXT}`, `dimensions.diameter(arc, ${OF_ORIGIN}, {text})`),
  form("RDIMEN", ANGULAR, OF_ANGULAR, OLD),
  form("ADIMEN", ANGULAR, OF_ANGULAR, NEW),
  form(
    "TAPER",
    `kind=CONIC|FLAT,first:entity,second:entity,<SLOPE,slope/parameter>${ORIGIN}${TEXT}`,
    `dimensions.taper(kind, first, second, ${OF_ORIGIN}, {text, slope, parameter})`,
    NEW,
  ),
  form(
    "THIKNS",
    `first:entity,<nearX,nearY/parameter>,second:entity${ORIGIN}${TEXT}`,
    `dimensions.thickness(first, parameter | [nearX, nearY], second, ${OF_ORIGIN}, {text})`,
    NEW,
  ),
  form("MODDFT", "BASIC,on=ADD:on|DEL:off,dimension:entity", "dimensions.setBasic(dimension, on)", NEW),
  form("MODDFT", "REF,on=ADD:on|DEL:off,dimension:entity", "dimensions.setReference(dimension, on)", NEW),
  form(
    "MODDFT",
    "TOLER,dimension:entity,upper:text[,lower:text][,LIMIT]",
    "dimensions.setTolerance(dimension, upper, {lower, limits: LIMIT})",
    NEW,
  ),
  form(
    "BALOON",
    `entity:entity,parameter[,RADIUS,radius]${ORIGIN},DETAIL,detail:text[,SHEET,sheet:text]`,
    `symbols.balloon(entity, parameter, ${OF_ORIGIN}, detail, {radius, sheet})`,
    NEW,
  ),
  form(
    "CURARR",
    `<${side("side")},curve:entity/PARAM,parameter,curve:entity,${side("side")}>`,
    "symbols.arrowhead(curve, side, parameter)",
    NEW,
  ),
  form("DATFEA", `${LEADER}${FRAME},letters:text`, `symbols.datumFeature(${OF_FRAME}, letters, ${OF_LEADER})`, NEW),
  datum("NOAREA", "point:entity", "point"),
  datum("AREA", "point:entity,area", "point, area"),
  datum("LIN", "start:entity,end:entity,parameter", "line: [start, end], parameter"),
  datum("CIRC", "circle:entity,diameter[,ANGLE,angle][,SECDIS,spacing]", "circle, diameter, angle, spacing"),
  datum("ENTTY", "entity:entity,parameter", "entity, parameter"),
  form(
    "GEOTOL",
    `${LEADER}${FRAME}[,GCHAR,characteristic][,${REFERENCES}][,COMPOS,${REFERENCES}]`,
    `symbols.tolerance(${OF_FRAME}, [*{text, modifier}] | [], {characteristic, lower: [**{text, modifier}], leader: ${OF_LEADER}})`,
    NEW,
  ),
  form(
    "MAGNFY",
    "<CIRC,area:entity/x1,y1[,RADIUS],radius1>,<CIRC,picture:entity/x2,y2,<RADIUS,radius2/ratio>[,BORDER]>",
    "copies.magnified(area | {at: [x1, y1], radius: radius1}, picture | {at: [x2, y2], radius: radius2, ratio, border: BORDER})",
    NEW,
  ),
  form(
    "SECARR",
    "THICK,thickness,LENGTH,length,WIDTH,width,NECK,neck[,LEVL,layer],heads=START|END|BOTH|NONE,<NUMBER,count,coordinates:run/<x,y>+>",
    "symbols.sectionArrow(pairs(take(coordinates, count)) | [*[x, y]], {thickness, length, width, neck, heads, layer})",
    NEW,
  ),
  form(
    "SRFTEX",
    "BASIC,ENTTY,roughness,side=ABOVE|RIGHT|LEFT,entity:entity,parameter",
    "symbols.textureOn(entity, parameter, roughness, side)",
    NEW,
  ),
  form(
    "SRFTEX",
    "BASIC,ARRW,roughness,<entity:entity,parameter>+,base=HORIZ:horizontal|VERTCL:vertical,end=LEFT|RIGHT,x,y",
    "symbols.textureWithArrows([*[entity, parameter]], roughness, base, end, [x, y])",
    NEW,
  ),
];
