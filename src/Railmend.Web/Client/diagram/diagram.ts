import { seconds } from "../model/time.js";
import type { Bench } from "../state/bench.js";
import { focusOnItem, focusOnTrain } from "../state/focus.js";
import { byId, fill, option } from "../ui/dom.js";
import { drawAreas, nameAreas } from "./areas.js";
import { drawAxes, drawGrid, gutterWidth } from "./axes.js";
import { Gestures } from "./gestures.js";
import { drawMarks, spotOf } from "./marks.js";
import { Occupation } from "./occupation.js";
import { Pen } from "./pen.js";
import type { Draft, Scene, Spot } from "./scene.js";
import { Sheet } from "./sheet.js";
import { hideTooltip, showTooltip, trainTip } from "./tooltip.js";
import { drawTrains } from "./trains.js";
import { margin, Viewport } from "./viewport.js";

export type Tool = "select" | "delay" | "blockage" | "speedLimit";

/** The train diagram and the track occupation under it. They are redrawn at most once a frame. */
export class Diagram {
  readonly view = new Viewport();
  readonly gestures: Gestures;
  sheet: Sheet;
  tool: Tool = "select";
  hovered = -1;
  spots: Spot[] = [];
  onTool = () => {};

  private readonly pen = new Pen(byId("diagram"));
  private readonly trackPen = new Pen(byId("occupation"));
  private occupation!: Occupation;
  private draft: Draft | undefined;
  private frame = 0;

  constructor(readonly bench: Bench) {
    this.sheet = new Sheet(bench.timetable, bench.corridor);
    this.gestures = new Gestures(this, this.pen.canvas);
    this.wireOccupation();
    this.update();
    this.openingView();
    bench.on(["work", "live"], () => this.update());
    bench.on(["focus"], () => this.reveal());
    new ResizeObserver(() => this.draw()).observe(this.pen.canvas);
    addEventListener("themechange", () => {
      this.pen.refill();
      this.trackPen.refill();
      this.redraw();
    });
    const kept = ["from", "to", "upper", "lower", "showsAll"];
    addEventListener("pagehide", () => sessionStorage.setItem(bench.work.id, JSON.stringify(this.view, kept)));
  }

  use(tool: Tool): void {
    this.tool = tool;
    this.onTool();
  }

  /** Sets what the pointer is over or is about to do. */
  point(hovered: number, draft?: Draft): void {
    [this.hovered, this.draft] = [hovered, draft];
    this.redraw();
  }

  showTracks(station: string): void {
    void this.bench.inTurn(() => (this.bench.work.station = station));
  }

  redraw(): void {
    this.frame ||= requestAnimationFrame(() => this.draw());
  }

  private update(): void {
    const { bench, view } = this;
    const isNewCorridor = this.sheet.corridor !== bench.corridor;
    if (isNewCorridor) this.sheet = new Sheet(bench.timetable, bench.corridor);
    view.extent = this.sheet.extent(bench.drawn);
    if (isNewCorridor) view.fit();
    else if (view.showsAll && !bench.live) view.fitTimes();

    const station = bench.work.station ?? this.occupation?.station ?? this.notableStation();
    if (this.occupation?.run !== bench.drawn || this.occupation.station !== station) {
      this.occupation = new Occupation(bench.timetable, bench.drawn, station);
      byId<HTMLSelectElement>("station").value = station;
      fill(byId("station-summary"), this.occupation.summary);
      // The diagram above must not jump while a search runs.
      if (!bench.live?.run) this.trackPen.canvas.style.setProperty("--lanes", `${this.occupation.lanes}`);
    }
    this.redraw();
  }

  // Where trains queue before a restriction, or else where most of them stand on the way.
  private notableStation(): string {
    const { corridor, timetable, source, work } = this.bench;
    const restriction = work.situation.disturbances.find(each => each.kind !== "delay");
    if (restriction) return (restriction.station ?? restriction.from)!;
    const stands = new Map(corridor.stations.slice(1, -1).map(station => [station, 0]));
    for (const { calls } of timetable.trains)
      for (const call of calls)
        if (call.arrival !== call.departure && stands.has(call.station)) stands.set(call.station, stands.get(call.station)! + 1);
    return [...stands].sort((one, other) => other[1] - one[1])[0]?.[0] ?? source.scenario.stations[0]?.id ?? "";
  }

