// The fields for what closes or slows a part of the railway for a time.

import { clock, seconds, toMinute } from "../model/time.js";
import type { Restriction, Station } from "../model/types.js";
import { shortTime } from "../model/wording.js";
import type { Bench } from "../state/bench.js";
import { h } from "../ui/dom.js";
import { checkbox, field, offer, readNumber, readTime, refuse, row, select, textInput, type Fields } from "./form.js";

type Given = Partial<Restriction>;

export function stationFields(bench: Bench, given: Given): Fields<Restriction> {
  const station = stationSelect("station", bench.source.scenario.stations, given.station);
  const period = periodFields(bench, given);
  return { body: [field("Station", station), period.body], read: () => ({ kind: "blockage", station: station.value, ...period.read() }) };
}

export function platformFields(bench: Bench, given: Given): Fields<Restriction> {
  const stations = bench.source.scenario.stations.filter(each => each.tracks);
  const station = stationSelect("station", stations, given.station);
  const track = select("track");
  const listTracks = (chosen?: string) => {
    const length = stations.find(each => each.id === station.value)?.tracks ?? 0;
    offer(track, Array.from({ length }, (_, i) => [`${i + 1}`, `Track ${i + 1}`]), chosen);
  };
  station.onchange = () => listTracks();
  listTracks(`${given.track}`);
  const period = periodFields(bench, given);
  return {
    body: [row(field("Station", station), field("Platform", track)), period.body],
    read: () => ({
      kind: "platformClosure",
      station: station.value || refuse(station, "No station of this timetable has a number of tracks. Close the whole station instead."),
      track: +track.value,
      ...period.read(),
    }),
  };
}

export function stretchFields(bench: Bench, kind: "blockage" | "speedLimit", given: Given): Fields<Restriction> {
  const { stations, sections } = bench.source.scenario;
  const from = stationSelect("from", stations, given.from ?? sections[0]?.from);
  const to = stationSelect("to", stations, given.to ?? sections[0]?.to);
  const direction = select("direction");
  const listDirections = (chosen?: string) => {
    const ways: [string, string][] = [
      ["both", "Both"],
      ["forward", `Towards ${to.value}`],
      ["backward", `Towards ${from.value}`],
    ];
    offer(direction, ways, chosen);
  };
  from.onchange = to.onchange = () => listDirections();
  listDirections(given.bothDirections === false ? "forward" : "both");
  const kmh = textInput("kmh", `${given.kmh ?? ""}`);
  const letOut = h("input", { type: "checkbox", name: "letOut", checked: given.letOut });
  const period = periodFields(bench, given);
  return {
    body: [
      row(field("Between", from), field("And", to)),
      row(field("Direction", direction), kind === "speedLimit" && field("Limit in km/h", kmh)),
      period.body,
      kind === "blockage" && checkbox("A train that is already inside runs on", letOut),
    ],
    read: () => {
      if (from.value === to.value) refuse(to, "Name two different stations. They need not be neighbours.");
      return {
        ...given,
        ...(kind === "speedLimit" ? { kind, kmh: readNumber(kmh, "the limit") } : { kind, letOut: letOut.checked || undefined }),
        ...(direction.value === "backward" ? { from: to.value, to: from.value } : { from: from.value, to: to.value }),
        ...period.read(),
        bothDirections: direction.value === "both" ? undefined : false,
      };
    },
  };
}

function stationSelect(name: string, stations: Station[], chosen?: string): HTMLSelectElement {
  return select(name, stations.map(({ id }) => [id, id]), chosen);
}

function periodFields({ timetable, run }: Bench, given: Given): Fields<Pick<Restriction, "start" | "end">> {
  const soon = toMinute(timetable.now ?? run.times[run.times.length >> 1]?.[0] ?? 0);
  const start = textInput("start", given.start ? shortTime(given.start) : clock(soon));
  const end = textInput("end", given.end ? shortTime(given.end) : clock(soon + 1800));
  return {
    body: row(field("From", start), field("Until", end)),
    read: () => {
      const period = { start: readTime(start), end: readTime(end) };
      if (seconds(period.end) <= seconds(period.start)) refuse(end, "It must end after it starts. Past midnight, count on: 24:15.");
      return period;
    },
  };
}
