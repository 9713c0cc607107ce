// Dialogs and their fields. All work by keyboard: Tab moves, Enter submits and Escape leaves.

import { clock, seconds } from "../model/time.js";
import type { Timetable } from "../model/timetable.js";
import { fill, h, option, type Child } from "../ui/dom.js";
import { button, iconButton } from "../ui/icons.js";
import { messageOf } from "../ui/notice.js";

/** A part of a form, and how to read it. Reading throws if a field is wrong. */
export interface Fields<Value> {
  body: Child;
  read: () => Value;
}

interface Form {
  title: string;
  body: Child;
  /** The main button. If its action throws, the dialog stays open and shows why. */
  submit?: [label: string, act: () => unknown];
  other?: [label: string, act: () => unknown] | false;
  isWide?: boolean;
}

export function openDialog({ title, body, submit, other, isWide }: Form): HTMLDialogElement {
  const fault = h("p", { class: "fault", role: "alert" });
  const form = h(
    "form",
    { novalidate: true },
    h("h2", {}, title),
    h("div", { class: "fields" }, body),
    fault,
    submit &&
      h(
        "footer",
        {},
        other && button(other[0], () => attempt(other[1]), undefined, { class: "aside" }),
        button("Cancel", () => dialog.close()),
        h("button", { class: "primary" }, submit[0]),
      ),
    iconButton("remove", "Close", () => dialog.close()),
  );
  const dialog: HTMLDialogElement = h("dialog", { class: isWide && "wide", "aria-label": title, onclose: () => dialog.remove() }, form);
  form.onsubmit = event => {
    event.preventDefault();
    if (submit) void attempt(submit[1]);
  };
  document.body.append(dialog);
  dialog.showModal();
  return dialog;

  async function attempt(act: () => unknown): Promise<void> {
    if (form.ariaBusy) return;
    form.ariaBusy = "true";
    try {
      await act();
      dialog.close();
    } catch (error) {
      fill(fault, messageOf(error));
    }
    form.ariaBusy = null;
  }
}

export function field(label: string, control: HTMLElement, note?: string): HTMLElement {
  return h("label", { class: "field" }, h("span", {}, label), control, note && h("small", {}, note));
}

export function checkbox(label: string, input: HTMLInputElement): HTMLElement {
  return h("label", { class: "check" }, input, label);
}

export function row(...fields: Child[]): HTMLElement {
  return h("div", { class: "row" }, fields);
}

export function textInput(name: string, value = "", placeholder?: string): HTMLInputElement {
  return h("input", { name, value, placeholder, autocomplete: "off", spellcheck: "false" });
}

export function trainInput(name: string, value = ""): HTMLInputElement {
  const input = textInput(name, value, "Number");
  input.setAttribute("list", "train-ids");
  return input;
}

export function select(name: string, choices: [value: string, label: string][] = [], chosen?: string): HTMLSelectElement {
  return offer(h("select", { name }), choices, chosen);
}

/** Replaces the choices, and keeps the chosen one if it is still among them. */
export function offer(list: HTMLSelectElement, choices: [string, string][], chosen = list.value): HTMLSelectElement {
  fill(
    list,
    choices.map(choice => option(...choice)),
  );
  if (choices.some(([value]) => value === chosen)) list.value = chosen;
  return list;
}

/** The index of the train that is typed, whatever its case if that leaves no doubt, or -1. */
export function findTrain(timetable: Timetable, text: string): number {
  const plain = (name: string) => name.normalize("NFKC").trim().toLowerCase();
  const alike = timetable.indexOf(text) >= 0 ? [text] : timetable.trains.map(train => train.id).filter(id => plain(id) === plain(text));
  return alike.length === 1 ? timetable.indexOf(alike[0]) : -1;
}

export function readTrain(timetable: Timetable, input: HTMLInputElement): string {
  const message = input.value.trim() ? `There is no train '${input.value}'. Pick one from the list.` : "Give the train's number.";
  return timetable.trains[findTrain(timetable, input.value)]?.id ?? refuse(input, message);
}

export function readTime(input: HTMLInputElement): string {
  const time = seconds(input.value);
  return isNaN(time) ? refuse(input, `'${input.value}' is not a time. Write it like 14:05; past midnight, count on: 24:15.`) : clock(time);
}

export function readNumber(input: HTMLInputElement, what: string): number {
  const text = input.value.normalize("NFKC").trim();
  // A comma before three digits could be either a decimal mark or a thousands mark.
  return /^\d+(\.\d+|,\d\d?)?$/.test(text) ? +text.replace(",", ".") : refuse(input, `Give ${what} as a number, such as 12 or 7.5.`);
}

export function refuse(control: HTMLElement, message: string): never {
  control.focus();
  throw new Error(message);
}
