const shapes = @import("shapes.zig");

/// The answer to everything, é😀 `shapes.area` aside.
pub const answer = 42;

///
pub fn snake_case() void {  
    _ = .{ "é😀", answer, shapes.area };
}

/// Checks the answer.
test "answer" {}
