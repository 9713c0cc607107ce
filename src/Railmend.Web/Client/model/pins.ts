import type { Disturbance, Pin, ServicePin } from "./types.js";

export function isServicePin(item: Disturbance | Pin): item is ServicePin {
  return item.kind === "cancel" || item.kind === "keep" || item.kind === "turn";
}

export function isPin(item: Disturbance | Pin): item is Pin {
  return item.kind === "order" || item.kind === "hold" || isServicePin(item);
}
