// What to highlight for each thing that can be chosen.

import { isServicePin } from "../model/pins.js";
import { seconds } from "../model/time.js";
import type { Conflict, Disturbance, Pin } from "../model/types.js";
import type { Bench, Focus } from "./bench.js";

export function focusOnTrain(id: string): Focus {
  return { key: "train", trains: [id] };
}

/** The index of the one train that is chosen, or -1. */
export function chosenTrain({ focus, timetable }: Bench): number {
  return focus?.key === "train" ? timetable.indexOf(focus.trains[0]) : -1;
}

export function focusOnConflict(bench: Bench, conflict: Conflict): Focus {
  return {
    key: `conflict ${bench.review.conflicts.indexOf(conflict)}`,
    trains: conflict.trains,
    time: seconds(conflict.time),
    place: conflict.place,
  };
}

export function focusOnItem(bench: Bench, item: Disturbance | Pin): Focus {
  const { timetable, drawn } = bench;
  const key = JSON.stringify(item);
  if (isServicePin(item)) return { key, trains: [item.train] };
  if (item.kind === "hold") return { key, trains: [item.train], time: seconds(item.until), place: [item.station] };
  if (item.kind === "failure")
    return { key, trains: [item.train], time: seconds(item.until), place: item.to === undefined ? [item.station!] : [item.from!, item.to] };
  if (item.kind === "order" || item.kind === "delay") {
    const train = timetable.indexOf(item.train);
    const { calls } = timetable.trains[train];
    const call = item.kind === "order" ? timetable.entry(train, item) : timetable.firstCall(train, item.station);
    const time = drawn.times[train][2 * call + (item.kind === "delay" && item.event === "arrival" ? 0 : 1)];
    return { key, trains: item.kind === "order" ? [item.train, item.before] : [item.train], time, place: [calls[call].station] };
  }

  // A restriction concerns the trains that the timetable has there while it lasts.
  const [start, end] = [seconds(item.start), seconds(item.end)];
  const stretch = bench.stretchOf(item);
  const trains = timetable.trains.filter(({ calls }, train) =>
    calls.some(({ station }, i) => {
      const [times, next] = [timetable.planned[train], calls[i + 1]?.station];
      if (item.station !== undefined) return station === item.station && times[2 * i] < end && times[2 * i + 1] >= start;
      const [here, there] = [stretch.indexOf(station), stretch.indexOf(next)];
      const isThere = here >= 0 && there >= 0 && (there === here + 1 || (item.bothDirections !== false && there === here - 1));
      return isThere && times[2 * i + 1] < end && times[2 * i + 2] > start;
    }),
  );
  return { key, trains: trains.map(train => train.id), time: (start + end) / 2 };
}
