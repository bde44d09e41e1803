import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import manifest from "../../../package.json";
import { createScratch, root, writeFile } from "./scratch";
import { Workbench } from "./workbench";

export interface SetUp {
  project?: string;
  /** Unpacked extensions to install beside ours. */
  extensions?: string[];
  userSettings?: object;
  workspaceSettings?: object;
  untrusted?: boolean;
}

const tools = join(root, "test/tools/vscode");
const node = join(tools, `node_modules/node-linux-${process.arch}/bin/node`);
const entry = join(tools, "node_modules/code-server/out/node/entry.js");

const quietSettings = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "chat.disableAIFeatures": true,
  "telemetry.telemetryLevel": "off",
  "extensions.autoCheckUpdates": false,
  "json.schemaDownload.enable": false,
  "security.workspace.trust.startupPrompt": "never",
  "files.autoSave": "off",
  "files.hotExit": "off",
  "editor.minimap.enabled": false,
  "editor.wordBasedSuggestions": "off",
  "editor.occurrencesHighlight": "off",
  "git.enabled": false,
};

/** Starts real VS Code with the packaged extension, on a copy of a project, with `file` open. */
export async function startVsCode(file: string, setUp: SetUp = {}): Promise<Workbench> {
  const scratch = createScratch(setUp.project);
  const cleanUps: (() => unknown)[] = [scratch.remove];
  async function close() {
    for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  }

  try {
    const url = await startServer(scratch, setUp, cleanUps);
    const { chromium } = createRequire(join(tools, "package.json"))("playwright-core");
    const executablePath =
      process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
    const browser = await chromium.launch({ executablePath });
    cleanUps.push(() => browser.close());
    const context = await browser.newContext({
      viewport: { width: 1280, height: 800 },
      permissions: ["clipboard-read", "clipboard-write"],
    });
    await context.route(
      (address: URL) => address.hostname !== url.hostname,
      (route) => route.abort(),
    );

    const page = await context.newPage();
    const remoteFile = `vscode-remote://${url.host}${join(scratch.workspace, file)}`;
    url.searchParams.set("folder", scratch.workspace);
    url.searchParams.set("payload", JSON.stringify([["openFile", remoteFile]]));
    await page.goto(url.href, { timeout: 90_000 });
    const workbench = new Workbench(page, scratch.workspace, close);
    await workbench.waitForFile(file, 90);
    return workbench;
  } catch (error) {
    await close();
    throw error;
  }
}

async function startServer(
  { home, workspace, env: baseEnv }: ReturnType<typeof createScratch>,
  setUp: SetUp,
  cleanUps: (() => unknown)[],
): Promise<URL> {
  const settings = { ...quietSettings, ...setUp.userSettings };
  writeFile(join(home, "data/User/settings.json"), JSON.stringify(settings));
  writeFile(
    join(workspace, ".vscode/settings.json"),
    JSON.stringify(setUp.workspaceSettings ?? {}),
  );
  for (const [index, folder] of (setUp.extensions ?? []).entries()) {
    cpSync(folder, join(home, "extensions", `other-${index}`), { recursive: true });
  }

  const env = { ...baseEnv, EXTENSIONS_GALLERY: "{}" };
  const command = [
    entry,
    "--user-data-dir",
    join(home, "data"),
    "--extensions-dir",
    join(home, "extensions"),
  ];
  const vsix = join(root, `${manifest.name}-${manifest.version}.vsix`);
  execFileSync(node, [...command, "--install-extension", vsix], { env, stdio: "pipe" });

  const flags = [
    "--bind-addr=127.0.0.1:0",
    "--auth=none",
    "--disable-telemetry",
    "--disable-update-check",
    "--disable-getting-started-override",
    "--disable-proxy",
    ...(setUp.untrusted ? [] : ["--disable-workspace-trust"]),
  ];
  // In a process group of its own, so that its extension hosts end with it.
  const server = spawn(node, [...command, ...flags], { env, detached: true });
  const exited = once(server, "exit");
  const kill = () => server.exitCode === null && process.kill(-server.pid!, "SIGKILL");
  const interrupt = () => process.exit(130);
  process.once("exit", kill).once("SIGINT", interrupt);
  cleanUps.push(() => {
    process.off("exit", kill).off("SIGINT", interrupt);
    kill();
    return exited;
  });

  let log = "";
  return new Promise((resolve, reject) => {
    server.stderr.on("data", (chunk) => (log += chunk));
    server.stdout.on("data", (chunk) => {
      log += chunk;
      const address = /listening on (http:\S+)\s/.exec(log)?.[1];
      if (address) resolve(new URL(address));
    });
    exited.then(() => reject(new Error(`code-server ended early:\n${log}`)), reject);
  });
}
