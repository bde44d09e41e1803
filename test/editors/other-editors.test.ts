import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { isRunning, until } from "../lsp/proxy/support";
import { condaProgram } from "../support/conda-programs.mjs";
import { printedUnder } from "../support/manual";
import { scratchWithServers, writeFile } from "./support/scratch";

const neovim = (program: string, heading: string) => ({
  heading,
  file: "init.lua",
  command: (setUp: string) => [
    ...[program, "--headless", "-n", "-u", setUp],
    ...["-S", join(__dirname, "support/neovim.lua")],
  ],
});

const emacs = (program: string, mode: string) => ({
  heading: "Emacs",
  file: "init.el",
  variables: { ZIG_MODE: mode },
  command: (setUp: string) => [
    ...[program, "--batch", "--load", setUp],
    ...["--load", join(__dirname, "support/emacs.el")],
  ],
});

const editors = {
  "Neovim 0.7": { ...neovim("nvim", "Neovim 0.7 to 0.10"), hasOnTypeFormatting: false },
  "Neovim 0.12": neovim(condaProgram("nvim"), "Neovim 0.11 and later"),
  "Emacs 28": { ...emacs("emacs", "zig-mode"), hasOnTypeFormatting: false },
  "Emacs 30": emacs(condaProgram("emacs"), "zig-ts-mode"),
};

function runEditor({ heading, file, command, variables }, hasZls: boolean) {
  const { home, workspace, env, remove, serverPids } = scratchWithServers(hasZls);
  writeFile(join(home, file), printedUnder("editors.md", heading)[0]);
  const [program, ...args] = command(join(home, file));
  try {
    const output = execFileSync(program, args, {
      cwd: workspace,
      env: { ...env, ...variables, ...(hasZls && { HAS_ZLS: "1" }) },
      stdio: ["ignore", "pipe", "pipe"],
      timeout: 120_000,
    });
    return { ...JSON.parse(output.toString()), pids: serverPids() };
  } finally {
    remove();
  }
}

for (const [name, editor] of Object.entries(editors)) {
  describe(`the set-up in ${name}`, () => {
    let seen;
    const problemsOn = (line: number) => seen.diagnostics.filter((each) => each.line === line);

    function hasOurFeatures() {
      it("shows one hover: the signature, then the docs once", () => {
        assert.match(seen.hover, /^\W*(zig\n)?pub const answer[^]*The answer to everything/);
        assert.equal(seen.hover.match(/The answer/g).length, 1);
      });

      it("shows one error for the misplaced comment, and applies its fix", () => {
        assert.deepEqual([problemsOn(11).length, problemsOn(12).length], [1, 0]);
        assert.match(problemsOn(11)[0].message, /cannot be attached to tests/);
        assert.match(seen.text, /^\/\/ Checks the answer\.\ntest/m);
      });

      it("completes in a comment", () => assert.deepEqual(seen.inComment, ["area"]));

      it("takes our setting", () => assert.equal(problemsOn(6)[0].isError, true));

      it("types on behind whatever Enter has put on the new line", () => {
        const [marker, item] = editor.hasOnTypeFormatting === false ? ["", ""] : ["/// ", "/// - "];
        assert.equal(seen.afterLine, `/// One.\n${marker}Two.\nconst a = 1;\n`);
        assert.equal(seen.afterItem, `/// - One.\n${item}Two.\nconst a = 1;\n`);
      });

      it("leaves no process behind", () => until(() => !seen.pids.some(isRunning)));
    }

    describe("with ZLS", () => {
      before(() => void (seen = runEditor(editor, true)));
      hasOurFeatures();

      it("keeps the type that ZLS resolves", () => {
        assert.match(seen.hover, /Resolved_answer|comptime_int/);
      });

      it("takes ZLS's setting", () => assert.match(seen.style, /camelCase/));

      it("completes and formats code", () => {
        assert.ok(seen.inCode.some((label) => /^(from_zls|area)/.test(label)));
        assert.match(seen.text, /void \{\n/);
      });

      it("renames from a mention, in code and comments of both files", () => {
        assert.match(seen.text, /é😀 `shapes\.size` aside[^]*"é😀", answer, shapes\.size \}/);
        assert.match(seen.otherText, /`size` never fails\.\npub fn size\(/);
      });
    });

    describe("with ZLS missing", () => {
      before(() => void (seen = runEditor(editor, false)));
      hasOurFeatures();

      it("says so once", () => assert.equal(seen.messages.match(/not on PATH/g).length, 1));
    });
  });
}
