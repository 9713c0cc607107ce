import { duration } from "../model/time.js";
import type { Review } from "../model/types.js";
import { count, figure, percent, words } from "../model/wording.js";
import type { Bench } from "../state/bench.js";
import { isBusy } from "../state/solving.js";
import { byId, fill, h, type Child } from "../ui/dom.js";
import { icon } from "../ui/icons.js";
import { legend } from "./legend.js";
import { lines } from "./parts.js";

/** The strip that says what the diagram shows and how good it is, and the diagram's legend. */
export function mountStatus(bench: Bench): void {
  bench.on(["work", "live"], render);
  render();

  function render(): void {
    const { drawn, live, review, timetable, source, work } = bench;
    const [state, symbol, text] = verdict(bench);
    const cost = live?.run ? live.job.objective : review.plan.objective;
    const summary = live?.run ? undefined : review.summary;
    const service = live?.run ? undefined : review.service;
    const late = drawn.delays.filter(delay => delay > 0).length;
    byId("verdict").className = state;
    fill(byId("verdict"), symbol, text);
    fill(
      byId("figures"),
      measure(`Cost: ${words(source.scenario.objective ?? "totalDelay").toLowerCase()}`, cost === undefined ? "–" : figure(cost), "cost"),
      service &&
        measure("Cancelled", `${figure(service.cancelledTrains)} wholly, ${figure(service.partlyCancelledTrains)} in part`, "cancelled"),
      measure("Late trains", `${figure(late)} of ${figure(drawn.delays.length)}`),
      measure("Greatest delay", duration(drawn.delays.reduce((most, delay) => Math.max(most, delay), 0))),
      measure("Delay at destinations", duration(timetable.finalDelay(drawn))),
      summary && summary.totalDelay > 0 && measure("Knock-on share", percent(summary.knockOnDelay, summary.totalDelay)),
    );
    fill(byId("legend"), legend(bench));
    byId("progress").style.setProperty(
      "--share",
      `${live && work.pending?.timeLimit ? Math.min(1, live.job.elapsed / work.pending.timeLimit) : 0}`,
    );
  }
}

function verdict(bench: Bench): [state: string, symbol: Child, text: Child] {
  const {
    live,
    shown,
    review: { conflicts },
    work: { pending },
  } = bench;
  if (isBusy(bench)) {
    const headline = live?.job.state === "waiting" ? "Waiting for a solver" : pending?.forPrice ? "Pricing the pin" : "Rescheduling";
    const best = live?.job.objective === undefined ? "no plan yet" : `best so far ${figure(live.job.objective)}`;
    return ["busy", h("span", { class: "spinner" }), lines(headline, live && `${live.job.elapsed.toFixed(0)} s · ${best}`)];
  }
  if (conflicts.length) {
    const detail = shown ? `Plan ${shown.number} does not fit the present situation` : "Forecast if nobody acts";
    return ["conflicting", icon("conflict"), lines(count(conflicts.length, "conflict"), detail)];
  }
  if (!shown) return ["clear", icon("valid"), lines("No conflicts", "Forecast if nobody acts")];
  return ["planned", icon("valid"), lines(`Plan ${shown.number}: no conflicts`, proof(bench.review))];
}

function proof({ plan: { objective, bound = 0, scenario }, planWarning }: Review): string {
  if (planWarning && scenario) return "Made for another situation";
  if (bound === objective) return "Proven optimal";
  return bound > 0 ? `No plan costs less than ${figure(bound)}` : "Not proven optimal";
}

function measure(name: string, value: string, id?: string): HTMLElement {
  return h("div", {}, h("dt", {}, name), h("dd", { id }, value));
}
