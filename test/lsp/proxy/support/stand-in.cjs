// A small ZLS: it speaks as ZLS 0.16 does, knows Zig only as words, and misbehaves on request.
//   --pids FILE   appends its process id     --start crash|babble   fails at once
//   --until FILE  starts once that exists    --whole-texts          takes no incremental changes
/* eslint-disable @typescript-eslint/no-require-imports */
const { appendFileSync, existsSync, writeSync } = require("node:fs");
const { parseArgs } = require("node:util");
const { TextDocument } = require("vscode-languageserver-textdocument");

const text = { type: "string" };
const options = { pids: text, start: text, until: text, "whole-texts": { type: "boolean" } };
const flags = parseArgs({ options }).values;
const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
const NEVER = Symbol();

if (flags.pids) appendFileSync(flags.pids, `${process.pid}\n`);
if (flags.start === "crash") process.exit(3);
while (flags.start === "babble") write("y\n".repeat(4096));
while (flags.until && !existsSync(flags.until)) sleep(10);

const received = [];
const documents = new Map();
const scripted = new Map();
let client;
let settings = {};

const methods = {
  initialize(params) {
    client = params.capabilities;
    settings = params.initializationOptions ?? {};
    return {
      serverInfo: { name: "zls" },
      capabilities: {
        positionEncoding: client.general?.positionEncodings?.[0] ?? "utf-16",
        textDocumentSync: { openClose: true, change: flags["whole-texts"] ? 1 : 2, save: true },
        completionProvider: { triggerCharacters: [".", "@", "/"] },
        codeActionProvider: { codeActionKinds: ["quickfix", "source.organizeImports"] },
        semanticTokensProvider: { full: true, legend: { tokenTypes: ["a"], tokenModifiers: [] } },
        renameProvider: { prepareProvider: true },
        hoverProvider: true,
        referencesProvider: true,
        documentFormattingProvider: true,
        implementationProvider: false,
      },
    };
  },
  initialized() {
    if (client.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      const registerOptions = { watchers: [{ globPattern: "**/*.zig" }] };
      const watch = { id: "watch", method: "workspace/didChangeWatchedFiles", registerOptions };
      send({
        id: "watch",
        method: "client/registerCapability",
        params: { registrations: [watch] },
      });
    }
    if (client.workspace?.configuration) {
      const params = { items: [{ section: "zls" }] };
      send({ id: "settings", method: "workspace/configuration", params });
    }
  },
  exit: () => process.exit(0),
  "workspace/didChangeConfiguration": (params) => configure(params.settings?.zls),
  "textDocument/didOpen"({ textDocument: { uri, version, text } }) {
    documents.set(uri, TextDocument.create(uri, "zig", version, text));
    publish(uri);
  },
  "textDocument/didChange"({ textDocument: { uri, version }, contentChanges }) {
    TextDocument.update(documents.get(uri), contentChanges, version);
    publish(uri);
  },
  "textDocument/didClose"({ textDocument: { uri } }) {
    documents.delete(uri);
    publish(uri);
  },
  "textDocument/hover"(params) {
    const word = wordAt(params);
    const isMarkdown = client.textDocument?.hover?.contentFormat?.[0] === "markdown";
    const blocks = [word, `(Resolved_${word})`];
    const value = blocks
      .map((each) => (isMarkdown ? "```zig\n" + each + "\n```" : each))
      .join("\n");
    return word && { contents: { kind: isMarkdown ? "markdown" : "plaintext", value } };
  },
  "textDocument/completion": () => ({ isIncomplete: false, items: [{ label: "from_zls" }] }),
  "textDocument/formatting": ({ textDocument }) =>
    matches(textDocument.uri, / +$/gm).map((range) => ({ range, newText: "" })),
  "textDocument/references": (params) =>
    uses(params).flatMap(([uri, ranges]) => ranges.map((range) => ({ uri, range }))),
  "textDocument/rename"(params) {
    const newText = /^\w+$/.test(params.newName) ? params.newName : `@"${params.newName}"`;
    const edits = (ranges) => ranges.map((range) => ({ range, newText }));
    const changes = uses(params).map(([uri, ranges]) => [uri, edits(ranges)]);
    return wordAt(params) && { changes: Object.fromEntries(changes) };
  },

  "standIn/state": () => ({
    pid: process.pid,
    received,
    settings,
    texts: Object.fromEntries([...documents].map(([uri, each]) => [uri, each.getText()])),
  }),
  "standIn/script": (params) => void scripted.set(params.method, params),
  "standIn/send": (message) => send(message),
  "standIn/print": ({ text }) => write(text),
  "standIn/crash": () => process.kill(process.pid, "SIGKILL"),
  "standIn/hang": () => sleep(Infinity),
};

