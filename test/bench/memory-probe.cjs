// Preloaded into the server: on a signal, it collects the garbage and prints what is left.
process.on("SIGUSR2", () => {
  globalThis.gc();
  console.error(JSON.stringify(process.memoryUsage()));
});
