//! Slices and bytes.

/// Tells whether two slices hold the same items.
pub fn eql(comptime T: type, a: []const T, b: []const T) bool {
    if (a.len != b.len) return false;
    for (a, b) |left, right| if (left != right) return false;
    return true;
}

/// Tells whether all items are `item`.
pub fn allEql(comptime T: type, items: []const T, item: T) bool {
    for (items) |each| if (each != item) return false;
    return true;
}
