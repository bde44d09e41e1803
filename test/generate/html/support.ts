import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeHTML } from "entities";
import { folderWith, runCommand } from "../../support/run-command";

export const buildScript = (name: string) => `const std = @import("std");
pub fn build(b: *std.Build) void {
    _ = b.addModule("${name}", .{ .root_source_file = b.path("src/root.zig") });
}
`;

export const library = {
  "build.zig": buildScript("pipes"),
  "build.zig.zon": `.{ .name = .pipes, .version = "1.2.3", .dependencies = .{} }\n`,
  "lib/std/std.zig": `pub const mem = @import("mem.zig");\n`,
  "lib/std/mem.zig": `pub const Allocator = struct {};\n`,
  "lib/std/Io/Dir.zig": "",
  "src/root.zig": `//! Moves bytes. Start with \`Reader\`, or [queue them](#pipes.Queue.push).
const std = @import("std");
const builtin = @import("builtin");

pub const Reader = @import("io/Reader.zig");
/// Helpers for readers.
pub const reader = struct {
    /// Strips the whitespace around a line.
    pub fn trim(line: []const u8) []const u8 { return line; }
    test trim { _ = trim(" a "); }
};
pub const connect = @import("io/net.zig").connect;
/// Deprecated: use \`connect\`.
pub fn dial() void {}

/// First in, first out.
pub fn Queue(comptime T: type) type {
    return struct {
        items: []T,
        /// Adds an item at the end.
        pub fn push(self: *@This(), item: T) void { _ = self; _ = item; }
    };
}
pub const Bytes = Queue(u8);

pub const Handle = if (builtin.os.tag == .windows) struct { wide: usize } else struct { fd: i32 };
const Secret = struct { key: u8 };
pub fn open(gpa: std.mem.Allocator, source: *Reader, secret: Secret, attempts: u32, patience_ms: u64) Reader.Error!Handle {}
`,
  "src/io/Reader.zig": `//! Reads bytes.
//!
//! ### Limits
//! | size | what |
//! |------|------|
//! | 4096 | a \`buffer\` |

/// Holds what was read ahead.
buffer: []u8,
mode: enum {
    /// Waits for input.
    blocking,
    polling,
},

const Base = error{
    /// The other side hung up.
    Closed,
};
pub const Error = Base || error{Timeout};
/// Fills \`buffer\`.
pub fn fill(self: *@This()) Error!void { _ = self; }
`,
  "src/io/net.zig": `/// Opens a connection.\npub fn connect() void {}\n`,
};

export function runSite(folder: string, ...args: string[]) {
  return runCommand(["doc", "--format", "html", "-o", "site", "--zig-lib-dir", "lib", ...args], {
    cwd: folder,
  });
}

/** A project with `library`'s files and `changes`, and its site. */
export function makeSite(changes = {}, ...args: string[]) {
  const folder = folderWith({ ...library, ...changes });
  const { status, stderr } = runSite(folder, ...args);
  assert.equal(status, 0, stderr);
  const site = join(folder, "site");
  return { folder, site, stderr, read: (name: string) => readFileSync(join(site, name), "utf8") };
}

export function filesIn(site: string): string[] {
  return ["", "assets/"]
    .flatMap((below) => readdirSync(join(site, below)).map((name) => below + name))
    .filter((name) => name !== "assets")
    .sort();
}

/** The words of a page's content. */
export function textOf(html: string): string {
  return decodeHTML(html.replace(/^[^]*<main[^>]*>|<\/main>[^]*$|<[^>]*>/g, ""));
}

/** Links and resources that lead to no file or anchor of the site, and anchors that a page has twice. */
export function faultsIn(site: string): string[] {
  const ids = new Map(filesIn(site).map((name) => [name, new Set<string>()]));
  const targets = new Map<string, string>();
  const faults: string[] = [];
  for (const name of [...ids.keys()].filter((each) => each.endsWith(".html"))) {
    const html = readFileSync(join(site, name), "utf8");
    for (const [, key, value] of html.matchAll(/ (id|href|src)="([^"]*)"/g)) {
      if (key !== "id") targets.set(value.startsWith("#") ? name + value : value, name);
      else if (ids.get(name)!.has(value)) faults.push(`${name}: two of #${value}`);
      else ids.get(name)!.add(value);
    }
  }
  for (const [target, name] of targets) {
    const [file, anchor] = target.split("#");
    const isThere = anchor ? ids.get(file)?.has(anchor) : ids.has(file);
    if (!isThere && !/^(?:https?|ftp|mailto|data):/i.test(target))
      faults.push(`${name} -> ${target}`);
  }
  return faults;
}
