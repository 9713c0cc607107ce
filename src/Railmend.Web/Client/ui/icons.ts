import { h, svg, type Attributes } from "./dom.js";

const paths = {
  select: "M4 2.5l8.5 5.5-4 1-1.7 4z",
  delay: "M8 2a6 6 0 100 12A6 6 0 008 2zM8 4.8V8l2.3 1.5",
  blockage: "M8 2a6 6 0 100 12A6 6 0 008 2zM5 8h6",
  platformClosure: "M2 12.5h12M2 9.5h12M6 2.5l4 4M10 2.5l-4 4",
  failure: "M9 2L4 9h4l-1 5 5-7H8z",
  speedLimit: "M2.8 12.5a6 6 0 1110.4 0M8 9.5l2.7-3.3",
  pin: "M6 2h4l-.5 4.5L12 9.5H4l2.5-3zM8 9.5V14",
  undo: "M5.5 3L2.5 6l3 3M2.5 6H10a3.5 3.5 0 010 7H7",
  redo: "M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 000 7h3",
  edit: "M3 13l.6-3L11 2.6 13.4 5 6 12.4z",
  remove: "M4 4l8 8M12 4l-8 8",
  add: "M8 3v10M3 8h10",
  less: "M3 8h10",
  fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  open: "M2 3.5h4l1.5 2H14v7H2z",
  download: "M8 2.5v8M4.5 7L8 10.5 11.5 7M3 13.5h10",
  theme: "M13 9.5A5.5 5.5 0 116.5 3 4.5 4.5 0 0013 9.5z",
  settings: "M2.5 5h11M2.5 11h11M6 3v4M10.5 9v4",
  corridor: "M4 2v12M4 10c0-3 8-1.5 8-5V2",
  tracks: "M2 4h7M6 8h8M2 12h5",
  play: "M4.5 2.8v10.4L13 8z",
  stop: "M4 4h8v8H4z",
  valid: "M3 8.5l3.3 3.3L13 4.5",
  conflict: "M8 2.2L14.3 13.3H1.7zM8 6.5v3.2M8 11.4v.2",
};

export type Icon = keyof typeof paths;

export function icon(name: Icon): SVGElement {
  return svg("svg", { class: "icon", viewBox: "0 0 16 16", "aria-hidden": true }, svg("path", { d: paths[name] }));
}

/** A button that shows only an icon. */
export function iconButton(name: Icon, label: string, onclick: () => unknown, more: Attributes = {}): HTMLButtonElement {
  return h(
    "button",
    { type: "button", class: "plain", title: label, "aria-label": label, "data-key": label, onclick, ...more },
    icon(name),
  );
}

export function button(label: string, onclick: () => unknown, name?: Icon, more: Attributes = {}): HTMLButtonElement {
  return h("button", { type: "button", "data-key": label, onclick, ...more }, name && icon(name), h("span", {}, label));
}
