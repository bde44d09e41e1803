//! Statistics over the latest few measurements, without allocating.
//!
//! - `duration.parse` reads a measurement such as `250ms`.
//! - `Window` keeps the **most recent** ones.
//!
//! ```zig
//! var window: Window(8) = .empty;
//! window.push(try duration.parse("250ms"));
//! ```

pub const duration = @import("duration.zig");
pub const Window = @import("window.zig").Window;

test {
    _ = duration;
    _ = Window;
}
