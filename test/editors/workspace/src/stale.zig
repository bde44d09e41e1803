const shapes = @import("shapes.zig");

/// Like `shapes.aera`, for a square.
pub fn square(side: u32) u32 {
    return shapes.area(side, side);
}