function configure(section) {
  settings = { ...settings, ...section };
  for (const uri of documents.keys()) publish(uri);
}

function publish(uri) {
  const found = (pattern, severity, message) =>
    matches(uri, pattern).map((range) => ({ range, severity, message, source: "zls" }));
  const diagnostics = [
    ...found(/\/\/\/.*(?=\ntest)/g, 1, "documentation comments cannot be attached to tests"),
    ...found(/\bundeclared\b/g, 1, "use of undeclared identifier"),
    ...(settings.warn_style
      ? found(/(?<=fn )[a-z]+_\w+/g, 4, "Functions should be camelCase")
      : []),
  ];
  send({ method: "textDocument/publishDiagnostics", params: { uri, diagnostics } });
}

function matches(uri, pattern) {
  const document = documents.get(uri);
  return [...(document?.getText().matchAll(pattern) ?? [])].map(({ index, 0: { length } }) => ({
    start: document.positionAt(index),
    end: document.positionAt(index + length),
  }));
}

function wordAt({ textDocument: { uri }, position: { line, character } }) {
  const range = matches(uri, /(?<!\/\/.*)\w+/g).find(
    ({ start, end }) =>
      start.line === line && start.character <= character && character < end.character,
  );
  return range && documents.get(uri).getText(range);
}

function uses(params) {
  const pattern = new RegExp(`(?<!//.*)\\b${wordAt(params)}\\b`, "g");
  const all = [...documents.keys()].map((uri) => [uri, matches(uri, pattern)]);
  return all.filter(([, ranges]) => ranges.length > 0);
}

function receive(message) {
  const { id, method, params } = message;
  if (!method?.startsWith("standIn/")) received.push(message);
  if (method === undefined) return id === "settings" && configure(message.result?.[0]);
  const script = scripted.get(method);
  if (script?.crashes) methods["standIn/crash"]();
  if (script?.error) return send({ id, error: script.error });
  const result = script ? ("result" in script ? script.result : NEVER) : methods[method]?.(params);
  if (id !== undefined && result !== NEVER) send({ id, result: result ?? null });
}

function send(message) {
  const body = JSON.stringify({ jsonrpc: "2.0", ...message });
  write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
}

/** At once, since a crash or a hang may follow. */
function write(text) {
  for (let rest = Buffer.from(text); rest.length > 0;) {
    try {
      rest = rest.subarray(writeSync(1, rest));
    } catch (error) {
      if (error.code !== "EAGAIN") throw error;
    }
  }
}

let unread = Buffer.alloc(0);
process.stdin.on("data", (chunk) => {
  unread = Buffer.concat([unread, chunk]);
  for (let gap; (gap = unread.indexOf("\r\n\r\n")) >= 0;) {
    const end = gap + 4 + Number(/\d+/.exec(unread.toString("latin1", 0, gap)));
    if (unread.length < end) return;
    const body = unread.toString("utf8", gap + 4, end);
    unread = unread.subarray(end);
    receive(JSON.parse(body));
  }
});
