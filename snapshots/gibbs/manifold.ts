import { type Cad, Table, formatted } from "macroport/runtime";

/**
 * Port face of a hydraulic manifold
 *
 * Converted from manifold.mac by Macroport.
 */
export default function manifold(cad: Cad): void {
  cad.setUnits("mm");
  const portsize = Table.numbers(6);
  const ports = cad.ask.number("Number of ports", { default: 4 });
  const smallest = cad.ask.number("Smallest thread", { default: 12 });
  const web = cad.ask.number("Web between ports", { default: 8 });
  if (ports < 1) {
    cad.message("One port at least");
    return;
  }
  if (ports > 6) {
    cad.message("Six ports at most");
    return;
  }

  // threads go up in steps of 2
  for (let i = 1; i <= Math.max(1, ports); i++) {
    portsize.set(i, smallest + 2 * (i - 1));
  }
  let along = web;
  for (let i = 1; i <= Math.max(1, ports); i++) {
    along = port(cad, along, portsize.get(i), web);
  }
  const high = 2 * portsize.get(ports) + 2 * web;
  cad.contour.start([0, -high / 2]);
  cad.contour.lineTo([along, -high / 2]);
  cad.contour.lineTo([along, high / 2]);
  cad.contour.lineTo([0, high / 2]);
  cad.contour.lineTo([0, -high / 2]);
  cad.contour.end();
  cad.message("Saw the block to " + formatted(along + 3, "##0.0") + " long");
}

/** One port with its spot face; moves edge on past it */
function port(cad: Cad, edge: number, thread: number, gap: number): number {
  const spot = 0.8 * thread;
  cad.circle([edge + spot, 0], spot);

  // tapping size
  cad.circle([edge + spot, 0], (thread - 1.5) / 2);
  edge = edge + 2 * spot + gap;
  return edge;
}
