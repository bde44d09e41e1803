// Gathers the licences of the packages whose code ends up in dist/.
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

/** `files` are the bundles' inputs and the copied files, absolute or relative to `root`. */
export function thirdPartyLicenses(root, files) {
  const folders = files.flatMap((file) => {
    const path = resolve(root, file).replaceAll("\\", "/");
    // The checkout itself may lie inside a node_modules.
    if (
      path.startsWith(root.replaceAll("\\", "/")) &&
      !path.includes("/node_modules/", root.length)
    )
      return [];
    return /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [];
  });
  const notices = new Set([...new Set(folders)].map(noticeOf));
  const rule = `\n\n${"-".repeat(80)}\n\n`;
  return `${["zig-doc-lsp bundles these packages.", ...[...notices].sort()].join(rule)}\n`;
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice|thirdpartynotices)/i.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8").replaceAll("\r\n", "\n").trim());
  if (texts.length === 0) throw new Error(`${name} is bundled, but ships no licence file.`);
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}
