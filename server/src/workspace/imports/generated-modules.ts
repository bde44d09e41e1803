// The sources that Zig generates for a build, with types but no values: those depend on the build.

import { SourceFile } from "../../syntax/source-file";
import { spellingOfName } from "../../syntax/tokens";
import type { BuildOption } from "./build/graph";

const SCHEME = "zig-generated:";
const MAX_KEPT = 64;

const FLAGS = `is_test single_threaded link_libc link_libcpp have_error_return_tracing
  valgrind_support sanitize_thread fuzz position_independent_code
  position_independent_executable strip_debug_info omit_frame_pointer`.split(/\s+/);

export class GeneratedModules {
  private readonly kept = new Map<string, SourceFile>();

  /** `home` is the namespace of std that holds the language's own types: `lang` since Zig 0.17. */
  builtin(stdDir: string, home: "builtin" | "lang"): SourceFile {
    const optimize = home === "lang" ? "std.lang.Optimize" : "std.builtin.OptimizeMode";
    const types = {
      zig_version: "std.SemanticVersion",
      zig_version_string: "[:0]const u8",
      zig_backend: `std.${home}.CompilerBackend`,
      output_mode: `std.${home}.OutputMode`,
      link_mode: `std.${home}.LinkMode`,
      unwind_tables: `std.${home}.UnwindTables`,
      mode: optimize,
      ...(home === "lang" && { optimize }),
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
    const constants = Object.entries(types).map(([name, type]) => `pub const ${name}: ${type};`);
    return this.file(stdDir, "builtin", constants);
  }

  /** Where `options` say different things of one name, only what they agree on is kept. */
  options(stdDir: string, name: string, options: readonly BuildOption[]): SourceFile {
    const constants = [...new Set(options.map((each) => each.name))].flatMap((constant) => {
      const all = options.filter((each) => each.name === constant);
      const { type, flag } = all[0]!;
      if (all.some((each) => each.type !== type)) return [];
      const hasFlag = flag && all.every((each) => each.flag?.description === flag.description);
      const lines = hasFlag
        ? [...flag.description.trim().split(/\r?\n/), "", `Set with \`-D${flag.name}\`.`]
        : [];
      const docs = lines.map((line) => `/// ${line.replace(/\p{Cc}/gu, " ")}`.trimEnd() + "\n");
      return `${docs.join("")}pub const ${spellingOfName(constant)}: ${type};`;
    });
    const types = new Set(options.flatMap(({ declarations }) => declarations));
    return this.file(stdDir, name, [...types, ...constants]);
  }

  private file(stdDir: string, name: string, declarations: readonly string[]): SourceFile {
    const path = `${SCHEME}${encodeURIComponent(stdDir)}/${encodeURIComponent(name)}.zig`;
    const text = `const std = @import("std");\n${declarations.join("\n")}\n`;
    let file = this.kept.get(path + text);
    if (file === undefined) {
      if (this.kept.size >= MAX_KEPT) this.kept.clear();
      this.kept.set(path + text, (file = new SourceFile(path, text)));
    }
    return file;
  }
}

/** The std that the generated module at `path` was made for; none for any other path. */
export function stdOfGeneratedModule(path: string): string | undefined {
  if (!path.startsWith(SCHEME)) return undefined;
  return decodeURIComponent(path.slice(SCHEME.length, path.lastIndexOf("/")));
}
