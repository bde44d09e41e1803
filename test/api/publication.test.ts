import assert from "node:assert/strict";
import { join } from "node:path";
import { Allowance } from "../../server/src/api/allowance";
import { projectEntries } from "../../server/src/api/look-up/search";
import { Publication } from "../../server/src/api/publication";
import { pathOf } from "../../server/src/api/search/findable";
import { diagnose } from "../../server/src/lints/diagnose";
import { Environment } from "../../server/src/resolve/evaluate/environment";
import { SourceFile } from "../../server/src/syntax/source-file";
import { memoryWorkspace, PROJECT } from "../support/memory-file-system";
import { compareOutputs } from "../support/one-publication";

const files = {
  "zig-doc-lsp.json": '{ "rules": { "missing-docs": "warning" } }',
  "build.zig": `pub fn build(b: *@import("std").Build) void {
    const kit = b.addModule("kit", .{ .root_source_file = b.path("src/root.zig") });
    kit.addAnonymousImport("dye", .{ .root_source_file = b.path("dye/root.zig") });
}`,
  "dye/root.zig": "//! Dyes.\npub fn soak() void {}\n",
  "src/root.zig": `//! Bakes.
pub const dye = @import("dye");
pub const Reel = *opaque { pub fn wind() void {} };
pub const Event = union(enum) { key: struct { pub const Mods = struct { pub fn any() bool {} }; } };
const Heddle = struct { pub fn lift() void {} };
pub const Shaft = Heddle;
const Slot = u24;
const Reading = struct { pub fn close() void {} };
pub fn drop(reading: Reading, slot: Slot) void {}
pub fn read() Reading {}
pub fn Box(comptime T: type) type {
    return struct {
        const Self = @This();
        pub const Item = T;
        pub fn first(self: Self, other: IntBox.Item) void {}
    };
}
pub const IntBox = Box(u32);
pub const StrBox = Box([]const u8);
pub const Options = struct {
    retries: u8,
    secretField: SecretState, // zig-doc-lsp: hide
};
const SecretState = struct { pub fn secretReset() void {} };
// zig-doc-lsp: hide
pub const secrets = @import("inner.zig");
pub const Kept = secrets.Kept;
pub const secretJam = secrets.secretJam;
pub fn peek() secrets.Gear {}
pub fn main() void {}
`,
  "src/inner.zig": `//! Insides.
pub const Kept = struct { pub fn keep() void {} };
pub const Gear = struct { pub fn secretTurn() void {} };
// zig-doc-lsp: hide
pub fn secretJam() void {}
`,
};

describe("the publication", () => {
  const workspace = memoryWorkspace(files);
  let outputs;
  before(async () => (outputs = await compareOutputs(workspace, PROJECT)));

  it("is the same in every output", () => {
    assert.deepEqual(outputs.faults, []);
    for (const path of ["kit.dye.soak", "kit.Reel.wind", "Event.key.Mods.any", "kit.Kept.keep"])
      assert.ok(outputs.paths.includes(path), path);
  });

  it("lacks what is hidden, and what only that leads to", () => {
    const text = [outputs.json, ...outputs.files.values()].join();
    assert.doesNotMatch(text, /secret(?:Field|State|Reset|Jam|Turn)/i);
  });

  it("is what coverage counts and missing-docs asks for", async () => {
    const flagged = await workspace.answer(() =>
      Object.keys(files)
        .filter((name) => name.endsWith(".zig"))
        .map((name) => workspace.files.get(join(PROJECT, name)))
        .flatMap((file) =>
          diagnose(workspace, file, {}).map(({ start, end }) => file.text.slice(start, end)),
        ),
    );
    // A re-export is counted once, and flagged at both of its ends.
    assert.deepEqual([...new Set(flagged)].sort(), outputs.undocumented.toSorted());
    assert.ok(flagged.includes("lift") && !flagged.includes("main") && !flagged.includes("build"));
  });

  it("asks for no docs behind a hidden import, in the command line's own copy of the file", async () => {
    const file = new SourceFile(join(PROJECT, "src/inner.zig"), files["src/inner.zig"]);
    const found = await workspace.answer(() => diagnose(workspace, file, {}));
    assert.deepEqual(
      found.map(({ start, end }) => file.text.slice(start, end)),
      ["keep"],
    );
  });

  it("searches no file behind a hidden import", async () => {
    const paths = [join(PROJECT, "src/inner.zig")];
    const names = await workspace.answer(() =>
      [...projectEntries(workspace, [PROJECT], paths)].flat().map(pathOf),
    );
    assert.ok(names.includes("kit.Kept.keep"));
    assert.doesNotMatch(names.join(), /Gear|secret/);
  });

  it("says how a private type is reached, and links each name to its own place", () => {
    const page = (name) => outputs.files.get(`${name}.html`);
    assert.match(
      page("kit.Reading"),
      /It is returned by <a href="kit\.html#read"><code>kit\.read</,
    );
    assert.doesNotMatch(page("kit.Reading").replace(/<[^>]*>/g, ""), /kit\.Reading/);
    assert.match(page("kit"), /href="#Slot".*id="Slot".*u24/s);
    assert.match(
      page("kit.StrBox"),
      /href="kit\.StrBox\.html">Self<.*href="kit\.IntBox\.html#Item"/s,
    );
  });

  function walk(source: string, options = {}) {
    const workspace = memoryWorkspace({ "a.zig": source });
    return workspace.answer(() => {
      const modules = [{ name: "a", file: workspace.files.get(join(PROJECT, "a.zig")) }];
      const publication = new Publication(modules, Environment.of(workspace), options);
      const { length } = [...publication.names()];
      return [length, ...publication.omissions.map(({ cause }) => cause)];
    });
  }

  it("holds deep namespaces, and says where it stops", async () => {
    assert.deepEqual(
      await walk(`${"pub const N = struct {".repeat(100)}${"};".repeat(100)}`),
      [101],
    );
    const chain = Array.from(
      { length: 600 },
      (_, i) => `const T${i} = struct { pub const N = T${i + 1}; };`,
    );
    const source = `pub const N = T0;\n${chain.join("\n")}`;
    assert.deepEqual(await walk(source), [502, "names nest more than 500 deep"]);
  });

  it("refuses more than the heap would hold", async () => {
    const source = Array.from({ length: 81 }, (_, i) => `pub fn f${i}() void {}\n`).join("");
    await assert.rejects(walk(source, { allowance: new Allowance(0.001) }), /more than 80 entries/);
  });
});
