// Bundles the product into dist/, with tree-sitter and its grammar beside the bundles.
import { build } from "esbuild";
import { mkdirSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { libraryDeclarations } from "./declarations.mjs";
import { thirdPartyLicenses } from "./package-licenses.mjs";
import { siteAssets } from "./site-assets.mjs";
import { buildSplit } from "./split-bundle.mjs";

const require = createRequire(import.meta.url);
const root = join(import.meta.dirname, "..");
const dist = join(root, "dist");

const entryPoints = {
  extension: "client/src/extension.ts",
  commands: "server/src/cli/main.ts",
  library: "server/src/library/index.ts",
  markdown: "server/src/comments/page/parser/index.ts",
};

/** The Markdown parser is a bundle of its own, so that only a run that needs it pays for it. */
const lazyMarkdown = {
  name: "lazy-markdown",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/parser$/ }, ({ resolveDir }) =>
      resolveDir === join(root, "server/src/comments/page")
        ? { path: "./markdown.js", external: true }
        : undefined,
    );
  },
};

/** Node's modules that are slow to load and seldom used are loaded at their first call. */
const lazyBuiltins = {
  name: "lazy-builtins",
  setup(bundler) {
    bundler.onResolve({ filter: /^(node:)?(crypto|child_process)$/ }, ({ path, namespace }) =>
      namespace === "lazy"
        ? { path, external: true }
        : { path: path.replace("node:", ""), namespace: "lazy" },
    );
    bundler.onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
      contents: Object.keys(require(path))
        .filter((name) => /^[a-z]/.test(name) && typeof require(path)[name] === "function")
        .map(
          (name) => `export const ${name} = (...args) => require("node:${path}").${name}(...args);`,
        )
        .join("\n"),
    }));
  },
};

/** esbuild copies all the exports of a CommonJS library for each file that imports it, at each start. */
const namedServerExports = {
  name: "named-server-exports",
  setup(bundler) {
    bundler.onResolve({ filter: /^vscode-languageserver\/node$/ }, ({ path, namespace }) =>
      namespace === "named" ? undefined : { path, namespace: "named" },
    );
    bundler.onLoad({ filter: /./, namespace: "named" }, ({ path }) => ({
      resolveDir: root,
      contents: [
        `const pick = (name) => require("${path}")[name];`,
        ...Object.keys(require(path)).map(
          (name) => `export const ${name} = /* @__PURE__ */ pick("${name}");`,
        ),
      ].join("\n"),
    }));
  },
};

/** A running editor may be reading the old file. */
function replace(name, contents) {
  mkdirSync(dirname(join(dist, name)), { recursive: true });
  const temporary = join(dist, `${name}.${process.pid}.tmp`);
  writeFileSync(temporary, contents, { mode: name === "zig-doc-lsp.js" ? 0o755 : 0o644 });
  renameSync(temporary, join(dist, name));
}

/** One character beyond Latin-1, as esbuild leaves them in patterns, doubles a script's size in memory. */
function inAscii(script) {
  return script.replace(/\\\\|\\?([\u0080-\uffff])/g, (pair, character) =>
    character ? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}` : pair,
  );
}

const options = {
  absWorkingDir: root,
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
  minifyWhitespace: true,
  minifySyntax: true,
  plugins: [lazyBuiltins, lazyMarkdown, namedServerExports],
  logLevel: "warning",
};
const [others, server] = await Promise.all([
  build({ ...options, entryPoints }),
  buildSplit("server", "server/src/lsp/main.ts", options),
]);
const bundles = [others, ...server];

// It has to parse on a Node that is too old, in order to say so.
const starter = await build({
  absWorkingDir: root,
  entryPoints: { "zig-doc-lsp": "server/src/main.ts" },
  outdir: dist,
  write: false,
  platform: "node",
  target: "node12",
  format: "cjs",
  logLevel: "warning",
});

for (const { path, text } of [...bundles, starter].flatMap(({ outputFiles }) => outputFiles))
  replace(basename(path), path.endsWith(".js") ? inAscii(text) : text);
// An earlier build may have left V8 bytecode, which must not be packed.
for (const name of readdirSync(dist)) if (name.endsWith(".v8")) rmSync(join(dist, name));
// web-tree-sitter is loaded on first use, and again after a wasm abort, so it is not bundled.
const assets = [
  "web-tree-sitter",
  "web-tree-sitter/web-tree-sitter.wasm",
  "@tree-sitter-grammars/tree-sitter-zig/tree-sitter-zig.wasm",
].map((asset) => require.resolve(asset));
for (const asset of assets) replace(basename(asset), readFileSync(asset));
for (const [name, text] of await siteAssets(root)) replace(name, text);
// A plugin's modules, such as `lent:…`, are no files.
const inputs = bundles
  .flatMap(({ metafile }) => Object.keys(metafile.inputs))
  .filter((input) => !/^\w{2,}:/.test(input));
replace("THIRD-PARTY-LICENSES.txt", thirdPartyLicenses(root, [...inputs, ...assets]));
for (const [name, text] of libraryDeclarations(join(root, "server/src")))
  replace(join("types", name), text);
// Node cannot find the names that a minified CommonJS file exports.
const exported = Object.keys(require(join(dist, "library.js"))).join(", ");
replace(
  "library.mjs",
  `import library from "./library.js";\nexport const { ${exported} } = library;\n`,
);
