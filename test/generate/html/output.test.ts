import assert from "node:assert/strict";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith, runCommand } from "../../support/run-command";
import { faultsIn, filesIn, library, makeSite, runSite } from "./support";

describe("doc --format html", () => {
  it("gives the same bytes in another folder and with other line ends", () => {
    const entries = Object.entries(library);
    const one = makeSite();
    const other = makeSite(
      Object.fromEntries(entries.map(([name, text]) => [name, text.replaceAll("\n", "\r\n")])),
    );
    assert.deepEqual(filesIn(other.site), filesIn(one.site));
    for (const name of filesIn(one.site)) assert.equal(other.read(name), one.read(name), name);
  });

  it("checks, and then removes only what it made", () => {
    const files = { "g.md": "![a](a.png)", "a.png": Uint8Array.of(255, 254) };
    const { folder, site, read } = makeSite(files, "--guide", "g.md");
    assert.equal(runSite(folder, "--guide", "g.md", "--check").status, 0);
    writeFileSync(join(folder, "src/root.zig"), "pub fn only() void {}\n");
    writeFileSync(join(site, "CNAME"), "mine");
    writeFileSync(join(site, "pipes.Queue.html"), "mine now");

    const { status, stdout } = runSite(folder, "--check");
    assert.equal(status, 1);
    assert.match(
      stdout,
      /left over: .*pipes\.Reader\.html[^]*differs: .*pipes\.html[^]*\+- `fn only/,
    );
    assert.ok(existsSync(join(site, "pipes.Reader.html")));

    assert.equal(runSite(folder).status, 0);
    assert.deepEqual(
      filesIn(site).filter((name) => /^pipes|png$|^g\./.test(name)),
      ["pipes.Queue.html", "pipes.html"],
    );
    assert.deepEqual([read("CNAME"), read("pipes.Queue.html")], ["mine", "mine now"]);
  });

  it("writes nothing if a file of someone else's is in the way, or a source does not parse", () => {
    const folder = folderWith(library);
    mkdirSync(join(folder, "site"));
    writeFileSync(join(folder, "site/index.html"), "mine");
    assert.match(runSite(folder).stderr, /index\.html: zig-doc-lsp did not generate it/);
    writeFileSync(join(folder, "src/io/net.zig"), "pub fn connect() void {\n");
    const { status, stderr } = runSite(folder);
    assert.equal(status, 2);
    assert.match(stderr, /cannot parse src.io.net\.zig:/);
    assert.ok(!existsSync(join(folder, "site/assets")));
  });

  it("makes portable addresses of any name", () => {
    const names = ["a/../b", "a b", "a-b", "é", "x".repeat(300)];
    const text = names.map((name) => `pub const @"${name}" = struct { @"#": u8 };\n`).join("");
    const { site } = makeSite({ "con.zig": text }, "con.zig");
    const pages = filesIn(site).filter((name) => name.startsWith("con"));
    assert.equal(pages.length, names.length + 2);
    for (const page of pages) assert.match(page, /^con-[\w.-]{1,160}$/);
    assert.deepEqual(faultsIn(site), []);
  });

  for (const [args, status, message] of [
    [["-f", "html"], 4, /needs --output/],
    [["-f", "html", "-o", "x"], 4, /found no build\.zig.*Name the root file/],
    [["-f", "html", "-o", "x", "a.zig", "--guide", "no.md"], 3, /cannot read no\.md/],
    [["-f", "html", "-o", "x", "a.zig", "-p"], 4, /--include-private does not go with/],
    [["-f", "html", "-o", "x", "--source-url", "javascript:x"], 4, /starts with https/],
    [["a.zig", "--guide", "g.md"], 4, /--guide needs --format html/],
  ] as const) {
    it(`refuses ${args.join(" ")}`, () => {
      const result = runCommand(["doc", ...args], { cwd: folderWith({ "a.zig": "" }) });
      assert.match(result.stderr, message);
      assert.equal(result.status, status);
    });
  }
});
