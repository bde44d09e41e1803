/// Whether `a` and `b` are one slice.
pub fn same(comptime T: type, a: []const T, b: []const T) bool {
    return a.ptr == b.ptr and a.len == b.len;
}

test same {
    _ = same(u8, "", "");
}
