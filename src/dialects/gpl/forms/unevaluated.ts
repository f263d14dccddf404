// The space curves and surfaces of chapters 13, 15 and 16, and the patterns and templates of chapter 14.
import { entities, form, listed, reported, spaceSide, SWEEP } from "./parts.ts";

const AXIS = "<[POINTS,]start:entity,end:entity/start:entity[,DELTA],dx,dy,dz/x1,y1,z1,x2,y2,z2/axis:entity>";
const OF_AXIS = "axis, start: start | [x1, y1, z1], end: end | [x2, y2, z2], delta: [dx, dy, dz]";
const CENTER = "<center:entity/x,y,z>";
const OF_CENTER = "center: center | [x, y, z]";
const ENDS = `${spaceSide("firstEnd")},first:entity,${spaceSide("secondEnd")},second:entity`;
const POINTS = "count,<points:entityrun/coordinates:run>";
const OF_POINTS = "take(points, count) | take(coordinates, count, 3)";
const PLACING = "[,SCALE,scale][,ANGLE,angle]";

export const UNEVALUATED = [
  form(
    "PTSET",
    "surface:entity,plane:entity[,<NUMBER,points/tolerance,step>],START,start:entity",
    'unevaluated.curve("point set", {surface, plane, points, tolerance, step, start})',
  ),
  form(
    "MACCRV",
    "EDGE,surface:entity,near:entity[,NUMBER,points]",
    'unevaluated.curve("edge", {surface, near, points})',
  ),
  form(
    "MACCRV",
    "INTOF,drive:entity,check:entity[,tolerance,step],<by=NORMAL|PIERCE,start:entity/by=EDGE>",
    'unevaluated.curve("intersection", {drive, check, tolerance, step, by, start})',
  ),
  form(
    "MACCRV",
    `${entities()},CURDEP,depth,ANGLE,angle,start:entity[,tolerance]`,
    `unevaluated.curve("draft", {curves: ${listed()}, depth, angle, start, tolerance})`,
  ),
  form(
    "MACCRV",
    `${entities()},surface:entity[,ANGLE,angle,start:entity][,tolerance]`,
    `unevaluated.curve("draft", {curves: ${listed()}, surface, angle, start, tolerance})`,
  ),
  form(
    "SPCURV",
    `FILTER,${POINTS},tolerance[,outputTolerance]`,
    `unevaluated.curve("space spline", {method: "filter", through: ${OF_POINTS}, tolerance, outputTolerance})`,
  ),
  form(
    "SPCURV",
    `method=GLOBAL|LOCAL,<point:entity.../[NUMBER,]${POINTS}>[,<TANTO,start:entity/start=RELAX>[,<TANTO,end:entity/end=RELAX>]][,ends=CYCLIC|ACYCLC]`,
    `unevaluated.curve("space spline", {method, through: [point] | ${OF_POINTS}, start, end, ends})`,
  ),
  form("CONE", `${AXIS},HANGLE,halfAngle`, `unevaluated.surface("cone", {${OF_AXIS}, halfAngle})`),
  form("CYLNDR", `${AXIS},RADIUS,radius${SWEEP}`, `unevaluated.surface("cylinder", {${OF_AXIS}, radius, from, to})`),
  form(
    "DEVSRF",
    `${ENDS}[,DEGTOL,tolerance]`,
    'unevaluated.surface("developable", {first, firstEnd, second, secondEnd, tolerance})',
  ),
  form(
    "FILSRF",
    "first:entity,second:entity,RADIUS,radius[,tolerance],START,start:entity",
    'unevaluated.surface("fillet", {first, second, radius, tolerance, start})',
  ),
  form(
    "HEXDRN",
    `${CENTER},DELTAX,dx,DELTAY,dy,DELTAZ,dz`,
    `unevaluated.solid("box", {${OF_CENTER}, halfSize: [dx, dy, dz]})`,
  ),
  form("LPSOID", "ellipse:entity", 'unevaluated.solid("ellipsoid", {ellipse})'),
  form(
    "REVSRF",
    `curve:entity,<${spaceSide("end")},axis:entity/axis:entity,${spaceSide("end")}>${SWEEP}`,
    'unevaluated.surface("revolved", {curve, end, axis, from, to})',
  ),
  form("RULSRF", ENDS, 'unevaluated.surface("ruled", {first, firstEnd, second, secondEnd})'),
  form(
    "SPHERE",
    `${CENTER},RADIUS,radius[,EQUATR[,GOANG,equatorFrom][,ENDANG,equatorTo]][,CIRCUM${SWEEP}]`,
    `unevaluated.surface("sphere", {${OF_CENTER}, radius, equatorFrom, equatorTo, from, to})`,
  ),
  form(
    "TABCYL",
    `curve:entity,${spaceSide("end")},along:entity,PARAM,from,to`,
    'unevaluated.surface("tabulated cylinder", {curve, end, along, from, to})',
  ),
  form(
    "TORUS",
    `${CENTER},RADII,innerRadius,outerRadius`,
    `unevaluated.surface("torus", {${OF_CENTER}, innerRadius, outerRadius})`,
  ),
  reported(
    "EVALS",
    "PARAM|POINTS,surface:entity,arguments:anything...",
    "it needs a surface to be evaluated, which is kept only by its definition",
  ),

  form(
    "RTRIEV",
    `<PATERN/library=GPATRN:global>,name:text,<at:entity/x,y,z>[,COORD,point1:entity,point2:entity,point3:entity]${PLACING}[,YES],status:var`,
    "unevaluated.pattern(name, at | [x, y, z], {scale, angle, library, axes: [point1, point2, point3]}) -> =, status",
  ),
  form("TEMPLT", `CREATE,name:text,${entities()}[,status:var]`, `unevaluated.template(name, ${listed()}) -> =, status`),
  form(
    "TEMPLT",
    `INSTNC,name:text,<corner=CENTER/NORTH,corner=WEST:upper left|EAST:upper right/SOUTH,corner=WEST:lower left|EAST:lower right>,<at:entity/x,y,z>${PLACING}[,status:var]`,
    "unevaluated.instance(name, corner, at | [x, y, z], {scale, angle}) -> =, status",
  ),
];
