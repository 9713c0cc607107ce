import { clock, signed } from "../model/time.js";
import { bandOf, type Run } from "../model/timetable.js";
import type { Bench } from "../state/bench.js";
import { h } from "../ui/dom.js";

/** A train's planned and new times at a range of its calls. */
export function timesTable(bench: Bench, train: number, firstCall = 0, lastCall = Infinity): HTMLElement {
  const { timetable, drawn, comparedRun, work } = bench;
  const [planned, times] = [timetable.planned[train], drawn.times[train]];
  const headings = [
    "",
    "",
    "Planned",
    comparedRun && `Plan ${work.compared}`,
    work.shown === null && !bench.live?.run ? "Forecast" : "New",
    "",
  ];
  const rows = timetable.trains[train].calls.flatMap((call, i) => {
    const [arrival, departure] = [2 * i, 2 * i + 1];
    const isOneTime =
      drawn.missed[train][arrival] === drawn.missed[train][departure] &&
      [planned, times, comparedRun?.times[train] ?? times].every(each => each[arrival] === each[departure]);
    const events: [string, number][] = !call.arrival
      ? [["dep", departure]]
      : !call.departure
        ? [["arr", arrival]]
        : isOneTime
          ? [[(call.stop ?? "none") === "none" ? "pass" : "stop", departure]]
          : [
              ["arr", arrival],
              ["dep", departure],
            ];
    return i < firstCall || i > lastCall
      ? []
      : events.map(([name, event], k) =>
          h(
            "tr",
            { class: k === 0 && "first" },
            h("th", { scope: "row" }, k === 0 && call.station),
            h("td", { class: "muted" }, drawn.calls[train][i].skipped ? "skip" : name),
            h("td", { class: "muted" }, clock(planned[event])),
            comparedRun && h("td", { class: "other" }, timeIn(comparedRun, train, event)),
            h("td", { class: drawn.missed[train][event] && "alarm" }, timeIn(drawn, train, event)),
            h("td", { class: bandOf(times[event] - planned[event]).colour }, signed(times[event] - planned[event])),
          ),
        );
  });
  return h(
    "table",
    { class: "times calls" },
    h(
      "tr",
      {},
      headings.map(text => text !== undefined && h("th", { scope: "col" }, text)),
    ),
    rows,
  );
}

function timeIn({ missed, times }: Run, train: number, event: number): string {
  return missed[train][event] ? "cancelled" : clock(times[train][event]);
}
