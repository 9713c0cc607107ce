import { seconds } from "./time.js";
import type { Call, Scenario, Section, Train } from "./types.js";

/** The bands of delay, as on the printed diagram: the second at which each begins, and its colour's name. */
export const bands = [
  { from: -Infinity, name: "On time", colour: "quiet", width: 1 },
  { from: 1, name: "Under 5 min", colour: "slight", width: 1.7 },
  { from: 300, name: "5 to 15 min", colour: "moderate", width: 2 },
  { from: 901, name: "Over 15 min", colour: "severe", width: 2.2 },
] as const;

export function bandOf(delay: number): (typeof bands)[number] {
  return bands[delay < bands[1].from ? 0 : delay < bands[2].from ? 1 : delay < bands[3].from ? 2 : 3];
}

/** Times by train and event. Call i has the events 2i and 2i + 1, and one that it lacks repeats the other. */
export interface Run {
  times: Int32Array[];
  tracks: Uint8Array[];
  /** By train and call, the track of the run that ends there. */
  lines: ("own" | "opposite" | "relief")[][];
  calls: Call[][];
  /** By train and event, whether it does not happen. It then has its planned time, so that it is never late. */
  missed: boolean[][];
  /** By train, whether it is cancelled anywhere, takes another unit, skips a stop or is diverted. */
  isAmended: boolean[];
  /** Each train's greatest delay. */
  delays: number[];
}

/** A scenario's trains and network by index. */
export class Timetable {
  readonly trains: Train[];
  readonly planned: Int32Array[];
  readonly now: number | undefined;
  private readonly indexes: Map<string, number>;

  constructor(readonly scenario: Scenario) {
    this.trains = scenario.trains;
    this.indexes = new Map(this.trains.map((train, index) => [train.id, index]));
    this.planned = this.trains.map(train => timesOf(train.calls));
    this.now = scenario.now ? seconds(scenario.now) : undefined;
  }

  /** The train's index, or -1. */
  indexOf(id: string): number {
    return this.indexes.get(id) ?? -1;
  }

  /** The first call of a train at a station, or -1. */
  firstCall(train: number, station: string): number {
    return this.trains[train].calls.findIndex(call => call.station === station);
  }

  section(one: string | undefined, other: string | undefined): Section | undefined {
    return this.scenario.sections.find(({ from, to }) => (from === one && to === other) || (from === other && to === one));
  }

  /** The call from which a train first enters a section, either way, or -1. */
  entry(train: number, { from, to }: Section): number {
    const calls = this.trains[train].calls;
    return calls.findIndex(
      ({ station }, i) => (station === from && calls[i + 1]?.station === to) || (station === to && calls[i + 1]?.station === from),
    );
  }

  /** The sections that both trains use, in the first one's order and direction. */
  shared(train: number, other: number): Section[] {
    const calls = this.trains[train].calls;
    return calls
      .slice(1)
      .map((call, i) => ({ from: calls[i].station, to: call.station }))
      .filter((section, i) => this.entry(train, section) === i && this.entry(other, section) >= 0);
  }

  runOf(trains: Train[]): Run {
    const byId = new Map(trains.map(train => [train.id, train.calls]));
    const calls = this.trains.map(train => byId.get(train.id) ?? train.calls);
    const missed = calls.map(missedOf);
    const times = calls.map((each, t) => timesOf(each).map((time, event) => (missed[t][event] ? this.planned[t][event] : time)));
    return {
      times,
      calls,
      missed,
      isAmended: calls.map((each, train) => missed[train].includes(true) || each.some(call => call.stockFrom || call.skipped || call.via)),
      tracks: calls.map(each => Uint8Array.from(each, call => call.track ?? 0)),
      lines: calls.map(each => each.map(call => (call.oppositeTrack ? "opposite" : call.reliefTrack ? "relief" : "own"))),
      delays: times.map((each, train) => each.reduce((most, time, event) => Math.max(most, time - this.planned[train][event]), 0)),
    };
  }

  /** The delay of every train that is late at its last arrival, added up. */
  finalDelay(run: Run): number {
    return run.times.reduce((sum, times, train) => sum + Math.max(0, times.at(-2)! - this.planned[train].at(-2)!), 0);
  }
}

export function differs(one: Int32Array, other: Int32Array): boolean {
  return one.some((time, event) => time !== other[event]);
}

/** Whether a train makes the run or dwell that begins at an event, on its own way. */
export function isRun({ missed, calls }: Run, train: number, event: number): boolean {
  return !missed[train][event] && !missed[train][event + 1] && !(event % 2 && calls[train][(event + 1) / 2].via);
}

// A train's first arrival and last departure are often not timetabled, and go with the other event of their call.
function missedOf(calls: Call[]): boolean[] {
  return calls.flatMap(({ arrival, departure }, i) => [
    !arrival && (i > 0 || !departure),
    !departure && (i + 1 < calls.length || !arrival),
  ]);
}

function timesOf(calls: Call[]): Int32Array {
  const times = new Int32Array(2 * calls.length);
  calls.forEach((call, i) => {
    times[2 * i] = seconds(call.arrival ?? call.departure ?? "0:00");
    times[2 * i + 1] = seconds(call.departure ?? call.arrival ?? "0:00");
  });
  return times;
}
