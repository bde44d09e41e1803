// Builds the .vsix from a copy of just the files that the extension needs. Run the build first.
import { createVSIX } from "@vscode/vsce";
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const root = join(import.meta.dirname, "..");
const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const tourSteps = (manifest.contributes.walkthroughs ?? []).flatMap(({ steps }) => steps);
const built = readdirSync(join(root, "dist")).filter(
  (name) => /\.(c?js|wasm|txt)$/.test(name) && !["commands.js", "library.js"].includes(name),
);
const files = [
  "LICENSE",
  "client/media/icon.png",
  "client/media/preview.css",
  "client/media/preview.js",
  "dist/site/content.css",
  ...built.map((name) => `dist/${name}`),
  ...tourSteps.map(({ media }) => media.image),
  "schemas/config.schema.json",
  "syntaxes",
];

const missing = files.filter((file) => !existsSync(join(root, file)));
if (missing.length > 0) {
  console.error(`Cannot package the extension without ${missing.join(", ")}.`);
  process.exit(1);
}

for (const key of ["bin", "devDependencies", "exports", "files", "scripts", "types"])
  delete manifest[key];

const stage = mkdtempSync(join(tmpdir(), "zig-doc-lsp-vsix-"));
try {
  for (const file of files) cpSync(join(root, file), join(stage, file), { recursive: true });
  writeFileSync(join(stage, "package.json"), JSON.stringify(manifest, null, 2));
  writeFileSync(join(stage, ".vscodeignore"), ".vscodeignore\n");
  // Given a repository, vsce points the page's images at it.
  const hasRepository = Boolean(manifest.repository);
  writeFileSync(join(stage, "README.md"), extensionPage(hasRepository));
  await createVSIX({
    cwd: stage,
    packagePath: join(root, `${manifest.name}-${manifest.version}.vsix`),
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: hasRepository,
  });
} finally {
  rmSync(stage, { recursive: true, force: true });
}

/** VS Code shows only `https:` images on an extension's page, so without a repository it has none. */
function extensionPage(hasRepository) {
  const page = readFileSync(join(root, "client/README.md"), "utf8");
  return hasRepository ? page.replaceAll("](../", "](") : page.replace(/^!\[.*\n+/gm, "");
}
