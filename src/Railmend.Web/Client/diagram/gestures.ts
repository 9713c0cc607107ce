import { chosenTrain, focusOnTrain } from "../state/focus.js";
import type { Diagram } from "./diagram.js";
import { applyDraft, describeDraft, draftDelay, draftRestrictions, type Point } from "./drafts.js";
import { around, overlap, type Draft } from "./scene.js";
import { hideTooltip, showTooltip, textTip, trainTip } from "./tooltip.js";
import { margin } from "./viewport.js";

/** A press that has not been released. Without `draftOf` it pans. */
interface Drag {
  start: Point;
  last: Point;
  hasMoved: boolean;
  draftOf?: (to: Point) => Draft;
}

/** Makes the diagram answer the pointer, the wheel and the keyboard. */
export class Gestures {
  private drag: Drag | undefined;

  constructor(
    private readonly diagram: Diagram,
    private readonly canvas: HTMLCanvasElement,
  ) {
    canvas.onpointerdown = event => this.press(event);
    canvas.onpointermove = event => (this.drag ? this.move(this.drag, event) : this.hover(event));
    canvas.onpointerup = event => this.release(event);
    canvas.onpointercancel = canvas.onpointerleave = () => this.cancel();
    canvas.addEventListener("wheel", event => this.wheel(event), { passive: false });
    canvas.onkeydown = event => this.key(event);
  }

  /** Gives up a drag, and says whether there was one. */
  cancel(): boolean {
    const wasDragging = !!this.drag;
    this.drag = undefined;
    this.diagram.point(-1);
    hideTooltip();
    return wasDragging;
  }

  wheel(event: WheelEvent): void {
    event.preventDefault();
    const { view } = this.diagram;
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
    const [across, down] = [event.deltaX * unit, event.deltaY * unit];
    // A pinch on a touchpad arrives as small turns of the wheel with Ctrl held.
    const factor = Math.exp(-down * (event.ctrlKey && Math.abs(down) < 50 ? 0.01 : 0.002));
    const isOnNames = event.offsetX < view.left;
    if (event.shiftKey || Math.abs(across) > Math.abs(down)) {
      view.pan(-(across || down), 0);
    } else {
      if (!isOnNames) view.zoomTime(factor, event.offsetX);
      if ((isOnNames || event.ctrlKey) && event.target === this.canvas) view.zoomPlaces(factor, event.offsetY);
    }
    this.cancel();
  }

  private under({ x, y }: Point) {
    const { sheet, view, bench, spots } = this.diagram;
    if (x < view.left || y < margin.top) return {};
    const spot = spots.findLast(each => overlap(each.box, around(x, y, 1)));
    return spot && !spot.isBackdrop && this.diagram.tool === "select"
      ? { spot }
      : { spot, hit: sheet.trainAt(view, bench, x, y, chosenTrain(bench)) };
  }

  private press(event: PointerEvent): void {
    if (event.button === 2 || !event.isPrimary) return;
    const { diagram } = this;
    const [start, { tool }] = [pointOf(event), diagram];
    const { hit } = this.under(start);
    this.drag = { start, last: start, hasMoved: false };
    this.canvas.setPointerCapture(event.pointerId);
    if (event.button !== 0 || start.x < diagram.view.left) return;
    if (tool === "blockage" || tool === "speedLimit") this.drag.draftOf = to => draftRestrictions(diagram, tool, start, to);
    else if (hit && (tool === "delay" || hit.train === chosenTrain(diagram.bench)))
      this.drag.draftOf = to => draftDelay(diagram, hit.train, hit.leg, to.x - start.x);
  }

  private move(drag: Drag, event: PointerEvent): void {
    const point = pointOf(event);
    if (!event.isPrimary || !(drag.hasMoved ||= Math.hypot(point.x - drag.start.x, point.y - drag.start.y) > 3)) return;
    const draft = drag.draftOf?.(point);
    if (draft) {
      showTooltip(event, textTip(describeDraft(this.diagram.bench, draft)));
    } else {
      this.diagram.view.pan(point.x - drag.last.x, point.y - drag.last.y);
      this.canvas.style.cursor = "grabbing";
      hideTooltip();
    }
    drag.last = point;
    this.diagram.point(draft && "train" in draft ? draft.train : -1, draft);
  }

  private release(event: PointerEvent): void {
    const { drag, diagram } = this;
    const { bench, view, sheet } = diagram;
    const point = pointOf(event);
    if (!drag || !event.isPrimary) return;
    this.cancel();
    this.canvas.style.cursor = "";
    if (drag.hasMoved && drag.draftOf) {
      applyDraft(bench, drag.draftOf(point));
      diagram.use("select");
    } else if (!drag.hasMoved && point.x < view.left) {
      const distances = sheet.corridor.places.map(place => Math.abs(view.y(place) - point.y));
      diagram.showTracks(sheet.corridor.stations[distances.indexOf(Math.min(...distances))]);
    } else if (!drag.hasMoved) {
      const { spot, hit } = this.under(point);
      if (spot && !hit) spot.press();
      else bench.highlight(hit && focusOnTrain(bench.timetable.trains[hit.train].id));
    }
  }

  private hover(event: PointerEvent): void {
    const { bench, tool, view } = this.diagram;
    const isMarking = tool === "blockage" || tool === "speedLimit";
    const { spot, hit } = isMarking ? {} : this.under(pointOf(event));
    if (hit) showTooltip(event, trainTip(bench, hit.train, hit.leg.event >> 1, (hit.leg.event + 1) >> 1));
    else if (spot) showTooltip(event, textTip(spot.text));
    else hideTooltip();
    const isMovable = hit && (tool === "delay" || hit.train === chosenTrain(bench));
    this.canvas.style.cursor = isMovable
      ? "ew-resize"
      : hit || spot || event.offsetX < view.left
        ? "pointer"
        : isMarking
          ? "crosshair"
          : "";
    if ((hit?.train ?? -1) !== this.diagram.hovered) this.diagram.point(hit?.train ?? -1);
  }

  private key(event: KeyboardEvent): void {
    const steps: Record<string, [number, number]> = { ArrowLeft: [80, 0], ArrowRight: [-80, 0], ArrowUp: [0, 60], ArrowDown: [0, -60] };
    const step = steps[event.key];
    if (!step) return;
    event.preventDefault();
    if (event.shiftKey && step[1]) this.diagram.view.zoomPlaces(step[1] > 0 ? 1.3 : 1 / 1.3);
    else this.diagram.view.pan(...step);
    this.diagram.redraw();
  }
}

function pointOf(event: PointerEvent): Point {
  return { x: event.offsetX, y: event.offsetY };
}
