//! Prints the running mean of a few response times.

const std = @import("std");
const rolling = @import("rolling");

pub fn main() !void {
    var window: rolling.Window(3) = .empty;
    for ([_][]const u8{ "120ms", "80ms", "1s", "95ms" }) |text| {
        window.push(try rolling.duration.parse(text));
        std.debug.print("{s:>6}  mean {d} ms\n", .{ text, window.mean().? });
    }
}
