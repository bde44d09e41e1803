// Lets background work run in the gaps between the client's messages.

import { setTimeout as sleep } from "node:timers/promises";

/** How long background work may keep a message waiting. */
export const SLICE_MS = 5;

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
