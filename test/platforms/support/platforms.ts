import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { folderWith } from "../../support/run-command";

export const root = join(__dirname, "../../..");
const nodes = join(root, "test/tools/nodes/node_modules");

/** Node gives its children sockets, which Wine cannot hand on as standard streams. */
const THROUGH_PIPES = 'exec wine "$@" < <(cat) > >(cat) 2> >(cat >&2)';

export interface Platform {
  name: string;
  /** What starts its Node. */
  node: string[];
  env: Record<string, string | undefined>;
  /** A path of this machine, as that Node spells it. */
  path(path: string): string;
  uri(path: string): string;
}

export function linux(release: string): Platform {
  return {
    name: `Node ${release}`,
    node: [join(nodes, `node-${release}/bin/node`)],
    env: { PATH: "", TMPDIR: folderWith() },
    path: (path) => path,
    uri: (path) => pathToFileURL(path).href,
  };
}

/** Call it in a `describe`, which then sets Wine up and ends it. */
export function windows(): Platform {
  const env = {
    PATH: process.env.PATH,
    HOME: folderWith(),
    LANG: "C.UTF-8",
    WINEPREFIX: join(folderWith(), "wine"),
    WINEDEBUG: "-all",
    WINEDLLOVERRIDES: "mscoree,mshtml=",
  };
  const run = (program, ...args) => execFileSync(program, args, { env, stdio: "ignore" });
  before(() => {
    run("wine", "wineboot", "-i");
    run("wine", "winecfg", "-v", "win10");
    run("wineserver", "--wait");
    // Wine's services would otherwise start with each program, and hold its output open.
    run("wineserver", "--persistent=60");
    run("wine", "wineboot");
  });
  after(() => spawnSync("wineserver", ["--kill"], { env }));
  return {
    name: "Node 20 on Windows",
    node: [
      "bash",
      "-c",
      THROUGH_PIPES,
      "wine",
      join(nodes, "node-windows/bin/node.exe"),
      "Z:" + join(__dirname, "relay.cjs"),
    ],
    env,
    path: (path) => `Z:${path.replaceAll("/", "\\")}`,
    uri: (path) => pathToFileURL(path).href.replace("file://", "file:///Z:"),
  };
}

let installedIn: string | undefined;

/** A folder in which the packed package is installed. */
export function installation(): string {
  if (installedIn) return installedIn;
  const folder = folderWith({ "package.json": "{}" });
  const npm = (cwd, ...args) => execFileSync("npm", args, { cwd, encoding: "utf8", stdio: "pipe" });
  const flags = ["--json", "--ignore-scripts", "--foreground-scripts=false"];
  const [{ filename }] = JSON.parse(npm(root, "pack", ...flags, "--pack-destination", folder));
  npm(folder, "install", "--no-audit", "--no-fund", "--offline", `./${filename}`);
  return (installedIn = folder);
}

export function installedScript(): string {
  return join(installation(), "node_modules/zig-doc-lsp/dist/zig-doc-lsp.js");
}

export function commandLine(platform: Platform, ...args: string[]): string[] {
  return [...platform.node, platform.path(installedScript()), ...args];
}

export function run(platform: Platform, [program, ...args]: string[], cwd: string, env = {}) {
  const { status, signal, stdout, stderr } = spawnSync(program, args, {
    cwd,
    env: { ...platform.env, ...env },
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
    timeout: 120_000,
  });
  return { status: status ?? signal, stdout, stderr };
}
