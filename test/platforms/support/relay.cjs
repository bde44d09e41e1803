// Under Wine, Node cannot make streams of Linux's pipes. This runs Node with the pipes of Windows.
/* eslint-disable @typescript-eslint/no-require-imports */
const { spawn } = require("node:child_process");
const { createReadStream, writeSync } = require("node:fs");

// Closing any stream looks at these, which would fail.
for (const name of ["stdout", "stderr"]) Object.defineProperty(process, name, { value: undefined });

const child = spawn(process.execPath, process.argv.slice(2));
child.stdin.on("error", () => {});
createReadStream("", { fd: 0 })
  .on("data", (chunk) => child.stdin.write(chunk))
  .on("error", () => {})
  .on("close", () => child.stdin.end());
child.stdout.on("data", (chunk) => writeSync(1, chunk));
child.stderr.on("data", (chunk) => writeSync(2, chunk));
child.on("close", (status) => process.exit(status));
