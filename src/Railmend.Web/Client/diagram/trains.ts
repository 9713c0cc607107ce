import { signed } from "../model/time.js";
import { bandOf, differs, isRun, type Run } from "../model/timetable.js";
import type { Colour } from "./pen.js";
import { around, claim, type Scene } from "./scene.js";
import { drawService } from "./service.js";
import { cornersOf, type Leg } from "./sheet.js";
import { margin } from "./viewport.js";

interface Stroke {
  colour: Colour;
  width: number;
}

/** How to draw the leg that begins at an event and ends with a delay, if at all. */
type StyleOf = (delay: number, event: number) => Stroke | undefined;

const planned: Stroke = { colour: "quiet", width: 1 };
const other: Stroke = { colour: "other", width: 1.6 };
const casing: Stroke = { colour: "paper", width: 6 };
const onTimeInFront: Stroke = { colour: "text", width: 1.6 };
const relief: Stroke = { colour: "good", width: 6 };
const hollow: Stroke = { colour: "paper", width: 2 };
const mostLabels = 160;

export function drawTrains(scene: Scene): void {
  const { bench, pen, lit, hovered, sheet, view } = scene;
  const { drawn, comparedRun, timetable } = bench;
  const inView = [...sheet.legs.keys()]
    .filter(
      t =>
        sheet.legs[t].length &&
        drawn.times[t].at(-1)! + (drawn.isAmended[t] ? drawn.delays[t] : 0) >= view.from &&
        Math.min(drawn.times[t][0], timetable.planned[t][0]) <= view.to,
    )
    .sort((a, b) => drawn.delays[a] - drawn.delays[b]);
  const isFront = (train: number) => lit.has(train) || train === hovered;
  const [back, front] = [inView.filter(train => !isFront(train)), inView.filter(isFront)];

  // Dashes and wide lines are slow to draw and blur together once there are hundreds.
  const isCrowded = inView.length > 150;
  pen.within(undefined, () => {
    pen.context.lineJoin = "bevel";
    drawReferences(back, lit.size ? 0.15 : comparedRun ? 0.9 : isCrowded ? 0.25 : 0.6, !isCrowded);
    for (const train of back) {
      const isSame = comparedRun && !differs(drawn.times[train], comparedRun.times[train]);
      pen.context.globalAlpha = lit.size || isSame ? 0.3 : isCrowded && drawn.delays[train] === 0 ? 0.6 : 1;
      traceWithTracks(scene, train, delay => bandOf(delay), isCrowded ? 0 : 1);
    }
    drawReferences(front, 1, true);
    for (const train of front) {
      if (front.length < 20) trace(scene, train, drawn.times[train], whereRun(drawn, train, () => casing));
      traceWithTracks(scene, train, delay => (delay > 0 ? bandOf(delay) : onTimeInFront), front.length < 20 ? 1.4 : 1);
    }
    drawService(scene, inView);
    drawDraft(scene);
  });

  let labels = 0;
  for (const train of [...front.reverse(), ...back.reverse()].slice(0, 3 * mostLabels)) {
    if (labels >= mostLabels || (isCrowded && !isFront(train) && drawn.delays[train] === 0 && inView.length > 300)) break;
    pen.context.globalAlpha = lit.size && !isFront(train) ? 0.5 : 1;
    labels += +label(scene, train, isFront(train), isCrowded);
  }
  pen.context.globalAlpha = 1;

  // What the times are measured against: the other plan in a comparison, and otherwise the timetable.
  function drawReferences(trains: number[], opacity: number, isDashed: boolean): void {
    pen.context.globalAlpha = opacity;
    pen.context.setLineDash(isDashed ? (comparedRun ? [6, 3] : [3, 3]) : []);
    for (const train of trains) {
      const times = comparedRun?.times[train] ?? timetable.planned[train];
      const isApart = (event: number) => times[event] !== drawn.times[train][event] || times[event + 1] !== drawn.times[train][event + 1];
      const styleOf: StyleOf = (_, event) => (!isApart(event) ? undefined : comparedRun ? other : planned);
      trace(scene, train, times, whereRun(comparedRun ?? drawn, train, styleOf));
    }
    pen.context.setLineDash([]);
  }
}

function whereRun(run: Run, train: number, styleOf: StyleOf): StyleOf {
  return run.isAmended[train] ? (delay, event) => (isRun(run, train, event) ? styleOf(delay, event) : undefined) : styleOf;
}

