import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { condaProgram } from "../support/conda-programs.mjs";
import { printedUnder } from "../support/manual";
import { eventually, scratchWithServers, writeFile } from "./support/scratch";

describe("the set-up for Markdown", () => {
  const [lua, toml] = printedUnder("editors.md", "Examples in Markdown");
  let scratch;
  const run = (program: string, ...args: string[]) =>
    execFileSync(program, args, { cwd: scratch.workspace, env: scratch.env, encoding: "utf8" });
  beforeEach(() => {
    scratch = scratchWithServers(true);
    cpSync(join(__dirname, "pages-workspace"), scratch.workspace, { recursive: true });
  });
  afterEach(() => scratch.remove());

  it("serves the pages of a Zig project in Neovim, and no others", () => {
    const setUp = join(scratch.home, "init.lua");
    writeFile(setUp, printedUnder("editors.md", "Neovim 0.11 and later")[0] + lua);
    const script = join(__dirname, "support/neovim-page.lua");
    const seen = run(condaProgram("nvim"), "--headless", "-n", "-u", setUp, "-S", script);
    assert.deepEqual(JSON.parse(seen), { elsewhere: 0, problems: [[12, "broken-example"]] });
  });

  it("serves them in Helix", async () => {
    const [setUp] = printedUnder("editors.md", "Helix");
    writeFile(join(scratch.home, ".config/helix/languages.toml"), setUp);
    writeFile(join(scratch.workspace, ".helix/languages.toml"), toml);
    const own = ["-S", join(scratch.home, "tmux"), "-f", "/dev/null"];
    run(
      "tmux",
      ...own,
      "new-session",
      "-d",
      "-x",
      "160",
      "-y",
      "40",
      condaProgram("hx"),
      "README.md:12:7",
    );
    try {
      await eventually(() =>
        assert.match(run("tmux", ...own, "capture-pane", "-p"), /takes 1 argument/),
      );
    } finally {
      spawnSync("tmux", [...own, "kill-server"]);
    }
  });
});
