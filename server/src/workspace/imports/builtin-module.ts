import { SourceFile } from "../../syntax/source-file";

const SCHEME = "zig-builtin:";

const FLAGS = `is_test single_threaded link_libc link_libcpp have_error_return_tracing
  valgrind_support sanitize_thread fuzz position_independent_code
  position_independent_executable strip_debug_info omit_frame_pointer`.split(/\s+/);

/**
 * What the compiler generates as `@import("builtin")`, with types but no values: those depend on
 * the build. `home` is the namespace of std that holds the language's own types.
 */
export function builtinModule(stdDir: string, home: string): SourceFile {
  const types = {
    zig_version: "std.SemanticVersion",
    zig_version_string: "[:0]const u8",
    zig_backend: `std.${home}.CompilerBackend`,
    output_mode: `std.${home}.OutputMode`,
    link_mode: `std.${home}.LinkMode`,
    unwind_tables: `std.${home}.UnwindTables`,
    mode: `std.${home}.OptimizeMode`,
    code_model: `std.${home}.CodeModel`,
    wasi_exec_model: `std.${home}.WasiExecModel`,
    test_functions: `[]const std.${home}.TestFn`,
    target: "std.Target",
    cpu: "std.Target.Cpu",
    os: "std.Target.Os",
    abi: "std.Target.Abi",
    object_format: "std.Target.ObjectFormat",
    ...Object.fromEntries(FLAGS.map((flag) => [flag, "bool"])),
  };
  const constants = Object.entries(types).map(([name, type]) => `pub const ${name}: ${type};\n`);
  const path = `${SCHEME}${encodeURIComponent(stdDir)}/builtin.zig`;
  return new SourceFile(path, `const std = @import("std");\n${constants.join("")}`);
}

/** The std that the `builtin` module at `path` was made for; none for any other path. */
export function stdOfBuiltinModule(path: string): string | undefined {
  if (!path.startsWith(SCHEME)) return undefined;
  return decodeURIComponent(path.slice(SCHEME.length, path.lastIndexOf("/")));
}
