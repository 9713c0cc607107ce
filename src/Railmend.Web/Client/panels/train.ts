import { editDisturbance } from "../dialogs/disturbance.js";
import { editPin } from "../dialogs/pin.js";
import { duration } from "../model/time.js";
import { trainName } from "../model/wording.js";
import type { Bench } from "../state/bench.js";
import { h, type Child } from "../ui/dom.js";
import { button, iconButton } from "../ui/icons.js";
import { note } from "./parts.js";
import { timesTable } from "./times.js";

/** The chosen train: what can be done to it, why it is late, and its times. */
export function trainCard(bench: Bench, train: number, isOnCorridor: boolean): Child {
  const { id, calls } = bench.timetable.trains[train];
  const delay = bench.drawn.delays[train];
  const causes = bench.review.lateTrains?.find(late => late.train === id)?.causes ?? [];
  const missed = bench.drawn.missed[train];
  const lateness = delay ? `up to ${duration(delay)} late` : "on time";
  const state = !missed.includes(false) ? "cancelled" : missed.includes(true) ? `cancelled in part, ${lateness}` : lateness;
  return [
    h(
      "header",
      {},
      h("h2", {}, trainName(id)),
      iconButton("remove", "Close the train", () => bench.highlight(undefined)),
    ),
    note(`${calls[0].station} → ${calls.at(-1)!.station} · ${state}`),
    !isOnCorridor && note("It does not run on this corridor."),
    h(
      "div",
      { class: "actions" },
      button("Delay", () => editDisturbance(bench, { kind: "delay", train: id }), "delay"),
      button("Failed", () => editDisturbance(bench, { kind: "failure", train: id }), "failure"),
      button("Hold", () => editPin(bench, { kind: "hold", train: id }), "pin"),
      button("Go first", () => editPin(bench, { kind: "order", train: id }), "pin"),
    ),
    causes.length > 0 &&
      h(
        "ol",
        { class: "causes" },
        causes.map(cause => h("li", {}, cause.text)),
      ),
    timesTable(bench, train),
  ];
}
