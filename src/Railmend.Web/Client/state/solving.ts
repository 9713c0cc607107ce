import { get, getText, post, progressOf, Refused, send } from "../api.js";
import type { Chart, Job, Plan, Situation } from "../model/types.js";
import { complain, dismiss } from "../ui/notice.js";
import type { Bench } from "./bench.js";
import { preference } from "./storage.js";
import { same, type Pending, type Settings } from "./work.js";

export const settings = preference<Settings>("settings", { method: "auto", timeLimit: "", parameters: {} });

interface Errand {
  /** A plan to replan from. */
  start?: string;
  /** Solves this situation instead, only to learn its cost. */
  priced?: Situation;
  settings?: Settings;
}

/** A search from its request to the keeping of its plan. */
interface Search {
  ended: Promise<void>;
  isStopped: boolean;
}

const running = new WeakMap<Bench, Search>();

/** Starts a search in place of any that runs, and resolves when it has ended. */
export function reschedule(bench: Bench, errand: Errand = {}): Promise<void> {
  const before = stop(bench);
  return track(bench, async search => {
    await before;
    dismiss();
    const { method, timeLimit, parameters } = errand.settings ?? settings.value;
    const query = new URLSearchParams([["method", method], ...Object.entries(parameters).map(([name, value]) => [`param.${name}`, value])]);
    if (timeLimit) query.set("timeLimit", timeLimit);
    // The earlier plan is only a first guess. No train has run by it.
    if (errand.start) query.set("followed", "false");
    const situation = errand.priced ?? bench.work.situation;
    const job: Job = await (await post(`api/jobs?${query}`, { scenario: bench.scenarioJson(situation), start: errand.start })).json();
    const pending = { id: job.id, method, timeLimit: +timeLimit, situation, forPrice: !!errand.priced };
    bench.live = { job };
    await bench.inTurn(() => (bench.work.pending = pending));
    // Stop may have been pressed before there was a job to stop.
    if (search.isStopped) await send(`api/jobs/${job.id}/stop`, "POST");
    await follow(bench, pending);
  });
}

/** Follows the search that was running when the page was left. */
export function resume(bench: Bench): void {
  const { pending } = bench.work;
  if (pending) void track(bench, () => follow(bench, pending));
}

/** Ends the search, and resolves when its best plan has been kept. */
export async function stop(bench: Bench): Promise<void> {
  const search = running.get(bench);
  if (search) search.isStopped = true;
  if (bench.work.pending) await send(`api/jobs/${bench.work.pending.id}/stop`, "POST").catch(() => undefined);
  await search?.ended;
}

export function isBusy(bench: Bench): boolean {
  return running.has(bench);
}

function track(bench: Bench, work: (search: Search) => Promise<void>): Promise<void> {
  const search: Search = { ended: Promise.resolve(), isStopped: false };
  search.ended = work(search)
    .catch(complain)
    .then(() => {
      if (running.get(bench) === search) running.delete(bench);
      bench.announce("work");
    });
  running.set(bench, search);
  bench.announce("live");
  return search.ended;
}

async function follow(bench: Bench, pending: Pending): Promise<void> {
  const path = `api/jobs/${pending.id}`;
  const isCurrent = () => !pending.forPrice && same(pending.situation, bench.work.situation);
  try {
    let revision = 0;
    for await (const job of progressOf(pending.id)) {
      const live = (bench.live = { job, run: isCurrent() ? bench.live?.run : undefined });
      // A search for a situation that has since changed is of no more use.
      if (!isCurrent() && !pending.forPrice) await send(`${path}/stop`, "POST");
      if (job.revision > revision && isCurrent()) live.run = bench.timetable.runOf((await get<Plan>(`${path}/plan`)).trains);
      revision = job.revision;
      bench.announce("live");
    }
    await collect(bench, pending, isCurrent);
  } catch (fault) {
    // Leaving the page breaks the stream too, and then the job must stay remembered.
    if (!(fault instanceof Refused) || fault.status === 0) {
      bench.live = undefined;
      throw new Error("The connection to the server broke during the search. Reload the page to take it up again.");
    }
    complain(fault);
  }
  await bench.inTurn(() => ([bench.live, bench.work.pending] = [undefined, null]));
  await send(path, "DELETE").catch(() => undefined);
}

async function collect(bench: Bench, { id, method, situation, forPrice }: Pending, isCurrent: () => boolean): Promise<void> {
  const job = await get<Job>(`api/jobs/${id}`);
  if (job.state === "failed") {
    if (job.collidingTrains?.length) bench.highlight({ key: "impasse", trains: job.collidingTrains });
    throw new Refused(422, job.message!);
  }

  const { charts } = await get<{ charts: Chart[] }>(`workbench/jobs/${id}/charts`);
  const alternatives: string[] = [];
  while (alternatives.length < job.alternatives!)
    alternatives.push(await getText(`api/jobs/${id}/plan?alternative=${alternatives.length}`));
  await bench.keep(
    {
      json: await getText(`api/jobs/${id}/plan`),
      origin: `${method}, ${job.state === "stopped" ? "stopped after " : ""}${job.elapsed.toFixed(1)} s${forPrice ? ", to price a pin" : ""}`,
      situation,
      warnings: job.warnings!,
      tables: job.tables!.map(table => ({ ...table, ...charts.find(chart => chart.name === table.name) })),
      alternatives,
    },
    isCurrent,
  );
}
