import { type Frame, frameAlong, MODEL } from "../../geometry/frame.ts";
import { minus, type Point } from "../../geometry/vector.ts";
import { position } from "../bench.ts";
import { fail } from "../halt.ts";
import { TOP_VIEW, type View } from "../items.ts";
import { type Part, slot } from "./part.ts";

const PLANES = { xy: [MODEL.x, MODEL.y], xz: [MODEL.x, MODEL.z], yz: [MODEL.y, MODEL.z] } as const;

/** Coordinate systems and workgroups. A part starts with one of each, and a new one does not become the current one. */
export class Systems {
  private readonly part: Part;
  private readonly systems: { view: View; name: string }[] = [{ view: TOP_VIEW, name: "XY plane" }];
  private readonly workgroups = new Map([[1, "Workgroup"]]);
  private listedSystems: number[] = [];
  private listedWorkgroups: number[] = [];

  constructor(part: Part) {
    this.part = part;
  }

  /** Positions are in world coordinates. Gives the new system's number. */
  onPlane(plane: keyof typeof PLANES, name: string, origin: Point): number {
    const [across, up] = PLANES[plane];
    return this.add(name, frameAlong(position(origin), across, up));
  }

  /** Its first axis runs towards `across`, and its second lies on the side of `up`. */
  through(name: string, origin: Point, across: Point, up: Point): number {
    const at = position(origin);
    return this.add(name, frameAlong(at, minus(position(across), at), minus(position(up), at)));
  }

  use(system: number): void {
    this.part.bench.view = this.system(system).view;
  }

  current(): number {
    return this.part.bench.view.serial + 1;
  }

  name(system: number): string {
    return this.system(system).name;
  }

  rename(system: number, name: string): void {
    this.system(system).name = name;
  }

  /** A part has one spindle here. */
  spindle(system: number): number {
    this.system(system);
    return 1;
  }

  ofFeature(feature: number): number {
    return this.part.feature(feature).view.serial + 1;
  }

  /** The feature stays where it is. */
  assign(feature: number, system: number): void {
    this.part.feature(feature).view = this.system(system).view;
  }

  /** Gives how many there are, and starts `next` afresh. */
  list(): number {
    return (this.listedSystems = this.systems.map((_, at) => at + 1)).length;
  }

  /** 0 after the last. */
  next(): number {
    return this.listedSystems.shift() ?? 0;
  }

  /** By a name, it gets the next number. Gives its number. */
  newWorkgroup(which: number | string): number {
    const number = typeof which === "string" ? Math.max(...this.workgroups.keys()) + 1 : Math.trunc(which);
    if (number < 1) fail(`a workgroup cannot have the number ${which}`);
    if (!this.workgroups.has(number)) this.workgroups.set(number, typeof which === "string" ? which : "Workgroup");
    return number;
  }

  useWorkgroup(workgroup: number): void {
    this.workgroupName(workgroup);
    this.part.bench.style.workgroup = Math.trunc(workgroup);
  }

  workgroup(): number {
    return this.part.bench.style.workgroup;
  }

  workgroupName(workgroup: number): string {
    return this.workgroups.get(Math.trunc(workgroup)) ?? fail(`there is no workgroup ${workgroup}`);
  }

  listWorkgroups(): number {
    return (this.listedWorkgroups = [...this.workgroups.keys()].sort((a, b) => a - b)).length;
  }

  nextWorkgroup(): number {
    return this.listedWorkgroups.shift() ?? 0;
  }

  private system(number: number): { view: View; name: string } {
    return this.systems[slot("coordinate system", number, this.systems.length) - 1]!;
  }

  private add(name: string, frame: Frame | undefined): number {
    if (!frame) fail("the three points of a coordinate system lie on one line");
    return this.systems.push({ name, view: { kind: "view", serial: this.systems.length, frame } });
  }
}
