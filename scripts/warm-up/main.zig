//! A little of everything, for the build to run the product on.

const std = @import("std");

/// A `Counter` counts **up**, and:
/// - stops at its `limit`;
/// - says so with `error.Full`.
const Counter = struct {
    /// See `std.text.same`.
    limit: ?u8 = null,
    mode: enum { fast, slow } = .fast,

    fn step(counter: *Counter, names: []const []const u8) error{Full}!Counter {
        const limit = counter.limit orelse return error.Full;
        for (names) |name| if (std.text.same(u8, name, "a")) break;
        return switch (counter.mode) {
            .fast, .slow => .{ .limit = limit },
        };
    }
};
