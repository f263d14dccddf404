// src/runtime/cam/features.ts on a table. Kinds are numbered as there, and an erased feature has the kind 0.
import { SELECTION_LISTS } from "../../runtime/cam/features.ts";
import type { Library } from "../formulas.ts";
import { ARC_FORMULA } from "./pen.ts";

export const TABLE_SIZE = 100_000;

/** What a program does, so that its table has no column that it would not use. */
export type Need = "point" | "line" | "round" | "arc" | "depth" | "shapes" | "lists" | "systems" | "groups";

const COLUMNS: Readonly<Record<string, Need | undefined>> = {
  kind: undefined,
  chosen: undefined,
  startX: undefined,
  startY: undefined,
  endX: undefined,
  endY: undefined,
  centreX: "round",
  centreY: "round",
  radius: "round",
  sense: "arc",
  depth: "depth",
  shape: "shapes",
  twin: "shapes",
  lists: "lists",
  home: "systems",
  group: "groups",
};

const ORIGINS = ["originX", "originY", "originZ"];

export const ARRAYS = [...Object.keys(COLUMNS), ...ORIGINS];

const STATE = "features penX penY started\\? firstLink system systems workgroup lastIndex lastFound".split(" ");

export function featureFormulas(needs: ReadonlySet<Need>): Library {
  const given = (need: Need, text: string, otherwise = ""): string => (needs.has(need) ? text : otherwise);
  const columns = Object.keys(COLUMNS).filter((name) => !COLUMNS[name] || needs.has(COLUMNS[name]));
  const each = (names: readonly string[], line: (name: string) => string): string => names.map(line).join("\n");
  const positions = ["start", "end", ...(needs.has("round") ? ["centre"] : [])];
  const [ox, oy] = ORIGINS.map((name) => given("systems", ` + ${name}[system]`));
  const z = given("depth", "depth[row]");
  const draw = (name: string, flat: string, raised: string): string =>
    z ? `@${name}InSpace(${raised})` : `@${name}(${flat})`;
  const seen = (x: string, y: string): string => `atX = ${x}; atY = ${y}; atZ = ${given("depth", "depth[asked]", "0")}
    ${given("systems", `if world == 0\n own = home[asked]; atX = atX - originX[own]; atY = atY - originY[own]; atZ = atZ - originZ[own]\n end`)}`;
  return {
    shared: new RegExp(`^(${[...ARRAYS, ...STATE].join("|")})$`),
    text: `${ARC_FORMULA}
routine newFeature(newKind): adds a row to the table of features
  if features == ${TABLE_SIZE}: fail "the table of features is full"
  features = features + 1
  ${each(columns.slice(1), (name) => `${name}[features] = 0`)}
  kind[features] = newKind
  ${given("shapes", "shape[features] = features")}
  ${given("systems", "home[features] = system; depth[features] = originZ[system]")}
  ${given("groups", "group[features] = workgroup")}
end

routine addEnds(endsKind, x1, y1, x2, y2): adds a feature with these ends
  @newFeature(endsKind)
  startX[features] = x1${ox}; startY[features] = y1${oy}; endX[features] = x2${ox}; endY[features] = y2${oy}
end

routine addLine(fromX, fromY, toX, toY): adds a line
  if sqrt((toX - fromX)^2 + (toY - fromY)^2) > 1e-9: @addEnds(2, fromX, fromY, toX, toY)
end

routine addCircle(midX, midY, size): adds a circle
  if size > 1e-9
    @newFeature(3)
    centreX[features] = midX${ox}; centreY[features] = midY${oy}; radius[features] = size
  end
end

routine link(newest, nextX, nextY): moves on in a contour, and adds any feature after the newest to it
  if not(started?): fail "the contour has no start"
  if features > newest
    if firstLink == 0: firstLink = features
    ${given("shapes", "shape[features] = firstLink")}
  end
  penX = nextX; penY = nextY
end

routine lineTo(lineX, lineY): adds a line to the contour
  beforeLine = features
  @addLine(penX, penY, lineX, lineY); @link(beforeLine, lineX, lineY)
end

routine arcTo(roundX, roundY, arcX, arcY, turning): adds an arc to the contour, clockwise for 1
  beforeArc = features
  span, first, last = @arcAngles(penX - roundX, penY - roundY, arcX - roundX, arcY - roundY, turning)
  @addCircle(roundX, roundY, span)
  if features > beforeArc and last - first < 360 - 1e-9
    if turning == 1: first = last
    kind[features] = 4; sense[features] = turning
    startX[features] = centreX[features] + span * cosd(first); startY[features] = centreY[features] + span * sind(first)
    endX[features] = arcX${ox}; endY[features] = arcY${oy}
  end
  @link(beforeArc, arcX, arcY)
end

routine kindOf(wanted) -> itsKind: the kind of a feature, which has to exist
  if wanted < 1 or wanted > features or wanted != trunc(wanted): fail "there is no such feature"
  itsKind = kind[wanted]
  if itsKind == 0: fail "there is no such feature"
end

routine mark(marked, how): selects (1), deselects (0) or erases (-1) a feature
  if kind[marked] > 0: chosen[marked] = max(how, 0)
  if how < 0: kind[marked] = 0
  lastIndex = 0
end

routine markOne(single, howOne): the same, for a feature that has to exist
  _ = @kindOf(single); @mark(single, howOne)
end

routine markShape(member, howShape): selects (1) or erases (-1) the shape that a feature is part of
  _ = @kindOf(member)
  for other = 1 to features
    if shape[other] == shape[member]: @mark(other, howShape)
  end
end

routine selectAll(): selects all features
  for any = 1 to features
    ${given("groups", "if group[any] == workgroup: ")}@mark(any, 1)
  end
end

routine selectPoints(after): selects only the points after this feature
  for dot = 1 to features
    @mark(dot, 0)
    if dot > after and kind[dot] == 1: @mark(dot, 1)
  end
end

routine deselectAll(): empties the selection
  for none = 1 to features
    @mark(none, 0)
  end
end

routine saveSelection(saveAs): keeps the selection as a list
  if saveAs < 1 or saveAs >= ${SELECTION_LISTS + 1}: fail "there is no such selection list"
  for saved = 1 to features
    lists[saved] = setBits(lists[saved], trunc(saveAs), 1, chosen[saved])
  end
end

routine restoreSelection(listed, keeps): selects a list, and unless keeps is 1 nothing else
  if listed < 1 or listed >= ${SELECTION_LISTS + 1}: fail "there is no such selection list"
  for restored = 1 to features
    if keeps != 1: @mark(restored, 0)
    if getBits(lists[restored], trunc(listed), 1) == 1: @mark(restored, 1)
  end
end

routine selectedCount() -> selection: how many features are selected
  selection = 0
  for counted = 1 to features
    selection = selection + chosen[counted]
  end
end

routine selected(index) -> found: one of the selected features, sought from the one that was asked for last
  if index < 1: fail "the selection has no such feature"
  if lastIndex == 0 or index < lastIndex
    lastIndex = 0; lastFound = 0
  end
  while lastIndex < trunc(index)
    if lastFound == features: fail "the selection has no such feature"
    lastFound = lastFound + 1; lastIndex = lastIndex + chosen[lastFound]
  end
  found = lastFound
end

routine duplicate(): copies the selected features, and selects the copies in their place
  originals = features
  for source = 1 to originals
    if chosen[source] == 1
      @newFeature(0)
      ${each(
        columns.filter((name) => !/^(shape|twin|lists)$/.test(name)),
        (name) => `${name}[features] = ${name}[source]`,
      )}
      ${given("shapes", "leader = shape[source]; if twin[leader] <= originals: twin[leader] = features\n shape[features] = twin[leader]")}
      @mark(source, 0)
    end
  end
end

routine transform(xx, xy, yx, yy, zz, shiftX, shiftY, shiftZ, copies): moves the selection, or else makes each copy from the one before
  ${given(
    "systems",
    `shiftX = shiftX + (1 - xx) * originX[system] - xy * originY[system]
  shiftY = shiftY + (1 - yy) * originY[system] - yx * originX[system]; shiftZ = shiftZ + (1 - zz) * originZ[system]`,
  )}
  older = 0
  for copy = 1 to max(1, copies)
    if copies >= 1
      older = features; @duplicate()
    end
    for moved = older + 1 to features
      if chosen[moved] == 1
        ${each(
          positions,
          (name) => `wasX = ${name}X[moved]; wasY = ${name}Y[moved]
        ${name}X[moved] = xx * wasX + xy * wasY + shiftX; ${name}Y[moved] = yx * wasX + yy * wasY + shiftY`,
        )}
        ${given("round", "radius[moved] = radius[moved] * abs(zz)")}
        ${given("arc", "if xx * yy < xy * yx: sense[moved] = 1 - sense[moved]")}
        ${given("depth", "depth[moved] = zz * depth[moved] + shiftZ")}
      end
    end
  end
end

routine rotate(aboutX, aboutY, angle, turns): turns the selection counter-clockwise
  cosine = cosd(angle); sine = sind(angle)
  @transform(cosine, -sine, sine, cosine, 1, aboutX - cosine * aboutX + sine * aboutY, aboutY - sine * aboutX - cosine * aboutY, 0, turns)
end

routine endOf(asked, world, which) -> atX, atY, atZ: the start (1) or the end (2) of a feature
  askedKind = @kindOf(asked)
  thereX = startX[asked]; thereY = startY[asked]
  if which == 2
    thereX = endX[asked]; thereY = endY[asked]
  end
  ${given("round", "if askedKind == 3\n thereX = centreX[asked] + radius[asked]; thereY = centreY[asked]\n end")}
  ${seen("thereX", "thereY")}
end

routine roundData(asked, world, expected) -> itsRadius, itsSense, atX, atY, atZ: the radius, sense and centre of a circle (3) or an arc (4)
  actual = @kindOf(asked)
  if actual != expected: fail "the feature is of another kind"
  itsRadius = radius[asked]; itsSense = ${given("arc", "sense[asked]", "0")}
  ${seen("centreX[asked]", "centreY[asked]")}
end

routine drawFeatures(): draws all that the table holds
  for row = 1 to features
    ${given("point", `if kind[row] == 1: ${draw("point", "startX[row], startY[row]", `startX[row], startY[row], ${z}`)}`)}
    ${given("line", `if kind[row] == 2: ${draw("line", "startX[row], startY[row], endX[row], endY[row]", `startX[row], startY[row], ${z}, endX[row], endY[row], ${z}`)}`)}
    ${given("round", `if kind[row] == 3: ${draw("circle", "centreX[row], centreY[row], radius[row]", `centreX[row], centreY[row], ${z}, radius[row]`)}`)}
    ${given(
      "arc",
      `if kind[row] == 4
      reach, begin, finish = @arcAngles(startX[row] - centreX[row], startY[row] - centreY[row], endX[row] - centreX[row], endY[row] - centreY[row], sense[row])
      @arc(centreX[row], centreY[row], ${z || 0}, reach, begin, finish)
    end`,
    )}
  end
end
`,
  };
}
