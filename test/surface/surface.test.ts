import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { folderWith, runCommand } from "../support/run-command";
import { servers } from "../lsp/support";
import { observeSurface } from "./observe";

describe("what has been released", () => {
  const start = servers();

  // UPDATE_FIXTURES=1 adds to the record, and never takes from it.
  it("is all still there, and nothing is public by accident", async function () {
    this.timeout(300_000);
    const path = join(__dirname, "surface.txt");
    const recorded = readFileSync(path, "utf8").trim().split("\n");
    const current = await observeSurface(join(__dirname, "../.."));
    assert.deepEqual(
      recorded.filter((fact) => !current.includes(fact)),
      [],
      "lost",
    );
    if (process.env.UPDATE_FIXTURES) writeFileSync(path, `${current.join("\n")}\n`);
    else
      assert.deepEqual(
        current.filter((fact) => !recorded.includes(fact)),
        [],
        "new: UPDATE_FIXTURES=1 records it",
      );
  });

  it("opens a zig-doc-lsp.json of format 1, whole", () => {
    const lost = "/// Lost.\n";
    const cwd = folderWith({
      "zig-doc-lsp.json": readFileSync(join(__dirname, "format-1.jsonc")),
      "main.zig":
        '//! Main.\nconst art = @import("art");\n/// See `art.gone` and `open\npub const a = 1;\npub const b = 1;\n',
      "assets/art.zig": "//! Art.\n",
      ...Object.fromEntries(
        [
          "vendor/a.zig",
          "src/x/a.pb.zig",
          "src/gen/a.zig",
          "src/gen/api.zig",
          "out/a.zig",
          "old/a.zig",
        ].map((name) => [name, lost]),
      ),
    });
    const { stdout } = runCommand(["check", "--format=json"], { cwd });
    assert.deepEqual(
      JSON.parse(stdout).map(
        ({ file, severity, code }) => `${file.replaceAll(sep, "/")} ${severity} ${code}`,
      ),
      [
        "main.zig error broken-reference",
        "main.zig warning missing-docs",
        "src/gen/api.zig error unattached",
      ],
    );
  });

  it("takes the settings that other editors have stored", async () => {
    const lib = folderWith({ "std/std.zig": "" });
    const initializationOptions = {
      zigLibPath: lib,
      zigPath: "zig",
      modules: { a: "a.zig" },
      rules: { empty: "warning" },
      companion: "off",
      reflowWidth: 80,
      continueComments: false,
    };
    const client = await start({ initializationOptions });
    client.open("untitled:a", "///\nconst a = 1;\n");
    const [{ code, severity }] = await client.diagnostics(
      "untitled:a",
      (found) => found.length > 0,
    );
    assert.deepEqual([code, severity], ["empty", 2]);
    assert.deepEqual(
      client.received.filter(({ method }) => method === "window/showMessage"),
      [],
    );
  });
});
