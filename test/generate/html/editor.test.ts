import assert from "node:assert/strict";
import { join } from "node:path";
import * as editor from "../../../server/src/generate/html/editor";
import { Environment } from "../../../server/src/resolve/evaluate/environment";
import { memoryWorkspace, PROJECT } from "../../support/memory-file-system";
import { library, textOf } from "./support";

describe("the editor's pages", () => {
  /** The page for the place of `text` in the root file, or for the name there. */
  function pageAt(text, of, files = library) {
    const workspace = memoryWorkspace(files, { zigLibPath: join(PROJECT, "lib") });
    return workspace.answer(() => {
      const env = Environment.of(workspace);
      const file = workspace.files.get(join(PROJECT, "src/root.zig"))!;
      const offset = file.text.indexOf(text);
      const spots = {
        place: () => editor.spotAt(file, offset, env),
        name: () => editor.publicSpotOf(editor.namedAt(file, offset, env)!),
        address: () => editor.publicSpotOf(editor.accountAt(text, env)!),
      };
      const page = editor.editorPage(spots[of](), (path) => `file://${path}`);
      return { ...page, html: page.html(), place: [page.title, page.anchor].join("#") };
    });
  }

  for (const [text, of, place] of [
    ["Moves bytes", "place", "pipes#"],
    ["First in", "place", "pipes.Queue#"],
    ["Adds an item", "place", "pipes.Queue#push"],
    ["_ = item", "place", "pipes.Queue#push"],
    ['_ = trim("', "place", "pipes.reader#trim"],
    ["patience_ms", "place", "pipes#open"],
    ["Allocator", "name", "std.mem.Allocator#"],
    ["Error!Handle", "name", "pipes.Reader.Error#"],
    ["connect`", "name", "pipes#connect"],
  ]) {
    it(`shows ${place} for the ${of} at ${text}`, async () => {
      assert.equal((await pageAt(text, of)).place, place);
    });
  }

  it("has addresses that outlast edits", async () => {
    const { address } = await pageAt("Adds an item", "place");
    const root = library["src/root.zig"].replace("pub const Reader", "const a = 1;\n$&");
    const moved = await pageAt(address, "address", { ...library, "src/root.zig": root });
    assert.equal(moved.place, "pipes.Queue#push");
    assert.match(moved.html, /root\.zig#L22"/);
  });

  it("shows a private declaration only while it is asked for", async () => {
    const files = {
      ...library,
      "src/root.zig": "pub fn a() void {}\n/// Hidden.\nfn b() void {}\n",
    };
    assert.match(textOf((await pageAt("Hidden", "place", files)).html), /fn b.*Hidden/);
    assert.doesNotMatch((await pageAt("a()", "place", files)).html, /Hidden/);
  });
});
