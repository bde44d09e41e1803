import assert from "node:assert/strict";
import { isAbsolute, join } from "node:path";
import { readFixtures } from "../../support/fixtures";
import { memoryWorkspace, PROJECT } from "../../support/memory-file-system";
import { random } from "../../support/random";

const RUNS = Number(process.env.FUZZ_RUNS ?? 150);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

/** Asks for each named import of each file, and gives the paths that were found. */
function readAll(files) {
  const workspace = memoryWorkspace(files);
  return workspace.answer(() => [
    ...workspace.modules.rootModulesOf(PROJECT).map(({ path }) => path),
    ...Object.entries(files).flatMap(([name, text]) =>
      [...text.slice(0, 5000).matchAll(/@import\("([^".]+)"\)/g)].flatMap(
        (match) =>
          workspace.modules.pathOf(workspace.files.get(join(PROJECT, name)), match[1]) ?? [],
      ),
    ),
  ]);
}

describe("the build.zig reader", () => {
  it("takes mangled scripts and manifests", async function () {
    this.timeout(0);
    const next = random(SEED);
    const projects = readFixtures("modules").map(({ files }) => files);
    const isScript = (name) => /build/.test(name);
    const tokensOf = (text) => text.match(/\s*(?:"[^"\n]*"|@?\w+|\S)/g) ?? [];
    const corpus = projects.flatMap((files) =>
      Object.keys(files)
        .filter(isScript)
        .flatMap((name) => tokensOf(files[name])),
    );
    let found = 0;
    for (let run = 0; run < RUNS; run++) {
      const files = { ...next.pick(projects) };
      const name = next.pick(Object.keys(files).filter(isScript));
      const tokens = tokensOf(files[name]);
      for (let edits = 1 + next.below(6); edits > 0; edits--) {
        const from = next.below(corpus.length);
        const added = corpus.slice(from, from + next.pick([0, 1, 1, 3, 20]));
        tokens.splice(next.below(tokens.length), next.below(3), ...added);
      }
      files[name] = tokens.join("");
      const paths = await readAll(files).catch((error) =>
        assert.fail(`${error.stack}\n${files[name]}`),
      );
      assert.ok(
        paths.every((path) => isAbsolute(path) && path.endsWith(".zig")),
        files[name],
      );
      found += paths.length;
    }
    assert.ok(found > RUNS, "most mangled scripts still tell something");
  });

  const times = (count, line) =>
    Array.from({ length: count }, (_, index) => line(index)).join("\n");
  const hardCases = {
    "endless recursion": [
      "f(b);",
      "fn f(b: anytype) void { g(b); g(b); } fn g(b: anytype) void { f(b); }",
    ],
    "calls that double": [
      "f0(.{});",
      times(60, (i) => `fn f${i}(x: anytype) void { f${i + 1}(.{x}); f${i + 1}(.{x}); }`),
    ],
    "a long chain of calls": [
      "f0(b);",
      times(3000, (i) => `fn f${i}(b: anytype) void { f${i + 1}(b); }`),
    ],
    "a long chain of aliases": ["_ = a0;", times(3000, (i) => `const a${i} = a${i + 1};`)],
    "a string that doubles": [`var s = "a"; ${times(100, () => "s = s ++ s;")}`, ""],
    "a list that doubles": [
      `var s = .{1}; ${times(100, () => "s = s ++ s;")} for (s) |_| for (s) |_| for (s) |_| { _ = s ++ s; }`,
      "",
    ],
    "modules without end": [
      `${"for (l) |_| ".repeat(20)} m.addImport("m", b.addModule("m", .{}));`,
      "const l = .{ 1, 2, 3 };",
    ],
    "a list that holds itself": [
      "var l = .{}; l.append(l); const t: T = l; _ = t;",
      "const T = struct {};",
    ],
    "a manifest that imports itself": ['_ = @import("build.zig.zon");', ""],
    "a package that hands on its own module": [
      'b.modules.put("m", b.dependency("me", .{}).module("m")); m.addImport("m", b.dependency("me", .{}).module("m"));',
      "",
    ],
  };
  for (const [name, [statements, declarations]] of Object.entries(hardCases)) {
    it(`keeps what it has read before ${name}`, async () => {
      const paths = await readAll({
        "lib.zig": 'const _ = .{ @import("m"), @import("root") };',
        "build.zig.zon":
          '.{ .dependencies = .{ .me = .{ .path = "." } }, .x = @import("build.zig.zon") }',
        "build.zig": `pub fn build(b: *std.Build) void {
          const m = b.addModule("lib", .{ .root_source_file = b.path("lib.zig") });
          ${statements}
        }\n${declarations}`,
      });
      assert.deepEqual(paths, [join(PROJECT, "lib.zig")]);
    });
  }
});
