//! A sliding window of samples.

const std = @import("std");

/// Holds the latest `capacity` samples, and forgets the older ones.
pub fn Window(comptime capacity: usize) type {
    return struct {
        /// Only the first `count` are valid, in no useful order.
        samples: [capacity]u32,
        /// How many samples are held.
        count: usize,
        /// Where `push` writes next.
        next: usize,

        const Self = @This();

        /// A window with no samples.
        pub const empty: Self = .{ .samples = undefined, .count = 0, .next = 0 };

        /// Adds a sample. In a full window it replaces the *oldest* one.
        ///
        /// @param value the measurement, in any unit
        pub fn push(window: *Self, sample: u32) void {
            window.samples[window.next] = sample;
            window.next = (window.next + 1) % capacity;
            window.count = @min(window.count + 1, capacity);
        }

        /// Returns the mean, rounded down, or `null` before the first `push`.
        pub fn mean(window: Self) ?u32 {
            if (window.count == 0) return null;
            var sum: u64 = 0;
            for (window.samples[0..window.count]) |sample| sum += sample;
            return @intCast(sum / window.count);
        }
    };
}

test Window {
    var window: Window(2) = .empty;
    for ([_]u32{ 100, 10, 20 }) |sample| window.push(sample);
    try std.testing.expectEqual(15, window.mean());
}
