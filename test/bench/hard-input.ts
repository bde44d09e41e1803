// Files meant to hurt: how long the server takes over each, and until it answers about another file.
import assert from "node:assert/strict";
import { setTimeout as pause } from "node:timers/promises";
import { uriOf } from "../support/lsp-client";
import {
  peakMemoryOf,
  positionIn,
  printTable,
  repeated,
  scratchFile,
  timed,
  withServer,
} from "./support";
import { hoverText } from "./typing";

const times = (count, text) => Array.from({ length: count }, (_, index) => text(index)).join("");
const commented = (text) => `/// ${text.repeat(100_000)}\nconst $0a = 1;\n`;

/** `$0` is hovered. */
const INPUTS = {
  "100,000 nested brackets": () => `const $0a = ${"(".repeat(1e5)}1${")".repeat(1e5)};`,
  "100,000 unclosed brackets": () => `fn $0f() void ${"{([".repeat(33_334)}`,
  "20,000 nested structs": () =>
    `const $0a = ${"struct { const a = ".repeat(2e4)}1${"; }".repeat(2e4)};`,
  "30,000 aliases in a chain": () =>
    `/// \`a0.x\`\nconst b = a0.$0x;\n${times(3e4, (n) => `pub const a${n} = a${n + 1};\n`)}`,
  "an endless generic": () =>
    "fn F(comptime T: type) type {\n    return F(struct { a: F(T) });\n}\nconst b = F(u8).$0a;\n",
  "100,000 operators in a row": () => `const a = 1;\nconst b = $0a${" + a".repeat(1e5)};`,
  "a chain of 50,000 calls": () => `fn f() @This() {}\nconst b = f()${".f()".repeat(5e4)}.$0f();`,
  "100,000 statements in a body": () =>
    `fn f(a: u8) void {\n${"    _ = a;\n".repeat(1e5)}    _ = $0a;\n}\n`,
  "100,000 [a]( in a comment": () => commented("[a]("),
  "100,000 * in a comment": () => commented("*"),
  "100,000 > in a comment": () => commented(">"),
  "100,000 references in a comment": () => commented("`a.b` "),
  "30,000 faults": () => `fn $0f() void {\n${"    /// docs\n    f();\n".repeat(3e4)}}\n`,
  "30 MB of bindings": () =>
    `${times(3e5, (n) => `/// Calls \`f${n}\` of the library, with a count.\npub extern fn f${n}(count: c_int) c_int;\n`)}const a = $0f7;\n`,
};

const OTHER = "/// Alive.\nconst a = 1;\n";

export async function hardInput({ ours }) {
  const [node, ...args] = ours;
  const capped = [node, "--max-old-space-size=1024", ...args];
  const otherUri = uriOf(scratchFile("other.zig", OTHER));
  const rows = [];
  for (const [name, make] of Object.entries(INPUTS)) {
    const source = make();
    const text = source.replace("$0", "");
    const uri = uriOf(scratchFile("hard.zig", text));
    await withServer(capped, async (client) => {
      client.open(otherUri, OTHER);
      const cursor = positionIn(text, source.indexOf("$0"));
      const first = await timed(() => {
        client.open(uri, text);
        return Promise.all([client.diagnostics(uri), hoverText(client, uri, cursor)]);
      });
      // The lints run meanwhile.
      const waits = await repeated(20, async () => {
        await pause(100);
        return timed(async () =>
          assert.match(await hoverText(client, otherUri, { line: 1, character: 6 }), /Alive/),
        );
      });
      rows.push([name, first, Math.max(...waits), peakMemoryOf(client)]);
    });
  }
  printTable(["input", "open to hover, ms", "longest wait after, ms", "peak MB"], rows);
  await manyMentions(capped);
}

/** The time should grow with their number, and no faster. */
async function manyMentions(command) {
  const rows = [];
  for (const count of [4000, 16_000]) {
    const text = `${"/// See `push`.\n".repeat(count)}fn pop() void {}\nfn push() void {}\n`;
    const uri = uriOf(scratchFile("mentions.zig", text));
    await withServer(command, async (client) => {
      client.open(uri, text);
      const position = positionIn(text, text.lastIndexOf("push"));
      const params = { textDocument: { uri }, position, context: { includeDeclaration: false } };
      const find = async () =>
        assert.equal((await client.request("textDocument/references", params)).length, count);
      rows.push([String(count), await timed(find)]);
    });
  }
  printTable(["mentions in one comment", "Find References, ms"], rows);
}
