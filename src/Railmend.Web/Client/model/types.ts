// The JSON that the server speaks. Fields that the workbench does not use pass through it untouched.

export interface Call {
  station: string;
  arrival?: string;
  departure?: string;
  track?: number;
  stop?: "passenger" | "technical" | "none";
  oppositeTrack?: boolean;
  reliefTrack?: boolean;
  stockFrom?: string;
  skipped?: boolean;
  via?: Call[];
}
export interface Train {
  id: string;
  calls: Call[];
}
export interface Station {
  id: string;
  km?: number;
  tracks?: number;
  crossover?: boolean;
  yard?: boolean;
}
export interface Section {
  from: string;
  to: string;
  tracks?: number;
}

export interface Delay {
  kind: "delay";
  train: string;
  station: string;
  event: "arrival" | "departure";
  seconds: number;
}

/** A blockage names a station or a stretch of line, a speed limit always a stretch, and a closed platform a station and a track. */
export interface Restriction {
  kind: "blockage" | "speedLimit" | "platformClosure";
  station?: string;
  track?: number;
  from?: string;
  to?: string;
  bothDirections?: boolean;
  letOut?: boolean;
  kmh?: number;
  start: string;
  end: string;
}

/** A train fails at a station, or on the line from one to the next. */
export interface Failure {
  kind: "failure";
  train: string;
  station?: string;
  from?: string;
  to?: string;
  until: string;
}

export type Disturbance = Delay | Restriction | Failure;
export interface OrderPin {
  kind: "order";
  train: string;
  before: string;
  from: string;
  to: string;
}
export interface HoldPin {
  kind: "hold";
  train: string;
  station: string;
  until: string;
}
export type ServicePin =
  | { kind: "cancel"; train: string; from?: string; to?: string }
  | { kind: "keep"; train: string }
  | { kind: "turn"; train: string; station: string };
/** A pin on a departure, which the workbench can draw and edit. */
export type TimingPin = OrderPin | HoldPin;
export type Pin = TimingPin | ServicePin;

/** The part of a scenario that a dispatcher changes. */
export interface Situation {
  disturbances: Disturbance[];
  pins: Pin[];
  /** Only where it differs from the rules of the file. */
  singleLineWorking?: boolean;
  /** Whether plans may cancel and turn trains. Only where it differs from the file. */
  recovery?: boolean;
}

export interface Scenario {
  name?: string;
  description?: string;
  now?: string;
  objective?: string;
  rules?: { singleLineWorking?: boolean };
  service?: { cancelledDelay: number };
  stations: Station[];
  sections: Section[];
  trains: Train[];
  disturbances?: Disturbance[];
  pins?: Pin[];
}

export interface Opened {
  name: string;
  scenario: Scenario;
  assumptions: string[];
  warnings: string[];
}
export interface Plan {
  status: string;
  objective: number;
  bound?: number;
  method?: string;
  /** The fingerprint of the scenario that it was made for. */
  scenario?: string;
  trains: Train[];
}
export interface Conflict {
  kind: string;
  trains: string[];
  place: string[];
  time: string;
  message: string;
}
export interface Order {
  kind: string;
  train: string;
  station: string;
  time: string;
  otherTrains: string[];
  text: string;
}
export interface Cause {
  train: string;
  station: string;
  time: string;
  text: string;
}
export interface LateTrain {
  train: string;
  greatestDelay: number;
  primaryDelay: number;
  knockOnDelay: number;
  causes: Cause[];
}

/** A pin on a departure that has already happened. */
export interface LapsedPin {
  index: number;
  wasKept: boolean;
  message: string;
}

/** A train that stands on the run that ends at a call, with a share of the section behind it. */
export interface Halt {
  train: number;
  call: number;
  start: number;
  end: number;
  share: number;
}

/** The server's verdict on a plan, or on the forecast. Only a valid plan is explained. */
export interface Review {
  conflicts: Conflict[];
  warnings: string[];
  /** The plan as the server has read it, or the forecast. It has a bound only if that was proven for this situation. */
  plan: Plan;
  /** Why the plan's own bound does not count here. */
  planWarning?: string;
  lapsedPins: LapsedPin[];
  /** By train. The events before it have happened. */
  firstOpenEvents: number[];
  /** Each section of each blockage of the line and speed limit, in their order. */
  restrictedSections: Section[];
  halts: Halt[];
  singleLinePeriods: { stations: string[]; start: number; end: number }[];
  summary?: { totalDelay: number; knockOnDelay: number };
  service?: { cancelledTrains: number; partlyCancelledTrains: number };
  orders?: Order[];
  lateTrains?: LateTrain[];
}

/** The stations of a diagram from the top, each with its place from 0 to 1. */
export interface Corridor {
  stations: string[];
  places: number[];
}

export interface Table {
  name: string;
  title: string;
  columns: string[];
  rows: (string | number | null)[][];
}
export interface Chart {
  name: string;
  svg?: string;
  across: number;
  series: number[];
}

export interface Job {
  id: string;
  state: "waiting" | "running" | "done" | "stopped" | "failed";
  elapsed: number;
  revision: number;
  objective?: number;
  bound?: number;
  message?: string;
  collidingTrains?: string[];
  alternatives?: number;
  warnings?: string[];
  tables?: Table[];
}

export interface Method {
  name: string;
  summary: string;
  parameters: { name: string; default: string; meaning: string }[];
}
export interface Example {
  file: string;
  name: string;
  trains: number;
  stations: number;
}
export interface Start {
  examples: Example[];
  opening?: string;
}
