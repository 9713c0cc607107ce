import type { Delay, Disturbance, Failure, Restriction } from "../model/types.js";
import type { Bench } from "../state/bench.js";
import { disturb, remove } from "../state/edits.js";
import { fill, h } from "../ui/dom.js";
import { field, openDialog, select, type Fields } from "./form.js";
import { platformFields, stationFields, stretchFields } from "./restriction-fields.js";
import { delayFields, failureFields } from "./train-fields.js";

type Given = Partial<Disturbance>;

const kinds: [string, string][] = [
  ["delay", "Late train"],
  ["failure", "Failed train"],
  ["stretch", "Closed line"],
  ["station", "Closed station"],
  ["platformClosure", "Closed platform"],
  ["speedLimit", "Speed limit"],
];

/**
 * The form for a disturbance.
 * @param isOld Whether `given` is one of the situation, which the form then replaces.
 * @param further Sections that get the same speed limit.
 */
export function editDisturbance(bench: Bench, given: Given = {}, isOld = false, further: Restriction[] = []): void {
  const old = isOld ? (given as Disturbance) : undefined;
  const first = formOf(given);
  const kind = select("kind", kinds, first);
  const holder = h("div", { class: "fields" });
  let fields: Fields<Disturbance>;
  (kind.onchange = () => {
    fields = fieldsOf(bench, kind.value, kind.value === first ? given : {});
    fill(holder, fields.body);
  })();

  const also = further.length > 0 && h("p", { class: "note" }, `The same limit applies as far as ${further.at(-1)!.to}.`);
  const dialog = openDialog({
    title: isOld ? "Change the disturbance" : "Add a disturbance",
    body: [field("What happened", kind), holder, also],
    submit: [
      isOld ? "Save" : "Add",
      () => {
        const read = fields.read();
        return disturb(
          bench,
          [read, ...(read.kind === "speedLimit" ? further.map(({ from, to }) => alongside(read, from!, to!)) : [])],
          old,
        );
      },
    ],
    other: old && ["Remove", () => remove(bench, old)],
  });
  if (given.kind) [...dialog.querySelectorAll("input")].find(input => !input.value)?.focus();

  function alongside(limit: Restriction, from: string, to: string): Restriction {
    return limit.from === (given as Restriction).to ? { ...limit, from: to, to: from } : { ...limit, from, to };
  }
}

function formOf(given: Given): string {
  if (given.kind === "blockage") return given.station === undefined ? "stretch" : "station";
  return given.kind ?? "delay";
}

function fieldsOf(bench: Bench, form: string, given: Given): Fields<Disturbance> {
  switch (form) {
    case "delay":
      return delayFields(bench, given as Delay);
    case "failure":
      return failureFields(bench, given as Failure);
    case "station":
      return stationFields(bench, given as Restriction);
    case "platformClosure":
      return platformFields(bench, given as Restriction);
    default:
      return stretchFields(bench, form === "stretch" ? "blockage" : "speedLimit", given as Restriction);
  }
}
