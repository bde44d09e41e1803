/** A small package with a std of its own, for the examples of tests to be written against. */
export const mill = {
  "build.zig": `const std = @import("std");
pub fn build(b: *std.Build) void {
    _ = b.addModule("mill", .{ .root_source_file = b.path("src/root.zig") });
}
pub fn addWeaveStep(b: *std.Build) void {}
`,
  "lib/std/std.zig": `pub const mem = @import("mem.zig");\npub const Build = struct {};\n`,
  "lib/std/mem.zig": `pub fn zeroInit(comptime T: type, init: anytype) T {}
pub fn splitSequence(comptime T: type, buffer: []const T, delimiter: []const T) void {}
`,
  "src/root.zig": `pub const Loom = @import("Loom.zig");
pub const yarn = @import("yarn.zig");
pub const Order = struct { metres: u8, rush: bool = false, edge: struct { hemmed: bool = true } = .{} };
pub const Address = struct { street: u8 };
pub const Power = union(enum) { water: u8, steam: u8 };
pub const Alarm = struct { ring: *const fn (times: u8) void };
pub const Either = if (@import("builtin").is_test) struct { pub const only_on_one = 1; } else struct {};
pub const Mixed = struct { pub usingnamespace @import("elsewhere"); };
pub fn order(wanted: Order) void {}
pub fn deliver(what: Order, where: Address) void {}
pub fn alarm() Alarm {}
pub fn next() ?*Loom {}
pub fn note(anything: anytype) void {}
pub extern fn log(format: [*:0]const u8, ...) void;
`,
  "src/yarn.zig": `pub const Colour = enum { red, blue };
pub fn dye(colour: Colour) void {}
pub fn spinFlax() void {}
`,
  "src/Loom.zig": `const Loom = @This();
const yarn = @import("yarn.zig");
shafts: u8,
pub const wide: Loom = .{ .shafts = 8 };
pub fn init(shafts: u8) !Loom {}
/// Throws the shuttle.
pub fn weave(loom: *Loom, rows: u32) void {}
fn tighten(loom: *Loom) void {}
`,
};
