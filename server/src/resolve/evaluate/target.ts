// What `@import("builtin")` holds in a plain debug build for one machine.

import { SourceFile } from "../../syntax/source-file";

/** In Zig's words, such as `macos` and `aarch64`. */
export interface BuildTarget {
  readonly os: string;
  readonly arch: string;
}

const builtins = new Map<string, SourceFile>();

/** As Zig's `-target` spells it. */
export function nameOfTarget({ os, arch }: BuildTarget): string {
  return `${arch}-${os}`;
}

export function builtinFor(target: BuildTarget): SourceFile {
  const name = nameOfTarget(target);
  if (!builtins.has(name))
    builtins.set(name, new SourceFile("zig-host:builtin.zig", sourceFor(target)));
  return builtins.get(name)!;
}

function sourceFor({ os, arch }: BuildTarget): string {
  const format = os === "windows" ? "coff" : os === "macos" ? "macho" : "elf";
  return `pub const os = .{ .tag = .${os} };
pub const cpu = .{ .arch = .${arch} };
pub const object_format = .${format};
pub const target = .{ .os = os, .cpu = cpu, .ofmt = object_format };
pub const link_libc = ${os !== "linux" && os !== "windows"};
pub const single_threaded = false;
pub const is_test = false;
pub const mode = .Debug;
`;
}
