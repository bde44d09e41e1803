import assert from "node:assert/strict";
import { join } from "node:path";
import { accountOf } from "../../server/src/api/account";
import { deprecationOf } from "../../server/src/api/deprecation";
import { completionsAt } from "../../server/src/features/completion";
import { findByName } from "../../server/src/api/look-up/find";
import { memoryWorkspace, PROJECT } from "../support/memory-file-system";

describe("deprecation through aliases", () => {
  const old = (advice) => `/// Deprecated: use \`${advice}\`.\nfn old() void {}\n`;
  for (const [why, source, expected] of [
    ["an alias inherits it", `${old("other")}const X = old;`, true],
    ["but not the replacement", `${old("X")}const X = old;`, false],
    ["nor an alias of the replacement", `${old("Y")}const Y = old;\nconst X = Y;`, false],
    ["nor an alias with docs of its own", `${old("other")}/// Mine.\nconst X = old;`, false],
    ["an inner comment counts", "/// A.\nconst X = struct {\n//! Deprecated.\n};", true],
  ] as const) {
    it(`${why}, for the lint, the account and completion alike`, async () => {
      const text = `${source}\n/// \`X\nconst z = 1;\n`;
      const workspace = memoryWorkspace({ "a.zig": text });
      const verdicts = await workspace.answer(() => {
        const { declaration } = findByName(workspace, "a.zig:X", PROJECT);
        const file = workspace.files.get(join(PROJECT, "a.zig"));
        const { items } = completionsAt(workspace, file, text.lastIndexOf("X") + 1);
        return [
          deprecationOf(declaration) !== undefined,
          accountOf(declaration).deprecation !== undefined,
          items.find((item) => item.text === "X").isDeprecated,
        ];
      });
      assert.deepEqual(verdicts, [expected, expected, expected]);
    });
  }
});
