import assert from "node:assert/strict";
import { definitionAt } from "../../server/src/features/definition";
import { runFixtures } from "../support/fixtures";
import { atCursors, hoverText } from "../support/hover";
import { sampleHovers } from "../support/sample-hovers";

describe("hover", () => {
  const optionsFor = (name) => ({
    format: name.includes("plain-text") ? "plaintext" : "markdown",
    companion: name.includes("companion"),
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
    assert.match(fields, /`f11: u8`\n- and 28 more$/);
    const errors = await hoverIn(
      `const $0E = error{\n${lines(60, (n) => `/// Docs.\nE${n},`)}\n};`,
    );
    assert.match(errors, /`E11` — Docs.\n- `E12`, .*`E35` and 24 more$/);
    const example = await hoverIn(`fn $0f() void {}\ntest f {\n${lines(40, (n) => `f${n}();`)}\n}`);
    assert.match(example, /f14\(\);\n\/\/ …\n```$/);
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
