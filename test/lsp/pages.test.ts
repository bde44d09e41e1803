import assert from "node:assert/strict";
import { mill } from "../support/mill";
import { proxies } from "./proxy/support";
import { applied, codes, range } from "./support";

const readme = `# Mill

Call \`weave\`, if you can try.

\`\`\`zig
var loom = try mill.Loom.init(4);
\`\`\`

> \`\`\`zig
> loom.weave(1);
> \`\`\`
`;
const changelog = "```zig\nmill.Loom.weave(&loom, 1);\n```\n";
const files = {
  ...mill,
  "README.md": readme,
  "CHANGELOG.md": changelog,
  "legacy.md": Buffer.from(`Café\n\n${changelog}`, "latin1"),
};

describe("a Markdown page in the editor", () => {
  const { start } = proxies();
  const opened = async () => {
    const client = await start({ files, initializationOptions: { zigLibPath: "lib" } });
    return { client, uri: client.openFile("README.md") };
  };

  it("has hover, definition and completion in its Zig fences, and nothing elsewhere", async () => {
    const { client, uri } = await opened();
    assert.match((await client.at("hover", uri, 9, 8)).contents.value, /Throws the shuttle/);
    assert.deepEqual(await client.at("definition", uri, 9, 3), [{ uri, range: range(5, 4, 5, 8) }]);
    const labelsAt = async (line, character) =>
      (await client.at("completion", uri, line, character)).items.map(({ label }) => label);
    assert.deepEqual(await labelsAt(9, 7), ["shafts", "init", "weave"]);
    assert.deepEqual(await labelsAt(9, 2), ["loom", "mill", "std"]);

    for (const method of ["hover", "definition", "completion"])
      for (const character of [8, 26])
        assert.equal(await client.at(method, uri, 2, character), null);
    const asked = { textDocument: { uri }, range: range(9, 8), context: { diagnostics: [] } };
    for (const method of ["codeAction", "foldingRange", "documentLink", "formatting"])
      assert.deepEqual((await client.request(`textDocument/${method}`, asked)) ?? [], []);
  });

  it("is warned of as either side is typed, and ZLS hears nothing of it", async () => {
    const { client, uri } = await opened();
    client.change(uri, { range: range(9, 13, 9, 14), text: "1, 2" });
    assert.deepEqual(codes(await client.diagnostics(uri, (all) => all.length > 0)), [
      "broken-example",
    ]);
    const loom = client.openFile("src/Loom.zig");
    client.change(loom, { text: mill["src/Loom.zig"].replace("rows: u32", "rows: u32, more: u8") });
    await client.diagnostics(uri, (all) => all.length === 0);
    client.close(uri);
    const { received, texts } = await client.state();
    assert.doesNotMatch(JSON.stringify([received, texts]), /README/);
  });

  it("is among the references, and follows a rename, open or not", async () => {
    const client = await start({ files });
    const loom = client.openFile("src/Loom.zig");
    const found = await client.at("references", loom, 6, 8, { context: {} });
    assert.ok(found.some(({ uri }) => uri === client.uri("README.md")));
    const renamed = async (text) => {
      const { changes } = await client.at("rename", loom, 6, 8, { newName: "knit" });
      for (const left of ["CHANGELOG.md", "legacy.md"])
        assert.equal(changes[client.uri(left)], undefined);
      const expected = text.replace("loom.weave", "loom.knit");
      assert.equal(applied(text, changes[client.uri("README.md")]), expected);
    };
    await renamed(readme);
    client.open(client.uri("README.md"), `Unsaved.\n\n${readme}`);
    await renamed(`Unsaved.\n\n${readme}`);
  });
});