/** Draws a train's new times: on a pale band along a relief track, and hollow along the opposite one. */
function traceWithTracks(scene: Scene, train: number, styleOf: (delay: number) => Stroke, scale: number): void {
  const { context } = scene.pen;
  const [times, lines] = [scene.bench.drawn.times[train], scene.bench.drawn.lines[train]];
  const lineFrom = (event: number) => (event % 2 ? lines[(event + 1) / 2] : "own");
  if (lines.includes("relief")) {
    const opacity = context.globalAlpha;
    context.globalAlpha = 0.28 * opacity;
    trace(scene, train, times, (_, event) => (lineFrom(event) === "relief" ? relief : undefined));
    context.globalAlpha = opacity;
  }
  trace(scene, train, times, whereRun(scene.bench.drawn, train, styleOf), scale);
  if (lines.includes("opposite")) {
    trace(scene, train, times, (delay, event) => (lineFrom(event) === "opposite" ? { ...styleOf(delay), width: 5 } : undefined));
    trace(scene, train, times, (_, event) => (lineFrom(event) === "opposite" ? hollow : undefined));
  }
}

/** Draws a train's line, in one stroke for as long as its style stays the same. A scale of 0 gives hairlines. */
function trace({ bench, sheet, view, pen }: Scene, train: number, times: Int32Array, styleOf: StyleOf, scale = 1): void {
  const plan = sheet.timetable.planned[train];
  let points: number[] = [];
  let [style, next] = [planned, -1];
  const flush = () => points.length && pen.line(points, style.colour, style.width * scale || 1 / devicePixelRatio);
  for (const leg of sheet.legs[train]) {
    const { event, from, to } = leg;
    if (times[event + 1] < view.from || times[event] > view.to) continue;
    const wanted = styleOf(times[event + 1] - plan[event + 1], event);
    if (!wanted) continue;
    if (wanted !== style || event !== next) {
      flush();
      [points, style] = [[view.x(times[event]), view.y(from) + 0.5], wanted];
    }
    if (from !== to && bench.haltOf(train, event, times))
      for (const [time, place] of cornersOf(bench, train, leg, times).slice(1, -1)) points.push(view.x(time), view.y(place) + 0.5);
    if (from !== to || times[event] !== times[event + 1]) points.push(view.x(times[event + 1]), view.y(to) + 0.5);
    next = event + 1;
  }
  flush();
}

function drawDraft(scene: Scene): void {
  const { draft, bench, pen } = scene;
  if (!draft || !("train" in draft)) return;
  pen.context.globalAlpha = 1;
  pen.context.setLineDash([6, 4]);
  const times = bench.drawn.times[draft.train].map((time, event) => (event >= draft.event ? time + draft.shift : time));
  const stroke: Stroke = { colour: "accent", width: 2.5 };
  trace(scene, draft.train, times, whereRun(bench.drawn, draft.train, () => stroke));
}

// A train is named where it is latest or else where it starts, and failing that on any free piece of its line.
function label(scene: Scene, train: number, isFront: boolean, isCrowded: boolean): boolean {
  const { sheet, view, pen, bench } = scene;
  const [times, delay, legs] = [bench.drawn.times[train], bench.drawn.delays[train], sheet.legs[train]];
  const made = legs.filter(leg => leg.from !== leg.to && isRun(bench.drawn, train, leg.event));
  const style = {
    align: "center",
    halo: true,
    bold: isFront || delay > 0,
    colour: !made.length ? "alarm" : delay > 0 ? bandOf(delay).colour : isFront ? "text" : "muted",
  } as const;
  const text = `${pen.shorten(bench.timetable.trains[train].id, 120, style)} ${signed(delay)}`.trim();
  const width = pen.measure(text, style) + 6;
  const runs = made.length ? made : legs.filter(leg => leg.from !== leg.to);
  const fits = (x: number, y: number) => {
    const box = around(x, y, width, 14);
    if (box.left < view.left || box.right > view.width || box.top < margin.top || box.bottom > view.height) return false;
    if (!claim(scene, box) && train !== scene.hovered) return false;
    pen.text(text, x, y, style);
    return true;
  };
  if (!runs.length) return false;
  const atEnd = (event: number, place: number, other: number) => fits(view.x(times[event]), view.y(place) + (other > place ? -10 : 11));
  const along = ({ event, from, to }: Leg) => {
    const share = bench.haltOf(train, event, times)?.share ?? 0.5;
    return fits(view.x((times[event] + times[event + 1]) / 2), view.y(from + (to - from) * share));
  };
  const [first, last] = [runs[0], runs.at(-1)!];
  const late = runs.filter(({ event }) => bandOf(times[event + 1] - bench.timetable.planned[train][event + 1]) === bandOf(delay));
  if (isCrowded && delay > 0 && !isFront) return late.some(along);
  return (
    (delay > 0 && late[0] !== first && late.toReversed().some(along)) ||
    atEnd(first.event, first.from, first.to) ||
    ((isFront || delay > 0) && runs.some(along)) ||
    atEnd(last.event + 1, last.to, last.from)
  );
}
