const std = @import("std");
const shapes = @import("shapes.zig");

/// Adds two numbers, **wrapping** on overflow.
/// For areas, see `shapes.area` instead.
pub fn add(a: u8, b: u8) u8 {
    return a +% b;
}

pub fn main() void {
    _ = add(1, 2);
    _ = std.mem.eql(u8, "a", "b");
}
