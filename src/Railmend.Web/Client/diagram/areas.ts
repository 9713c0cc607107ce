// The areas behind the trains: what is closed, slowed or failed, and single-line working.

import { editDisturbance } from "../dialogs/disturbance.js";
import { seconds } from "../model/time.js";
import type { Failure, Restriction } from "../model/types.js";
import { describe } from "../model/wording.js";
import type { Colour } from "./pen.js";
import { around, type Scene } from "./scene.js";
import type { Box } from "./sheet.js";

interface Area {
  item: Restriction | Failure;
  box: Box;
  caption: string;
}

export function drawAreas(scene: Scene): void {
  const { bench, sheet, view, pen } = scene;
  for (const { stations, start, end } of bench.live?.run ? [] : bench.review.singleLinePeriods) {
    for (const [from, to] of sheet.partsOf(stations)) {
      const box = boxOf(scene, start, end, view.y(from), view.y(to));
      pen.box(box, "single-line", 0.1);
      outline(scene, box, "single-line");
    }
  }

  for (const { item, box, caption } of areasInView(scene)) {
    if (item.kind === "failure") drawFailure(scene, box);
    else drawRestriction(scene, item, box);
    scene.taken.push(around((box.left + box.right) / 2, captionY(item, box), pen.measure(caption, { bold: true }) + 8, 14));
    scene.spots.push({ box, text: describe(item), press: () => editDisturbance(bench, item, true), isBackdrop: true });
  }
}

export function nameAreas(scene: Scene): void {
  const { pen } = scene;
  for (const { item, box, caption } of areasInView(scene)) {
    const style = { bold: true, halo: true, align: "center", colour: item.kind === "speedLimit" ? "text" : "alarm" } as const;
    if (box.right - box.left > pen.measure(caption, style) + 6) pen.text(caption, (box.left + box.right) / 2, captionY(item, box), style);
  }
}

// Trains still run through a station with a closed platform, and a failed one lies in its bar, so these captions stand clear.
function captionY(item: Area["item"], { top, bottom }: Box): number {
  return item.kind === "failure" || item.kind === "platformClosure" ? top - 7 : (top + bottom) / 2;
}

function areasInView(scene: Scene): Area[] {
  const { bench, draft } = scene;
  const drafted = draft && "restrictions" in draft ? draft.restrictions : [];
  return [...bench.work.situation.disturbances, ...drafted]
    .flatMap(item => (item.kind === "delay" ? [] : item.kind === "failure" ? failureAreas(scene, item) : restrictionAreas(scene, item)))
    .filter(({ box }) => box.left < box.right);
}

function restrictionAreas(scene: Scene, item: Restriction): Area[] {
  const { bench, sheet, view } = scene;
  const [start, end] = [seconds(item.start), seconds(item.end)];
  const caption = item.kind === "speedLimit" ? `${item.kmh} km/h` : item.kind === "blockage" ? "Closed" : `Track ${item.track} closed`;
  if (item.station !== undefined) {
    const y = view.y(sheet.placeOf([item.station]) ?? NaN);
    return isNaN(y) ? [] : [{ item, caption, box: boxOf(scene, start, end, y - 6, y + 6) }];
  }
  return sheet.partsOf(bench.stretchOf(item)).map(([from, to]) => ({
    item,
    caption: caption + (item.bothDirections === false ? (to > from ? " ↓" : " ↑") : ""),
    box: boxOf(scene, start, end, view.y(from), view.y(to)),
  }));
}

function failureAreas(scene: Scene, item: Failure): Area[] {
  const { bench, sheet, view } = scene;
  const train = bench.timetable.indexOf(item.train);
  const call = bench.timetable.firstCall(train, item.station ?? item.from!);
  const times = bench.drawn.times[train];
  const halt = item.to === undefined ? undefined : bench.haltOf(train, 2 * call + 1, times);
  const stands = Math.max(call > 0 ? times[2 * call] : 0, bench.timetable.planned[train][2 * call + 1]);
  const place = item.station === undefined ? halt && sheet.placeAt(bench, train, halt.start) : sheet.placeOf([item.station]);
  if (place === undefined) return [];
  const end = Math.min(halt?.end ?? Infinity, seconds(item.until));
  return [{ item, caption: "Failed", box: boxOf(scene, halt?.start ?? stands, end, view.y(place) - 4, view.y(place) + 5) }];
}

function boxOf({ view }: Scene, start: number, end: number, oneY: number, otherY: number): Box {
  const [left, right] = [Math.max(view.x(start), view.left - 12), Math.min(view.x(end), view.width + 2)];
  return { left, right: Math.max(left, right), top: Math.min(oneY, otherY), bottom: Math.max(oneY, otherY) };
}

function drawRestriction(scene: Scene, item: Restriction, box: Box): void {
  const { pen } = scene;
  const colour = item.kind === "speedLimit" ? "caution" : "alarm";
  const { left, top, right, bottom } = box;
  pen.box(box, colour, item.kind === "speedLimit" ? 0.2 : 0.1);
  pen.within(box, () => {
    pen.context.globalAlpha = 0.35;
    if (item.kind === "blockage")
      for (let x = left - (bottom - top); x < right; x += 9) pen.line([x, bottom, x + bottom - top, top], colour, 1);
  });
  pen.context.setLineDash(item.kind === "platformClosure" ? [4, 3] : []);
  outline(scene, box, colour);
  pen.context.setLineDash([]);
}

function drawFailure({ pen }: Scene, box: Box): void {
  const { left, top, bottom } = box;
  pen.box(box, "alarm", 0.25);
  pen.line([left, top, left + 9, bottom], "alarm", 2.2);
  pen.line([left, bottom, left + 9, top], "alarm", 2.2);
}

function outline({ pen }: Scene, { left, top, right, bottom }: Box, colour: Colour): void {
  pen.line([left, top, right, top, right, bottom, left, bottom, left, top], colour, 1.2);
}
