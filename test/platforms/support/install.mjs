// Installs several releases of Node into test/tools/nodes, and checks for Wine.
import { execSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

if (process.platform !== "linux" || process.arch !== "x64")
  fail("The platform tests run on x64 Linux only.");
if (spawnSync("wine", ["--version"]).status !== 0)
  fail("Wine is missing. On Debian: apt-get install --no-install-recommends wine wine64");

const tools = new URL("../../tools/nodes/", import.meta.url);
const { dependencies } = JSON.parse(readFileSync(new URL("package.json", tools), "utf8"));
if (
  !Object.keys(dependencies).every((name) => existsSync(new URL(`node_modules/${name}`, tools)))
) {
  // Without --force, npm refuses the package for Windows.
  execSync(
    "npm install --force --no-package-lock --no-bin-links --ignore-scripts --no-audit --no-fund --loglevel=error",
    {
      cwd: tools,
      stdio: "inherit",
    },
  );
}

function fail(message) {
  console.error(message);
  process.exit(1);
}
