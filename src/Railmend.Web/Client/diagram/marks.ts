// What is drawn besides trains and areas: delays, pins, conflicts and the chosen spot.

import { editDisturbance } from "../dialogs/disturbance.js";
import { editPin } from "../dialogs/pin.js";
import { isServicePin } from "../model/pins.js";
import { seconds } from "../model/time.js";
import type { Conflict, TimingPin } from "../model/types.js";
import { describe } from "../model/wording.js";
import { focusOnConflict } from "../state/focus.js";
import { around, type Scene } from "./scene.js";

/** The marks in front of the trains. */
export function drawMarks(scene: Scene): void {
  const { bench, sheet, view, pen, lit } = scene;
  const { timetable, work, focus } = bench;
  for (const item of work.situation.disturbances) {
    if (item.kind !== "delay") continue;
    const train = timetable.indexOf(item.train);
    const event = 2 * timetable.firstCall(train, item.station) + +(item.event === "departure");
    const [x, y] = [view.x(timetable.planned[train][event] + item.seconds), view.y(sheet.placeOf([item.station]) ?? NaN)];
    if (!(x > view.left && x < view.width && y > 0)) continue;
    pen.context.globalAlpha = lit.size && !lit.has(train) ? 0.3 : 1;
    pen.line([x - 4, y - 4, x + 4, y + 0.5, x - 4, y + 5, x - 4, y - 4, x + 4, y + 0.5], "text", 1.5);
    pen.context.globalAlpha = 1;
    scene.spots.push({ box: around(x, y, 12), text: describe(item), press: () => editDisturbance(bench, item, true) });
  }
  for (const [index, pin] of work.situation.pins.entries()) if (!isServicePin(pin)) drawPin(scene, pin, index);
  if (!bench.live?.run) drawConflicts(scene);

  const place = focus?.time === undefined ? undefined : spotOf(scene, focus.trains, focus.time, focus.place ?? []);
  if (place !== undefined) pen.circle(view.x(focus!.time!), view.y(place), 13, "accent", 2.5);
}

/** Where on the corridor something happens to trains: at a station, or where the last of them then is in a section. */
export function spotOf(
  { sheet, bench }: Pick<Scene, "sheet" | "bench">,
  trains: string[],
  time: number,
  place: string[],
): number | undefined {
  const named = sheet.placeOf(place);
  const train = bench.timetable.indexOf(trains.at(-1) ?? "");
  return named === undefined || place.length < 2 || train < 0 ? named : (sheet.placeAt(bench, train, time) ?? named);
}

function drawPin(scene: Scene, pin: TimingPin, index: number): void {
  const { bench, sheet, view, pen } = scene;
  const train = bench.timetable.indexOf(pin.train);
  const call = pin.kind === "order" ? bench.timetable.entry(train, pin) : -1;
  const time = pin.kind === "hold" ? seconds(pin.until) : bench.drawn.times[train][2 * call + 1];
  const place = sheet.placeOf([pin.kind === "hold" ? pin.station : bench.timetable.trains[train].calls[call].station]);
  if (place === undefined) return;
  const [x, y] = [view.x(time), view.y(place)];
  const lapsed = bench.review.lapsedPins.find(each => each.index === index);
  const colour = !lapsed ? "accent" : lapsed.wasKept ? "quiet" : "alarm";
  pen.line([x, y, x + 7, y - 11], colour, 2);
  pen.circle(x + 8, y - 13, 5.5, "paper", 1.5, colour);
  const text = [...describe(pin), ...(lapsed ? [lapsed.message] : [])];
  scene.spots.push({ box: around(x + 8, y - 13, 14), text, press: () => editPin(bench, pin, true) });
}

// Conflicts that would cover each other share one mark.
function drawConflicts(scene: Scene): void {
  const { bench, view, pen, lit } = scene;
  const cells = new Map<string, { x: number; y: number; conflicts: Conflict[] }>();
  for (const conflict of bench.review.conflicts) {
    const time = seconds(conflict.time);
    const place = time < view.from || time > view.to ? undefined : spotOf(scene, conflict.trains, time, conflict.place);
    if (place === undefined) continue;
    const key = `${Math.round((time * view.pixelsPerSecond) / 14)} ${Math.round(view.y(place) / 14)}`;
    if (!cells.has(key)) cells.set(key, { x: view.x(time), y: view.y(place) + 0.5, conflicts: [] });
    cells.get(key)!.conflicts.push(conflict);
  }

  for (const { x, y, conflicts } of cells.values()) {
    const isLit = !lit.size || conflicts.some(conflict => conflict.trains.some(id => lit.has(bench.timetable.indexOf(id))));
    pen.context.globalAlpha = isLit ? 1 : 0.3;
    pen.circle(x, y, cells.size > 200 ? 3.5 : 5, "paper", 1.5, "alarm");
    const text = conflicts
      .slice(0, 3)
      .map(conflict => conflict.message)
      .concat(conflicts.length > 3 ? `And ${conflicts.length - 3} more.` : []);
    scene.spots.push({
      box: around(x, y, 11),
      text: ["Conflict", ...text],
      press: () => bench.highlight(focusOnConflict(bench, conflicts[0])),
    });
  }
  pen.context.globalAlpha = 1;
}
