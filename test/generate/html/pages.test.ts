import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { join } from "node:path";
import { faultsIn, filesIn, library, makeSite, textOf } from "./support";

describe("the site's pages", () => {
  let made;
  before(() => (made = makeSite()));
  const text = (name) => textOf(made.read(name));

  it("gives each namespace and type an address that no system confuses with another", () => {
    assert.deepEqual(
      filesIn(made.site).filter((name) => name.startsWith("pipes.")),
      ["Bytes.", "Handle.", "Queue.", "Reader.Error.", "Reader.", "Secret.", "", "reader-2."].map(
        (name) => `pipes.${name}html`,
      ),
    );
    assert.deepEqual(faultsIn(made.site), []);
  });

  it("opens with the package's name, its version and the root's docs", () => {
    assert.match(text("index.html"), /^pipes 1\.2\.3Moves bytes/);
    assert.match(made.read("index.html"), /<a href="pipes.Queue.html#push">queue them/);
  });

  it("links each type, and std to the docs of its release", () => {
    const open = made.read("pipes.html").split('id="open"')[1];
    for (const href of [
      "https://ziglang.org/documentation/0.16.0/std/#std.mem.Allocator",
      "pipes.Reader.html",
      "pipes.Secret.html",
      "pipes.Reader.Error.html",
      "src.root.zig.html#L28",
    ])
      assert.ok(open.includes(`href="${href}"`), href);
  });

  it("shows instances, variants, errors, deprecations, doctests and private types", () => {
    assert.match(
      text("pipes.Bytes.html"),
      /pipes\.Queue[^]*fn push\(self: \*@This\(\), item: u8\)/,
    );
    assert.match(text("pipes.Handle.html"), /== \.windows[^]*wide: usize[^]*fd: i32/);
    assert.match(text("pipes.Reader.html"), /fn fill[^]*ClosedThe other side hung up\.Timeout/);
    assert.match(text("pipes.Reader.html"), /blockingWaits for input/);
    assert.match(text("pipes.html"), /fn dial\(\) voiddeprecated/);
    assert.match(text("pipes.reader-2.html"), /Example_ = trim\(" a "\);/);
    assert.match(text("pipes.Secret.html"), /cannot name/);
  });

  it("leads from a variant to the page of what it chooses", () => {
    const root = `pub const Epoll = struct { fd: i32 };
pub const Ring = struct { depth: u8 };
/// See [below](#cost).
///
/// # Cost
pub const Loop = if (@import("builtin").single_threaded) Epoll else Ring;
`;
    const { read, site } = makeSite({ "src/root.zig": root });
    const main = read("pipes.Loop.html").split("<main")[1];
    assert.match(
      main,
      /href="#cost"[^]*single_threaded[^]*"pipes.Epoll.html"[^]*"pipes.Ring.html"/,
    );
    assert.deepEqual(faultsIn(site), []);
  });

  it("shows a source whole, with its names leading back to their docs", () => {
    assert.ok(text("src.io.Reader.zig.html").endsWith(library["src/io/Reader.zig"]));
    assert.match(made.read("src.io.net.zig.html"), /id="L2">.*href="pipes.html#connect"/);
  });

  it("has llms.txt, and the whole API in one file", () => {
    assert.match(made.read("llms.txt"), /^# pipes 1\.2\.3\n\n> Moves bytes[^]*\(api\.md\)/);
    assert.match(made.read("api.md"), /## `pipes\.Reader`[^]*- `fn fill\(.*` — Fills `buffer`\./);
  });

  it("needs few bytes for the first view", () => {
    const sizes = ["index.html", "assets/site.css", "assets/site.js"].map(
      (name) => statSync(join(made.site, name)).size,
    );
    assert.ok(sizes.reduce((sum, size) => sum + size) < 150_000);
  });

  it("links to a forge in place of source views", () => {
    const { read, site } = makeSite({}, "--source-url", "https://forge.example/pipes/blob/v1/");
    assert.match(
      read("pipes.html"),
      /"https:\/\/forge.example\/pipes\/blob\/v1\/src\/io\/net.zig#L2"/,
    );
    assert.ok(!filesIn(site).some((name) => name.startsWith("src.")));
  });

  it("links a dependency to its commit, or to the docs that are named for it", () => {
    const files = {
      "build.zig": library["build.zig"].replace(
        /_ = (.*);/,
        `$1.addImport("dep", b.dependency("dep", .{}).module("dep"));`,
      ),
      "build.zig.zon": `.{ .name = .pipes, .dependencies = .{ .dep = .{ .url = "git+https://github.com/a/dep.git?ref=v1#abc123", .hash = "dep-1" } } }`,
      "zig-pkg/dep-1/build.zig": library["build.zig"].replace("pipes", "dep"),
      "zig-pkg/dep-1/src/root.zig": "\npub const Thing = struct {};\n",
      "src/root.zig": `const dep = @import("dep");\npub fn use(it: dep.Thing) void {}\n`,
    };
    assert.match(
      makeSite(files).read("pipes.html"),
      /"https:\/\/github.com\/a\/dep\/blob\/abc123\/src\/root.zig#L2"/,
    );
    const { read } = makeSite(files, "--dependency-url", "dep=https://a.example/dep/");
    assert.match(read("pipes.html"), /"https:\/\/a.example\/dep\/#dep.Thing"/);
  });
});

describe("the site's guides", () => {
  const guide = `# Getting started

Call \`pipes.connect\`, \`Reader.fill()\` or \`std.mem.Allocator\`, but not \`fill\`. &copy; ~~old~~

> [!WARNING]
> Mind [the rest](more/Other.md#part), [the code](../src/root.zig#L5) and [nothing](gone.md).

<details><summary>More</summary>

![A flow](flow.png) ![Far](https://far.example/a.png) ![Lost](lost.png)

</details>

- [x] done

\`\`\`wavedrom
{ signal: [] }
\`\`\`
`;
  let made;
  before(() => {
    const files = {
      "docs/start.md": guide,
      "docs/more/Other.md": "## Part\n",
      "docs/flow.png": Uint8Array.of(137, 80, 255, 13, 10),
    };
    made = makeSite(files, "--guide", "docs/start.md", "--guide", "docs/more/Other.md");
  });

  it("links code spans to the API, and paths to pages", () => {
    const hrefs = made
      .read("start.html")
      .split("<main")[1]
      .match(/(?<=href=")[^"]+/g);
    assert.deepEqual(hrefs.slice(0, -1), [
      "pipes.html#connect",
      "pipes.Reader.html#fill",
      "https://ziglang.org/documentation/0.16.0/std/#std.mem.Allocator",
      "other.html#part",
      "src.root.zig.html#L5",
      "https://far.example/a.png",
    ]);
    assert.deepEqual(faultsIn(made.site), []);
  });

  it("reads GitHub's dialect, and keeps a fence's language", () => {
    const page = made.read("start.html");
    assert.match(page, /© <del>old<\/del>[^]*alert warning[^]*<details><summary>More/);
    assert.match(page, /type="checkbox"[^]*class="language-wavedrom">\{ signal/);
  });

  it("copies local images, and says which it could not", () => {
    const [, copy] = /<img src="([^"]+)" alt="A flow"/.exec(made.read("start.html"))!;
    assert.equal(statSync(join(made.site, copy)).size, 5);
    assert.match(made.stderr, /lost\.png is left out/);
  });

  it("shows a guide that nests without end as it is written", () => {
    const { read } = makeSite({ "deep.md": `${"> ".repeat(5000)}end` }, "--guide", "deep.md");
    assert.match(textOf(read("deep.html")), /> > end$/);
  });

  it("puts the README on the front page of a root without docs", () => {
    const { read } = makeSite({
      "src/root.zig": "pub fn run() void {}\n",
      "README.md": "# Pipes\n\nJust `run`.\n",
    });
    assert.match(read("index.html"), /Just <a href="pipes.html#run">/);
  });
});
