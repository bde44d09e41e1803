import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { createScratch, serverScript, tinyLib } from "./support/scratch";

const editors = {
  Neovim: ["nvim", "--headless", "-u", "NONE", "-n", "-S", join(__dirname, "support/neovim.lua")],
  "Emacs with eglot": ["emacs", "--batch", "--load", join(__dirname, "support/emacs.el")],
};

for (const [name, [program, ...args]] of Object.entries(editors)) {
  describe(name, () => {
    let seen;
    before(() => {
      const { workspace, env, remove } = createScratch();
      try {
        const output = execFileSync(program, args, {
          cwd: workspace,
          env: { ...env, NODE: process.execPath, SERVER: serverScript, LIB: tinyLib },
          stdio: ["ignore", "pipe", "pipe"],
          timeout: 120_000,
        });
        seen = JSON.parse(output.toString());
      } finally {
        remove();
      }
    });

    it("shows a hover", () => {
      assert.match(seen.hover, /const answer[^]*The answer to everything\./);
    });

    it("shows the error on the comment", () => {
      assert.deepEqual(
        seen.diagnostics.map(({ line }) => line),
        [4],
      );
      assert.match(seen.diagnostics[0].message, /cannot be attached to tests/);
    });

    it("applies the quick fix", () => {
      assert.match(seen.text, /^\/\/ Checks the answer\.\ntest/m);
    });
  });
}
