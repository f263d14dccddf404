import { type Cad, type Ref } from "macroport/runtime";

/** Converted from vise.pp by Macroport. */
export default function vise(cad: Cad): void {
  cad.setUnits("inch");
  cad.motion.remark("PARTNO", "VISE JAW, TAPPED HOLES");

  // two rows of holes, on each of the jaws that are in the fixture
  const holes = cad.ask.number("Holes in a row", { default: 5, range: [3, 8] });
  const jaws = cad.ask.number("Jaws in the fixture", { default: 2, range: [1, 2] });

  // tool number, diameter, speed, feed, depth
  // Put in place where it is used: tools(1)=data/2,.25,4000,6,.06
  // Put in place where it is used: tools(2)=data/5,.201,2800,9,.9
  const point = cad.define.point([0.5, 0.375]);
  cad.entities.conceal(point);
  const vector = cad.define.vector([0.75, 0, 0]);
  cad.entities.conceal(vector);
  const row = cad.define.patternAlong(point, vector, holes);
  const vector2 = cad.define.vector([0, 0.75, 0]);
  cad.entities.conceal(vector2);
  const grid1 = cad.define.patternRows(row, vector2, 2);
  cad.entities.hide([row]);
  const second = cad.define.matrixShift([0, 3]);
  cad.motion.from([0, 0, 2]);
  sink(cad, 1, jaws, grid1, second);
  sink(cad, 2, jaws, grid1, second);
}

function sink(cad: Cad, job: number, jaws: number, grid1: Ref, second: Ref): void {
  let tno: number;
  let dia: number;
  let revs: number;
  let feed: number;
  let deep1: number;
  if (job === 1) {
    tno = 2;
    dia = 0.25;
    revs = 4000;
    feed = 6;
    deep1 = 0.06;
  } else {
    if (job !== 2) {
      return cad.fail("TOOLS has no DATA statement with this subscript");
    }
    tno = 5;
    dia = 0.201;
    revs = 2800;
    feed = 9;
    deep1 = 0.9;
  }
  cad.motion.post("LOADTL", [tno]);
  cad.motion.setCutter([dia]);
  cad.motion.post("SPINDL", [revs, "CLW"]);
  cad.motion.post("CYCLE", ["DRILL", "FEDTO", deep1, "IPM", feed, "RAPTO", 0.1]);
  cad.motion.goThrough(grid1);
  if (jaws > 1.5) {
    // the second jaw is taken backwards, to save a traverse
    cad.motion.transform("first", second);
    cad.motion.goThrough(grid1, { backwards: true });
    cad.motion.transform("first");
  }
  cad.motion.post("CYCLE", ["OFF"]);
  cad.motion.rapid();
  cad.motion.goBy(2);
}
