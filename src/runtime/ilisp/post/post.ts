// Runs a post-processor over a part, and gives it the functions that IGEMS has for writing NC text.
import { boundsOfPoints } from "../../../geometry/measure.ts";
import { scaling } from "../../../geometry/frame.ts";
import { plus, type Vector } from "../../../geometry/vector.ts";
import type { Entity } from "../../drawing.ts";
import { fail } from "../../halt.ts";
import { degrees, radians } from "../../math.ts";
import { relocated } from "../../relocate.ts";
import type { Session } from "../../session.ts";
import { itoa, rtos } from "../texts.ts";
import { isNil, num, real, str, type Value } from "../values.ts";
import { Head, headingFrom, type Listener } from "./head.ts";
import { FILE_NAME, type Job, JOBS, PROCESS, pumpChange, rareEvents, settingsOf, unitOf } from "./jobs.ts";
import { type Cut, cutsOf, TEST_PART } from "./part.ts";

const FLAGS = { marking: 4, piercing: 8, custom: 64 };

export class Post {
  private readonly session: Session;
  private readonly listener: Listener & { set(name: string, value: Value): void };
  private job: Job = JOBS[0]!;
  private moving: Head | undefined;
  private text = "";

  constructor(session: Session, listener: Post["listener"]) {
    this.session = session;
    this.listener = listener;
  }

  /** Raises the events for the drawing, or for the test part if the drawing is empty. */
  run(): void {
    const { session, listener } = this;
    const given = session.model.shown();
    session.lookedAt.add("job");
    this.job = { ...JOBS[session.job]!, ...(session.job === 0 && session.bench.units === "inch" && { metric: false }) };
    const size =
      given.length > 0 && session.bench.units === "inch" ? unitOf(this.job) / unitOf(JOBS[1]!) : unitOf(this.job);
    const part = (given.length > 0 ? given : TEST_PART).map((each) =>
      size === 1 ? each : relocated(each, scaling(size)),
    );
    const cuts = cutsOf(part);
    const head = (this.moving = new Head(session, listener, this.job));
    const box = boundsOfPoints(cuts.flatMap(({ from, stretches }) => [from, ...stretches.map(({ to }) => to)])).map(
      real,
    );
    const date = `20${session.date()}`;
    listener.raise("HEADER", { ...settingsOf(this.job), box, date, time: session.time() });
    listener.raise("CHBARGRAM", pumpChange(this.job, 3));
    listener.raise("TOOLUP", { reason: 1, msg: "START" });
    listener.raise("PART", {
      partname: "Part 1",
      customer: "Customer",
      partdate: date,
      quantity: 1,
      connected: true,
      partid: 1,
      orderattrib: "",
    });
    for (const entity of part) this.visit(entity);
    cuts.forEach((cut, at) => this.follow(cut, cuts[at - 1], cuts[at + 1]));
    if (this.job.equipped) for (const [event, variables] of rareEvents(this.job)) listener.raise(event, variables);
    listener.raise("CHBARGRAM", pumpChange(this.job, 9));
    const runsec = Math.round(60 * head.minutes);
    const runtime = [runsec / 3600, (runsec / 60) % 60, runsec % 60]
      .map((each) => String(Math.floor(each)).padStart(2, "0"))
      .join(":");
    listener.raise("FOOTER", { runsec, runtime, reason: 2, x: real(0), y: real(0) });
    listener.raise("FINAL");
  }

  /** One line of the NC file. */
  write(line: Value): string {
    this.session.postWord(str(line));
    this.session.files.replace(`${FILE_NAME}.CNC`, (this.text += `${str(line)}\n`));
    return str(line);
  }

  /** Such as `N12 `, or nothing on a machine without line numbers. */
  lineNumber(): string {
    if (isNil(this.listener.get("$nlines"))) return "";
    const next = this.listener.get("$nnext");
    this.listener.set("$nnext", num(next) + 1);
    return `N${itoa(next)} `;
  }

  length(value: Value): string {
    return rtos(value, this.job.metric ? 3 : 4);
  }

  feed(value: Value): string {
    return rtos(value, this.job.metric ? 1 : 2);
  }

  /** Radians as degrees. */
  angle(value: Value): string {
    return rtos(degrees(num(value)), 3);
  }

  remark(text: Value): string {
    return ` ${str(text)}`;
  }

  delay(seconds: Value): null {
    if (num(seconds) > 0) this.write(`${this.lineNumber()}G04 F${rtos(seconds, 2)}`);
    return this.addTime(seconds);
  }

