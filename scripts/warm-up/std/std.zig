pub const text = @import("text.zig");
