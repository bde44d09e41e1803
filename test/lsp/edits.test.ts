import assert from "node:assert/strict";
import { TextDocument } from "vscode-languageserver-textdocument";
import { random } from "../support/random";
import { markdownClient, servers } from "./support";

const original = `//! A file about 😀.
const Point = struct {
    /// Across. See \`Point.z\`.
    x: i32,
    y: i32, /// Trails.
    /// Moves it by \`by\`.
    pub fn move(self: *Point, by: i32) void {
        const name = "😀 /// no comment";
        self.x += by + name.len;
    }
};
/// Deprecated; use \`Point\`.
const Old = Point;
const origin: Old = .{ .x = 0, .y = 0 };
`;

const pieces = [
  ...["\n", "\r\n", "\r", " ", "\t", "😀", "é", "`", '"', "\\\\", "/", "///", "//!", "//"],
  ...["{", "}", "(", ")", ";", ",", "", "", "Point.", "/// Docs 𝒳.\r\n", "test {}\n"],
  ...["const a = struct {", "fn f(a: u8) void {", "const b = origin.x;\n"],
];

const capabilities = {
  textDocument: { ...markdownClient.textDocument, diagnostic: {} },
  workspace: { diagnostics: { refreshSupport: true } },
};

describe("any sequence of edits", () => {
  const start = servers();

  it("gives the same answers as opening the final text", async () => {
    const client = await start({ capabilities });
    const uri = "untitled:edited";
    const answersFor = async (text) => {
      const lines = TextDocument.create(uri, "zig", 0, text);
      const words = [...text.matchAll(/\w+/g)].map(({ index }) => lines.positionAt(index));
      return Promise.all([
        // Lints come later, and some of them depend on what the text was before.
        client
          .request("textDocument/diagnostic", { textDocument: { uri } })
          .then(({ items }) => items.filter(({ severity }) => severity === 1)),
        ...words.map(({ line, character }) => client.hover(uri, line, character)),
      ]);
    };

    let hovers = 0;
    for (let seed = 1; seed <= 30; seed++) {
      const next = random(seed);
      let text = seed % 3 === 0 ? original.replaceAll("\n", "\r\n") : original;
      client.open(uri, text);
      for (let batch = 0; batch < 5; batch++) {
        const changes = Array.from({ length: 1 + next.below(3) }, () => {
          const [change, edited] = randomChange(next, text);
          text = edited;
          return change;
        });
        client.change(uri, ...changes);
        // Leaves trees and caches behind for the next edit to outdate.
        if (batch % 2 === 0) await client.hover(uri, next.below(14), next.below(30));
      }
      const edited = await answersFor(text);
      client.close(uri);
      client.open(uri, text);
      assert.deepEqual(edited, await answersFor(text), `seed ${seed}: ${JSON.stringify(text)}`);
      hovers += edited.slice(1).filter(Boolean).length;
    }
    assert.ok(hovers > 200, `only ${hovers} hovers were compared`);
  });
});

function randomChange(next, text) {
  const lines = TextDocument.create("", "zig", 0, text);
  const boundary = (offset) => {
    const whole = text.codePointAt(offset - 1) > 0xffff ? offset - 1 : offset;
    return lines.offsetAt(lines.positionAt(whole));
  };
  const from = boundary(next.below(text.length + 1));
  const to = next() < 0.5 ? from : Math.max(from, boundary(from + next.below(12)));
  const inserted = next.pick(pieces);
  const edited = text.slice(0, from) + inserted + text.slice(to);
  const range = { start: lines.positionAt(from), end: lines.positionAt(to) };
  return [next() < 0.1 ? { text: edited } : { range, text: inserted }, edited];
}
