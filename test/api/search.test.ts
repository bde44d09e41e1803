import assert from "node:assert/strict";
import { join } from "node:path";
import { entriesOfModule } from "../../server/src/api/look-up/search";
import { Ranker } from "../../server/src/api/search";
import { pathOf } from "../../server/src/api/search/findable";
import { memoryWorkspace, PROJECT } from "../support/memory-file-system";

const bindings = Array.from({ length: 20 }, (_, n) => `pub extern fn call${n}() void;`).join("\n");
const FILES = {
  "root.zig": `pub const a_sys = @import("a_sys.zig");
pub const text = @import("text.zig");
pub const rare = struct { pub fn fold() void {} };
pub const disk = struct { pub fn flush() void {} };
const user = @import("user.zig");
pub const Endian = enum { big, little };
pub const Oven = struct { timer: u8, retries: u8, // zero tries for ever
};
pub const Timer = struct {};
pub const Bytes = Queue(u8);
pub fn Queue(comptime T: type) type {
    return struct { pub fn rotate(_: T) void {} };
}
/// Deprecated: use \`stoke\`.
pub fn heatUp() void {}
pub fn stoke() void {}
pub fn connect(options: struct {
    /// How long to be patient.
    timeout_ms: u32,
}) error{Refused}!void {}
/// Picks a glaze.
///
/// | name | look |
/// | - | - |
/// | celadon | green |
pub fn glaze() void {}
/// 返回窑内当前温度的读数。
pub fn readHeat() void {}
pub const wake = if (@import("builtin").os.tag == .linux) viaFutex else viaEvent;
/// Uses the kernel's doorbell.
fn viaFutex() void {}
fn viaEvent() void {}
`,
  "text.zig": `pub fn fold() void {}
pub fn eql(a: []const u8, b: []const u8) bool {}
pub fn parseInt() void {}
pub fn splitLines() void {}
`,
  "user.zig": 'const text = @import("text.zig");\nfn use() void { text.fold(); }\n',
  "a_sys.zig": `pub extern fn flush() void;\n${bindings}\n`,
};

describe("the ranker", () => {
  let search;
  before(async () => {
    const workspace = memoryWorkspace(FILES);
    const root = { name: "kit", path: join(PROJECT, "root.zig") };
    const entries = await workspace.answer(() => [...entriesOfModule(workspace, root)].flat());
    const ranker = new Ranker(entries);
    search = (query) => ranker.search(query, 5).map((entry) => pathOf(entry).slice(4));
  });

  for (const [why, query, first] of [
    ["what is used before its namesake", "fold", "text.fold"],
    ["the everyday API before bindings", "flush", "disk.flush"],
    ["a type before a field", "timer", "Timer"],
    ["words in any order", "lines split text", "text.splitLines"],
    ["a name with a typo", "splitLnies", "text.splitLines"],
    ["a word with a typo", "splti lines", "text.splitLines"],
    ["by Zig's words", "string equal", "text.eql"],
    ["by another language's", "strconv.Atoi", "text.parseInt"],
    ["a word inside Chinese text", "温度", "readHeat"],
    ["the successor of an old name", "heatUp", "stoke"],
    ["an old name by its whole path", "kit.heatUp", "heatUp"],
    ["an inline option", "timeout_ms", "connect"],
    ["the docs of one", "patient", "connect"],
    ["an inline error", "Refused", "connect"],
    ["the docs of a variant", "doorbell", "wake"],
    ["a word in a table", "celadon", "glaze"],
    ["the remark on a field", "tries for ever", "Oven.retries"],
    ["a tag without docs", "Endian.little", "Endian.little"],
    ["a member through an instance", "Bytes.rotate", "Queue.rotate"],
  ])
    it(`finds ${why}`, () => assert.equal(search(query)[0], first));

  it("finds nothing for what is no word", () => {
    for (const query of ["(", "\\", "[qq", "qqqq", "_", "x".repeat(10_000)])
      assert.deepEqual(search(query), [], query);
  });
});
