import { clock, duration, seconds } from "./time.js";
import type { Disturbance, Pin } from "./types.js";

export function figure(value: number): string {
  return value.toLocaleString("en", { maximumFractionDigits: Math.abs(value) < 100 ? 3 : 1 });
}

export function count(number: number, noun: string): string {
  return `${figure(number)} ${noun}${number === 1 ? "" : "s"}`;
}

export function percent(part: number, whole: number): string {
  return part > 0 && part < whole / 100 ? "<1%" : `${Math.round((100 * part) / whole)}%`;
}

/** Turns a name such as stationFull into "Station full". */
export function words(name: string): string {
  return name[0].toUpperCase() + name.slice(1).replace(/[A-Z]/g, letter => ` ${letter.toLowerCase()}`);
}

export function shortTime(text: string): string {
  return clock(seconds(text));
}

/** The minute in which a time lies, for a column of times. */
export function minuteOf(text: string): string {
  return clock(Math.floor(seconds(text) / 60) * 60);
}

/** A bare number is not taken for a train at the start of a sentence. */
export function trainName(id: string): string {
  return /^\d+$/.test(id) ? `Train ${id}` : id;
}

/** A headline and its particulars. */
export function describe(item: Disturbance | Pin): [string, string] {
  switch (item.kind) {
    case "delay":
      return [
        `${trainName(item.train)} is ${duration(item.seconds)} late`,
        `${item.event === "arrival" ? "Arriving at" : "Leaving"} ${item.station}`,
      ];
    case "hold":
      return [`Hold ${item.train} until ${shortTime(item.until)}`, `At ${item.station}`];
    case "order":
      return [`${trainName(item.train)} goes before ${item.before}`, `${item.from} – ${item.to}`];
    case "cancel":
      return [
        `Cancel ${item.train}`,
        item.from || item.to ? `${item.from ?? "Its origin"} → ${item.to ?? "its last station"}` : "Wholly",
      ];
    case "keep":
      return [`Keep ${item.train}`, "It runs in full"];
    case "turn":
      return [`Turn ${item.train}`, `At ${item.station}`];
    case "failure":
      return [
        `${trainName(item.train)} has failed until ${shortTime(item.until)}`,
        item.station === undefined ? `On the line ${item.from} → ${item.to}` : `At ${item.station}`,
      ];
    case "platformClosure":
      return [`Track ${item.track} closed ${shortTime(item.start)}–${shortTime(item.end)}`, item.station!];
    default:
      return [
        `${item.kind === "blockage" ? "Closed" : `${item.kmh} km/h`} ${shortTime(item.start)}–${shortTime(item.end)}`,
        item.station ??
          `${item.from} ${item.bothDirections === false ? "→" : "–"} ${item.to}${item.letOut ? ", trains inside run on" : ""}`,
      ];
  }
}

/** An import's note without its hint at an option of the command line, for which the workbench has a field. */
export function withoutHint(note: string): string {
  return note.replace(/ Change with --.*$/, "");
}
