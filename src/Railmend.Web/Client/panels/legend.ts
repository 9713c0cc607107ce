import { bands } from "../model/timetable.js";
import type { Bench } from "../state/bench.js";
import { h, type Child } from "../ui/dom.js";

/** The key to the diagram. Marks that are not in use are left out. */
export function legend({ comparedRun, work, source, review, live, drawn }: Bench): Child {
  const { sections, stations } = source.scenario;
  const has = (kind: string) => work.situation.disturbances.some(each => each.kind === kind);
  return [
    bands.map(({ name, colour }) => key(colour, name)),
    comparedRun ? key("other dashed", `Plan ${work.compared}`) : key("quiet dashed", "Timetable"),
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
