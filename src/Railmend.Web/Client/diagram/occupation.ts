import { seconds } from "../model/time.js";
import { bandOf, type Run, type Timetable } from "../model/timetable.js";
import { drawTimeGrid } from "./axes.js";
import type { Pen } from "./pen.js";
import { overlap, around, type Scene } from "./scene.js";
import type { Box } from "./sheet.js";

interface Stay {
  train: number;
  call: number;
  arrives: number;
  leaves: number;
  lane: number;
}

const padding = 4;

/** The trains on each track of one station, under the diagram and on its time axis. */
export class Occupation {
  readonly lanes: number;
  private readonly stays: Stay[] = [];
  /** How many tracks the station has, if that is limited. */
  private readonly tracks: number | undefined;

  constructor(
    private readonly timetable: Timetable,
    readonly run: Run,
    readonly station: string,
  ) {
    this.tracks = timetable.scenario.stations.find(each => each.id === station)?.tracks;
    timetable.trains.forEach(({ calls }, train) =>
      calls.forEach((each, call) => {
        if (each.station !== station) return;
        const [arrives, leaves = arrives] = [2 * call, 2 * call + 1].filter(at => !run.missed[train][at]).map(at => run.times[train][at]);
        if (arrives !== undefined) this.stays.push({ train, call, arrives, leaves, lane: run.tracks[train][call] - 1 });
      }),
    );
    this.stays.sort((one, other) => one.arrives - other.arrives);

    // A train that has not been given a track takes the first that is free, or one beyond the last if the station is full.
    const given = this.stays.filter(stay => stay.lane >= 0);
    const busyUntil: number[] = [];
    for (const stay of this.stays.filter(each => each.lane < 0)) {
      const isTaken = (lane: number) =>
        busyUntil[lane] >= stay.arrives ||
        given.some(other => other.lane === lane && other.arrives <= stay.leaves && stay.arrives <= other.leaves);
      for (stay.lane = 0; isTaken(stay.lane);) stay.lane++;
      busyUntil[stay.lane] = stay.leaves;
    }
    this.lanes = this.stays.reduce((most, stay) => Math.max(most, stay.lane + 1), this.tracks ?? 1);
  }

  get summary(): string {
    return this.tracks === undefined ? "Any number" : `${this.tracks} ${this.tracks === 1 ? "track" : "tracks"}`;
  }

  draw(pen: Pen, { bench, view, lit, hovered }: Scene): void {
    const height = this.laneHeight(pen);
    drawTimeGrid(pen, view, 0, this.timetable.now);
    for (const item of bench.work.situation.disturbances) {
      if (item.kind !== "platformClosure" || item.station !== this.station) continue;
      const top = padding + (item.track! - 1) * height;
      pen.box({ left: view.x(seconds(item.start)), right: view.x(seconds(item.end)), top, bottom: top + height }, "alarm", 0.2);
    }
    const shown = this.stays.filter(stay => stay.leaves >= view.from && stay.arrives <= view.to);
    const boxes = shown.map(stay => this.boxOf(pen, view.x.bind(view), stay));
    shown.forEach((stay, i) => {
      const delay = stay.leaves - this.timetable.planned[stay.train][2 * stay.call + 1];
      const isFront = lit.has(stay.train) || stay.train === hovered;
      const colour = stay.lane >= (this.tracks ?? Infinity) ? "alarm" : isFront && delay <= 0 ? "text" : bandOf(delay).colour;
      const [box, name] = [boxes[i], pen.shorten(this.timetable.trains[stay.train].id, 120)];
      pen.box(box, colour, lit.size && !isFront ? 0.25 : 1);
      const [width, y] = [pen.measure(name) + 6, (box.top + box.bottom) / 2 + 1];
      const next = boxes.find((other, j) => j > i && other.top === box.top);
      if (height < 13) return;
      if (width < box.right - box.left)
        pen.text(name, (box.left + box.right) / 2, y, { align: "center", colour: lit.size && !isFront ? "muted" : "paper" });
      else if (box.right + width < (next?.left ?? view.width)) pen.text(name, box.right + 3, y, { colour: isFront ? "text" : "muted" });
    });

    pen.box({ left: 0, right: view.left, top: 0, bottom: pen.height }, "panel");
    pen.down(view.left - 1, 0, pen.height, "grid");
    for (let lane = 0; lane < this.lanes; lane += Math.ceil(12 / height)) {
      const isOver = lane >= (this.tracks ?? Infinity);
      const name = isOver ? "No track" : this.tracks === undefined ? (lane ? "" : "In the station") : `Track ${lane + 1}`;
      pen.text(name, view.left - 11, padding + (lane + 0.5) * height + 1, { align: "right", colour: isOver ? "alarm" : "muted" });
    }
  }

  stayAt(pen: Pen, { view }: Pick<Scene, "view">, x: number, y: number): Stay | undefined {
    return this.stays.find(stay => overlap(this.boxOf(pen, view.x.bind(view), stay), around(x, y, 8, 2)));
  }

  private laneHeight(pen: Pen): number {
    return Math.min(20, (pen.height - 2 * padding) / this.lanes);
  }

  private boxOf(pen: Pen, x: (time: number) => number, { arrives, leaves, lane }: Stay): Box {
    const height = this.laneHeight(pen);
    const [top, gap] = [padding + lane * height, Math.min(2, height / 6)];
    return { left: x(arrives) - 1.5, right: x(leaves) + 1.5, top: top + gap, bottom: top + height - gap };
  }
}
