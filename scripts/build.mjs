// Bundles the product into dist/, with tree-sitter and its grammar beside the bundles.
import { build } from "esbuild";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import { thirdPartyLicenses } from "./package-licenses.mjs";

const require = createRequire(import.meta.url);
const root = join(import.meta.dirname, "..");
const dist = join(root, "dist");

const entryPoints = Object.fromEntries(
  Object.entries({
    extension: "client/src/extension.ts",
    "zig-doc-lsp": "server/src/main.ts",
    server: "server/src/lsp/main.ts",
    commands: "server/src/cli/main.ts",
    library: "server/src/library/index.ts",
  }).filter(([, source]) => existsSync(join(root, source))),
);

/** Keeps the server and the commands in bundles of their own, so that each starts without the other. */
const separateShells = {
  name: "separate-shells",
  setup(bundler) {
    const bundles = { "./lsp/main": "./server.js", "./cli/main": "./commands.js" };
    bundler.onResolve({ filter: /^\.\/(lsp|cli)\/main$/ }, ({ path }) => ({
      path: bundles[path],
      external: true,
    }));
  },
};

/** A running editor may be reading the old file. */
function replace(name, contents) {
  const temporary = join(dist, `${name}.${process.pid}.tmp`);
  writeFileSync(temporary, contents, { mode: name === "zig-doc-lsp.js" ? 0o755 : 0o644 });
  renameSync(temporary, join(dist, name));
}

const { outputFiles, metafile } = await build({
  absWorkingDir: root,
  entryPoints,
  outdir: dist,
  write: false,
  metafile: true,
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  mainFields: ["module", "main"],
  sourcemap: true,
  external: ["vscode"],
  plugins: [separateShells],
  logLevel: "warning",
});

mkdirSync(dist, { recursive: true });
for (const file of outputFiles) replace(basename(file.path), file.contents);
// web-tree-sitter is loaded on first use, and again after a wasm abort, so it is not bundled.
const assets = [
  "web-tree-sitter",
  "web-tree-sitter/web-tree-sitter.wasm",
  "@tree-sitter-grammars/tree-sitter-zig/tree-sitter-zig.wasm",
].map((asset) => require.resolve(asset));
for (const asset of assets) replace(basename(asset), readFileSync(asset));
replace(
  "THIRD-PARTY-LICENSES.txt",
  thirdPartyLicenses(root, [...Object.keys(metafile.inputs), ...assets]),
);
