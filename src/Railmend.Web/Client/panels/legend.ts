import { bands } from "../model/timetable.js";
import type { Bench } from "../state/bench.js";
import { h, type Child } from "../ui/dom.js";

/** The key to the diagram. Marks that are not in use are left out. */
export function legend({ comparedRun, work, source, review, live, drawn }: Bench): Child {
  const { sections, stations } = source.scenario;
  const has = (kind: string) => work.situation.disturbances.some(each => each.kind === kind);
  const amended = drawn.calls.filter((_, train) => drawn.isAmended[train]).flat();
  return [
    bands.map(({ name, colour }) => key(colour, name)),
    comparedRun ? key("other dashed", `Plan ${work.compared}`) : key("quiet dashed", "Timetable"),
    drawn.missed.some(missed => missed.includes(true)) && key("alarm dotted", "Cancelled"),
    amended.some(call => call.stockFrom) && key("good", "Unit turns"),
    amended.some(call => call.skipped) && key("alarm sign", "Skipped stop", "○"),
    amended.some(call => call.via) && key("single-line dashed", "Diverted"),
    sections.some(section => section.tracks === 1) && key("shade", "Single track"),
    review.conflicts.length > 0 && !live?.run && key("alarm dot", "Conflict"),
    has("platformClosure") && key("alarm area dashed", "Closed platform"),
    has("failure") && key("alarm sign", "Failed train", "✕"),
    review.singleLinePeriods.length > 0 && !live?.run && key("single-line area", "Single-line working"),
    drawn.lines.some(lines => lines.includes("opposite")) && key("hollow", "Opposite track"),
    drawn.lines.some(lines => lines.includes("relief")) && key("good wide", "Relief track"),
    stations.some(station => station.crossover) && key("sign", "Crossover", "×"),
    stations.some(station => station.yard) && key("sign", "Yard", "■"),
  ];
}

function key(style: string, name: string, sign?: string): HTMLElement {
  return h("span", {}, h("i", { class: style }, sign), name);
}
