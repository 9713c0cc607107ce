import type { Chart, Situation, Table } from "../model/types.js";

/** A plan that has been made or opened. Plans stay JSON text, which is quick to store and is downloaded as the server wrote it. */
export interface Attempt {
  number: number;
  /** Where it comes from, such as "auto, 1.2 s". */
  origin: string;
  json: string;
  cost: number;
  bound: number;
  /** What it was made for, if that is known. */
  situation: Situation | null;
  warnings: string[];
  tables: (Table & Partial<Chart>)[];
  alternatives: string[];
  /** The plan among whose alternatives it was picked. */
  parent?: number;
}

/** What undo returns to. */
export interface Step {
  label: string;
  situation: Situation;
  shown: number | null;
}

export interface Settings {
  method: string;
  timeLimit: string;
  parameters: Record<string, string>;
}

/** A running job, remembered so that a reload can follow it again. */
export interface Pending {
  id: string;
  method: string;
  timeLimit: number;
  situation: Situation;
  forPrice: boolean;
}

/** Everything that a reload must bring back. */
export interface Work {
  id: string;
  /** The file as it was opened: JSON of an `Opened`. */
  source: string;
  situation: Situation;
  plans: Attempt[];
  /** The number of the plan on the diagram, or null for the forecast. */
  shown: number | null;
  compared: number | null;
  undo: Step[];
  redo: Step[];
  /** The stations that the user has chosen the corridor by. */
  through: string[];
  station: string | null;
  pending: Pending | null;
}

/** Whether two situations hold the same things, in whatever order. */
export function same(one: Situation | null, other: Situation): boolean {
  const key = ({ disturbances, pins }: Situation) =>
    [...disturbances, ...pins]
      .map(item => JSON.stringify(Object.entries(item).sort()))
      .sort()
      .join();
  const hasSameSwitches = one?.singleLineWorking === other.singleLineWorking && one?.recovery === other.recovery;
  return one === other || (one !== null && hasSameSwitches && key(one) === key(other));
}

/** The cheapest plan that was made for a situation. */
export function bestFor(work: Work, situation: Situation): Attempt | undefined {
  return work.plans.filter(plan => same(plan.situation, situation)).sort((one, other) => one.cost - other.cost)[0];
}
