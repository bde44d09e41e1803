import assert from "node:assert/strict";
import { join } from "node:path";
import { accountOf } from "../../server/src/api/account";
import { publicPathOf } from "../../server/src/api/public-path";
import { Publication } from "../../server/src/api/publication";
import { findByName } from "../../server/src/api/look-up/find";
import { memoryWorkspace, PROJECT } from "../support/memory-file-system";

const files = {
  "root.zig": `
    pub const json = @import("json.zig");
    pub const lists = @import("lists.zig");
    pub const sys = if (@import("builtin").is_test) @import("os/fake.zig") else os.real;
    pub const os = @import("os.zig");
    pub const unrelated = @import("unrelated.zig");
    /// Deprecated: use \`json.Token\`.
    pub const Token = json.Token;
    pub const Bytes = lists.Aligned(u8, 1);
    pub fn List(comptime T: type) type { return lists.Aligned(T, 1); }
    pub const Small = Hash(8);
    pub const Wide = Hash(64);
    fn Hash(comptime bits: u8) type { return struct { pub fn update() void {} }; }
    /// Deprecated: use \`disk.paths\`.
    pub const paths = @import("paths.zig");
    pub const Flags = if (@import("builtin").is_test) void else os.real.Flags;
    pub const disk = @import("disk.zig");
    pub const ciphers = struct { pub const Fast = @import("ciphers.zig").Fast; };
    pub fn open() Hidden {}
    const Hidden = struct { pub fn close() void {} };`,
  "json.zig": `
    const static = @import("json/static.zig");
    pub const parse = static.parse;
    pub const Token = enum { comma };`,
  "json/static.zig": "pub fn parse() void {}\npub fn internal() void {}",
  "lists.zig":
    "pub fn Aligned(comptime T: type, comptime n: u8) type { return struct { pub fn append() void {} }; }",
  "os.zig": 'pub const real = @import("os/real.zig");',
  "os/real.zig": `pub fn exit() void {}
    pub const Flags = if (@import("builtin").link_libc) struct { pub const sync = 1; } else void;`,
  "os/fake.zig": "pub fn exit() void {}",
  "paths.zig": "pub fn join() void {}",
  "disk.zig": 'pub const paths = @import("paths.zig");',
  "ciphers.zig":
    "pub const Fast = Cipher(8);\nfn Cipher(comptime n: u8) type { return struct { pub fn seal() void {} }; }",
  "unrelated.zig": "pub const a = 1;",
};

function ask<T>(name: string, question: (account, modules, workspace) => T): Promise<T> {
  const workspace = memoryWorkspace(files);
  return workspace.answer(() => {
    const modules = [{ name: "kit", file: workspace.files.get(join(PROJECT, "root.zig")) }];
    return question(
      accountOf(findByName(workspace, name, PROJECT).declaration),
      modules,
      workspace,
    );
  });
}

describe("public paths", () => {
  for (const [why, name, expected] of [
    ["a re-export", "json/static.zig:parse", "kit.json.parse"],
    ["a file", "json.zig", "kit.json"],
    ["a deprecated path comes last", "root.zig:Token", "kit.json.Token"],
    ["the longer path that a deprecation names", "paths.zig:join", "kit.disk.paths.join"],
    ["an instance that another file publishes", "ciphers.zig:Cipher.seal", "kit.ciphers.Fast.seal"],
    [
      "the declaration that a branch is written in",
      "os/real.zig:Flags.sync",
      "kit.os.real.Flags.sync",
    ],
    ["a forwarding generic, and not an instance", "lists.zig:Aligned.append", "kit.List.append"],
    ["the instance that is asked about", "root.zig:Wide.update", "kit.Wide.update"],
    ["a path that holds on every target", "os/real.zig:exit", "kit.os.real.exit"],
    ["a variant, where there is no other", "os/fake.zig:exit", "kit.sys.exit"],
    ["none for what is not published", "json/static.zig:internal", undefined],
    ["none inside a private type", "root.zig:Hidden.close", undefined],
  ]) {
    it(why, async () => {
      const paths = await ask(name, (account, modules) => [
        publicPathOf(account, { modules })?.path,
        new Publication(modules, account.declaration.env.top).bestNameOf(account)?.path,
      ]);
      assert.deepEqual(paths, [expected, expected]);
    });
  }

  it("are found without reading the files that lie off the way", async () => {
    const read = await ask("json/static.zig:parse", (account, modules, { files }) => [
      ...files.record(() => publicPathOf(account, { modules })).inputs.keys(),
    ]);
    assert.ok(read.includes(join(PROJECT, "json.zig")));
    assert.deepEqual(
      read.filter((path) => /unrelated|lists|os\b/.test(path.slice(PROJECT.length))),
      [],
    );
  });

  it("end with the private types that public signatures use", async () => {
    const last = await ask("root.zig", (account, modules) =>
      [...new Publication(modules, account.declaration.env).names()]
        .filter(({ isNameable }) => !isNameable)
        .map(({ path }) => path),
    );
    assert.deepEqual(last, ["Hidden", "Hidden.close"]);
  });
});
