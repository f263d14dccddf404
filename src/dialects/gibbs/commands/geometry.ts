import { type Command, command } from "./parts.ts";

const OPTION = { assumes: "options are counted as docs/dialects/gibbs.md lists them" };
// One of the manual's samples announces a positive turn as clockwise, and another turns counter-clockwise.
const TURN = { assumes: "a positive angle turns counter-clockwise" };
const AXIS = "axis=X|Y,at";

/** A command that defines an entry of the layout. Points, lines and circles are `p`, `l` and `c`, with any digit. */
function layout(word: string, slots: string, method: string, more?: Partial<Command>): Command[] {
  const all = ["n", ...slots.split(" ").filter(Boolean)];
  const pattern = all.map((each) => (/^[nplc]\d?$/.test(each) ? `${each}:entry` : each.replace(/[[\]]/g, "")));
  const args = all.map((each) => (each === AXIS ? "axis, at" : each));
  return command(word, pattern.join(","), `layout.${method}(${args.join(", ")})`, more);
}

const movable = (word: string, kind: string): Command[][] => [
  command(`${word}_COPY`, "original:entry,n:entry", `layout.${kind.toLowerCase()}Like(n, original)`),
  layout(`${word}_TRANSLATE`, "[dx,dy]", `translate${kind}`),
  layout(`${word}_ROTATE`, "[xc,yc] angle", `rotate${kind}`, TURN),
  layout(`${word}_MIRROR`, AXIS, `mirror${kind}`),
];

const transforms = (suffix: string, member: string): Command[][] => [
  command(`TRANSLATE_${suffix}`, "dx,dy,[dz,[copies]]", `${member}.translate([dx, dy, dz], copies)`),
  command(`ROTATE_${suffix}`, "xc,yc,angle,[copies]", `${member}.rotate([xc, yc], angle, copies)`, TURN),
  command(`MIRROR_${suffix}`, `${AXIS},[copies]`, `${member}.mirror(axis, at, copies)`),
  command(`SCALE_${suffix}`, "factor", `${member}.scale(factor)`),
];

const POSITION = "x:out,y:out,[z:out]";