  addTime(seconds: Value): null {
    this.head.minutes += num(seconds) / 60;
    return null;
  }

  lineBy(dx: Value, dy: Value, feed: Value): null {
    this.head.cut({ to: plus(this.head.at, [num(dx), num(dy), 0]) }, num(feed), { flag: FLAGS.custom, chkerf: false });
    return null;
  }

  circleBy(dx: Value, dy: Value, feed: Value): null {
    this.head.circle([num(dx), num(dy), 0], num(feed), { flag: FLAGS.custom, chkerf: false });
    return null;
  }

  pierceInCircles(): null {
    const { head, listener } = this;
    const [radius, feed, turns] = ["$cpradius", "$cpfeed", "$cpturns"].map((name) => num(listener.get(name))) as [
      number,
      number,
      number,
    ];
    const [center, variables] = [head.at, { flag: FLAGS.piercing, chkerf: false }];
    head.cut({ to: plus(center, [radius, 0, 0]) }, feed, variables);
    for (let turn = 0; turn < turns; turn++) head.circle([-radius, 0, 0], feed, variables);
    head.cut({ to: center }, feed, variables);
    return null;
  }

  /** Opens the jet for a moment where the head stands. */
  cleanAndReduce(): null {
    this.head.rapid(this.head.at);
    this.jet(() => {}, { ptype: 2, circ: false, useabr: false }, 7, 7);
    return null;
  }

  private get head(): Head {
    return this.moving ?? fail("this function works only while an event of the post-processor runs");
  }

  private visit(entity: Entity): void {
    const { head, listener } = this;
    const goTo = (event: string, at: Vector): boolean => listener.has(event) && (head.rapid(at), true);
    if (entity.type === "point" && goTo("DRILLING", entity.at))
      listener.raise("DRILLING", { drillnum: 1, drillmax: 1, holediameter: real(0) });
    if (entity.type !== "text") return;
    const { at, text, height, angle } = entity;
    const sizes = { height: real(height), length: real(height * text.length), angle: real(radians(angle)) };
    listener.raise("TEXT", { ...head.coordinates(at), ...sizes, txt: text, font: "ISOCP", fonttype: 1, attrib: "" });
  }

  private follow({ from, stretches, marks, external }: Cut, before: Cut | undefined, after: Cut | undefined): void {
    const { head, listener, job } = this;
    const modeOf = (marking: boolean): number => (marking ? 2 : 4);
    if (before?.marks !== marks)
      listener.raise("CHMODE", { mold: before ? modeOf(before.marks) : null, mode: modeOf(marks) });
    head.rapid(from);
    const feed = (marks ? PROCESS.markingFeed : PROCESS.feed) * unitOf(job);
    const kerf = marks ? 0 : external ? 1 : 2;
    listener.raise("QUALITY", { initqua: true, chqua: false, qua: external ? 3 : 4, f: real(feed) });
    const start = {
      ...{
        marking: marks,
        external,
        kerf,
        chkerf: false,
        ptype: marks ? -1 : job.piercing,
        circ: !marks && job.piercing === 3,
      },
      ...{
        useabr: job.abrasive && !marks,
        starttan: real(headingFrom(from, stretches[0]!)),
        initdown: !before,
        zref: job.equipped ? 1 : null,
      },
    };
    const travel = (): void =>
      stretches.forEach((stretch, at) =>
        head.cut(
          stretch,
          feed,
          { flag: marks ? FLAGS.marking : 0, kerf, chkerf: at === 0 && !marks },
          stretches[at + 1],
        ),
      );
    this.jet(travel, start, !before ? 1 : marks ? 3 : 5, marks ? 3 : after ? 5 : 6);
  }

  /** Lowers the head, opens the jet, does the work, and closes and lifts again. */
  private jet(
    work: () => void,
    variables: Readonly<Record<string, Value>>,
    reasonDown: number,
    reasonUp: number,
  ): void {
    const { listener } = this;
    const lift = PROCESS.lift * unitOf(this.job);
    listener.raise("TOOLDOWN", { ...variables, reason: reasonDown, msg: "TOOL DOWN", z: real(-lift) });
    listener.raise("PIERCING", { time: listener.get("$pstat"), delay: 0.4, high: true, lowhigh: false, ctype: 0 });
    work();
    listener.raise("CUTOFF", { chkerf: listener.get("$kerf") !== 0, kerf: 0, time: 0.3, delay: 0.2 });
    listener.raise("TOOLUP", { reason: reasonUp, msg: "TOOL UP", z: real(lift) });
  }
}
