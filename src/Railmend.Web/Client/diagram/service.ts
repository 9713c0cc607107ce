// What a plan does to the service: cancelled runs, units that turn, skipped stops and diversions.

import { isRun } from "../model/timetable.js";
import type { Scene } from "./scene.js";

const turnDepth = 6;

/** Draws them for some trains, each as faint as its own line. */
export function drawService(scene: Scene, trains: number[]): void {
  const { bench, pen, lit } = scene;
  for (const train of trains.filter(each => bench.drawn.isAmended[each])) {
    pen.context.globalAlpha = lit.size && !lit.has(train) ? 0.3 : 1;
    drawCancelled(scene, train);
    bench.drawn.calls[train].forEach((call, i) => {
      if (call.stockFrom !== undefined) drawTurn(scene, train, i);
      if (call.via) drawDiversion(scene, train, i);
      const spot = call.skipped && pointOf(scene, train, 2 * i);
      if (spot) pen.circle(...spot, 3.5, "alarm", 1.4, "paper");
    });
  }
}

function drawCancelled({ bench: { drawn, timetable }, sheet, view, pen }: Scene, train: number): void {
  const planned = timetable.planned[train];
  pen.context.setLineDash([2, 3]);
  for (const { event, from, to } of sheet.legs[train]) {
    const isEndOfPart = from === to && drawn.missed[train][event] !== drawn.missed[train][event + 1];
    if (isRun(drawn, train, event) || isEndOfPart) continue;
    pen.line([view.x(planned[event]), view.y(from) + 0.5, view.x(planned[event + 1]), view.y(to) + 0.5], "alarm", 1);
  }
  pen.context.setLineDash([]);
}

// A unit that no train has brought, such as a spare, has no arrival to link.
function drawTurn(scene: Scene, train: number, call: number): void {
  const { drawn, timetable } = scene.bench;
  const { station, stockFrom } = drawn.calls[train][call];
  const bringer = timetable.indexOf(stockFrom!);
  const calls = drawn.calls[bringer] ?? [];
  const end = calls.findIndex((each, i) => i > 0 && each.station === station && each.arrival && !calls[i + 1]?.arrival);
  const [from, to] = [end < 0 ? undefined : pointOf(scene, bringer, 2 * end), pointOf(scene, train, 2 * call + 1)];
  if (!from || !to) return;
  const way = scene.sheet.way(calls[end - 1].station, station);
  const y = from[1] + (way && way[0] > way[1] ? -turnDepth : turnDepth);
  const isShort = call > 0 || end + 1 < calls.length;
  scene.pen.line([...from, from[0], y, to[0], y, ...to], "good", isShort ? 2 : 0.8);
}

function drawDiversion(scene: Scene, train: number, call: number): void {
  const leaves = scene.bench.drawn.calls[train].findLastIndex((each, i) => i < call && each.departure);
  const [from, to] = [pointOf(scene, train, 2 * leaves + 1), pointOf(scene, train, 2 * call)];
  if (!from || !to) return;
  scene.pen.context.setLineDash([9, 5]);
  scene.pen.line([...from, ...to], "single-line", 2);
  scene.pen.context.setLineDash([]);
}

function pointOf({ bench: { drawn }, sheet, view }: Scene, train: number, event: number): [number, number] | undefined {
  const place = sheet.placeOf([drawn.calls[train][event >> 1].station]);
  return place === undefined ? undefined : [view.x(drawn.times[train][event]), view.y(place) + 0.5];
}
