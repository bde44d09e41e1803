import assert from "node:assert/strict";
import { oneHover } from "../../../server/src/lsp/proxy/merge/hover-text";

const zig = (...blocks: string[]) => blocks.map((code) => "```zig\n" + code + "\n```").join("\n");
const text = (...paragraphs: string[]) => paragraphs.join("\n\n");
const merged = (ours: string, theirs: string) => oneHover(ours, theirs, "markdown", true);

describe("two hovers as one", () => {
  it("says nothing twice, however it is laid out", () => {
    const ours = text(
      zig("pub fn put(\n    self: *Self,\n    key: u32,\n) void"),
      "Stores [`key`](file:///a.zig#L1) for good:\n\n- first\n- second",
      zig("put(1);\n\nput(2);"),
    );
    const theirs = text(
      zig("fn put(self: *Self, key: K) void", "(fn (*Self, u32) void)"),
      "Stores `key`\nfor good:\n * first\n * second",
      "```\nput(1);\n\nput(2);\n```",
    );
    assert.equal(merged(ours, theirs), ours);
  });

  for (const [signature, type, isKept] of [
    ["const size = 4 * 1024", "(comptime_int = 4096)", true],
    ["const size = 4", "(comptime_int)", true],
    ["const key: u21 = 57", "(u21 = 57)", false],
    ["const Group = u32", "(type = u32)", false],
    ["var list: std.ArrayList(u8)", "(Aligned(u8))", false],
    ["fn poll(self: *Self, io: Io) Error!void", "(fn (*Queue(T), Io) error{Full}!void)", false],
    ["call: ?*const fn (self: *A) void", "(?*const fn (*A) void)", false],
    ["any: posix.sockaddr", "(extern struct {...})", false],
    ["const a: Alias = b", "(u32)", true],
    ["const a: []u8 = b", "(u8)", true],
    ["const a: List(u8) = b", "(List(u16))", true],
    ["fn get(self: Self) V", "(fn (Map(u32)) u32)", true],
    ["const a = b", "(unknown)", false],
    ["const A = struct {}", "(type)", false],
    ["gpa: std.mem.Allocator", "(Allocator)", false],
    ["|c: u8|", "(u8)", false],
    ["var map: Map(u32, 80) = .empty", "(Map(u32))", false],
  ] as const) {
    it(`${isKept ? "keeps" : "drops"} ${type} under ${signature}`, () => {
      const expected = zig(isKept ? `${signature}\n${type}` : signature);
      assert.equal(merged(zig(signature), zig(signature, type)), expected);
    });
  }

  it("keeps docs that only ZLS has, puts its links last, and declares once", () => {
    const whole = "const A = struct {\n    a: u8 = 1,\n    b: u8 = 2,\n}";
    const ours = text(zig("const A = struct { ... }"), "Holds two bytes.");
    const link = "Go to [A](file:///a.zig#L1)";
    const theirs = text(zig(whole, "(type)"), link, "Holds two bytes.", "Holds no lock.");
    const expected = text(ours, "Holds no lock.");
    assert.equal(merged(ours, theirs), text(expected, link));
    assert.equal(oneHover(ours, theirs, "markdown", false), expected);
  });

  it("drops ZLS's type where we list variants, and its links where we have them", () => {
    const ours = text(zig("const E = system.E"), "**Variants**\n- [`a.E`](file:///%40a.zig#L1)");
    const theirs = (links) => text(zig("const E = system.E", "(type = void)"), `Go to ${links}`);
    const [a, b] = ["[E](file:///@a.zig#L1)", "[B](file:///@a.zig#L12)"];
    assert.equal(merged(ours, theirs(a)), ours);
    assert.equal(merged(ours, theirs(`${a} | ${b}`)), text(ours, `Go to ${b}`));
  });

  it("drops what an alias stands for, and the types of several targets", () => {
    const alias = zig("const Thread = std.Thread");
    assert.equal(merged(alias, zig('const Thread = @import("Thread.zig")', "(type)")), alias);
    const socket = zig("var socket: socket_t");
    assert.equal(merged(socket, zig("var socket: socket_t", "(i32)", "(*anyopaque)")), socket);
  });

  it("takes a short signature that we have cut", () => {
    const whole = "const a = .{ 1, 2 }";
    assert.equal(merged(zig("const a = .{ ... }"), zig(whole, "(unknown)")), zig(whole));
  });

  it("keeps both where they mean different declarations", () => {
    const [ours, other] = [
      text(zig("fn open(path: Path) void"), "Ours."),
      zig("fn open(fd: i32) void"),
    ];
    assert.equal(merged(ours, text(other, "Theirs.")), text(ours, "Theirs.", other));
  });

  it("merges plain text", () => {
    const result = oneHover(
      "pub const a = 1\n\nOne.",
      "const a = 1\n(u8)\n\nOne.",
      "plaintext",
      true,
    );
    assert.equal(result, "pub const a = 1\n(u8)\n\nOne.");
    const bare = "const A = b.A";
    assert.equal(oneHover(bare, `${bare}\n(type)\n\n\n`, "plaintext", true), bare);
  });
});
