import assert from "node:assert/strict";
import { resolve } from "node:path";
import { LspClient, uriOf } from "../support/lsp-client";
import { markdownClient } from "./support";

describe("the server's hover", () => {
  const uri = uriOf(resolve("/nowhere/main.zig"));
  const text = "/// Like `g`.\nfn f() void {}\nfn g() void {}\n";

  async function hoverIn(name, extra = {}, initializationOptions = {}) {
    const client = new LspClient();
    try {
      const clientInfo = name && { name };
      await client.request("initialize", {
        capabilities: markdownClient,
        clientInfo,
        initializationOptions,
      });
      client.notify("initialized", {});
      client.notify("textDocument/didOpen", {
        textDocument: { uri, languageId: "zig", version: 1, text },
      });
      const place = { textDocument: { uri }, position: { line: 1, character: 3 } };
      return (await client.request("textDocument/hover", { ...place, ...extra }))?.contents.value;
    } finally {
      await client.stop();
    }
  }

  it("has no address of a file for an editor that shows Markdown as text", async () => {
    assert.match(await hoverIn("Neovim"), /Like `g`\.$/);
    assert.match(await hoverIn(undefined), /Like \[`g`\]\(file:/);
  });

  it("is whole where ZLS has none, and short where it has one, whatever the setting says", async () => {
    assert.match(await hoverIn("Code", { zlsHover: null }, { companion: true }), /fn f\(\) void/);
    assert.match(await hoverIn("Code", { zlsHover: "Like `g`." }), /^See \[`g`\]/);
  });
});
