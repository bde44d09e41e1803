import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { zigExecutable, zigLibDir } from "../conformance/support/zig";
import { LspClient } from "../support/lsp-client";

export const scratch = mkdtempSync(join(tmpdir(), "zig-doc-lsp-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** Every program gets Zig on its path, and caches of its own. */
export const environment = {
  ...process.env,
  // It can double Node's start.
  NODE_EXTRA_CA_CERTS: undefined,
  PATH: dirname(zigExecutable) + delimiter + process.env.PATH,
  ZIG_LIB_DIR: zigLibDir,
  XDG_CACHE_HOME: join(scratch, "cache"),
};

export const largeFile = join(zigLibDir, "std/zig/AstGen.zig");

const capabilities = {
  textDocument: { publishDiagnostics: {}, hover: { contentFormat: ["markdown"] } },
};

export async function withServer(command, work) {
  const client = new LspClient({ command, env: environment, cwd: scratch });
  try {
    await client.initialize({ capabilities });
    return await work(client);
  } finally {
    await client.stop();
  }
}

export function scratchFile(name, text) {
  const path = join(scratch, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

/** In milliseconds. */
export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function repeated(count, measure) {
  const values = [];
  for (let index = 0; index < count; index++) values.push(await measure(index));
  return values;
}

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

export const median = (values) => percentile(values, 0.5);

/** In MB. Child processes do not count. */
export function peakMemoryOf(client) {
  if (process.platform !== "linux") return NaN;
  const status = readFileSync(`/proc/${client.process.pid}/status`, "utf8");
  return Number(/VmHWM:\s*(\d+)/.exec(status)[1]) / 1024;
}

export function positionIn(text, offset) {
  const before = text.slice(0, offset);
  return { line: before.split("\n").length - 1, character: offset - before.lastIndexOf("\n") - 1 };
}

export function insertion({ line, character }, text, replaced = 0) {
  return {
    range: { start: { line, character }, end: { line, character: character + replaced } },
    text,
  };
}

export function printTable(header, rows) {
  const show = (cell) =>
    typeof cell === "number" ? cell.toFixed(cell < 1 ? 2 : cell < 20 ? 1 : 0) : cell;
  const all = [header, ...rows].map((row) => row.map(show));
  const widths = header.map((_, column) =>
    Math.max(...all.map((row) => (row[column] ?? "").length)),
  );
  all.splice(
    1,
    0,
    widths.map((width) => "-".repeat(width)),
  );
  for (const row of all)
    console.log(
      `| ${widths.map((width, column) => (row[column] ?? "").padEnd(width)).join(" | ")} |`,
    );
  console.log();
}
