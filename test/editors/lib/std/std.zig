//! A tiny std, so that the editor tests need no Zig.
pub const mem = @import("mem.zig");
