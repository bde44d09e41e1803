import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith } from "../support/run-command";

const root = join(__dirname, "../..");
const run = (cwd, program, ...args) =>
  execFileSync(program, args, {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
    shell: process.platform === "win32",
  });

function installed(specifier) {
  const folder = folderWith({ "package.json": "{}", "a.zig": "/// One.\npub const a = 1;\n" });
  run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", specifier);
  assert.match(run(folder, "npx", "--no", "zig-doc-lsp", "show", "a.zig:a"), /One\./);
  return folder;
}

describe("the package, outside the checkout", () => {
  it("from `npm pack`: runs the command and the manual's example, which type-checks", () => {
    const packed = folderWith();
    const [{ filename }] = JSON.parse(
      run(
        root,
        "npm",
        "pack",
        "--json",
        "--ignore-scripts",
        "--foreground-scripts=false",
        "--pack-destination",
        packed,
      ),
    );
    const folder = installed(join(packed, filename));
    const [, example] = /```js\n(.*?)```/s.exec(
      readFileSync(join(root, "docs/library.md"), "utf8"),
    );
    writeFileSync(join(folder, "example.mjs"), example);
    const printed = [...example.matchAll(/\); \/\/ (.*)/g)].map(([, line]) => `${line}\n`);
    assert.equal(run(folder, "node", "example.mjs"), printed.join(""));

    writeFileSync(join(folder, "example.mts"), example);
    run(
      folder,
      "node",
      require.resolve("typescript/bin/tsc"),
      "--strict",
      "--noEmit",
      "--module",
      "node20",
      "example.mts",
    );
  });

  it("is packed with nothing printed but its name, as pre-commit needs", () => {
    const folder = folderWith({
      "package.json": '{ "name": "a", "version": "1.0.0", "scripts": { "prepare": "echo built" } }',
      ".npmrc": readFileSync(join(root, ".npmrc")),
    });
    assert.equal(run(folder, "npm", "pack").trim(), "a-1.0.0.tgz");
  });
});
