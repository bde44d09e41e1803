// Checks for the system programs that the editor tests need, and installs VS Code from npm
// and the current editors from conda-forge.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { installCondaPrograms } from "../../support/conda-programs.mjs";

const tools = join(import.meta.dirname, "../../tools/vscode");
const modules = join(tools, "node_modules");

if (process.platform !== "linux") fail("The editor tests run on Linux only.");

const programs = {
  chromium: [process.env.CHROMIUM ?? "chromium", "--version"],
  neovim: ["nvim", "--version"],
  "emacs-nox": ["emacs", "--version"],
  "elpa-eglot": ["emacs", "--batch", "--eval", "(progn (package-initialize) (require 'eglot))"],
  tmux: ["tmux", "-V"],
};
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(programs);
const missing = wanted.filter((name) => {
  const [program, ...args] = programs[name];
  return spawnSync(program, args).status !== 0;
});
if (missing.length > 0) {
  fail(`Missing system programs. On Debian: apt-get install ${missing.join(" ")}`);
}

if (wanted.includes("neovim")) installCondaPrograms();

const lock = readFileSync(join(tools, "package-lock.json"), "utf8");
const stamp = join(modules, ".installed-lock");
if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== lock) {
  console.log("Installing VS Code (code-server): about a minute and 800 MB, once.");
  execFileSync("npm", ["ci", "--ignore-scripts", "--loglevel=error"], {
    cwd: tools,
    stdio: "inherit",
  });
  const node = join(modules, `node-linux-${process.arch}`, "bin");
  execFileSync("npm", ["install", "--omit=dev", "--ignore-scripts", "--loglevel=error"], {
    cwd: join(modules, "code-server/lib/vscode"),
    env: { ...process.env, PATH: node + delimiter + process.env.PATH },
    stdio: "inherit",
  });
  writeFileSync(stamp, lock);
}

function fail(message) {
  console.error(message);
  process.exit(1);
}
