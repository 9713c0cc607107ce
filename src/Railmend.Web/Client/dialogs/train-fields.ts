// The fields for what happens to one train.

import type { Delay, Failure } from "../model/types.js";
import { shortTime } from "../model/wording.js";
import type { Bench } from "../state/bench.js";
import { field, findTrain, offer, readNumber, readTime, readTrain, refuse, row, select, textInput, trainInput } from "./form.js";
import type { Fields } from "./form.js";

export function delayFields({ timetable }: Bench, given: Partial<Delay>): Fields<Delay> {
  const train = trainInput("train", given.train);
  const [station, event] = [select("station"), select("event")];
  const minutes = textInput("minutes", given.seconds === undefined ? "" : `${+(given.seconds / 60).toFixed(3)}`);
  const calls = () => timetable.trains[findTrain(timetable, train.value)]?.calls ?? [];
  const listEvents = (chosen?: string) => {
    const call = calls().find(each => each.station === station.value);
    const events = [
      ["departure", "Departure", call?.departure],
      ["arrival", "Arrival", call?.arrival],
    ];
    offer(
      event,
      events.filter(each => each[2]).map(([value, label, time]) => [value!, `${label} ${shortTime(time!)}`]),
      chosen,
    );
  };
  const listStations = (chosen?: string) =>
    offer(
      station,
      [...new Set(calls().map(call => call.station))].map(id => [id, id]),
      chosen,
    );
  train.oninput = () => (listStations(), listEvents());
  station.onchange = () => listEvents();
  listStations(given.station);
  listEvents(given.event);
  return {
    body: [row(field("Train", train), field("Minutes late", minutes)), row(field("At", station), field("On its", event))],
    read: () => ({
      kind: "delay",
      train: readTrain(timetable, train),
      station: station.value,
      event: event.value as Delay["event"],
      seconds: Math.round(60 * readNumber(minutes, "the minutes")),
    }),
  };
}

export function failureFields(bench: Bench, given: Partial<Failure>): Fields<Failure> {
  const { timetable } = bench;
  const [train, place] = [trainInput("train", given.train), select("place")];
  const until = textInput("until", given.until && shortTime(given.until), "HH:MM");
  const listPlaces = (chosen?: Partial<Failure>) => {
    const index = findTrain(timetable, train.value);
    const places = index < 0 ? [] : placesOf(bench, index);
    const wanted = chosen?.until
      ? places.find(({ at }) => at.station === chosen.station && at.from === chosen.from)
      : places.find(({ event }) => event >= bench.review.firstOpenEvents[index]);
    offer(place, places.map(({ at, label }) => [JSON.stringify(at), label]), JSON.stringify(wanted?.at));
  };
  train.oninput = () => listPlaces();
  listPlaces(given);
  return {
    body: [row(field("Train", train), field("Until", until)), field("It stands", place)],
    read: () => ({
      kind: "failure",
      train: readTrain(timetable, train),
      ...JSON.parse(place.value || refuse(place, "This train goes nowhere, so it cannot fail.")),
      until: readTime(until),
    }),
  };
}

/** Where a train can fail, each with the event that would be held back. A failure can only name its first call at a station. */
function placesOf({ timetable }: Bench, train: number): { at: Partial<Failure>; label: string; event: number }[] {
  const { calls } = timetable.trains[train];
  return calls.flatMap(({ station, departure }, i) => {
    if (!departure || timetable.firstCall(train, station) < i) return [];
    const atPlatform = { at: { station }, label: `At ${station}`, event: 2 * i + 1 };
    const to = calls[i + 1]?.station;
    if (to === undefined) return [atPlatform];
    return [atPlatform, { at: { from: station, to }, label: `Between ${station} and ${to}`, event: 2 * i + 2 }];
  });
}
