// Installs the browser driver and the diagram library into test/tools/site, unless they are there.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

const tools = new URL("../../tools/site/", import.meta.url);
if (!existsSync(new URL("node_modules/playwright-core/package.json", tools))) {
  execSync("npm ci --ignore-scripts --no-audit --no-fund", { cwd: tools, stdio: "inherit" });
}
