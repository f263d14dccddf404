// Chapter 3: definitions of geometry. Where a `point`, a `vector` or a `line` is wanted, a point-vector will do.
import { ANYTHING, formsOf, FREE_FORM, type NclForm, reported, SENSE, side, TURN } from "./parts.ts";

const BY = "[,dx[,dy[,dz]]]";
const DATUM = "[,<datum=XAXIS:x|YAXIS:y/datum:line>]";
const TURNING = "turning=CLW:clockwise|CCLW:counterclockwise";
const STEPS = "INCR,<[INCR,]<count,AT,size/size>>+";
const STEPS_MEAN = "[*when(count, [count, size]) | size]";
const SHOWN = "[,shown:point]";
const COMBINED = "how=PLUS|MINUS|CROSS";

const POINTS = formsOf("POINT", [
  ["x,y[,z]", "define.point([x, y, z])"],
  ["TE", 'motion.mark("point")'],
  ["from:dot", "define.point(from)"],
  [`from:point${BY}`, "define.pointFrom(from, [dx, dy, dz])"],
  ["from:point,DELTA,factor,TIMES,way:vector", "define.pointDisplaced(from, factor, way)"],
  ["CENTER,circle:circle", "define.pointAtCenter(circle)"],
  ["INTOF,first:line,second:line", "define.pointAtCrossing(first, second)"],
  ["INTOF,<line:line,plane:plane/plane:plane,line:line>", "define.pointAtPiercing(line, plane)"],
  ["INTOF,first:plane,second:plane,third:plane", "define.pointAtCorner(first, second, third)"],
  ["INTOF3,first:wire,second:wire[,near:point]", "define.pointAtMeeting(first, second, near)"],
  [`${side()},INTOF,first:wire,second:wire`, "define.pointAtCrossing(first, second, side)"],
  [`${side()},ENDPT,wire:wire`, "define.pointAtEnd(wire, side)"],
  ["circle:circle,ATANGL,angle", "define.pointAtAngle(circle, angle)"],
  ["from:point,circle:circle,angle", "define.pointTurned(from, circle, angle)"],
  ["wire:wire,length[,from:point]", "define.pointAlong(wire, length, from)"],
  ["ON,wire:wire[,PERCNT],share", "define.pointOn(wire, when(PERCNT, percent(share)) | share)"],
  ["pattern:pattern,number", "define.pointOfPattern(pattern, number)"],
  ["PROJCT,from:point[,way:vector],plane:plane[,near:point]", "define.pointProjected(from, plane, way)"],
]);

const LINES = formsOf("LINE", [
  ["x1,y1,x2,y2", "define.line([x1, y1], [x2, y2])"],
  ["x1,y1,z1,x2,y2,z2", "define.line([x1, y1, z1], [x2, y2, z2])"],
  ["start:point,end:point", "define.line(start, end)"],
  [`line:line${BY}`, "define.lineFrom(line, [dx, dy, dz])"],
  ["from:point,PARLEL,line:line", "define.lineParallel(from, line)"],
  ["from:point,PERPTO,line:line", "define.linePerpendicular(from, line)"],
  [`PARLEL,line:line,${side()},gap`, "define.lineOffset(line, side, gap)"],
  ["FWD", 'motion.mark("line")'],
  ["from:point,hand=LEFT|RIGHT,TANTO,circle:circle", "define.lineTangentFrom(from, hand, circle)"],
  [
    "one=LEFT|RIGHT,TANTO,first:circle,other=LEFT|RIGHT,TANTO,second:circle",
    "define.lineTangent(one, first, other, second)",
  ],
  ["axis=XAXIS:x|YAXIS:y[,gap]", "define.lineAlongAxis(axis, gap)"],
  [`from:point,ATANGL,angle${DATUM}`, "define.lineAtAngle(from, angle, datum)"],
  [`${side()},circle:circle,ATANGL,angle${DATUM}`, "define.lineTangentAtAngle(circle, side, angle, datum)"],
  ["<INTOF,first:plane,second:plane/first:plane>", "define.lineWherePlanesMeet(first, second)"],
]);

