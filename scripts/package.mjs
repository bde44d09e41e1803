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
// No source maps, and no saved bytecode, which the editor's own V8 would refuse.
const built = readdirSync(join(root, "dist")).filter(
  (name) => /\.(c?js|wasm|txt)$/.test(name) && !["commands.js", "library.js"].includes(name),
);
const files = [
  "LICENSE",
  "README.md",
  "client/media/icon.png",
  "client/media/preview.css",
  "client/media/preview.js",
  ...built.map((name) => `dist/${name}`),
  "schemas/config.schema.json",
  "syntaxes",
];

const missing = files.filter((file) => !existsSync(join(root, file)));
if (missing.length > 0) {
  console.error(`Cannot package the extension without ${missing.join(", ")}.`);
  process.exit(1);
}

const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
for (const key of ["bin", "devDependencies", "exports", "files", "scripts", "types"])
  delete manifest[key];

const stage = mkdtempSync(join(tmpdir(), "zig-doc-lsp-vsix-"));
try {
  for (const file of files) cpSync(join(root, file), join(stage, file), { recursive: true });
  writeFileSync(join(stage, "package.json"), JSON.stringify(manifest, null, 2));
  writeFileSync(join(stage, ".vscodeignore"), ".vscodeignore\n");
  // Given a repository, vsce points the README's links and images at it.
  const hasRepository = Boolean(manifest.repository);
  if (!hasRepository) writeFileSync(join(stage, "README.md"), selfContainedReadme());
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

/**
 * An extension's page cannot reach files beside it, and shows only `https:` images, not even
 * embedded ones. So this drops the images and unlinks the pages. Code is left as it is.
 */
function selfContainedReadme() {
  const codeOrRelativeLink = /(`+)[^]*?\1|(!?)\[([^\]]*)\]\((?![a-z]+:|#)[^)]+\)/g;
  const readme = readFileSync(join(root, "README.md"), "utf8");
  return readme.replace(codeOrRelativeLink, (whole, isCode, isImage, text) => {
    if (isCode) return whole;
    return isImage ? "" : text;
  });
}
