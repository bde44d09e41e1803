import assert from "node:assert/strict";
import { fixAll } from "../../server/src/lints/fix-all";
import { placementErrors } from "../../server/src/lints/placement";
import { MAX_NESTING } from "../../server/src/syntax/limits";
import { allMembers } from "../../server/src/syntax/outline/navigation";
import { SourceFile } from "../../server/src/syntax/source-file";
import { applyEdits } from "../../server/src/syntax/span";

const open = (text) => new SourceFile("main.zig", text);
const codesOf = (text) => placementErrors(open(text)).map(({ code }) => code);
const nested = (depth) => "const S = struct {\n".repeat(depth) + "};\n".repeat(depth);

// The sizes are such that quadratic work would run into the timeout.
describe("the scanner, on hard input", () => {
  const tooDeep = {
    "nested brackets": `const a = ${"(".repeat(100_000)}1${")".repeat(100_000)};`,
    "unclosed brackets": `fn f() void ${"{([\n".repeat(100_000)}`,
    "nested structs": nested(20_000),
    "nested function types": `const F = ${"fn (".repeat(100_000)}`,
    "one level too many": nested(MAX_NESTING + 1),
  };
  for (const [name, text] of Object.entries(tooDeep)) {
    it(`refuses ${name} with one message`, () => assert.deepEqual(codesOf(text), ["too-deep"]));
  }

  it("reads the deepest nesting that it allows", () => {
    assert.equal(allMembers(open(nested(MAX_NESTING)).root).length, MAX_NESTING);
  });

  it("reads a file again once it is shallow enough", () => {
    const file = open(`const a = ${"(".repeat(1000)};\n/// D\n`);
    assert.equal(file.refusal.code, "too-deep");
    file.edit({ start: 10, end: 1010, text: "1" });
    assert.equal(placementErrors(file)[0].code, "unattached");
  });

  const endless = {
    "closing brackets": ")]}\n".repeat(30_000),
    "unfinished sums": "a +\n".repeat(50_000),
    modifiers: "inline\n".repeat(50_000),
    "unclosed functions": "fn f() void {\n".repeat(30_000),
    "unclosed strings": 'const a = "\n'.repeat(30_000),
    "unclosed structs above many members":
      nested(400).replaceAll("};", "") + "const a = 1;\n".repeat(50_000),
    "one huge line": `const a = .{${'.{ 1, "a" }, '.repeat(200_000)}};`.repeat(2),
    "one huge string": `const a = f("${"\\n".repeat(2_000_000)}");`,
    "members on one line": "const a = 1; ".repeat(100_000),
  };
  for (const [name, text] of Object.entries(endless)) {
    it(`finds the member after ${name}`, () => {
      const file = open(`${text};\n/// D\npub const last = 1;\n`);
      assert.ok(file.root.membersNamed("last")[0].docs);
      assert.deepEqual(placementErrors(file), []);
    });
  }

  const faults = {
    "on-test": "/// D\ntest {}\n".repeat(30_000),
    "same-line": `const E = enum {\n${"    a, /// D\n".repeat(30_000)}};\n`,
    misplaced: `test {\n${"    /// D\n    f();\n".repeat(30_000)}}\n`,
    "misplaced-top-level": "// Licence.\n".repeat(30_000) + "a,\n//! M\n\n".repeat(30_000),
    "invalid-character": `${"///\tD\n".repeat(30_000)}a,\n`,
  };
  for (const [code, text] of Object.entries(faults)) {
    it(`reports and fixes 30,000 times ${code}`, () => {
      assert.deepEqual(codesOf(text), Array(30_000).fill(code));
      assert.deepEqual(codesOf(applyEdits(text, fixAll(open(text)))), []);
    });
  }

  it("takes a paste of many members of one name", () => {
    const file = open("const a = 1;\n");
    file.root.membersNamed("a");
    file.edit({ start: 0, end: 0, text: file.text.repeat(50_000) });
    assert.equal(file.root.membersNamed("a").length, 50_001);
  });
});
