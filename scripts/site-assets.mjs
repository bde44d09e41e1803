// Bundles what runs in a reader's browser: the generated site's script and styles, and the styles
// that the editor's docs browser shares with it.
import { build } from "esbuild";
import { basename } from "node:path";

/** The text of each asset, by its path below dist/. */
export async function siteAssets(root) {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ["browser/site.ts", "styles/site.css", "styles/content.css"].map(
      (path) => `server/src/generate/html/${path}`,
    ),
    outdir: "dist",
    write: false,
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    logLevel: "warning",
  });
  return new Map(outputFiles.map(({ path, text }) => [`site/${basename(path)}`, text]));
}
