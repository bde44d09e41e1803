// Preloaded into the server. A timer of a second or more runs only as the test moves the clock, by a
// second for each SIGUSR2, so a busy machine never passes for a slow ZLS.
const { setTimeout: realSet, clearTimeout: realClear } = globalThis;
const timers = new Set();
let now = 0;

globalThis.setTimeout = (run, ms, ...args) => {
  if (!(ms >= 1000)) return realSet(run, ms, ...args);
  const timer = { at: now + ms, run: () => run(...args), unref: () => timer, refresh: () => timer };
  timers.add(timer);
  return timer;
};
globalThis.clearTimeout = (timer) => void (timers.delete(timer) || realClear(timer));

process.on("SIGUSR2", () => {
  now += 1000;
  for (const timer of [...timers]) if (timer.at <= now && timers.delete(timer)) timer.run();
  process.stderr.write("tick\n");
});
