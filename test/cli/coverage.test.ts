import assert from "node:assert/strict";
import { folderWith, runCommand } from "../support/run-command";

describe("coverage", () => {
  const cwd = folderWith({
    "root.zig": [
      'pub const again = @import("impl.zig").f;',
      "/// Documented.",
      "pub const S = struct {",
      "    field: u8,",
      "    pub fn bare() void {}",
      "};",
      "const Hidden = struct { pub fn notCounted() void {} };",
    ].join("\n"),
    "impl.zig": "/// Does it.\npub fn f() void {}\ntest f {}\n",
  });
  const coverage = (...args) => runCommand(["coverage", ...args], { cwd });

  it("counts each file and the total, a re-export by its target", () => {
    assert.equal(
      coverage("--missing").stdout,
      [
        "root.zig:5:12: S.bare has no docs",
        "",
        "public       with docs  with a doctest  file",
        "     1       1  100.0%       1  100.0%  impl.zig",
        "     3       2   66.6%       1   33.3%  root.zig",
        "     4       3   75.0%       2   50.0%  total\n",
      ].join("\n"),
    );
    const { files, total } = JSON.parse(coverage("--format", "json").stdout);
    assert.deepEqual(total, {
      public: 4,
      documented: 3,
      doctested: 2,
      documentedPercent: 75,
      doctestedPercent: 50,
    });
    assert.deepEqual(files[1].missing, [{ name: "S.bare", line: 5, column: 12 }]);
  });

  it("does not count a file with old Mac line ends as complete", () => {
    const { status, stderr } = runCommand(["coverage", "-"], {
      input: "//! A.\rpub const a = 1;\r",
    });
    assert.equal(status, 3);
    assert.match(stderr, /lone carriage return/);
  });

  it("gates on the total", () => {
    const statuses = ["75", "75.1", "101", "most"].map(
      (limit) => coverage("--fail-under", limit).status,
    );
    assert.deepEqual(statuses, [0, 1, 4, 4]);
  });

  it("with --follow, counts what doc --follow publishes, each declaration once", () => {
    const cwd = folderWith({
      "root.zig":
        '/// Net.\npub const net = @import("net.zig");\nconst box = @import("box.zig");\npub const A = box.Box(u8);\npub const B = box.Box(u16);\n',
      "net.zig": "pub fn dial() void {}\n",
      "box.zig":
        "pub fn Box(comptime T: type) type { return struct { pub fn open() T {} }; }\npub fn unpublished() void {}\n",
    });
    const { files } = JSON.parse(
      runCommand(["coverage", "root.zig", "--follow", "-f", "json"], { cwd }).stdout,
    );
    assert.deepEqual(
      files.map(({ file, public: count, missing }) => [
        file,
        count,
        missing.map(({ name }) => name),
      ]),
      [
        ["root.zig", 3, ["A", "B"]],
        ["net.zig", 1, ["dial"]],
        ["box.zig", 1, ["Box.open"]],
      ],
    );
  });
});