export const GEOMETRY: readonly Command[] = [
  command("POINT", "x,y", "point([x, y])", { reference: "PointRef" }),
  command("LINE", "x1,y1,x2,y2", "line([x1, y1], [x2, y2])", { reference: "LineRef" }),
  command("CIRCLE", "xc,yc,radius", "circle([xc, yc], radius)", { reference: "CircleRef" }),
  command("START", "x,y", "contour.start([x, y])"),
  command("LINE", "x,y", "contour.lineTo([x, y])"),
  command("ARC", "xc,yc,x,y,sense=CW|CCW", "contour.arcTo([xc, yc], [x, y], sense)"),
  command("FIT_CURVE", "tolerance,mode=UNIFORM|CHORD_LEN|FOLEY|CENTRIPETAL", "features.fitCurve(tolerance, mode)"),

  layout("POINT_XY", "[x,y]", "pointAt"),
  layout("POINT_CA", "c angle", "pointOnCircle"),
  layout("POINT_2L", "l1 l2", "pointOnLines"),
  layout("POINT_LC", "l c option", "pointOnLineAndCircle"),
  layout("POINT_2C", "c1 c2 option", "pointOnCircles", OPTION),
  layout("POINT_2P", "p1 p2", "pointBetween"),
  command("POINT_GET_DATA", "n:entry,x:out,y:out", "layout.point(n) -> x, y"),
  ...movable("POINT", "Point"),
  layout("CREATE_POINT", "", "drawPoint", { reference: "PointRef" }),

  layout("LINE_2P", "p1 p2", "lineThrough"),
  command("LINE_HP", "n:entry,p:entry", "layout.lineAtAngle(n, p, 0)"),
  command("LINE_VP", "n:entry,p:entry", "layout.lineAtAngle(n, p, 90)"),
  layout("LINE_PA", "p angle", "lineAtAngle"),
  layout("LINE_PC", "p c option", "lineToCircle", OPTION),
  layout("LINE_CA", "c angle option", "lineOnCircle", OPTION),
  layout("LINE_2C", "c1 c2 option", "lineOnCircles", OPTION),
  layout("LINE_LD", "l distance", "lineBeside", { assumes: "a positive distance is to the left" }),
  command("LINE_COPY", "original:entry,n:entry", "layout.lineBeside(n, original, 0)"),
  layout("CREATE_LINE", "", "drawLine", {
    reference: "LineRef",
    assumes: "it runs between its points, or else 100 units from its start",
  }),

  layout("CIRCLE_CR", "p radius", "circleAround"),
  layout("CIRCLE_CP", "p1 p2", "circleToPoint"),
  layout("CIRCLE_2P", "p1 p2", "circleOnDiameter"),
  layout("CIRCLE_2PR", "p1 p2 radius option", "circleOnPoints", OPTION),
  layout("CIRCLE_2LR", "l1 l2 radius option", "circleOnLines", OPTION),
  layout("CIRCLE_3P", "p1 p2 p3", "circleThrough"),
  layout("CIRCLE_PL", "p l", "circleToLine"),
  layout("CIRCLE_PLR", "p l radius option", "circleOnPointAndLine", OPTION),
  layout("CIRCLE_PC", "p c", "circleToCircle"),
  layout("CIRCLE_PCR", "p c radius option", "circleOnPointAndCircle", OPTION),
  layout("CIRCLE_LCR", "l c radius option", "circleOnLineAndCircle", OPTION),
  layout("CIRCLE_2CR", "c1 c2 radius option", "circleOnCircles", OPTION),
  command("CIRCLE_GET_DATA", "n:entry,x:out,y:out,radius:out", "layout.circle(n) -> x, y, radius"),
  ...movable("CIRCLE", "Circle"),
  layout("CREATE_CIRCLE", "", "drawCircle", { reference: "CircleRef" }),

  command("SELECT_GEO SELECT_REF", "ref", "features.select(ref)"),
  command("SELECT_ALL_GEO", "", "features.selectAll()"),
  command("SELECT_SHAPE", "ref", "features.selectShape(ref)"),
  command("DESELECT_ALL_GEO CLEAR_SELECT", "", "features.deselectAll()"),
  command("DESELECT_GEO", "ref", "features.deselect(ref)"),
  command("GET_SELECTION_LIST", "list:list", "features.saveSelection(list)"),
  command("SET_SELECTION_LIST", "list:list,[keep]", "features.restoreSelection(list, keep)"),
  ...transforms("GEO", "features"),
  command("DELETE_GEO", "ref", "features.erase(ref)"),
  command("DELETE_SHAPE", "ref", "features.eraseShape(ref)"),

  command("GET_NUM_FEAT_SELECTED", "count:out", "features.selectedCount() -> count"),
  command("GET_SELECTED_GEO_REF", "index,ref:out", "features.selected(index) -> ref"),
  command("GET_FEAT_TYPE", "ref,type:out", "features.type(ref) -> type"),
  command("GET_FEAT_START", `ref,cs,${POSITION}`, "features.start(ref, cs) -> x, y, z"),
  command("GET_FEAT_END", `ref,cs,${POSITION}`, "features.end(ref, cs) -> x, y, z"),
  command("GET_CIRCLE_DATA", `ref,cs,radius:out,${POSITION}`, "features.circle(ref, cs) -> radius, x, y, z"),
  command("GET_ARC_DATA", `ref,cs,radius:out,dir:out,${POSITION}`, "features.arc(ref, cs) -> radius, dir, x, y, z"),
  command("GET_GEO_AIR", "ref,air:out", "features.air(ref) -> air"),
  command("SET_GEO_AIR", "ref,air", "features.setAir(ref, air)"),

  command("NEW_CS", "plane=XY|XZ|YZ,name:text,x,y,z", "systems.onPlane(plane, name, [x, y, z]) -> CsNumber"),
  command(
    "NEW_CS",
    "P3,name:text,x1,y1,z1,x2,y2,z2,x3,y3,z3",
    "systems.through(name, [x1, y1, z1], [x2, y2, z2], [x3, y3, z3]) -> CsNumber",
  ),
  command("SET_CS", "cs", "systems.use(cs)"),
  command("GET_CS", "cs:out", "systems.current() -> cs"),
  command("GET_CS_LIST", "", "systems.list() -> number_of_css"),
  command("GET_CS_NAME", "cs,name:outText", "systems.name(cs) -> name"),
  command("SET_CS_NAME", "cs,name:text", "systems.rename(cs, name)"),
  command("GET_CS_SPINDLE", "cs,spindle:out", "systems.spindle(cs) -> spindle"),
  command("GET_GEO_CS", "ref,cs:out", "systems.ofFeature(ref) -> cs"),
  command("SET_GEO_CS", "ref,cs", "systems.assign(ref, cs)"),
  command("NEW_WG", "wg:value", "systems.newWorkgroup(wg) -> WgNumber"),
  command("SET_WG", "wg", "systems.useWorkgroup(wg)"),
  command("GET_WG", "wg:out", "systems.workgroup() -> wg"),
  command("GET_WG_LIST", "", "systems.listWorkgroups() -> number_of_wgs"),
  command("GET_WG_NAME", "wg,name:outText", "systems.workgroupName(wg) -> name"),

  command("EXTRUDE", "zs,ze", "solids.extrude(zs, ze) -> SolidRef"),
  command("REVOLVE", "axis=H|V,at,angle", "solids.revolve(axis, at, angle) -> SolidRef"),
  ...transforms("SOLID", "solids"),
  ...Object.entries({ UNION: "union", SUBTRACT: "difference", INTERSECT: "intersection" }).map(([word, how]) =>
    command(`SOLID_${word}`, "first,second", `solids.combine("${how}", first, second) -> SolidRef`),
  ),
  command("SELECT_SOLID", "ref", "solids.select(ref)"),
  command("SELECT_ALL_SOLIDS", "", "solids.selectAll()"),
  command("DESELECT_ALL_SOLIDS", "", "solids.deselectAll()"),
  command("DELETE_SOLID", "ref", "solids.erase(ref)"),
  command("GET_SOLID_BAGGED", "ref,bagged:out,[unused]", "solids.bagged(ref) -> bagged"),
  command("SET_SOLID_BAGGED", "ref,bagged", "solids.setBagged(ref, bagged)"),
].flat();
