import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { diagnose } from "../../server/src/lints/diagnose";
import { RULES } from "../../server/src/lints/rules";
import { readFixtures } from "../support/fixtures";
import { memoryWorkspace, PROJECT } from "../support/memory-file-system";

const page = readFileSync(join(__dirname, "../../docs/rules.md"), "utf8");
const examplesIn = (text) =>
  [...text.matchAll(/^`{3,}zig\n([^]*?)^`{3,}$/gm)].map((match) => match[1]);
const sections = page.split(/^(?=##+ )/m).map((text) => ({
  code: /^### `(.+)`/.exec(text)?.[1],
  text,
}));

async function codesIn(source, rules = {}) {
  const workspace = memoryWorkspace({ "main.zig": source }, { rules });
  const found = await workspace.answer(() =>
    diagnose(workspace, workspace.files.get(join(PROJECT, "main.zig")), { includeHints: true }),
  );
  return found.map(({ code }) => code);
}

describe("docs/rules.md", () => {
  it("has a section for each lint, and for each error that the placement fixtures meet", async () => {
    const lintsOff = Object.fromEntries(RULES.map(({ code }) => [code, "off"]));
    const codes = new Set<string>(RULES.map(({ code }) => code));
    for (const source of readFixtures("placement").flatMap(({ files }) => Object.values(files)))
      for (const code of await codesIn(source, lintsOff)) codes.add(code);
    assert.deepEqual(sections.flatMap(({ code }) => code ?? []).sort(), [...codes].sort());
  });

  // One snapshot cannot show a `stale-reference`.
  for (const { code, text } of sections.filter((it) => it.code && it.code !== "stale-reference")) {
    it(`has a bad and a good example of ${code}`, async () => {
      const level = RULES.find((rule) => rule.code === code)?.defaultLevel;
      if (level) assert.ok(text.includes(`Default: ${level}.`));
      const rules = level === "off" ? { [code]: "warning" } : {};
      assert.ok(examplesIn(text).length > 0);
      for (const example of examplesIn(text)) {
        const [, bad, good] = example.split(/^\/\/ (?:Bad|Good)\n/m);
        assert.deepEqual(await codesIn(bad, rules), [code]);
        assert.deepEqual(await codesIn(good, rules), []);
      }
    });
  }

  it("shows an ignore comment that silences something", async () => {
    const others = sections.flatMap(({ code, text }) => (code ? [] : examplesIn(text)));
    assert.ok(others.length > 0);
    for (const example of others) {
      assert.deepEqual(await codesIn(example), []);
      assert.notDeepEqual(await codesIn(example.replace("zig-doc-lsp:", "")), []);
    }
  });
});
