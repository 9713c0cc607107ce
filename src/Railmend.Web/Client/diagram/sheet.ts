import { isRun, type Run, type Timetable } from "../model/timetable.js";
import type { Corridor, Station } from "../model/types.js";
import type { Bench } from "../state/bench.js";
import type { Viewport } from "./viewport.js";

/** A piece of a train's line: from an event at one place to the next event at another, or at the same for a dwell. */
export interface Leg {
  event: number;
  from: number;
  to: number;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** The times and places at which a leg begins, bends and ends. It bends where the train stands between stations. */
export function cornersOf(bench: Bench, train: number, { event, from, to }: Leg, times: Int32Array): [time: number, place: number][] {
  const halt = bench.haltOf(train, event, times);
  const place = from + (to - from) * (halt?.share ?? 0);
  const bends: [number, number][] = halt ? [[halt.start, place], [halt.end, place]] : [];
  return [[times[event], from], ...bends, [times[event + 1], to]];
}

/** Where trains and restrictions lie on a corridor, whatever their times and the zoom. */
export class Sheet {
  /** By train. A line breaks where its train leaves the corridor. */
  readonly legs: Leg[][];
  readonly singleTrack: boolean[];
  /** By row. */
  readonly stations: Station[];
  private readonly rows = new Map<string, number[]>();

  constructor(
    readonly timetable: Timetable,
    readonly corridor: Corridor,
  ) {
    const { stations } = corridor;
    stations.forEach((station, row) => this.rows.set(station, [...(this.rows.get(station) ?? []), row]));
    const byId = new Map(timetable.scenario.stations.map(station => [station.id, station]));
    this.stations = stations.map(id => byId.get(id)!);
    this.singleTrack = stations.slice(1).map((station, row) => timetable.section(stations[row], station)?.tracks === 1);
    this.legs = timetable.trains.map(({ calls }) => {
      const runs = calls.map((call, i) => this.way(call.station, calls[i + 1]?.station));
      return calls.flatMap((_, i) => {
        const at = runs[i - 1]?.[1] ?? runs[i]?.[0];
        const dwell = at === undefined ? [] : [{ event: 2 * i, from: at, to: at }];
        return runs[i] ? [...dwell, { event: 2 * i + 1, from: runs[i][0], to: runs[i][1] }] : dwell;
      });
    });
  }

  /** The places where a run begins and ends, if it is on the corridor. */
  way(from: string | undefined, to: string | undefined): [number, number] | undefined {
    const { stations, places } = this.corridor;
    for (const row of (to !== undefined && this.rows.get(from!)) || [])
      for (const next of [row + 1, row - 1]) if (stations[next] === to) return [places[row], places[next]];
    return undefined;
  }

  /** The place of a station, or of the middle of a section. */
  placeOf([one, other]: string[]): number | undefined {
    const way = this.way(one, other);
    return other === undefined ? this.corridor.places[this.rows.get(one)?.[0] ?? -1] : way && (way[0] + way[1]) / 2;
  }

  /** The place of a train at a time, if it is then on the corridor. */
  placeAt(bench: Bench, train: number, time: number): number | undefined {
    const times = bench.drawn.times[train];
    const leg = this.legs[train]?.find(({ event }) => times[event] <= time && time <= times[event + 1]);
    if (!leg) return undefined;
    const corners = cornersOf(bench, train, leg, times);
    const next = corners.findIndex(([at], i) => i > 0 && at >= time);
    const [[start, from], [end, to]] = corners.slice(next - 1);
    return from + ((to - from) * (time - start)) / (end - start || 1);
  }

  /** The places where each unbroken part of a way through several stations begins and ends. */
  partsOf(stations: string[]): [number, number][] {
    const parts: [number, number][] = [];
    for (const way of stations.map((station, i) => this.way(station, stations[i + 1]))) {
      if (way && parts.at(-1)?.[1] === way[0]) parts.at(-1)![1] = way[1];
      else if (way) parts.push(way);
    }
    return parts;
  }

  /** The first and last time of any train on the corridor, with a little to spare. */
  extent(run: Run): [number, number] {
    let [first, last] = [Infinity, 0];
    this.legs.forEach((legs, train) => {
      for (const times of legs.length ? [run.times[train], this.timetable.planned[train]] : [])
        [first, last] = [Math.min(first, times[legs[0].event]), Math.max(last, times[legs.at(-1)!.event + 1])];
    });
    const spare = Math.max(120, (last - first) / 30);
    return first > last ? [0, 3600] : [Math.max(0, first - spare), last + spare];
  }

  /** The train whose line passes nearest to a point, within reach of a pointer. A preferred train wins from further away. */
  trainAt(view: Viewport, bench: Bench, x: number, y: number, preferred = -1): { train: number; leg: Leg } | undefined {
    const reach = 6;
    const [early, late] = [view.time(x - reach), view.time(x + reach)];
    let [nearest, found] = [reach, undefined as { train: number; leg: Leg } | undefined];
    this.legs.forEach((legs, train) => {
      const [times, missed] = [bench.drawn.times[train], bench.drawn.missed[train]];
      for (const leg of legs) {
        if (times[leg.event] > late || times[leg.event + 1] < early) continue;
        // A cancelled run is drawn at its planned times, and can be pointed at there.
        if (!isRun(bench.drawn, train, leg.event) && !(missed[leg.event] && missed[leg.event + 1])) continue;
        const points = cornersOf(bench, train, leg, times).map(([time, place]) => [view.x(time), view.y(place)]);
        const distance = distanceFrom(points, x, y) - (train === preferred ? 3 : 0);
        if (distance < nearest) [nearest, found] = [distance, { train, leg }];
      }
    });
    return found;
  }
}

function distanceFrom(line: number[][], x: number, y: number): number {
  const distances = line.slice(1).map(([x1, y1], i) => {
    const [x0, y0] = line[i];
    const [dx, dy] = [x1 - x0, y1 - y0];
    const along = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1)));
    return Math.hypot(x0 + along * dx - x, y0 + along * dy - y);
  });
  return Math.min(...distances);
}
