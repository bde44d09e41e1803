import assert from "node:assert/strict";
import { definitionAt } from "../../server/src/features/definition";
import { runFixtures } from "../support/fixtures";
import { atCursors, hoverText } from "../support/hover";
import { sampleHovers } from "../support/sample-hovers";

describe("hover", () => {
  const optionsFor = (name) => ({
    format: name.includes("plain-text") ? "plaintext" : "markdown",
    companion: name.includes("companion"),
    linksFiles: !name.includes("unlinked"),
  });
  runFixtures("hover", async (fixture) => {
    const texts = await atCursors(fixture, (...place) =>
      hoverText(...place, optionsFor(fixture.name)),
    );
    return Object.fromEntries(
      fixture.cursors.map(({ number }, index) => [`hover-${number}`, texts[index] ?? "(none)"]),
    );
  });

  for (const sample of sampleHovers().filter(({ needsStd }) => !needsStd)) {
    it(`sample: ${sample.name}`, async () => sample.check((await atCursors(sample, hoverText))[0]));
  }

  const hoverIn = async (source) => {
    const cursors = [{ file: "main.zig", offset: source.indexOf("$0") }];
    return (
      await atCursors({ files: { "main.zig": source.replace("$0", "") }, cursors }, hoverText)
    )[0];
  };
  const lines = (count, line) =>
    Array.from({ length: count }, (_, index) => line(index)).join("\n");

  it("caps fields, errors and the example, and says so", async () => {
    const fields = await hoverIn(`const $0S = struct {\n${lines(40, (n) => `f${n}: u8,`)}\n};`);
    assert.match(fields, /`f23: u8` and 16 more$/);
    const errors = await hoverIn(
      `const $0E = error{\n${lines(60, (n) => `/// Docs.\nE${n},`)}\n};`,
    );
    assert.match(errors, /`E11` — Docs.\n- `E12`, .*`E35` and 24 more$/);
    const example = await hoverIn(`fn $0f() void {}\ntest f {\n${lines(40, (n) => `f${n}();`)}\n}`);
    assert.match(example, /f14\(\);\n\/\/ …\n```$/);
  });

  it("puts the variant of the host first", async () => {
    const main = `const os = @import("builtin").os.tag;
const Handle = if (os.isDarwin()) u16 else switch (os) { .windows => u64, else => struct { fd: i32 } };`;
    const fixture = {
      files: { "main.zig": main },
      cursors: [{ file: "main.zig", offset: main.indexOf("Handle") }],
    };
    const firstOn = async (os) => {
      const [text] = await atCursors(fixture, (...place) =>
        hoverText(...place, { host: { os, arch: "aarch64" } }),
      );
      return /^- `(.*?)` if /m.exec(text)[1];
    };
    assert.equal(await firstOn("macos"), "u16");
    assert.equal(await firstOn("windows"), "u64");
    assert.equal(await firstOn("linux"), "struct { fd: i32 }");
  });

  it("puts the variants of the usual machines before those of rare ones", async () => {
    const text = await hoverIn(`const $0Handle = switch (@import("builtin").os.tag) {
    .plan9 => struct { a: u1 }, .macos => struct { b: u1 }, .uefi => struct { c: u1 },
    .linux => struct { d: u1 }, .windows => struct { e: u1 },
};`);
    assert.deepEqual(text.match(/(?<=^- .*os\.tag is \.)\w+/gm).slice(3), ["plan9", "uefi"]);
  });

  it("names the plain methods of a large type first", async () => {
    const names = ["rawAlloc", "rawFree", "allocSentinel", "alloc", "free", ..."abcdef"];
    const methods = names.map((name) => `pub fn ${name}() void {}`).join("\n");
    const text = await hoverIn(`const $0A = struct {\nptr: u8,\n${methods}\n};`);
    const shown = text.match(/(?<=\[`)\w+/g);
    assert.deepEqual(shown, [...names.slice(3), ...names.slice(0, 3)]);
  });

  it("adds, beside ZLS, the docs and the type that ZLS's text lacks", async () => {
    const main = "/// Counts.\nfn count() u8 {}\nfn f() void { const n = count(); }";
    const beside = async (word, zlsHover) => {
      const cursors = [{ file: "main.zig", offset: main.indexOf(word) }];
      const ask = (...place) => hoverText(...place, { companion: true, zlsHover });
      return (await atCursors({ files: { "main.zig": main }, cursors }, ask))[0];
    };
    assert.equal(await beside("count(", "```zig\nfn count() u8\n```\n\n Counts."), undefined);
    assert.equal(await beside("count(", "```zig\nfn count() u8\n```"), "Counts.");
    assert.equal(await beside("n =", "```zig\n(u8)\n```"), undefined);
    assert.match(await beside("n =", "```zig\n(unknown)\n```"), /const n: u8 = count\(\)/);
  });

  it("does not repeat, beside ZLS, its errors, its links or the branches that it shows", async () => {
    const main = [
      "const Error = error{Full};",
      "const Queue = struct {};",
      "/// Fills a `Queue`, unlike `drain`.",
      "fn fill(queue: Queue) Error!void {}",
      "fn drain() void {}",
      'const Pick = if (@import("builtin").is_test) Error else Queue;',
    ].join("\n");
    const beside = async (word, zlsHover) => {
      const cursors = [{ file: "main.zig", offset: main.indexOf(word) }];
      const ask = (...place) => hoverText(...place, { companion: true, zlsHover });
      return (await atCursors({ files: { "main.zig": main }, cursors }, ask))[0];
    };
    const theirs =
      "(fn (Queue) error{Full}!void)\nGo to [Queue](a)\nFills a `Queue`, unlike `drain`.";
    assert.equal(await beside("fill(", theirs), "See [`drain`](main.zig#L5).");
    assert.match(
      await beside("fill(", theirs.replace("error{Full}", "Error")),
      /fail with \[`Full`/,
    );
    assert.match(await beside("Pick", main.split("\n").at(-1)), /^`Pick` is \[`Queue`\][^\n]*$/);
  });

  it("cuts off a huge comment", async () => {
    const text = await hoverIn(`${lines(20_000, () => "/// Some `words` here.")}\nconst $0a = 1;`);
    assert.ok(text.length < 40_000 && text.endsWith("…"));
  });

  it("ends on a chain of 30,000 aliases, with the docs that it reached", async () => {
    const chain = lines(30_000, (n) => `const a${n} = a${n + 1};`);
    assert.match(await hoverIn(`/// Near.\nconst $0a = a0;\n${chain}`), /Near\./);
    assert.equal(await hoverIn(`const b = a0.$0c;\n${chain}`), undefined);
  });
});

describe("definition", () => {
  const files = {
    "main.zig": 'const f = @import("lib.zig").g;\n/// See `f`.\nconst x = f();\n',
    "lib.zig": "\npub fn g() void {}\n",
  };
  const targetsAt = async (text, companion) => {
    const cursors = [{ file: "main.zig", offset: files["main.zig"].indexOf(text) }];
    const [found] = await atCursors({ files, cursors }, (...place) =>
      definitionAt(...place, { companion }),
    );
    return found?.targets.map(({ file, span }) => file.text.slice(span.start, span.end + 2));
  };

  it("goes past aliases, from code and from a reference", async () => {
    assert.deepEqual(await targetsAt("f()", false), ["g()"]);
    assert.deepEqual(await targetsAt("f`", false), ["g()"]);
  });

  it("goes from an import's string to the start of the file", async () => {
    assert.deepEqual(await targetsAt("lib.zig", false), ["\np"]);
  });

  it("leaves code to ZLS as a companion", async () => {
    assert.equal(await targetsAt("f()", true), undefined);
    assert.deepEqual(await targetsAt("f`", true), ["g()"]);
  });
});
