import { post } from "../api.js";
import { Timetable, type Run } from "../model/timetable.js";
import type { Corridor, Halt, Job, Opened, Plan, Restriction, Review, Situation } from "../model/types.js";
import { complain, messageOf } from "../ui/notice.js";
import { save } from "./storage.js";
import type { Attempt, Step, Work } from "./work.js";

/** What has changed: the work, only the running job, or only the highlight. */
export type Topic = "work" | "live" | "focus";

/** The highlighted trains, and the spot that they were chosen for. */
export interface Focus {
  key: string;
  trains: string[];
  time?: number;
  place?: string[];
}

const keptPlans = 40;
const keptSteps = 100;
const defaultService = { cancelledDelay: 900 };

/** One piece of work and all that follows from it. A change takes effect only once the server has accepted it. */
export class Bench {
  readonly source: Opened;
  readonly timetable: Timetable;
  corridor!: Corridor;
  review!: Review;
  /** The shown plan, or the forecast. */
  run!: Run;
  comparedRun: Run | undefined;
  live: { job: Job; run?: Run } | undefined;
  focus: Focus | undefined;

  private halts = new Map<string, Halt>();
  private stretches = new Map<Restriction, string[]>();
  private listeners: [Topic[], () => void][] = [];
  private queue: Promise<unknown> = Promise.resolve();

  private constructor(readonly work: Work) {
    this.source = JSON.parse(work.source);
    this.timetable = new Timetable(this.source.scenario);
  }

  static async of(work: Work): Promise<Bench> {
    const bench = new Bench(work);
    await Promise.all([bench.adopt(work.situation, work.shown), bench.findCorridor(work.through)]);
    bench.comparedRun = bench.runOf(bench.plan(work.compared));
    return bench;
  }

  get title(): string {
    return this.source.scenario.name?.trim() || this.source.name;
  }

  get shown(): Attempt | undefined {
    return this.plan(this.work.shown);
  }

  /** The shown plan, if it keeps every rule of the scenario as that now stands. */
  get valid(): Attempt | undefined {
    return this.review.conflicts.length ? undefined : this.shown;
  }

  /** What the diagram draws: the best plan of a running search, or else the shown one. */
  get drawn(): Run {
    return this.live?.run ?? this.run;
  }

  plan(number: number | null | undefined): Attempt | undefined {
    return this.work.plans.find(plan => plan.number === number);
  }

  get allowsSingleLineWorking(): boolean {
    return this.work.situation.singleLineWorking ?? !!this.source.scenario.rules?.singleLineWorking;
  }

  get allowsRecovery(): boolean {
    return this.work.situation.recovery ?? !!this.source.scenario.service;
  }

  /** Whether a train's departure from a call has already happened. */
  hasLeft(train: number, call: number): boolean {
    return call >= 0 && 2 * call + 1 < this.review.firstOpenEvents[train];
  }

  /** Where a train stands on the run that begins at an event. It is known only if the run has the times of the shown plan. */
  haltOf(train: number, event: number, times: Int32Array): Halt | undefined {
    const halt = this.halts.size ? this.halts.get(`${train} ${event}`) : undefined;
    const shown = this.run.times[train];
    return halt && times[event] === shown[event] && times[event + 1] === shown[event + 1] ? halt : undefined;
  }

  /** The stations along a blockage of the line or a speed limit. */
  stretchOf(item: Restriction): string[] {
    return this.stretches.get(item) ?? [item.from!, item.to!];
  }

  scenarioJson({ disturbances, pins, singleLineWorking, recovery } = this.work.situation): string {
    const { scenario } = this.source;
    const rules = singleLineWorking === undefined ? scenario.rules : { ...scenario.rules, singleLineWorking };
    const service = recovery === undefined ? scenario.service : recovery ? defaultService : undefined;
    return JSON.stringify({ ...scenario, rules, service, disturbances, pins });
  }

  on(topics: Topic[], listener: () => void): void {
    this.listeners.push([topics, listener]);
  }

  announce(topic: Topic): void {
    for (const [topics, listener] of this.listeners) if (topics.includes(topic)) listener();
  }

  highlight(focus: Focus | undefined): void {
    this.focus = focus;
    this.announce("focus");
  }