const CIRCLES = formsOf("CIRCLE", [
  ["x,y[,z],radius", "define.circle([x, y, z], radius)"],
  ["start:dot,middle:dot,end:dot", "define.arcThrough(start, middle, end)"],
  ["start:dot,way:free,end:dot", 'define.arcTangent(start, end, way, "start")'],
  ["start:dot,end:dot,way:free", 'define.arcTangent(start, end, way, "end")'],
  ["start:arrow,end:point", 'define.arcTangent(start, end, start, "start")'],
  ["start:dot,end:arrow", 'define.arcTangent(start, end, end, "end")'],
  ["start:point,middle:point,end:point", "define.arcThrough(start, middle, end)"],
  [`TANTO,line:line,${side()},through:point,RADIUS,radius`, "define.circleOnLine(line, through, radius, side)"],
  [
    `${side("one")},first:line,${side("other")},second:line,RADIUS,radius`,
    "define.arcBetweenLines(one, first, other, second, radius)",
  ],
  [
    `${side()},one=IN|OUT,first:circle,other=IN|OUT,second:circle,RADIUS,radius`,
    "define.arcBetweenCircles(one, first, other, second, radius, side)",
  ],
  [
    `${side("one")},line:line,${side()},contact=IN|OUT,circle:circle,RADIUS,radius`,
    "define.arcFromLineToCircle(one, line, contact, circle, radius, side)",
  ],
  [
    `${side("a")},first:line,${side("b")},second:line,${side("c")},third:line`,
    "define.circleInLines(a, first, b, second, c, third)",
  ],
  [
    `through:point,${side()},contact=IN|OUT,circle:circle,RADIUS,radius`,
    "define.circleOnCircle(circle, contact, through, radius, side)",
  ],
  ["CENTER,<center:point/x,y[,z]>,RADIUS,radius", "define.circle(center | [x, y, z], radius)"],
  ["CENTER,center:point,TANTO,line:line", "define.circleToLine(center, line)"],
  ["CENTER,center:point,rim:point", "define.circleReaching(center, rim)"],
  ["CENTER,center:point,size=LARGE|SMALL,TANTO,circle:circle", "define.circleToCircle(center, size, circle)"],
  [`${side()},first:point,second:point,RADIUS,radius`, "define.circleThroughTwo(first, second, radius, side)"],
  [`circle:circle${BY}`, "define.circleFrom(circle, [dx, dy, dz])"],
  ["OFFSET,way=IN|OUT,circle:circle,gap", "define.circleOffset(circle, way, gap)"],
  ["CANON,x,y,z,i,j,k,radius[,a,b,c,d]", "define.circleAbout([x, y, z], [i, j, k], radius, [a, b, c, d])"],
  [
    "CANON,<center:point,axis:vector/center:arrow>,radius[,limit:plane]",
    "define.circleAbout(center, axis | center, radius, limit)",
  ],
]);

const VECTORS = formsOf("VECTOR", [
  ["i,j[,k]", "define.vector([i, j, k | 0])"],
  ["start:point,end:point", "define.vectorBetween(start, end)"],
  ["way:vector", "define.vector(way)"],
  ["way=FWD:forward|TLAXIS:axis", 'motion.mark("vector", way)'],
  ["UNIT,way:vector", "define.vectorUnit(way)"],
  ["<way:vector,TIMES,factor/factor,TIMES,way:vector>", "define.vectorScaled(way, factor)"],
  [`first:vector,${COMBINED},second:vector`, "define.vectorCombined(first, how, second)"],
  [`PERPTO,plane:plane,${SENSE}`, "define.vectorNormal(plane, side)"],
  [`PARLEL,INTOF,first:plane,second:plane,${SENSE}`, "define.vectorWherePlanesMeet(first, second, side)"],
  [`ATANGL,angle,line:line,${SENSE}`, "define.vectorAtAngle(line, angle, side)"],
]);

const POINT_VECTORS = formsOf("PNTVEC", [
  ["x,y[,z],i,j,k", "define.pointVector([x, y, z], [i, j, k])"],
  ["start:point,end:dot", "define.pointVectorBetween(start, end)"],
  ["start:point,way:vector", "define.pointVector(start, way)"],
  ["<from:dot,wire:circle/wire:circle,from:dot>", "define.pointVectorTangent(from, wire)"],
  ["from:dot,to:plane", "define.pointVectorNormal(from, to)"],
  ["TE,way=FWD:forward|TLAXIS:axis", 'motion.mark("pointVector", way)'],
  ["<of:line/CENTER,of:circle/PERPTO,of:plane>", "define.pointVectorOf(of)"],
  ["from:point,PERPTO[,on=ON|OFF],<to:wire/to:plane>[,near:point]", "define.pointVectorNormal(from, to, on)"],
  ["from:point,TANTO[,on=ON|OFF],wire:wire[,near:point]", "define.pointVectorTangent(from, wire, on)"],
  [`INTOF,first:plane,second:plane,third:plane,${SENSE}`, "define.pointVectorAtCorner(first, second, third, side)"],
  [`first:arrow,${COMBINED},second:vector`, "define.pointVectorCombined(first, how, second)"],
  ["of:arrow,TIMES,factor", "define.pointVectorScaled(of, factor)"],
  ["of:arrow,OFFSET,length", "define.pointVectorOffset(of, length)"],
  ["UNIT,of:arrow", "define.pointVectorUnit(of)"],
  ["pattern:pattern,number", "define.pointVectorOfPattern(pattern, number)"],
  ["ON,wire:wire[,PERCNT],share", "define.pointVectorOn(wire, when(PERCNT, percent(share)) | share)"],
]);

