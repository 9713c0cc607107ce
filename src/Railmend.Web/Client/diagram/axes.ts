import { clock } from "../model/time.js";
import type { Station } from "../model/types.js";
import type { Pen } from "./pen.js";
import { around, type Scene } from "./scene.js";
import { clamp, margin, type Viewport } from "./viewport.js";

const steps = [10, 30, 60, 120, 300, 600, 1800, 3600, 7200, 21_600, 43_200, 86_400, 604_800, 6_048_000];
const nameStyle = { size: 12, align: "right" } as const;

export function gutterWidth(pen: Pen, stations: string[]): number {
  return Math.round(clamp(stations.reduce((most, name) => Math.max(most, pen.measure(name, { size: 12, bold: true })), 0) + 31, 84, 183));
}

/** The vertical lines of the clock, and the shade over what is past. */
export function drawTimeGrid(pen: Pen, view: Viewport, top: number, now: number | undefined): void {
  if (now !== undefined && now > view.from) pen.box({ left: view.left, right: view.x(now), top, bottom: pen.height }, "quiet", 0.09);
  const [fine, labelled] = [stepFor(view, 16), stepFor(view, 64)];
  for (const time of ticks(view, labelled % fine ? labelled : fine)) pen.down(view.x(time), top, pen.height, "fine-grid");
  for (const time of ticks(view, Math.max(3600, labelled))) pen.down(view.x(time), top, pen.height, "grid");
}

export function drawGrid({ pen, view, sheet, bench, station }: Scene): void {
  const { stations, places } = sheet.corridor;
  sheet.singleTrack.forEach((isSingle, row) => {
    if (isSingle) pen.box({ left: view.left, right: view.width, top: view.y(places[row]), bottom: view.y(places[row + 1]) }, "band");
  });
  drawTimeGrid(pen, view, margin.top, bench.timetable.now);
  places.forEach((place, row) => pen.across(view.y(place), view.left, view.width, stations[row] === station ? "quiet" : "grid"));
}

export function drawAxes(scene: Scene): void {
  const { pen, view, bench } = scene;
  pen.box({ left: 0, right: view.left, top: 0, bottom: view.height }, "panel");
  drawStations(scene);
  pen.box({ left: 0, right: view.width, top: 0, bottom: margin.top }, "panel");
  pen.across(margin.top - 1, 0, view.width, "grid");
  pen.down(view.left - 1, margin.top, view.height, "grid");

  const now = view.x(bench.timetable.now ?? -Infinity);
  for (const time of ticks(view, stepFor(view, 64))) {
    const [x, isHour] = [view.x(time), time % 3600 === 0];
    if (x < view.width - 18 && Math.abs(x - now) > 56)
      pen.text(clock(time), x, margin.top / 2, { align: "center", bold: isHour, colour: isHour ? "text" : "muted" });
  }
  if (now < view.left) return;
  const label = `now ${clock(bench.timetable.now!)}`;
  const half = pen.measure(label, { bold: true }) / 2 + 6;
  pen.box({ left: now - 1, right: now + 1, top: margin.top - 4, bottom: view.height }, "accent", 0.8);
  pen.box({ left: now - half, right: now + half, top: 4, bottom: margin.top - 4 }, "accent");
  pen.text(label, now, margin.top / 2, { align: "center", bold: true, colour: "paper" });
}

// Where names would collide, the chosen station and the ends of the corridor win.
function drawStations({ pen, view, sheet, station }: Scene): void {
  const { stations, places } = sheet.corridor;
  const written: number[] = [];
  for (const row of new Set([stations.indexOf(station), 0, stations.length - 1, ...stations.keys()])) {
    const y = view.y(places[row]);
    if (!(y > margin.top && y < view.height) || written.some(other => Math.abs(other - y) < 13)) continue;
    written.push(y);
    const style = { ...nameStyle, bold: stations[row] === station, colour: stations[row] === station ? "accent" : "text" } as const;
    pen.text(pen.shorten(stations[row], view.left - 25, style), view.left - 18, y + 1, style);
    drawTick(pen, view.left, y, sheet.stations[row]);
  }
}

function drawTick(pen: Pen, right: number, y: number, { crossover, yard }: Station): void {
  if (yard) pen.box(around(right - 4, y + 0.5, 6), "muted");
  else pen.across(y, right - 6, right, "quiet");
  if (!crossover) return;
  pen.line([right - 15, y - 2.5, right - 9, y + 3.5], "muted", 1.2);
  pen.line([right - 15, y + 3.5, right - 9, y - 2.5], "muted", 1.2);
}

function stepFor(view: Viewport, pixels: number): number {
  return steps.find(step => step * view.pixelsPerSecond >= pixels) ?? steps.at(-1)!;
}

function* ticks(view: Viewport, step: number): Generator<number> {
  for (let time = Math.ceil(view.from / step) * step; time <= view.to; time += step) yield time;
}
