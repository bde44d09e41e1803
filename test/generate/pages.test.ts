import assert from "node:assert/strict";
import { join } from "node:path";
import { select } from "../../server/src/api/selection";
import { pageTree, singleDocument } from "../../server/src/generate/documents";
import { listModules } from "../../server/src/generate/listing";
import { parseFaultOf } from "../../server/src/generate/parse-fault";
import { Environment } from "../../server/src/resolve/evaluate/environment";
import { disagreements } from "../support/agreement";
import { readFixtures, runFixtures } from "../support/fixtures";
import { deadLinks, shuffled, validateDocs } from "../support/generated";
import { memoryWorkspace, PROJECT } from "../support/memory-file-system";
import { random } from "../support/random";
import { portablePath } from "../../server/src/workspace/files/folders";

function generate(files, { follow = false, includePrivate = false, ...layout } = {}) {
  const workspace = memoryWorkspace(files, { zigLibPath: join(PROJECT, "lib") });
  const options = {
    format: "markdown",
    source: true,
    individualHeadings: false,
    headerLevel: 1,
    showPath: (path) => portablePath(PROJECT, path),
    toJson: (value) => JSON.stringify(value),
    ...layout,
  };
  return workspace.answer(() => {
    const roots = [workspace.files.get(join(PROJECT, "root.zig"))];
    assert.equal(parseFaultOf(roots[0], "root.zig"), undefined);
    const root = follow ? roots[0] : undefined;
    const listing = listModules(select(roots, Environment.of(workspace), { follow, root }), {
      includePrivate,
    });
    return follow ? pageTree(listing, PROJECT, options) : singleDocument(listing, options, false);
  });
}

describe("generated pages", () => {
  it("give a file that is a struct its doctest", async () => {
    const files = { "root.zig": "const Oven = @This();\nheat: u8,\ntest Oven {\n    bake();\n}\n" };
    assert.match(await generate(files, { individualHeadings: true }), /Example\*\*\s+```zig\nbake/);
    assert.equal(JSON.parse(await generate(files, { format: "json" })).example, "bake();");
    assert.doesNotMatch(await generate(files, { individualHeadings: true, source: false }), /bake/);
  });

  it("link the names inside a type or a call, and no foreign name", async () => {
    const docs = "Gives a `?Crate` by `wrap(Crate)`, unlike libc `read`.";
    const source = `pub const Crate = struct {};\npub fn wrap() void {}\npub fn read() void {}\n/// ${docs}\npub const take = 1;\n`;
    const files = { "root.zig": source };
    assert.match(
      await generate(files, { individualHeadings: true }),
      /\[`\?Crate`\]\(#crate\) by \[`wrap`\]\(#wrap\)`\(`\[`Crate`\]\(#crate\)`\)`, unlike libc `read`\./,
    );
    const json = await generate(files, { format: "json" });
    const { references } = Object.values(JSON.parse(json))
      .flat()
      .find((each) => each?.name === "take");
    assert.deepEqual(
      references.map(({ text, name }) => `${text} ${name}`),
      ["?Crate Crate", "wrap(Crate) wrap", "Crate Crate"],
    );
  });

  runFixtures("generate", async ({ name, files }) => {
    const tree = await generate(files, { follow: true, individualHeadings: true });
    assert.deepEqual(deadLinks(tree), []);
    return {
      compact: await generate(files),
      ...(name === "categories" && {
        "private, no source": await generate(files, { includePrivate: true, source: false }),
      }),
      ...Object.fromEntries(tree),
    };
  });

  for (const { name, files } of readFixtures("generate")) {
    it(`${name}: do not depend on order or line ends`, async () => {
      const next = random(1);
      for (const individualHeadings of [false, true]) {
        const options = { follow: true, includePrivate: true, individualHeadings };
        const changed = Object.entries(files).map(([path, text]) => [
          path,
          `\ufeff${shuffled(text, next).replaceAll("\n", "\r\n")}`,
        ]);
        assert.deepEqual(
          await generate(Object.fromEntries(changed), options),
          await generate(files, options),
        );
      }
    });

    it(`${name}: agree with show, and compile as MDX`, async () => {
      const workspace = memoryWorkspace(files, { zigLibPath: join(PROJECT, "lib") });
      const { faults, count, pages } = await disagreements(workspace, join(PROJECT, "root.zig"));
      assert.ok(count > 0);
      assert.deepEqual(faults, []);
      const { compile } = await import("@mdx-js/mdx");
      for (const text of pages.values()) await compile(text);
    });

    it(`${name}: follow the schema as JSON`, async () => {
      for (const text of (await generate(files, { follow: true, format: "json" })).values())
        validateDocs(JSON.parse(text));
    });
  }

  it("end on a long chain of re-exports", async () => {
    const links = Array.from(
      { length: 3000 },
      (_, i) => `const T${i} = struct { pub const Next = T${i + 1}; };`,
    );
    const page = await generate({ "root.zig": `pub const First = T0;\n${links.join("\n")}` });
    assert.match(page, /pub const First = struct \{\n {4}pub const Next = struct \{/);
  });
});
