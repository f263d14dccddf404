// The cutting head: it knows where it is, and raises the events that move it.
import { distance, minus, moved, ORIGIN, plus, UP, type Vector, times } from "../../../geometry/vector.ts";
import type { Session } from "../../session.ts";
import { angdiff } from "../points.ts";
import { real, type Value } from "../values.ts";
import { type Job, PROCESS, unitOf, type Variables } from "./jobs.ts";
import { CHORD_TOLERANCE, type Stretch } from "./part.ts";

/** The post-processor, as its driver sees it. */
export interface Listener {
  has(event: string): boolean;
  /** Sets the variables, and calls the event's function if there is one. */
  raise(event: string, variables?: Variables): void;
  get(name: string): Value;
}

const bearing = ([x, y]: Vector): number => Math.atan2(y, x);

/** The direction in which a stretch leaves `from`. */
export const headingFrom = (from: Vector, { to, arc }: Stretch): number =>
  arc ? bearing(minus(from, arc.center)) + (Math.sign(arc.turn) * Math.PI) / 2 : bearing(minus(to, from));

export class Head {
  at = ORIGIN;
  minutes = 0;
  private readonly session: Session;
  private readonly listener: Listener;
  private readonly job: Job;

  constructor(session: Session, listener: Listener, job: Job) {
    this.session = session;
    this.listener = listener;
    this.job = job;
  }

  /** `x` and `y`, or with an ending such as `m` the variables of another point. */
  coordinates(to: Vector, ending = ""): Variables {
    const [x, y] = this.job.absolute ? to : minus(to, this.at);
    return { [`x${ending}`]: real(x), [`y${ending}`]: real(y) };
  }

  rapid(to: Vector): void {
    this.session.move(to, { rapid: true });
    this.travel("RAPID", to, distance(this.at, to), PROCESS.rapidFeed * unitOf(this.job), { reason: 0 });
  }

  cut(stretch: Stretch, feed: number, variables: Variables, next?: Stretch): void {
    const { to, arc } = stretch;
    const heading = headingFrom(this.at, stretch) + (arc?.turn ?? 0);
    const delta = real(next ? angdiff(heading, headingFrom(to, next)) : 0);
    const common = { f: real(feed), fs: real(feed), fe: real(feed), delta, ...variables };
    if (!arc) {
      this.session.move(to, { feed });
      return this.travel("LINE", to, distance(this.at, to), feed, common);
    }
    const { center, turn } = arc;
    const [spoke, radius] = [minus(this.at, center), distance(this.at, center)];
    const rim = (share: number): Vector => {
      const angle = bearing(spoke) + share * turn;
      return moved(center, [Math.cos(angle), Math.sin(angle), 0], radius);
    };
    if (!this.listener.has("ARC")) {
      const chords = Math.ceil(Math.abs(turn) / (2 * Math.acos(Math.max(0, 1 - CHORD_TOLERANCE / radius))));
      for (let chord = 1; chord <= chords; chord++)
        this.cut(
          { to: chord === chords ? to : rim(chord / chords) },
          feed,
          chord === 1 ? variables : { chkerf: false },
        );
      return;
    }
    this.session.record({ to, rapid: false, feed, center, normal: plus(ORIGIN, times(UP, Math.sign(turn))) });
    const [i, j] = minus(center, this.at).map(real) as [Value, Value];
    this.travel("ARC", to, Math.abs(turn) * radius, feed, {
      ...common,
      ...this.coordinates(rim(0.5), "m"),
      ...{ i, j, irel: i, jrel: j, iabs: real(center[0]), jabs: real(center[1]), r: real(radius) },
      ...{ segment: real(turn), ccw: turn > 0, short: Math.abs(turn) < Math.PI - 1e-6 },
    });
  }

  /** A whole turn counter-clockwise, in two halves. */
  circle(toCenter: Vector, feed: number, variables: Variables): void {
    const [start, center] = [this.at, plus(this.at, toCenter)];
    for (const to of [plus(center, toCenter), start]) this.cut({ to, arc: { center, turn: Math.PI } }, feed, variables);
  }

  private travel(event: string, to: Vector, length: number, feed: number, variables: Variables): void {
    const place = this.coordinates(to);
    this.at = to;
    this.minutes += length / feed;
    this.listener.raise(event, { ...place, len: real(length), ...variables });
  }
}
