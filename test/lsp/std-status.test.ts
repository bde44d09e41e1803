import assert from "node:assert/strict";
import { chmodSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { uriOf } from "../support/lsp-client";
import { folderWith } from "../support/run-command";
import { codes, servers } from "./support";

const capabilities = { experimental: { zigDocLspStatus: true } };
const text = 'const std = @import("std");\n/// See `std.gone`.\nconst a = 1;\n';

describe("the status of std", () => {
  const start = servers();

  it("goes only to a client that asks for it", async () => {
    const client = await start();
    client.open("untitled:a", text);
    await client.message("window/showMessage");
    await client.hover("untitled:a", 2, 6);
    assert.ok(!client.received.some(({ method }) => method === "zigDocLsp/status"));
  });

  it("follows a slow `zig env`, and so do the lints", async function () {
    if (process.platform === "win32") this.skip();
    const folder = folderWith({
      zig: '#!/bin/sh\nuntil [ -e "$HERE/go" ]; do /bin/sleep 0.02; done; echo ".std_dir = \\"$HERE/x/std\\""',
      "x/std/std.zig": "pub const here = 1;",
    });
    chmodSync(join(folder, "zig"), 0o755);
    const client = await start({ capabilities, env: { PATH: folder, HERE: folder } });
    const uri = uriOf(join(folder, "main.zig"));
    client.open(uri, `${text}/// \`open\nconst b = 1;\n`);
    // Lints come without std once the patience has run out.
    assert.deepEqual(codes(await client.diagnostics(uri, (found) => found.length > 0)), [
      "unclosed-code",
    ]);
    writeFileSync(join(folder, "go"), "");
    await client.diagnostics(uri, (found) => codes(found).includes("broken-reference"));
    assert.deepEqual(await client.message("zigDocLsp/status"), { stdDir: join(folder, "x/std") });
    assert.ok(!client.received.some(({ method }) => method === "window/showMessage"));
  });
});
