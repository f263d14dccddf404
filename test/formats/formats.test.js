import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseAnswers } from "../../src/formats/answers.ts";
import { toDxf } from "../../src/formats/dxf.ts";
import { toJson } from "../../src/formats/json.ts";
import { toSvg } from "../../src/formats/svg.ts";
import { draw } from "../../src/runtime/index.ts";
import { entitiesOf } from "../support/gpl.js";
import { folderWith } from "../support/programs.js";

const AWKWARD = '<b a="1">&Ø 5%%d ^J';

const DRAWING = draw((cad) => {
  cad.setUnits("mm");
  cad.point([1, 2]);
  cad.text([0, 0], AWKWARD, { height: 2, angle: 30 });
  cad.setLayer(4);
  cad.setColor(3);
  cad.setLineType("centre");
  cad.line([0, 0], [3, 4]);
  cad.circle([1, 1], 2);
  cad.arc([0, 0], 5, 0, 270);
});

test("JSON holds the whole drawing", () => expect(JSON.parse(toJson(DRAWING))).toEqual(DRAWING));

test("SVG turns y over, takes the long way round a large arc, and keeps text as text", () => {
  const svg = toSvg(DRAWING);
  expect(svg).toContain('d="M0 0L3 -4"');
  expect(svg).toContain('d="M5 0A5 5 0 1 0 0 5"');
  expect(svg).toContain("&#60;b a=&#34;1&#34;&#62;&#38;Ø");
});

const PYTHON = "/usr/bin/python3";
const AUDIT = `
import ezdxf, json, sys
document = ezdxf.readfile(sys.argv[1])
audit = document.audit()
point, text, line, circle, arc = document.modelspace()
print(json.dumps({
  "faults": [each.message for each in audit.errors + audit.fixes], "units": document.units, "text": text.dxf.text,
  "line": [list(line.dxf.end), line.dxf.layer, line.dxf.color, line.dxf.linetype],
  "radius": circle.dxf.radius, "arc": [arc.dxf.start_angle, arc.dxf.end_angle]}))`;

// CI installs ezdxf, and there its absence is a failure.
const HAS_EZDXF = process.env.CI || spawnSync(PYTHON, ["-c", "import ezdxf"]).status === 0;

test.runIf(HAS_EZDXF)("DXF passes ezdxf's audit", () => {
  const file = join(folderWith({ "a.dxf": toDxf(DRAWING) }), "a.dxf");
  const { stdout, stderr } = spawnSync(PYTHON, ["-c", AUDIT, file], { encoding: "utf8" });
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual({
    faults: [],
    units: 4,
    text: '<b a="1">&Ø 5%%%%%%d ^ J',
    line: [[3, 4, 0], "4", 3, "CENTRE"],
    radius: 2,
    arc: [0, 270],
  });
});

const SAMPLE = `
import ezdxf, json, sys
from ezdxf.path import make_path
document = ezdxf.readfile(sys.argv[1])
ellipse, parabola, hyperbola, spline, *drafting = document.modelspace()
print(json.dumps({
  "faults": len(document.audit().errors), "layers": sorted({each.dxf.layer for each in drafting}),
  "texts": [each.dxf.text for each in drafting if each.dxftype() == "TEXT"],
  "ellipse": [list(each) for each in ellipse.flattening(0.1)],
  "splines": [[list(at) for at in each.construction_tool().approximate(8)] for each in (parabola, hyperbola, spline)]}))`;

test.runIf(HAS_EZDXF)("conics, splines and drafting mean in DXF what they mean here", async () => {
  const entities = await entitiesOf(`ELLIPS/CENTER,P0,3,5,0 ; PARABO/CENTER,P0,2,0,9,-4 ; HYPERB/CENTER,P0,3,4,0 ;\
 SPLINE/0,0,4,3,12,9 ; DECMAL/1 ; LDIMEN/HORIZ,LD,2,9 ; SECTON/C1 ; DELETE/P0,LD,C1`);
  const file = join(folderWith({ "a.dxf": toDxf({ units: "mm", entities }) }), "a.dxf");
  const { ellipse, splines, ...rest } = JSON.parse(
    spawnSync(PYTHON, ["-c", SAMPLE, file], { encoding: "utf8" }).stdout,
  );
  expect(rest).toEqual({ faults: 0, layers: ["0-DRAFTING"], texts: ["8.0"] });
  const equations = [
    (x, y) => (x / 3) ** 2 + (y / 5) ** 2 - 1,
    (x, y) => y * y - 8 * x,
    (x, y) => ((x + 3) / 3) ** 2 - (y / 4) ** 2 - 1,
    (x, y) => 4 * y - 3 * x,
  ];
  [ellipse, ...splines].forEach((points, at) =>
    expect(Math.max(...points.map(([x, y]) => Math.abs(equations[at](x, y))))).toBeCloseTo(0, 6),
  );
});

test("an answers file holds every kind of answer", () => {
  const answers = [1.5, "a", true, null, [1, 2], [1, 2, 3], { cancel: true }];
  expect(parseAnswers({ name: "a.json", text: JSON.stringify(answers) })).toEqual(answers);
});

test.each([
  ["[1,\n2 3]", 2, "not JSON"],
  ['{"a": 1}', 1, "one JSON array"],
  ["[1, [2]]", 1, "answer 2"],
  ["[1e999]", 1, "answer 1"],
])("the answers %j are refused", (text, line, message) => {
  expect(() => parseAnswers({ name: "a.json", text })).toThrow(
    expect.objectContaining({
      diagnostic: expect.objectContaining({ line, message: expect.stringContaining(message) }),
    }),
  );
});
