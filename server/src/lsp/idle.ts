// Lets background work run in the gaps between the client's messages.

import { setTimeout as sleep } from "node:timers/promises";
import { SLICE_MS } from "../workspace/sliced-work";

/** Messages come in bursts, and one takes several turns of the event loop to answer. */
const QUIET_MS = 10;

/** A client that never falls silent slows background work, but does not stop it. */
const MAX_WAITS = 5;

let lastActivity = 0;

export function noteActivity(): void {
  lastActivity = performance.now();
}

/** Awaited between two slices of background work. */
export async function giveWay(): Promise<void> {
  await sleep(1);
  for (let waits = 0; waits < MAX_WAITS && performance.now() - lastActivity < QUIET_MS; waits++) {
    await sleep(QUIET_MS);
  }
}

/** For work that awaits and so is no generator: a pause to await often, which gives way once a slice. */
export function pacing(): () => Promise<void> {
  let sliceEnd = 0;
  return async () => {
    if (performance.now() <= sliceEnd) return;
    await giveWay();
    sliceEnd = performance.now() + SLICE_MS;
  };
}
