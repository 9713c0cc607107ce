// The dispatcher's changes to a situation.

import { isPin, isServicePin } from "../model/pins.js";
import { clock } from "../model/time.js";
import { describe, trainName } from "../model/wording.js";
import type { Disturbance, Pin, Situation, TimingPin } from "../model/types.js";
import { complain, tell } from "../ui/notice.js";
import type { Bench } from "./bench.js";
import { reschedule, settings } from "./solving.js";
import { bestFor, type Settings } from "./work.js";

/** Adds disturbances, in place of an old one and of any delay that names the same event. */
export async function disturb(bench: Bench, added: Disturbance[], old?: Disturbance): Promise<void> {
  const isReplaced = (each: Disturbance) =>
    each === old ||
    added.some(
      one =>
        one.kind === "delay" &&
        each.kind === "delay" &&
        one.train === each.train &&
        one.station === each.station &&
        one.event === each.event,
    );
  const label = describe(added[0]).join(", ") + (added.length > 1 ? ` and ${added.length - 1} more` : "");
  await bench.change(label, now => ({ ...now, disturbances: replace(now.disturbances, isReplaced, added) }));
  offerUndo(bench, label);
}

export async function allowSingleLineWorking(bench: Bench, isAllowed: boolean): Promise<void> {
  const label = `Single-line working is ${isAllowed ? "allowed" : "not allowed"}`;
  const isAsInFile = isAllowed === !!bench.source.scenario.rules?.singleLineWorking;
  await bench.change(label, now => ({ ...now, singleLineWorking: isAsInFile ? undefined : isAllowed }));
  offerUndo(bench, label);
}

export async function allowRecovery(bench: Bench, isAllowed: boolean): Promise<void> {
  const label = `Cancelling and turning trains is ${isAllowed ? "allowed" : "not allowed"}`;
  const isAsInFile = isAllowed === !!bench.source.scenario.service;
  await bench.change(label, now => ({ ...now, recovery: isAsInFile ? undefined : isAllowed }));
  offerUndo(bench, label);
}

/** Why it is too late to pin a decision, or undefined if it is not. */
export function tooLateFor(bench: Bench, wanted: TimingPin): string | undefined {
  const { timetable, run } = bench;
  for (const id of wanted.kind === "hold" ? [wanted.train] : [wanted.before, wanted.train]) {
    const train = timetable.indexOf(id);
    const call = wanted.kind === "hold" ? timetable.firstCall(train, wanted.station) : timetable.entry(train, wanted);
    if (!bench.hasLeft(train, call)) continue;
    const { station } = timetable.trains[train].calls[call];
    return `It is too late for this pin: ${trainName(id)} left ${station} at ${clock(run.times[train][2 * call + 1])}.`;
  }
  return undefined;
}

export async function remove(bench: Bench, item: Disturbance | Pin): Promise<void> {
  const label = `Removed: ${describe(item).join(", ")}`;
  const start = bench.valid?.json;
  await bench.change(label, now => without(now, item));
  if (start && isPin(item)) replan(bench, start);
  else offerUndo(bench, label);
}

/** Pins a decision, in place of an old one and of any that settles the same question, and replans around it. */
export async function pin(bench: Bench, added: TimingPin, old?: Pin): Promise<void> {
  const refusal = tooLateFor(bench, added);
  if (refusal) throw new Error(refusal);
  const start = bench.valid?.json;
  const isReplaced = (each: Pin) => each === old || (!isServicePin(each) && question(each) === question(added));
  await bench.change(describe(added).join(", "), now => ({ ...now, pins: replace(now.pins, isReplaced, [added]) }));
  replan(bench, start);
}

/** What a pin costs: the best plan with it less the best without, or undefined until both are known. */
export function priceOf(bench: Bench, priced: Pin): number | undefined {
  const { work } = bench;
  const [pinned, free] = [bestFor(work, work.situation), bestFor(work, without(work.situation, priced))];
  // A plan that keeps the pin is also a plan without it, so no pin saves anything.
  return pinned && free && Math.max(0, pinned.cost - free.cost);
}

export async function findPrice(bench: Bench, priced: Pin): Promise<void> {
  if (!bestFor(bench.work, bench.work.situation)) await reschedule(bench, { settings: forPins() });
  const start = bestFor(bench.work, bench.work.situation)?.json;
  if (start && priceOf(bench, priced) === undefined)
    await reschedule(bench, { start, priced: without(bench.work.situation, priced), settings: forPins() });
}

function replan(bench: Bench, start: string | undefined): void {
  void reschedule(bench, { start, settings: forPins() });
}

// Some of the published methods cannot honour pins, and a baseline would overstate their cost.
function forPins(): Settings {
  return settings.value.method === "exact" ? settings.value : { ...settings.value, method: "auto", parameters: {} };
}

function question(each: TimingPin): string {
  return JSON.stringify(
    each.kind === "hold" ? [each.train, each.station] : [[each.train, each.before].sort(), [each.from, each.to].sort()],
  );
}

function without({ disturbances, pins, ...rest }: Situation, item: Disturbance | Pin): Situation {
  return { ...rest, disturbances: disturbances.filter(each => each !== item), pins: pins.filter(each => each !== item) };
}

function replace<Item>(items: Item[], isReplaced: (item: Item) => boolean, added: Item[]): Item[] {
  const at = items.findIndex(isReplaced);
  return items.filter(item => !isReplaced(item)).toSpliced(at < 0 ? items.length : at, 0, ...added);
}

function offerUndo(bench: Bench, label: string): void {
  tell(label, ["Undo", () => retrace(bench, "undo")]);
}

export function retrace(bench: Bench, way: "undo" | "redo"): void {
  const step = bench.work[way].at(-1);
  if (step) bench.retrace(way).then(() => tell(`${way === "undo" ? "Undone" : "Redone"}. ${step.label}`), complain);
}
