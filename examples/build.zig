const std = @import("std");

pub fn build(b: *std.Build) void {
    const target = b.standardTargetOptions(.{});
    const optimize = b.standardOptimizeOption(.{});

    const rolling = b.addModule("rolling", .{
        .root_source_file = b.path("src/root.zig"),
        .target = target,
    });

    const exe = b.addExecutable(.{
        .name = "latency",
        .root_module = b.createModule(.{
            .root_source_file = b.path("src/main.zig"),
            .target = target,
            .optimize = optimize,
            .imports = &.{.{ .name = "rolling", .module = rolling }},
        }),
    });
    b.installArtifact(exe);

    b.step("run", "Run the example").dependOn(&b.addRunArtifact(exe).step);

    const tests = b.addTest(.{ .root_module = rolling });
    b.step("test", "Run the tests").dependOn(&b.addRunArtifact(tests).step);

    const docs = b.addSystemCommand(&.{ "zig-doc-lsp", "doc", "--format", "html" });
    docs.addArgs(&.{ "--output", b.getInstallPath(.prefix, "docs") });
    docs.addArgs(&.{ "--zig-lib-dir", b.graph.zig_lib_directory.path orelse "." });
    docs.setCwd(b.path("."));
    b.step("docs", "Write the documentation site").dependOn(&docs.step);
}
