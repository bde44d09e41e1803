// Moves what a bundle loads by `import()` or `require()` into bundles of their own, so that a start
// neither reads nor compiles it. esbuild splits only ES modules, and then scatters the common code
// over chunks. Here the main bundle stays whole, and lends its modules to the parts.
import { build } from "esbuild";
import { basename, extname, join, relative } from "node:path";

/** Gives esbuild's results for `name.js` and for each `name-part.js`. */
export async function buildSplit(name, entry, options) {
  const root = options.absWorkingDir;
  const keyOf = (path) => relative(root, path).replaceAll("\\", "/");
  const buildWith = (onImport, more) =>
    build({ ...options, ...more, plugins: [...options.plugins, watching(keyOf, onImport)] });

  const whole = await build({ ...options, entryPoints: [entry], sourcemap: false });
  const { inputs } = whole.metafile;
  const isLate = (importer, kind) => kind !== "import-statement" && importer.startsWith("server/");
  const main = new Set([entry]);
  const late = new Set();
  for (const key of main) {
    for (const { path, kind, external } of inputs[key].imports)
      if (!external) (isLate(key, kind) ? late : main).add(path);
  }
  const parts = new Map(
    [...late].filter((key) => !main.has(key)).map((key) => [key, `${name}-${partName(key)}`]),
  );
  const toPart = (key) => parts.has(key) && { path: `./${parts.get(key)}.js`, external: true };

  const lent = new Set();
  const borrowed = (key) => {
    if (!main.has(key)) return toPart(key);
    lent.add(key);
    return { path: key, namespace: "lent", pluginData: `./${name}.js` };
  };
  const partResult = await buildWith(borrowed, {
    entryPoints: [...parts].map(([key, out]) => ({ in: join(root, key), out })),
  });

  const keys = [...lent].sort();
  const from = (key) => JSON.stringify(`./${key}`);
  const isModule = (key) => inputs[key].format === "esm";
  const contents = [
    `export * from ${from(entry)};`,
    ...keys.map((key, at) => (isModule(key) ? `import * as m${at} from ${from(key)};` : "")),
    "export const lent = {",
    ...keys.map(
      (key, at) =>
        `${JSON.stringify(key)}: () => ${isModule(key) ? `m${at}` : `require(${from(key)})`},`,
    ),
    "};",
  ].join("\n");
  const mainResult = await buildWith(toPart, {
    stdin: { contents, resolveDir: root },
    outdir: undefined,
    outfile: join(options.outdir, `${name}.js`),
    // Node would load the part as an ES module, which takes a loader of its own.
    supported: { "dynamic-import": false },
  });
  return [mainResult, partResult];
}

/** A library's name, or that of the file or folder. */
function partName(key) {
  const library = /.*node_modules\/([^/]+)/.exec(key)?.[1];
  return library ?? basename(key.replace(/\/index\.tsx?$/, ""), extname(key));
}

/** Lets `onImport` take over an import, once it is known which file that means. */
function watching(keyOf, onImport) {
  const RESOLVING = {};
  return {
    name: "split-bundle",
    setup(bundler) {
      bundler.onResolve(
        { filter: /./ },
        async ({ path, pluginData, kind, importer, resolveDir, namespace }) => {
          if (pluginData === RESOLVING || kind === "entry-point") return undefined;
          if (namespace === "lent") return { path, external: true };
          const found = await bundler.resolve(path, {
            kind,
            importer,
            resolveDir,
            namespace,
            pluginData: RESOLVING,
          });
          return (found.namespace === "file" && onImport(keyOf(found.path))) || undefined;
        },
      );
      bundler.onLoad({ filter: /./, namespace: "lent" }, ({ path, pluginData }) => ({
        contents: `module.exports = require("${pluginData}").lent[${JSON.stringify(path)}]();`,
      }));
    },
  };
}
