// Files in and out.

import { post, send } from "../api.js";
import type { Opened, Review } from "../model/types.js";
import type { Bench } from "./bench.js";
import { save } from "./storage.js";

/** Begins new work on an opened file, and goes to it. */
export async function begin(source: string, id: string = crypto.getRandomValues(new Uint32Array(2)).join("-")): Promise<void> {
  const { name, scenario }: Opened = JSON.parse(source);
  const situation = { disturbances: scenario.disturbances ?? [], pins: scenario.pins ?? [] };
  const work = {
    id,
    source,
    situation,
    plans: [],
    shown: null,
    compared: null,
    undo: [],
    redo: [],
    through: [],
    station: null,
    pending: null,
  };
  await save(work, scenario.name?.trim() || name);
  visit(id);
}

/** Each piece of work has an address, and the page is loaded afresh for it. */
export function visit(id: string): void {
  location.assign(`?work=${encodeURIComponent(id)}`);
}

/** Reads a timetable, with its realtime feed if there are two files, and gives the JSON of an `Opened`. */
export async function importFiles(files: File[], options = new URLSearchParams()): Promise<string> {
  const feed = files.length > 1 ? files.find(file => /\.(pb|bin|proto|gtfsrt)$/i.test(file.name)) : undefined;
  const [timetable, ...others] = files.filter(file => file !== feed);
  if (others.length)
    throw new Error("Open one timetable at a time. Only a GTFS archive takes a second file: its realtime feed, named *.pb.");
  const form = new FormData();
  form.append("file", timetable);
  if (feed) form.append("realtime", feed);
  return (await send(`api/import?${options}`, "POST", form)).text();
}

/** Adds a file to the plans if it is a plan, and says whether it was. */
export async function addIfPlan(bench: Bench, file: File): Promise<boolean> {
  // Only a plan has a number for its objective. Without its zero bytes, UTF-16 reads well enough to tell.
  if (!/\.json$/i.test(file.name) || !/"objective"\s*:\s*\d/.test((await file.text()).replaceAll("\0", ""))) return false;
  const form = new FormData();
  form.append("scenario", bench.scenarioJson());
  form.append("plan", file);
  const review: Review = await (await send("workbench/review", "POST", form)).json();
  // A plan that was made for some other situation must not count when pins are priced.
  const situation = review.conflicts.length || review.planWarning ? null : bench.work.situation;
  await bench.keep({ json: JSON.stringify(review.plan), origin: file.name, situation });
  return true;
}

export async function download(bench: Bench, what: "scenario" | "plan" | "workbook" | "report"): Promise<void> {
  const stem = bench.source.name.replace(/\.[^.]*$/, "");
  const files = { scenario: bench.scenarioJson(), plan: bench.valid?.json };
  if (what === "plan") return offer(new Blob([files.plan!]), `${stem}.plan.json`);
  if (what === "scenario")
    return offer(await (await post("workbench/scenario", { scenario: files.scenario })).blob(), `${stem}.scenario.json`);
  if (what === "workbook") return offer(await (await post("workbench/workbook", files)).blob(), `${stem}.plan.xlsx`);
  const query = new URLSearchParams(bench.work.through.map(station => ["corridor", station]));
  offer(await (await post(`api/report?${query}`, files)).blob(), `${stem}.report.html`);
}

function offer(content: Blob, name: string): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
