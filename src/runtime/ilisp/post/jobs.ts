// The machine and the material that a post-processor is tried with. All figures are made up.
import { MM_AN_INCH } from "../../input.ts";
import { real, type Value } from "../values.ts";

/** Variables by their names in lower case, without the dollar sign. */
export type Variables = Readonly<Record<string, Value>>;

export interface Job {
  readonly metric: boolean;
  readonly absolute: boolean;
  readonly abrasive: boolean;
  /** 2 is stationary, and 3 circular. */
  readonly piercing: 2 | 3;
  /** The machine has every option, and each event is also raised for each of its reasons. */
  readonly equipped: boolean;
}

/** `run` takes the first. `verify` takes them all. */
export const JOBS: readonly Job[] = [
  { metric: true, absolute: true, abrasive: true, piercing: 2, equipped: false },
  { metric: false, absolute: false, abrasive: false, piercing: 3, equipped: false },
  { metric: true, absolute: true, abrasive: true, piercing: 3, equipped: true },
];

/** In millimetres, seconds and bar. */
export const PROCESS = {
  feed: 420,
  markingFeed: 2000,
  rapidFeed: 12_000,
  piercingFeed: 270,
  piercingRadius: 0.7,
  turns: 2,
  lift: 15,
  bar: 3600,
  gram: 350,
};

export const FILE_NAME = "1000";

export const unitOf = ({ metric }: Job): number => (metric ? 1 : 1 / MM_AN_INCH);

const reals = (values: Readonly<Record<string, number>>, factor = 1): Variables =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, real(value * factor)]));

/** What holds from HEADER on. */
export function settingsOf(job: Job): Variables {
  const { feed, markingFeed, rapidFeed, piercingFeed, piercingRadius, turns, lift, bar } = PROCESS;
  const { metric, absolute, abrasive, equipped } = job;
  const gram = abrasive ? PROCESS.gram : 0;
  const lengths = {
    ...{
      cpfeed: piercingFeed,
      cpradius: piercingRadius,
      f: feed,
      fr: rapidFeed,
      fz: 3000,
      drillfeed: 120,
      drillstep: 2,
    },
    ...{ xrough: 2 * feed, rough: 1.5 * feed, medium: feed, fine: 0.7 * feed, xfine: 0.5 * feed },
    ...{ minspeed: piercingFeed, maxspeed: markingFeed, speedmarking: markingFeed, speedrapid: rapidFeed },
    ...{ cuttingupz: lift, drillupz: lift, markupz: lift, partupz: lift, piercupz: lift, z: lift, zmaxmove: 150 },
    ...{ kerfsize: 0.45, orifice: 0.3, tube: 0.9, standoff: 3, thickness: 10, sheetx: 3000, sheety: 1500 },
    ...{ sensordist: equipped ? 100 : 0, sensorminlift: 5 },
  };
  return {
    ...reals(lengths, unitOf(job)),
    ...reals({
      cptime: 2,
      cpturns: turns,
      pstat: 1.5,
      maxslope: 0,
      maxtilt: equipped ? 45 : 0,
      sensorsec: equipped ? 14 : 0,
    }),
    ...{ abrasive: abrasive ? "Garnet 80" : "", alloy: "Standard", group: "Steel", machine: "Test machine" },
    ...{ name: FILE_NAME, fnumber: Number(FILE_NAME), digfile: "Noname1", igems: "2014.2", post: "POST" },
    ...{ abs: absolute, metric, nlines: metric, useabr: abrasive, wacode: abrasive && !equipped },
    ...{ abrasiveflow: gram, cutflow: gram, highflow: gram, piercflow: gram, lowflow: 0, markflow: 0 },
    ...{ cutbar: bar, highbar: bar, piercbar: bar, lowbar: bar / 4, markbar: bar / 4 },
    ...{ drillbytype: 0, markbytype: 0, piercebytype: 3, drillrpm: 2400, toolchanges: 1, zmaxzaxis: 1 },
    ...{ machinetype: abrasive ? 0 : 1, type: abrasive ? 0 : 1, zmode: equipped ? 6 : 3 },
    ...{ cando5x: equipped, uses5x: equipped, usesdrill: equipped, sensor: equipped, stroke: equipped },
    ...{ kinematic: equipped ? 1 : 0, maxtools: equipped ? 4 : 1, sensormode: equipped ? 3 : -1 },
    ...{ tools: 1, kerf: 0, nnext: 1, vector: [0, 0, -1] },
    ...reals({ a: 0, b: 0, amotor: 0, bmotor: 0, slope: 0 }),
  };
}

