import { clock } from "../model/time.js";
import type { HoldPin, OrderPin, TimingPin } from "../model/types.js";
import { shortTime } from "../model/wording.js";
import type { Bench } from "../state/bench.js";
import { pin, remove } from "../state/edits.js";
import { fill, h } from "../ui/dom.js";
import { field, findTrain, offer, openDialog, readTime, readTrain, refuse, row, select, textInput, trainInput } from "./form.js";
import type { Fields } from "./form.js";

/** The form for a pin. If `isOld`, `given` is one of the situation, which the form replaces. */
export function editPin(bench: Bench, given: Partial<TimingPin> = {}, isOld = false): void {
  const old = isOld ? (given as TimingPin) : undefined;
  const kind = select(
    "kind",
    [
      ["order", "One train goes first"],
      ["hold", "Hold a train"],
    ],
    given.kind,
  );
  const holder = h("div", { class: "fields" });
  let fields: Fields<TimingPin>;
  (kind.onchange = () => {
    fields = kind.value === "order" ? orderFields(bench, given as OrderPin) : holdFields(bench, given as HoldPin);
    fill(holder, fields.body);
  })();
  const dialog = openDialog({
    title: isOld ? "Change the pin" : "Pin a decision",
    body: [field("Decision", kind), holder, h("p", { class: "note" }, "Every plan keeps a pin until you remove it.")],
    submit: ["Pin and replan", () => pin(bench, fields.read(), old)],
    other: old && ["Remove", () => remove(bench, old)],
  });
  if (given.kind) [...dialog.querySelectorAll("input")].find(input => !input.value)?.focus();
}

function orderFields({ timetable, run }: Bench, given: Partial<OrderPin>): Fields<TimingPin> {
  const [train, before, section] = [trainInput("train", given.train), trainInput("before", given.before), select("section")];
  const list = (chosen?: string) => {
    const [one, other] = [train, before].map(input => findTrain(timetable, input.value));
    offer(
      section,
      one < 0 || other < 0 || one === other
        ? []
        : timetable.shared(one, other).map(each => {
            const [enters, otherEnters] = [one, other].map(t => run.times[t][2 * timetable.entry(t, each) + 1]);
            return [JSON.stringify(each), `${each.from} – ${each.to} (at present ${enters < otherEnters ? "first" : "second"})`];
          }),
      chosen,
    );
  };
  train.oninput = before.oninput = () => list();
  const isAsRun =
    given.train === undefined ||
    timetable.trains[timetable.indexOf(given.train)].calls.some(
      (call, i, calls) => call.station === given.from && calls[i + 1]?.station === given.to,
    );
  list(JSON.stringify(isAsRun ? { from: given.from, to: given.to } : { from: given.to, to: given.from }));
  return {
    body: [row(field("Train", train), field("Goes before", before)), field("Into the section", section)],
    read: () => ({
      kind: "order",
      train: readTrain(timetable, train),
      before: readTrain(timetable, before),
      ...JSON.parse(section.value || refuse(before, "Name two trains that run over the same section.")),
    }),
  };
}

function holdFields(bench: Bench, given: Partial<HoldPin>): Fields<TimingPin> {
  const { timetable, run } = bench;
  const [train, station] = [trainInput("train", given.train), select("station")];
  const until = textInput("until", given.until && shortTime(given.until), "HH:MM");
  const list = (chosen?: string) => {
    const index = findTrain(timetable, train.value);
    const calls = timetable.trains[index]?.calls ?? [];
    const isFirstDeparture = (id: string, i: number) => calls.findIndex(call => call.station === id && call.departure) === i;
    const departure = (i: number) => `${bench.hasLeft(index, i) ? "left" : "leaves"} ${clock(run.times[index][2 * i + 1])}`;
    offer(
      station,
      calls.flatMap<[string, string]>(({ station: id }, i) =>
        isFirstDeparture(id, i) ? [[id, `${id} (${departure(i)})`]] : [],
      ),
      chosen,
    );
  };
  train.oninput = () => list();
  list(given.station);
  return {
    body: [row(field("Train", train), field("Until", until)), field("At", station)],
    read: () => ({ kind: "hold", train: readTrain(timetable, train), station: station.value, until: readTime(until) }),
  };
}
