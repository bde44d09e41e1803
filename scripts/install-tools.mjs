// Installs the build tools if npm has not. In a global install from a git URL, which is how pre-commit
// installs a hook, npm 11 runs `prepare` without the dev dependencies.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";

const root = new URL("..", import.meta.url);
if (!existsSync(new URL("node_modules/esbuild/package.json", root))) {
  // The flags undo what the outer npm hands down in the environment.
  const flags = ["--global=false", "--location=project", "--include=dev", "--ignore-scripts"];
  const args = [process.env.npm_execpath, "ci", ...flags, "--no-audit", "--no-fund"];
  // `npm pack` must print nothing but the archive's name.
  execFileSync(process.execPath, args, { cwd: root, stdio: ["ignore", 2, 2] });
}
