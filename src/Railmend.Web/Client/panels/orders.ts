import { editPin } from "../dialogs/pin.js";
import { clock, seconds } from "../model/time.js";
import type { Order, OrderPin } from "../model/types.js";
import { minuteOf, trainName } from "../model/wording.js";
import type { Bench } from "../state/bench.js";
import { pin, tooLateFor } from "../state/edits.js";
import { h, type Child } from "../ui/dom.js";
import { button } from "../ui/icons.js";
import { complain } from "../ui/notice.js";
import { item, lines, list, note, section } from "./parts.js";

// These orders follow from a disturbance, so there is no decision to overrule.
const unavoidable: Record<string, string | undefined> = { caught: "is caught", failed: "has failed" };
// No hold or change of order overrules these.
const ofService: Record<string, string | undefined> = {
  cancel: "is cancelled",
  turn: "turns short",
  skip: "skips a stop",
  divert: "is diverted",
};

/** What the dispatcher must order, each with the ways to overrule it. */
export function ordersPanel(bench: Bench): Child {
  const { orders } = bench.review;
  return section(
    "Orders",
    undefined,
    !orders && note("Reschedule to get the orders that make trains run without conflict."),
    orders?.length === 0 && note("None are needed. Trains run as early as they can, in their planned order."),
    list(bench, "orders", orders ?? [], (order, i) =>
      item(
        bench,
        { key: `order ${i}`, trains: [order.train, ...order.otherTrains], time: seconds(order.time), place: placeOf(bench, order) },
        [h("time", {}, minuteOf(order.time)), lines(headline(order), order.text)],
        undefined,
        () => overrule(bench, order),
      ),
    ),
  );
}

function headline({ kind, train, station }: Order): string {
  return `${trainName(train)} ${unavoidable[kind] ?? ofService[kind] ?? `at ${station}`}`;
}

// A train that is caught or has failed may stand beyond the station that its order names.
function placeOf({ timetable }: Bench, { kind, train, station }: Order): string[] {
  const index = timetable.indexOf(train);
  const next = timetable.trains[index].calls[timetable.firstCall(index, station) + 1];
  return unavoidable[kind] && next ? [station, next.station] : [station];
}

function overrule(bench: Bench, order: Order): Child {
  if (ofService[order.kind]) return undefined;
  const { timetable, run } = bench;
  const train = timetable.indexOf(order.train);
  const { calls } = timetable.trains[train];
  // An order's time is rounded, and a train may call at a station twice.
  const offBy = (i: number) => Math.abs(run.times[train][2 * i + 1] - seconds(order.time));
  const [call] = [...calls.keys()].filter(i => calls[i].station === order.station).sort((a, b) => offBy(a) - offBy(b));
  if (call === undefined || call + 1 === calls.length || bench.hasLeft(train, call) || unavoidable[order.kind]) return undefined;

  const [section, leaves] = [{ from: order.station, to: calls[call + 1].station }, run.times[train][2 * call + 1]];
  const ahead = order.otherTrains.filter(id => {
    const entry = timetable.entry(timetable.indexOf(id), section);
    return entry >= 0 && run.times[timetable.indexOf(id)][2 * entry + 1] < leaves;
  });
  const reversals = ahead.map<OrderPin>(before => ({ kind: "order", train: order.train, before, ...section }));
  return h(
    "div",
    { class: "actions" },
    reversals
      .filter(each => !tooLateFor(bench, each))
      .map(each => button(`Send ${each.train} before ${each.before}`, () => pin(bench, each).catch(complain), "pin", { class: "reverse" })),
    button("Hold until…", () => editPin(bench, { kind: "hold", train: order.train, station: order.station, until: clock(leaves) }), "pin"),
  );
}
