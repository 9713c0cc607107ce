import { duration, signed } from "../model/time.js";
import { differs, type Run } from "../model/timetable.js";
import { count, figure } from "../model/wording.js";
import type { Bench } from "../state/bench.js";
import { same, type Attempt } from "../state/work.js";
import { h, type Child } from "../ui/dom.js";
import { button } from "../ui/icons.js";
import { complain } from "../ui/notice.js";
import { front } from "./front.js";
import { item, lines, list, note, section } from "./parts.js";
import { methodTables } from "./tables.js";

/** Every plan so far, two of them side by side, and what the shown one's method reports. */
export function plansPanel(bench: Bench): Child {
  const { work, shown } = bench;
  const solved = bench.plan(shown?.parent) ?? shown;
  return [
    bench.comparedRun && comparison(bench, bench.plan(work.compared)!, bench.comparedRun),
    solved && solved.alternatives.length > 0 && front(bench, solved),
    section(
      "Plans",
      undefined,
      list(bench, "plans", [...work.plans.toReversed(), undefined], plan => planLine(bench, plan)),
      work.plans.length < 2 &&
        note("Reschedule again, with another method or a pin, to compare two plans. You can also drop a plan file here."),
    ),
    solved && methodTables(solved),
  ];
}

function planLine(bench: Bench, plan: Attempt | undefined): Child {
  const { work } = bench;
  const number = plan?.number ?? null;
  const [isShown, isCompared] = [work.shown === number, work.compared === number];
  const pins = plan?.situation?.pins.length ?? 0;
  const isOwn = !!plan && same(plan.situation, work.situation);
  const isOptimal = isOwn && (isShown ? (bench.review.plan.bound ?? 0) : plan.bound) === plan.cost;
  const onclick = () => bench.show(number).catch(complain);
  return h(
    "li",
    { class: isShown && "chosen" },
    h(
      "div",
      { class: "line" },
      h(
        "button",
        { type: "button", class: "pick", "data-key": `plan ${number}`, "aria-pressed": isShown, onclick },
        !plan
          ? lines("Forecast", "Each train as if it were alone")
          : lines(
              [`Plan ${number} · cost ${figure(plan.cost)}`, isOptimal && h("span", { class: "tag good" }, "optimal")],
              [
                plan.origin,
                pins > 0 && `, ${count(pins, "pin")}`,
                !isOwn && h("span", { class: "tag" }, "other situation"),
              ],
            ),
      ),
      plan &&
        !isShown &&
        button("Compare", () => bench.compare(isCompared ? null : number), undefined, {
          class: "link",
          "data-key": `compare ${number}`,
          "aria-pressed": isCompared,
        }),
    ),
  );
}

function comparison(bench: Bench, other: Attempt, otherRun: Run): Child {
  const { run, timetable, shown, review } = bench;
  const measures: [string, (run: Run) => number, (value: number) => string][] = [
    ["Cost", each => (each === run ? review.plan.objective : other.cost), figure],
    ["Late trains", each => each.delays.filter(delay => delay > 0).length, figure],
    ["Greatest delay", each => each.delays.reduce((most, delay) => Math.max(most, delay), 0), duration],
    ["Delay at destinations", each => timetable.finalDelay(each), duration],
  ];
  const gain = (train: number) => run.times[train].at(-2)! - otherRun.times[train].at(-2)!;
  const changed = [...run.times.keys()]
    .filter(t => differs(run.times[t], otherRun.times[t]))
    .sort((a, b) => Math.abs(gain(b)) - Math.abs(gain(a)));
  return section(
    "Comparison",
    button("End", () => bench.compare(null), undefined, { class: "link" }),
    h(
      "table",
      { class: "times", id: "comparison" },
      h(
        "tr",
        {},
        h("th"),
        h("th", { scope: "col" }, shown ? `Plan ${shown.number}` : "Forecast"),
        h("th", { scope: "col", class: "other" }, `Plan ${other.number}`),
      ),
      measures.map(([name, measure, show]) => {
        const values = [measure(run), measure(otherRun)];
        return h(
          "tr",
          { class: "first" },
          h("th", { scope: "row" }, name),
          values.map((value, i) => h("td", { class: value < values[1 - i] && "better" }, show(value))),
        );
      }),
    ),
    note(
      changed.length
        ? `${count(changed.length, "train")} with other times. Arrival against plan ${other.number}:`
        : "The times are the same.",
    ),
    list(
      bench,
      "changed",
      changed,
      train => {
        const { id } = timetable.trains[train];
        const text = gain(train) ? `${signed(gain(train))}${Math.abs(gain(train)) < 60 ? "" : " min"}` : "the same";
        return item(
          bench,
          { key: `changed ${train}`, trains: [id] },
          h("span", { class: "pair" }, h("span", {}, id), h("span", { class: gain(train) < 0 && "better" }, text)),
        );
      },
      6,
    ),
  );
}
