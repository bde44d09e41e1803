//! Reads durations as people write them.

const std = @import("std");

/// The suffix of a duration. `Unit.millisecond` gives its length.
pub const Unit = enum {
    /// Milliseconds.
    ms,
    /// Seconds.
    s,

    /// The length of one unit.
    pub fn milliseconds(unit: Unit) u32 {
        return switch (unit) {
            .ms => 1,
            .s => std.time.ms_per_s,
        };
    }
};

/// The ways in which `parse` can fail.
pub const ParseError = error{
    /// The text does not start with a digit.
    MissingNumber,
    /// The suffix is not a `Unit`.
    UnknownUnit,
    /// The duration is longer than about 49 days.
    Overflow,
};

/// Returns the **milliseconds** in a duration such as `3s`.
///
/// The number is read by `std.fmt.parseInt` and scaled by `Unit.milliseconds`.
pub fn parse(
    /// Digits and then a `Unit`, with no space between.
    text: []const u8,
) ParseError!u32 {
    const suffix = std.mem.trimStart(u8, text, "0123456789");
    const digits = text[0 .. text.len - suffix.len];
    if (digits.len == 0) return error.MissingNumber;
    const unit = std.meta.stringToEnum(Unit, suffix) orelse return error.UnknownUnit;
    const number = std.fmt.parseInt(u32, digits, 10) catch return error.Overflow;
    return std.math.mul(u32, number, unit.milliseconds());
}

test parse {
    try std.testing.expectEqual(3000, try parse("3s"));
    try std.testing.expectError(error.UnknownUnit, parse("3h"));
}