  // A whole day of dense traffic is unreadable, so it opens at the hours that need attention.
  private openingView(): void {
    const { bench, view, sheet } = this;
    view.fit();
    const [first] = bench.work.situation.disturbances;
    const begins = first && Math.max(bench.timetable.now ?? 0, "start" in first ? seconds(first.start) : focusOnItem(bench, first).time!);
    const time = begins ?? bench.timetable.now ?? view.extent[0] + (view.extent[1] - view.extent[0]) / 4;
    if (sheet.legs.filter(legs => legs.length).length > 60 && view.to - view.from > 5 * 3600)
      view.showTimes(time - 0.75 * 3600, time + 3.25 * 3600);
    Object.assign(view, JSON.parse(sessionStorage.getItem(bench.work.id) ?? "{}"));
  }

  private reveal(): void {
    const { bench, view, sheet } = this;
    const { focus, drawn, timetable } = bench;
    const trains = focus?.trains.map(id => timetable.indexOf(id)).filter(train => sheet.legs[train]?.length) ?? [];
    const isSeen = (train: number) =>
      sheet.legs[train].some(({ event }) => drawn.times[train][event + 1] > view.from && drawn.times[train][event] < view.to);
    if (focus?.time !== undefined) view.reveal(focus.time, spotOf(this, focus.trains, focus.time, focus.place ?? []));
    else if (trains.length && !trains.some(isSeen))
      view.reveal(drawn.times[trains[0]][sheet.legs[trains[0]][sheet.legs[trains[0]].length >> 1].event]);
    this.redraw();
  }

  private draw(): void {
    const { bench, pen, view, sheet, hovered, draft } = this;
    cancelAnimationFrame(this.frame);
    this.frame = 0;
    pen.begin();
    Object.assign(view, { width: pen.width, height: pen.height, left: gutterWidth(pen, sheet.corridor.stations) });
    const lit = new Set(bench.focus?.trains.map(id => bench.timetable.indexOf(id)).filter(train => train >= 0));
    const scene: Scene = {
      bench,
      sheet,
      view,
      pen,
      lit,
      hovered,
      draft,
      station: this.occupation.station,
      taken: [],
      spots: (this.spots = []),
    };
    pen.within({ left: view.left, top: margin.top, right: view.width, bottom: view.height }, () => {
      drawGrid(scene);
      drawAreas(scene);
      drawTrains(scene);
      nameAreas(scene);
      drawMarks(scene);
    });
    drawAxes(scene);
    this.trackPen.begin();
    if (this.trackPen.height) this.occupation.draw(this.trackPen, scene);
  }

  private wireOccupation(): void {
    const { bench, trackPen } = this;
    const stations = byId<HTMLSelectElement>("station");
    fill(
      stations,
      bench.source.scenario.stations.map(station => option(station.id)),
    );
    stations.onchange = () => this.showTracks(stations.value);

    const stayAt = (event: MouseEvent) => this.occupation.stayAt(trackPen, this, event.offsetX, event.offsetY);
    trackPen.canvas.addEventListener("wheel", event => this.gestures.wheel(event), { passive: false });
    trackPen.canvas.onpointerleave = () => this.gestures.cancel();
    trackPen.canvas.onpointermove = event => {
      const stay = stayAt(event);
      if (stay) showTooltip(event, trainTip(bench, stay.train, stay.call, stay.call));
      else hideTooltip();
      if ((stay?.train ?? -1) !== this.hovered) this.point(stay?.train ?? -1);
    };
    trackPen.canvas.onclick = event => {
      const stay = stayAt(event);
      bench.highlight(stay && focusOnTrain(bench.timetable.trains[stay.train].id));
    };
  }
}