const PLANES = formsOf("PLANE", [
  [`i,j,k,d${SHOWN}`, "define.plane([i, j, k], d)"],
  [`first:point,second:point,third:point${SHOWN}`, "define.planeThrough(first, second, third)"],
  [`through:point,PARLEL,first:vector,second:vector${SHOWN}`, "define.planeAlong(through, first, second)"],
  [`through:point,PARLEL,plane:plane${SHOWN}`, "define.planeParallel(through, plane)"],
  [`PARLEL,plane:plane,${side()},gap${SHOWN}`, "define.planeOffset(plane, side, gap)"],
  [`<through:arrow/through:point,PERPTO,normal:vector>${SHOWN}`, "define.planeFacing(through, normal | through)"],
  [`first:point,second:point,PERPTO,plane:plane${SHOWN}`, "define.planeUpright(first, second, plane)"],
  [`through:point,PERPTO,first:plane,second:plane${SHOWN}`, "define.planeAcross(through, first, second)"],
  [`line:line[,PERPTO,plane:plane]${SHOWN}`, "define.planeHolding(line, plane)"],
  [`<of:plane/FIT,of:circle>${SHOWN}`, "define.planeOf(of)"],
]);

const PATTERNS = formsOf("PATERN", [
  ["LINEAR,<start:dot,end:dot/start:arrow,end:arrow>,count", "define.patternBetween(start, end, count)"],
  ["LINEAR,start:point,way:vector,count", "define.patternAlong(start, way, count)"],
  [`LINEAR,start:point,way:vector,${STEPS}`, `define.patternAlong(start, way, ${STEPS_MEAN})`],
  [`ARC,circle:circle,from,to,${TURNING},count`, "define.patternRound(circle, from, to, turning, count)"],
  [`ARC,circle:circle,from,${TURNING},${STEPS}`, `define.patternRoundBy(circle, from, turning, ${STEPS_MEAN})`],
  ["PARLEL,pattern:pattern,way:vector,count", "define.patternRows(pattern, way, count)"],
  [`PARLEL,pattern:pattern,way:vector,${STEPS}`, `define.patternRows(pattern, way, ${STEPS_MEAN})`],
  ["RANDOM,members:station...", "define.patternOf([members])"],
  ["original:pattern", "define.copy(original)"],
]);

const MATRICES = formsOf("MATRIX", [
  [Array<string>(12).fill("n").join(), "define.matrix([n])"],
  ["TRANSL,dx,dy[,dz]", "define.matrixShift([dx, dy, dz])"],
  [TURN, "define.matrixTurn(about, angle)"],
  ["SCALE[,about:point],x[,y[,z]]", "define.matrixScale([x, y, z], about)"],
  ["first:matrix,second:matrix", "define.matrixProduct(first, second)"],
  ["INVERS,matrix:matrix", "define.matrixInverse(matrix)"],
  ["MIRROR,plane:plane", "define.matrixMirror(plane)"],
  ["<origin:point,x:vector/origin:arrow>,y:vector", "define.matrixAt(origin, x | origin, y)"],
  [Array<string>(6).fill("point:point").join(), "define.matrixBetween([point])"],
  ["original:matrix", "define.copy(original)"],
]);

const kept = (words: string, type: string): NclForm[] =>
  words
    .split(" ")
    .flatMap((word) => formsOf(word, [["given:defining...", `unevaluated.${type}("${word}", {given: [given]})`]]));

const SEVERAL = "how many entities it makes depends on a curve or surface, which is kept only by its definition";

export const GEOMETRY: NclForm[] = [
  ...POINTS,
  ...LINES,
  ...CIRCLES,
  ...VECTORS,
  ...POINT_VECTORS,
  ...PLANES,
  ...PATTERNS,
  ...MATRICES,
  ...reported("POINT LINE CIRCLE VECTOR PNTVEC PLANE PATERN", FREE_FORM, `[before:any...,]shape:kept,${ANYTHING}`),
  ...reported("CURVE SPLINE SSPLIN", SEVERAL, `<OUT/INTOF,ALL|COMPOS>,${ANYTHING}`),
  ...reported("SURF SOLID", SEVERAL, "OUT,of:kept,rest:any..."),
  ...reported("SOLID", "it needs a model file, or the bounds of surfaces", `<STL|LOAD|PART/BOX,BOUND>,${ANYTHING}`),
  ...kept("CURVE SPLINE SSPLIN NSHAPE", "curve"),
  ...kept("SURF NSURF", "surface"),
  ...kept("SOLID", "solid"),
  ...formsOf("ANOTE", [["text:text,AT,at:point", "define.note(text, at)"]]),
  ...formsOf("FILLET", [["radius,chain:wire...", "fillet"]]),
];
