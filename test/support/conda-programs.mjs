// Programs that Debian 12 lacks, or has only in an older release. They take 1.5 GB and hold their own
// path, so all checkouts share one copy in the user's cache folder.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

const PACKAGES = ["emacs=30.2", "helix=25.07.1", "nvim=0.12.2", "pre-commit=4.7.0"];

const cache = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
const folder = join(cache, "zig-doc-lsp-tests/programs");

export function condaProgram(name) {
  return join(folder, "bin", name);
}

export function installCondaPrograms() {
  const stamp = join(folder, ".installed");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === PACKAGES.join(" ")) return;
  console.log(`Installing ${PACKAGES.join(", ")} into ${folder}: about a minute, once.`);
  const flags = [
    "--yes",
    "--quiet",
    "--prefix",
    folder,
    "--override-channels",
    "-c",
    "conda-forge",
  ];
  const { error, status } = spawnSync("micromamba", ["create", ...flags, ...PACKAGES], {
    stdio: "inherit",
  });
  if (status !== 0) {
    console.error(error ? "These tests need micromamba on PATH." : "micromamba failed.");
    process.exit(1);
  }
  writeFileSync(stamp, PACKAGES.join(" "));
}
