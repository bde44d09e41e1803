import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { isRunning, standIn, until } from "../lsp/proxy/support";
import { createScratch, root, serverScript, tinyLib, writeFile } from "./support/scratch";

const editors = {
  "Neovim 0.7 to 0.10": (setUp: string) => [
    ...["nvim", "--headless", "-n", "-u", setUp],
    ...["-S", join(__dirname, "support/neovim.lua")],
  ],
  Emacs: (setUp: string) => [
    ...["emacs", "--batch", "--load", setUp],
    ...["--load", join(__dirname, "support/emacs.el")],
  ],
};

/** The first block of code under that heading of the manual. */
function documentedSetUp(heading: string) {
  const manual = readFileSync(join(root, "docs/editors.md"), "utf8");
  const [, language, code] = /```(\w+)\n([^]*?)```/.exec(manual.split(`### ${heading}\n`)[1])!;
  return { name: language === "lua" ? "init.lua" : "init.el", code };
}

function runEditor(heading: string, hasZls: boolean) {
  const { home, workspace, env, remove } = createScratch(
    join(__dirname, "other-editors-workspace"),
  );
  const install = (name: string, command: string) => {
    const script = `#!/bin/sh\necho $$ >> "${home}/pids"\n${command} "$@"\n`;
    writeFile(join(home, "bin", name), script);
    chmodSync(join(home, "bin", name), 0o755);
  };
  // Only the server's `PATH` is narrowed, so that it finds no ZLS but ours.
  install("zig-doc-lsp", `PATH="${home}/bin" exec "${process.execPath}" "${serverScript}"`);
  const zls = process.env.ZLS ? `"${process.env.ZLS}"` : `"${process.execPath}" "${standIn}"`;
  if (hasZls) install("zls", `exec ${zls}`);
  const { name, code } = documentedSetUp(heading);
  writeFile(join(home, name), code);
  const [program, ...args] = editors[heading](join(home, name));
  try {
    const output = execFileSync(program, args, {
      cwd: workspace,
      env: {
        ...env,
        PATH: join(home, "bin") + delimiter + env.PATH,
        ZIG_LIB_DIR: tinyLib,
        ...(hasZls && { HAS_ZLS: "1" }),
      },
      stdio: ["ignore", "pipe", "pipe"],
      timeout: 120_000,
    });
    const pids = readFileSync(join(home, "pids"), "utf8").trim().split("\n").map(Number);
    return { ...JSON.parse(output.toString()), pids };
  } finally {
    remove();
  }
}

for (const heading of Object.keys(editors)) {
  describe(`the set-up for ${heading}`, () => {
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

      it("leaves no process behind", () => until(() => !seen.pids.some(isRunning)));
    }

    describe("with ZLS", () => {
      before(() => void (seen = runEditor(heading, true)));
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
      before(() => void (seen = runEditor(heading, false)));
      hasOurFeatures();

      it("says so once", () => assert.equal(seen.messages.match(/not on PATH/g).length, 1));
    });
  });
}