export function pumpChange(job: Job, reason: number): Variables {
  const [bar, gram] = [reason === 9 ? 0 : PROCESS.bar, job.abrasive ? PROCESS.gram : 0];
  const rises = reason % 4 === 0;
  return {
    ...{ reason, bar, gram, psi: Math.round(bar * 14.50326), lbs: real(gram / 453.5934), delay: 0.5 },
    ...{
      barrel: rises ? 900 : -900,
      gramrel: rises ? 50 : -50,
      high: reason % 2 === 0 || reason === 7,
      init: reason <= 3,
    },
    ...{
      chbar: ![8, 12].includes(reason),
      chgram: [6, 7, 8, 10, 12].includes(reason),
      variable: [3, 4, 6].includes(reason),
    },
    ...{ bleed: reason === 4, reduce: reason === 5, clean: reason === 8 },
    msg: reason <= 3 ? "PUMP ON" : reason === 9 ? "PUMP OFF" : `BAR:${bar} GRAM:${gram}`,
  };
}

const toolChange = (reason: number): Variables => ({
  ...{
    reason,
    index: reason - 1,
    tools: reason === 1 ? 1 : reason + 6,
    skip: reason === 1,
    pack: reason > 5,
    parking: reason > 7,
  },
  ...{
    chactive: ![4, 5].includes(reason),
    chdist: reason >= 4,
    activectrl: [3, 7, 9].includes(reason),
    distctrl: [5, 8, 9].includes(reason),
  },
  ...reals({ feed: 2000, maxdist: 1500, mindist: 150, offset: 0, tooldist: 400 }),
  ...{ toolist: [400, 400, 400].map(real), toollist: [400, 400, 400].map(real) },
  ...{ msg: "TOOLS 1-4 AT 400", msgactive: "TOOLS 1-4", msgdist: "DISTANCE 400" },
});

const TUBE_EVENTS = ["ROTATE", "RAPID", "DOWN", "CUTON", "3X", "4X", "5X", "6X", "X6", "CUTOFF", "UP"];

/** The events that a flat part does not raise, each with every reason that the manual lists. */
export function rareEvents(job: Job): (readonly [event: string, variables: Variables])[] {
  const each = (event: string, from: number, to: number, variables: (n: number) => Variables): [string, Variables][] =>
    Array.from({ length: to - from + 1 }, (_, at) => [event, variables(from + at)]);
  const reason = (n: number): Variables => ({ reason: n, msg: `REASON ${n}` });
  const spot = reals({ x: 12.5, y: 30, z: 15, a: 0.25, b: -0.125, c: 1.5, fs: 300, fe: 420, ft: 0.02 });
  return [
    ["SRAPID", { ...spot, attrib: "START" }],
    ...each("CHMODE", 0, 5, (n) => ({ mold: n === 0 ? 4 : n - 1, mode: Math.min(n, 4) })),
    ...each("CHTOOL", 1, 9, toolChange),
    ...each("CHBARGRAM", 1, 12, (n) => pumpChange(job, n)),
    ...each("MEASURE", 1, 2, (zref) => ({ ...spot, zref })),
    ...each("DRILLING", 1, 2, (drillnum) => ({ drillnum, drillmax: 2, holediameter: real(3 * (drillnum - 1)) })),
    ...each("STOP", 1, 6, reason),
    ...each("TOOLUP", 0, 7, (n) => ({ ...reason(n), sensor: false, zmode: n })),
    ...each("TOOLDOWN", 1, 7, (n) => ({ ...reason(n), sensor: n > 4, zmode: n })),
    ...each("RAPID", 1, 3, reason),
    ...each("MRAPID", 1, 2, reason),
    ...each("TILT", 2, 4, (n) => ({ ...reason(n), ab: true })),
    ...each("FMODE", 0, 2, (flin) => ({ flin })),
    ...each("QUALITY", 1, 5, (qua) => ({ qua, initqua: false, chqua: true })),
    ...each("PIERCING", -2, 6, (ptype) => ({
      ptype,
      circ: false,
      marking: ptype < 0,
      high: ptype > 2,
      lowhigh: ptype === 2,
    })),
    ...each("CUTOFF", 1, 4, (n) => ({ tools: 2 ** n - 1, chkerf: n > 2, kerf: n % 3 })),
    ["MARKON", {}],
    ["MARKOFF", {}],
    ...each("TUBE-CHMODE", 1, 4, reason),
    ...TUBE_EVENTS.map((name) => [`TUBE-${name}`, spot] as const),
  ];
}

export const EVENTS: ReadonlySet<string> = new Set([
  ...["HEADER", "PART", "LINE", "ARC", "TEXT", "FOOTER", "FINAL"],
  ...rareEvents(JOBS[0]!).map(([event]) => event),
]);