  /** Changes the situation, in a step that can be undone. */
  change(label: string, edit: (situation: Situation) => Situation): Promise<void> {
    return this.inTurn(async () => {
      const step = this.step(label);
      await this.adopt(edit(this.work.situation), null);
      this.work.undo = [...this.work.undo, step].slice(-keptSteps);
      this.work.redo = [];
    });
  }

  retrace(way: "undo" | "redo"): Promise<void> {
    return this.inTurn(async () => {
      const step = this.work[way].at(-1);
      if (!step) return;
      const back = this.step(step.label);
      await this.adopt(step.situation, step.shown);
      this.work[way].pop();
      this.work[way === "undo" ? "redo" : "undo"].push(back);
    });
  }

  show(number: number | null): Promise<void> {
    return this.inTurn(() => this.adopt(this.work.situation, number));
  }

  compare(number: number | null): Promise<void> {
    return this.inTurn(() => {
      this.work.compared = number;
      this.comparedRun = this.runOf(this.plan(number));
    });
  }

  /** Keeps a plan. It is shown if `shows` says so when its turn comes. */
  keep(made: Pick<Attempt, "json" | "origin" | "situation"> & Partial<Attempt>, shows = () => true): Promise<void> {
    return this.inTurn(async () => {
      const { work } = this;
      const plan: Plan = JSON.parse(made.json);
      const number = (work.plans.at(-1)?.number ?? 0) + 1;
      const oldest = work.plans.find(each => ![work.shown, work.compared, made.parent].includes(each.number));
      if (work.plans.length >= keptPlans) work.plans = work.plans.filter(each => each !== oldest);
      work.plans.push({ warnings: [], tables: [], alternatives: [], ...made, number, cost: plan.objective, bound: plan.bound ?? 0 });
      if (shows()) await this.adopt(work.situation, number);
    });
  }

  chooseCorridor(through: string[]): Promise<void> {
    return this.inTurn(() => this.findCorridor(through));
  }

  /** Runs a change of the work after those before it, saves it, and only then lets it be seen. */
  inTurn(change: () => unknown): Promise<void> {
    const turn = this.queue.then(change).then(async () => {
      await save(this.work, this.title).catch(fault => complain(`This browser cannot keep your work, so download it. ${messageOf(fault)}`));
      this.announce("work");
    });
    this.queue = turn.catch(() => undefined);
    return turn;
  }

  private step(label: string): Step {
    return { label, situation: this.work.situation, shown: this.work.shown };
  }

  private runOf(attempt: Attempt | undefined): Run | undefined {
    return attempt && this.timetable.runOf(JSON.parse(attempt.json).trains);
  }

  private async adopt(situation: Situation, number: number | null): Promise<void> {
    const attempt = this.plan(number);
    this.review = await (await post("workbench/review", { scenario: this.scenarioJson(situation), plan: attempt?.json })).json();
    this.run = this.timetable.runOf(this.review.plan.trains);
    this.halts = new Map(this.review.halts.map(halt => [`${halt.train} ${2 * halt.call - 1}`, halt]));
    this.stretches = stretchesOf(situation, this.review);
    Object.assign(this.work, { situation, shown: attempt?.number ?? null });
    if (this.work.compared === this.work.shown) [this.work.compared, this.comparedRun] = [null, undefined];
    // A chosen train is still the same train, but an order or a conflict may be gone.
    if (this.focus?.key !== "train") this.focus = undefined;
  }

  private async findCorridor(through: string[]): Promise<void> {
    const query = new URLSearchParams(through.map(station => ["through", station]));
    this.corridor = await (await post(`workbench/corridor?${query}`, { scenario: this.scenarioJson() })).json();
    this.work.through = through;
  }
}

// The server finds the way between the ends of each stretch, and lists the sections of one after those of the other.
function stretchesOf({ disturbances }: Situation, { restrictedSections }: Review): Map<Restriction, string[]> {
  const stretches = new Map<Restriction, string[]>();
  let next = 0;
  for (const item of disturbances) {
    if ((item.kind !== "blockage" && item.kind !== "speedLimit") || item.from === undefined) continue;
    const stations = [item.from];
    while (stations.at(-1) !== item.to) stations.push(restrictedSections[next++].to);
    stretches.set(item, stations);
  }
  return stretches;
}
