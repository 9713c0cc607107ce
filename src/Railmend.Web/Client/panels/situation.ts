import { editDisturbance } from "../dialogs/disturbance.js";
import { checkbox } from "../dialogs/form.js";
import { editPin } from "../dialogs/pin.js";
import { isPin, isServicePin } from "../model/pins.js";
import type { Conflict, Disturbance, Pin } from "../model/types.js";
import { count, describe, figure, minuteOf, withoutHint, words } from "../model/wording.js";
import type { Bench } from "../state/bench.js";
import { allowRecovery, allowSingleLineWorking, findPrice, pin, priceOf, remove, tooLateFor } from "../state/edits.js";
import { focusOnConflict, focusOnItem } from "../state/focus.js";
import { isBusy } from "../state/solving.js";
import { h, type Child } from "../ui/dom.js";
import { button, icon, iconButton } from "../ui/icons.js";
import { complain } from "../ui/notice.js";
import { item, lines, list, note, section } from "./parts.js";

let isAboutOpen: boolean | undefined;

/** What has gone wrong, what has been decided, and what collides. */
export function situationPanel(bench: Bench): Child {
  const { disturbances, pins } = bench.work.situation;
  const { conflicts } = bench.review;
  return [
    about(bench),
    section(
      "Disturbances",
      button("Add", () => editDisturbance(bench), "add", { class: "link", id: "add-disturbance", "data-key": "add" }),
      !disturbances.length && note("None. Add one here, or draw it with the tools above the diagram."),
      list(
        bench,
        "disturbances",
        disturbances.toReversed(),
        each => entry(bench, each, () => editDisturbance(bench, each, true)),
        disturbances.length > 7 ? 5 : 7,
      ),
      singleLineSwitch(bench),
      recoverySwitch(bench),
    ),
    section(
      "Pins",
      button("Add", () => editPin(bench), "add", { class: "link", id: "add-pin", "data-key": "pin" }),
      !pins.length && note("None. Pin a decision and every plan keeps it."),
      list(bench, "pins", pins, (each, index) => pinEntry(bench, each, index)),
    ),
    section(
      "Conflicts",
      undefined,
      !conflicts.length && note("None."),
      list(bench, "conflicts", conflicts, conflict =>
        item(
          bench,
          focusOnConflict(bench, conflict),
          [
            h("time", {}, minuteOf(conflict.time)),
            lines(`${words(conflict.kind)}: ${conflict.trains.join(", ")}`, conflict.place.join(" – ")),
          ],
          undefined,
          () => [h("p", {}, conflict.message), decisions(bench, conflict)],
        ),
      ),
    ),
  ];
}

function about({ source, review, shown, work }: Bench): Child {
  const ofPlan = [...(shown?.warnings ?? []), ...(review.planWarning ? [review.planWarning] : [])];
  const warnings = [...new Set([...source.warnings, ...review.warnings, ...ofPlan])];
  const notes = source.assumptions.length + warnings.length;
  if (!notes && !source.scenario.description) return undefined;
  const details = h(
    "details",
    { id: "about", open: (isAboutOpen ??= notes > 0 && !work.plans.length && !work.undo.length) },
    h(
      "summary",
      { "data-key": "about" },
      source.assumptions.length ? "What was assumed" : "About this timetable",
      notes > 0 && h("small", {}, count(notes, "note")),
    ),
    // An import's description repeats its assumptions.
    !source.assumptions.length && source.scenario.description && note(source.scenario.description),
    h(
      "ul",
      {},
      source.assumptions.map(text => h("li", {}, withoutHint(text))),
      warnings.map(text => h("li", { class: "warning" }, text)),
    ),
  );
  details.ontoggle = () => (isAboutOpen = details.open);
  return details;
}

function singleLineSwitch(bench: Bench): Child {
  if (bench.source.scenario.sections.every(each => each.tracks === 1)) return undefined;
  const input = h("input", { type: "checkbox", id: "single-line", "data-key": "single line", checked: bench.allowsSingleLineWorking });
  input.onchange = () =>
    allowSingleLineWorking(bench, input.checked).catch(fault => {
      input.checked = bench.allowsSingleLineWorking;
      complain(fault);
    });
  return checkbox("Allow single-line working", input);
}

function recoverySwitch(bench: Bench): Child {
  const input = h("input", { type: "checkbox", id: "recovery", "data-key": "recovery", checked: bench.allowsRecovery });
  input.onchange = () =>
    allowRecovery(bench, input.checked).catch(fault => {
      input.checked = bench.allowsRecovery;
      complain(fault);
    });
  return checkbox("Allow cancelling and turning trains", input);
}

function pinEntry(bench: Bench, each: Pin, index: number): Child {
  const edit = isServicePin(each) ? undefined : () => editPin(bench, each, true);
  const lapsed = bench.review.lapsedPins.find(one => one.index === index);
  if (!lapsed) return entry(bench, each, edit, price(bench, each));
  const verdict = h("span", { class: lapsed.wasKept ? "tag" : "tag alarm" }, lapsed.wasKept ? "past" : "cannot be kept");
  return entry(bench, each, edit, verdict, lapsed.message);
}

function entry(bench: Bench, each: Disturbance | Pin, edit: (() => void) | undefined, extra?: Child, remark?: string): Child {
  const [headline, detail] = describe(each);
  const symbol = isPin(each) ? "pin" : each.kind;
  const line = item(
    bench,
    focusOnItem(bench, each),
    [h("span", { class: `symbol ${symbol}` }, icon(symbol)), lines(headline, detail)],
    [
      extra,
      edit && iconButton("edit", `Change: ${headline}`, edit),
      iconButton("remove", `Remove: ${headline}`, () => remove(bench, each).catch(complain)),
    ],
  );
  if (remark) line.append(h("p", { class: "more note" }, remark));
  return line;
}

function price(bench: Bench, each: Pin): Child {
  const cost = priceOf(bench, each);
  if (cost === undefined)
    return button("Cost?", () => findPrice(bench, each), undefined, {
      class: "link",
      disabled: isBusy(bench),
      title: "Solve without this pin",
    });
  const title = "The best plan with this pin, less the best plan without it";
  return h("span", { class: `tag price ${cost ? "moderate" : "good"}`, title }, cost ? `costs ${figure(cost)}` : "costs nothing");
}

function decisions(bench: Bench, { trains, place }: Conflict): Child {
  const [from, to] = place;
  const share =
    trains.length === 2 && to !== undefined && trains.every(id => bench.timetable.entry(bench.timetable.indexOf(id), { from, to }) >= 0);
  return (
    share &&
    !tooLateFor(bench, { kind: "order", train: trains[0], before: trains[1], from, to }) &&
    h(
      "div",
      { class: "actions" },
      trains.map((train, i) =>
        button(`${train} goes first`, () => pin(bench, { kind: "order", train, before: trains[1 - i], from, to }).catch(complain), "pin"),
      ),
    )
  );
}
