// Chapters 10 to 13, and the vectors and planes of 15 and 16.
import { entities, form, listed, side, SWEEP } from "./parts.ts";

const TRIM = `[,TRIM[,<${side("end")},trimmed:entity>+]]`;
const TRIMMED = "[*[trimmed, end]] | TRIM";

const SPLINE_POINT = (prefix: string): string =>
  `<${prefix}Point:entity/RADANG,${prefix}Radius,${prefix}Angle/${prefix}X,${prefix}Y>`;
const splinePoint = (prefix: string): string =>
  `${prefix}Point | polar(${prefix}Radius, ${prefix}Angle) | [${prefix}X, ${prefix}Y]`;
const FITTING = "[,moves=XYMOVE:xy|XMOVE:x|YMOVE:y,movement][,TOLER,tolerance]";

const EXTENT = "CENTER,center:entity,CORNER,corner:entity";

export const WIREFRAME = [
  form("POINT", "x,y[,z]", "point([x, y, z])"),
  form("POINT", "point:entity,RTHETA,radius,angle", "points.polar(point, radius, angle)"),
  form("POINT", "<point:entity,DELTA/DELTA,point:entity>,dx,dy[,dz]", "points.offset(point, [dx, dy, dz])"),
  form("POINT", `point:entity,${side("side")},distance,line:entity`, "points.along(point, side, distance, line)"),
  form("POINT", "CENTER,circle:entity", "points.centerOf(circle)"),
  form("POINT", "circle:entity,ATANGL,angle", "points.onCircle(circle, angle)"),
  form("POINT", `END,${side("side")},curve:entity`, "points.endOf(curve, side)"),
  form(
    "POINT",
    `INTOF[,<${side("side")}/x,y[,z]>],first:entity,second:entity`,
    "points.crossing(first, second, side | [x, y, z])",
  ),
  form("POINT", "line:entity,axis=XVALUE:x|YVALUE:y|ZVALUE:z,value", "points.onLine(line, axis, value)"),
  form("POINT", "NOPROJ,point:entity,curve:entity", "points.footOn(point, curve)"),
  form(
    "POINT",
    "BEARDS,point:entity,pole=NORTH|SOUTH,towards=EAST|WEST,angle,distance",
    "points.bearing(point, pole, towards, angle, distance)",
  ),
  form("POINT", "CURVE,curve:entity,parameter", "points.atParameter(curve, parameter)"),
  form("POINT", "NORMAL,point:entity,surface:entity", "points.onPlane(point, surface)"),
  form("POINT", "PIERCE,point:entity,surface:entity,along:entity", "points.onPlane(point, surface, {along})"),
  form("POINT", "SPHRIC,radius,fromZ,fromX", "points.spherical(radius, fromZ, fromX)"),

  form("LINE", "x1,y1,x2,y2", "line([x1, y1], [x2, y2])"),
  form("LINE", "x1,y1,z1,x2,y2,z2", "line([x1, y1, z1], [x2, y2, z2])"),
  form("LINE", "start:entity,end:entity", "lines.between(start, end)"),
  form("LINE", `TANTO,${side("a")},first:entity,${side("b")},second:entity`, "lines.tangent(first, a, second, b)"),
  form("LINE", "point:entity,way=VERTCL:vertical|HORIZ:horizontal", "lines.square(point, way)"),
  form("LINE", `point:entity,TANTO,${side("side")},curve:entity`, "lines.tangentFrom(point, curve, side)"),
  form("LINE", "point:entity,ATANGL,angle,line:entity,DISTNC,distance", "lines.atAngle(point, angle, line, distance)"),
  form("LINE", "point:entity,PARLEL,line:entity", "lines.parallel(point, line)"),
  form("LINE", "point:entity,PERPTO,line:entity", "lines.perpendicular(point, line)"),
  form("LINE", `PARLEL,line:entity,${side("side")},offset`, "lines.offset(line, side, offset)"),
  form(
    "LINE",
    `TANTO,${side("side")},curve:entity,way=PARLEL:parallel|PERPTO:perpendicular,line:entity`,
    "lines.tangentAlong(curve, side, line, way)",
  ),
  form("LINE", `END,${side("a")},first:entity,${side("b")},second:entity`, "lines.joining(first, a, second, b)"),
  form("LINE", "INFIN,line:entity", "edit.setEndless(line)"),
  form("LINE", "way=XAXIS:horizontal|YAXIS:vertical", "lines.square([0, 0], way)"),
  form(
    "CHAMFR",
    `${side("a")},first:entity,${side("b")},second:entity,distance,angle${TRIM}`,
    `corners.chamfer(first, a, second, b, distance, angle, ${TRIMMED})`,
  ),

  form("CIRCLE", "CENTER,x,y,z,RADIUS,radius", "circle([x, y, z], radius)"),
  form("CIRCLE", `CENTER,x,y,z,RADIUS,radius${SWEEP}`, "arc([x, y, z], radius, from | 0, to | 360)"),
  form("CIRCLE", `CENTER,center:entity,RADIUS,radius${SWEEP}`, "circles.around(center, radius, {from, to})"),
  form("CIRCLE", `CENTER,center:entity,TANTO,line:entity${SWEEP}`, "circles.touchingLine(center, line, {from, to})"),
  form(
    "CIRCLE",
    `CENTER,center:entity,<TANTO,size=LARGE|SMALL/size=LARGE|SMALL,TANTO>,circle:entity${SWEEP}`,
    "circles.touchingCircle(center, circle, size, {from, to})",
  ),
  form("CIRCLE", `CENTER,center:entity,rim:entity${SWEEP}`, "circles.reaching(center, rim, {from, to})"),
  form("CIRCLE", "x1,y1,z1,x2,y2,z2,x3,y3,z3", "circles.through([x1, y1, z1], [x2, y2, z2], [x3, y3, z3])"),
  form("CIRCLE", "point1:entity,point2:entity,point3:entity", "circles.through(point1, point2, point3)", {
    ifPoint: "point1",
  }),
  form(
    "CIRCLE",
    `line1:entity,line2:entity,line3:entity${SWEEP}`,
    "circles.inscribed(line1, line2, line3, {from, to})",
  ),
  form("CIRCLE", `circle:entity${SWEEP}`, "circles.like(circle, {from, to})"),
  form("CIRCLE", `NORMAL,center:entity,rim:entity${SWEEP}`, "circles.upright(center, rim, {from, to})"),
  form(
    "FILLET",
    `${side("a")},first:entity,${side("b")},second:entity,RADIUS,radius${TRIM}`,
    `corners.fillet(first, second, radius, [a, b], ${TRIMMED})`,
  ),
  form(
    "FILLET",
    `x,y,first:entity,second:entity,RADIUS,radius${TRIM}`,
    `corners.fillet(first, second, radius, [x, y], ${TRIMMED})`,
  ),
  form("TRIME", "curve:entity,boundary:entity,x,y[,z]", "corners.trim(curve, boundary, [x, y, z])"),
  form(
    "DEFINE",
    "POINTS,count,coordinates:run[,made:entityrun]",
    'edit.define("points", take(coordinates, count, 3), made)',
  ),
  form(
    "DEFINE",
    "LINES,count,coordinates:run[,made:entityrun]",
    'edit.define("lines", take(coordinates, count, 6), made)',
  ),
  form(
    "DEFINE",
    "ARCS,count,coordinates:run[,made:entityrun]",
    'edit.define("arcs", take(coordinates, count, 9), made)',
  ),

  form(
    "ELLIPS",
    `CENTER,center:entity,major,minor,angle${SWEEP}`,
    "curves.ellipse(center, major, minor, angle, {from, to})",
  ),
  form("GCONIC", "a,b,c,d,e,f", "curves.fromEquation(a, b, c, d, e, f)"),
  form(
    "HYPERB",
    "CENTER,vertex:entity,transverse,conjugate,angle",
    "curves.hyperbola(vertex, transverse, conjugate, angle)",
  ),
  form("PARABO", "CENTER,vertex:entity,focus,angle,most,least", "curves.parabola(vertex, focus, angle, least, most)"),
  form(
    "SPLINE",
    "start:entity,NUMBER,count,<points:entityrun/coordinates:run>",
    "curves.spline([start, ...take(points, count) | pairs(take(coordinates, count, 2))])",
  ),
  form(
    "SPLINE",
    `${SPLINE_POINT("first")}[,<SLOPE,start/start=PARBLC:parabolic>],<${SPLINE_POINT("next")}>+[,<SLOPE,end/end=PARBLC:parabolic>]${FITTING}`,
    `curves.spline([${splinePoint("first")}, *${splinePoint("next")}], {start, end, moves, movement, tolerance})`,
  ),
  form(
    "STRING",
    "<start:entity/x0,y0>,<point:entity/x,y/DELTA,dx,dy/DELTAX,dx/DELTAY,dy/CCW,radius,left/CW,radius,right>+",
    "curves.string(start | [x0, y0], [*point | [x, y] | when(radius, {radius, turn: left | negative(right)}) | {by: [dx | 0, dy | 0]}])",
  ),
  form(
    "STRING",
    "<start:entity/x0,y0>,NUMBER,count,<points:entityrun/coordinates:run>",
    "curves.string(start | [x0, y0], take(points, count) | pairs(take(coordinates, count, 2)))",
  ),
  form("CMPCRV", entities(), `curves.composite(${listed()})`),

  form("VECTOR", "x1,y1,z1,x2,y2,z2", "vectors.between([x1, y1, z1], [x2, y2, z2])"),
  form("VECTOR", "POINTS,start:entity,end:entity", "vectors.between(start, end)"),
  form("VECTOR", "vector:entity,SCALAR,factor", "vectors.scaled(vector, factor)"),
  form("VECTOR", "first:entity,second:entity", "vectors.cross(first, second)"),
  form("VECTOR", "UNIT,vector:entity", "vectors.unit(vector)"),
  form("VECTOR", "NORMAL,surface:entity,point:entity", "vectors.normal(surface, point)"),
  form("VECTOR", "point:entity,ANGLE,angle,LENGTH,length", "vectors.polar(point, angle, length)"),
  form("VECTOR", "INTOF,first:entity,second:entity", "vectors.wherePlanesMeet(first, second)"),
  form("VECTOR", "VECSUM,first:entity,second:entity", "vectors.sum(first, second)"),
  form("VECTOR", "DIFFER,first:entity,second:entity", "vectors.difference(first, second)"),
  form(
    "VECTOR",
    "point:entity,guide:entity,ATANGL,angle,LENGTH,length",
    "vectors.atAngle(point, guide, angle, length)",
  ),

  form("PLANE", `a,b,c,d,${EXTENT}`, "planes.fromEquation(a, b, c, d, {center, corner})"),
  form(
    "PLANE",
    `POINTS,point1:entity,point2:entity,point3:entity,${EXTENT}`,
    "planes.through(point1, point2, point3, {center, corner})",
  ),
  form("PLANE", `point:entity,PARLEL,plane:entity,${EXTENT}`, "planes.parallel(plane, point, {center, corner})"),
  form("PLANE", `PARLEL,plane:entity,DISTNC,distance,${EXTENT}`, "planes.offset(plane, distance, {center, corner})"),
  form("PLANE", `point:entity,PERPTO,vector:entity,${EXTENT}`, "planes.facing(vector, point, {center, corner})"),
  form(
    "PLANE",
    `POINTS,point1:entity,point2:entity,PERPTO,plane:entity,${EXTENT}`,
    "planes.upright(point1, point2, plane, {center, corner})",
  ),
  form(
    "PLANE",
    `PERPTO,plane1:entity,plane2:entity,point:entity,${EXTENT}`,
    "planes.across(plane1, plane2, point, {center, corner})",
  ),
  form("PLANE", `line1:entity,line2:entity,${EXTENT}`, "planes.holding(line1, line2, {center, corner})"),
];
