import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { join, sep } from "node:path";
import { folderWith, runCommand } from "../support/run-command";

const lost = "/// Lost.\n";
const allLost = (...names: string[]) => Object.fromEntries(names.map((name) => [name, lost]));

function check(cwd: string, ...paths: string[]) {
  const { status, stdout, stderr } = runCommand(["check", "--format=json", ...paths], { cwd });
  return { status, stderr, files: JSON.parse(stdout).map(({ file }) => file.replaceAll(sep, "/")) };
}

describe("the files that check reads", () => {
  it("are the Zig files below the folder, in order, without build output", () => {
    const skipped = [".zig-cache/a.zig", "zig-out/a.zig", "src/zig-pkg/a.zig", "build.zig.zon"];
    const cwd = folderWith(allLost("z.zig", "src/b #%é.zig", "src/B.zig", "a.zig", ...skipped));
    assert.deepEqual(check(cwd).files, ["a.zig", "src/B.zig", "src/b #%é.zig", "z.zig"]);
  });

  it("leave out what git ignores", () => {
    const cwd = folderWith({
      ".git/info/exclude": "mine.zig\n",
      ".gitignore": "\ufeff*.gen.zig\r\nvendor/\r\n/src/old.zig\r\n",
      "src/.gitignore": "!kept.gen.zig\n",
      ...allLost("src/a.gen.zig", "src/kept.gen.zig", "src/old.zig", "src/Old.zig", "src/mine.zig"),
      ...allLost("vendor/lib/a.zig"),
    });
    assert.deepEqual(check(cwd).files, ["src/Old.zig", "src/kept.gen.zig"]);
    assert.deepEqual(check(cwd, "src").files, ["src/Old.zig", "src/kept.gen.zig"]);
  });

  it("always include a path that is named, once", () => {
    const cwd = folderWith({
      ".git/HEAD": "",
      ".gitignore": "vendor\nb.zig\n",
      ...allLost("vendor/lib/a.zig", "zig-out/a.zig", "b.zig", "c.txt"),
    });
    const { files } = check(cwd, "vendor/lib", "zig-out", "b.zig", "c.txt", "./b.zig", ".");
    assert.deepEqual(files, ["vendor/lib/a.zig", "zig-out/a.zig", "b.zig", "c.txt"]);
  });

  it("are not multiplied by symlinks", () => {
    const cwd = folderWith(allLost("src/a.zig"));
    symlinkSync("..", join(cwd, "src/up"));
    symlinkSync("a.zig", join(cwd, "src/b.zig"));
    symlinkSync("loop.zig", join(cwd, "src/loop.zig"));
    assert.deepEqual(check(cwd), { status: 1, stderr: "", files: ["src/a.zig"] });
  });

  it("may be given as patterns", () => {
    const cwd = folderWith(
      allLost("a (1)/b.zig", "a (1)/a.zig", "a (1)/deep/c.zig", "a (1)/d.txt"),
    );
    assert.deepEqual(check(cwd, join("a (1)", "*.zig")).files, ["a (1)/a.zig", "a (1)/b.zig"]);
    assert.deepEqual(check(cwd, "**/c.zi?").files, ["a (1)/deep/c.zig"]);
    assert.match(check(cwd, "*.c").stderr, /cannot read \*\.c: no such file/);
  });

  it("may hold bytes that are not UTF-8, and so may their imports", () => {
    const cwd = folderWith({
      "latin.zig": Buffer.from('/// Café.\npub const a = "\xff";\n/// Lost é.\n', "latin1"),
      "main.zig":
        'const latin = @import("latin.zig");\n/// See `latin.a`, `latin.b`.\nconst c = 1;\n',
    });
    assert.deepEqual(check(cwd), { status: 1, stderr: "", files: ["latin.zig", "main.zig"] });
  });

  it("are never said to have no problems if one could not be read", () => {
    const cwd = folderWith({ "a.zig": "", "wide.zig": Buffer.from("\ufeff//", "utf16le") });
    const { stdout } = runCommand(["check"], { cwd });
    assert.equal(stdout, "Checked 1 file: 1 path could not be read.\n");
  });

  it("go on after one that cannot be read, whose cause is named", () => {
    const cwd = folderWith({
      "wide.zig": Buffer.from(`\ufeff${lost}`, "utf16le"),
      "z.zig": lost,
    });
    const { status, stderr, files } = check(cwd, "missing.zig", ".");
    assert.deepEqual([status, files], [3, ["z.zig"]]);
    assert.match(stderr, /cannot read missing\.zig: no such file or directory\n/);
    assert.match(stderr, /cannot read wide\.zig: the file is UTF-16/);
  });
});
