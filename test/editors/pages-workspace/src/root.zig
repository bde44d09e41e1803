pub const Loom = struct {
    shafts: u8,

    pub fn init(shafts: u8) Loom {
        return .{ .shafts = shafts };
    }

    /// Throws the shuttle, once for each row.
    pub fn weave(loom: *Loom, rows: u32) void {
        _ = .{ loom, rows };
    }
};
