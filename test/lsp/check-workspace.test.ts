import assert from "node:assert/strict";
import { join } from "node:path";
import { uriOf } from "../support/lsp-client";
import { folderWith } from "../support/run-command";
import { codes, servers } from "./support";

const method = "zigDocLsp/checkWorkspace";

describe("checking the workspace", () => {
  const start = servers();

  it("covers every folder, and takes an open buffer over its file", async () => {
    const one = folderWith({
      "mended.zig": "/// Lost.",
      "stale.zig": "const S = struct {};\n/// See `S.gone`.\nconst a = 1;\n",
      "zig-out/a.zig": "/// Lost.",
    });
    const two = folderWith({ "a.zig": "/// Lost.", "b.zig": Buffer.from("a;", "utf16le") });
    const client = await start({ folders: [one, two] });
    client.open(uriOf(join(one, "mended.zig")), "// Plain.");
    const files = await client.request(method, { workDoneToken: "token" });
    assert.deepEqual(
      files.map(({ uri, diagnostics }) => [uri, ...codes(diagnostics)]),
      [
        [uriOf(join(one, "stale.zig")), "broken-reference"],
        [uriOf(join(two, "a.zig")), "unattached"],
        [uriOf(join(two, "b.zig")), "unreadable"],
      ],
    );
    const steps = client.received.filter(({ params }) => params?.token === "token");
    assert.match(steps.map(({ params }) => params.value.kind).join(), /^begin(,report)+,end$/);
  });

  it("lets other requests through, and stops when it is cancelled", async () => {
    const names = Array.from({ length: 200 }, (_, index) => `${index}.zig`);
    const text = "/// See `a`.\nfn a() void {}\n".repeat(500);
    const client = await start({
      folders: [folderWith(Object.fromEntries(names.map((name) => [name, text])))],
    });
    client.open("untitled:a", "/// Docs.\nconst a = 1;");
    const checking = client.request(method, { workDoneToken: 1 });
    const id = client.lastRequestId;
    await client.message("$/progress", ({ value }) => value.kind === "report");
    assert.match((await client.hover("untitled:a", 1, 6)).contents.value, /Docs\./);
    client.notify("$/cancelRequest", { id });
    await assert.rejects(checking, { code: -32800 });
    await client.message("$/progress", ({ value }) => value.kind === "end");
  });
});
