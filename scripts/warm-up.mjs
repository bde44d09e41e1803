// Runs the built command and server once, so that the bytecode of their common paths gets saved.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const root = join(import.meta.dirname, "..");
const project = join(root, "scripts/warm-up");
const command = [
  "--require",
  join(root, "scripts/record-bytecode.cjs"),
  join(root, "dist/zig-doc-lsp.js"),
];
const options = { cwd: project, env: { ...process.env, ZIG_LIB_DIR: project }, timeout: 20_000 };

export async function warmUp() {
  spawnSync(process.execPath, [...command, "check"], options);

  const server = spawn(process.execPath, [...command, "--stdio"], {
    ...options,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  const path = join(project, "main.zig");
  const text = readFileSync(path, "utf8");
  const textDocument = { uri: pathToFileURL(path).href, languageId: "zig", version: 1, text };
  const start = { line: 0, character: 0 };
  const capabilities = {
    textDocument: { publishDiagnostics: {}, hover: { contentFormat: ["markdown"] } },
  };
  send({ id: 0, method: "initialize", params: { processId: null, rootUri: null, capabilities } });
  send({ method: "initialized", params: {} });
  send({ method: "textDocument/didOpen", params: { textDocument } });
  send({
    method: "textDocument/didChange",
    params: { textDocument, contentChanges: [{ range: { start, end: start }, text: " " }] },
  });
  let id = 0;
  for (const [line, code] of text.split("\n").entries()) {
    for (const { index } of code.matchAll(/\w+/g)) {
      send({
        id: ++id,
        method: "textDocument/hover",
        params: { textDocument, position: { line, character: index + 1 } },
      });
    }
  }
  let output = "";
  server.stdout.on("data", (chunk) => {
    output += chunk;
    if (output.includes(`"id":${id},`)) server.stdin.end();
  });
  await once(server, "close");
}
