import assert from "node:assert/strict";
import { faultsIn, makeSite, textOf } from "./support";

const LINKS = {
  "#Second-Part": "#second-part",
  "#user-content-in-html": "#in-html",
  "more/README.md#DEEP": "readme.html#deep",
  "more/": "readme.html",
  "../src/io/net.zig#L1-L2": "src.io.net.zig.html#L1",
  "../": "index.html",
  "pipes.Queue.html#push": "pipes.Queue.html#push",
  "stated.html": "stated.html",
  "%E6%8C%87%E5%8D%97.md": "指南.html",
};

describe("a guide's page", () => {
  let site, read, stderr;
  before(() => {
    const guides = {
      "docs/start.md": `<h1 align="center"><img src="day.png" width="25%"> Getting started</h1>

See [gone](gone.md), [no heading](#nope)\rand [the licence](../LICENSE).

${Object.keys(LINKS)
  .map((target) => `- [${target}](${target})`)
  .join("\n")}
- [picture](day.png)

## Second part

<h3>In <b>HTML</b></h3>
<table><tr><td colspan="2" onclick="x()">wide</td></tr></table>
<picture><source media="(prefers-color-scheme: dark)" srcset="night.png 2x"><img src="day.png" alt="sky"></picture>

![moon](night.png#gh-dark-mode-only)
`,
      "docs/more/README.md": "# More\n\n## Deep\n",
      "docs/stated.md": '---\ntitle: "Dyeing: at home"\n---\n\n# Washing\n',
      "docs/指南.md": "# 指南\n",
      "docs/安装.md": "# 安装\n",
    };
    const others = { "docs/day.png": "day", "docs/night.png": "night", LICENSE: "" };
    const args = Object.keys(guides).flatMap((path) => ["--guide", path]);
    ({ site, read, stderr } = makeSite({ ...guides, ...others }, ...args));
  });

  it("takes its title and headings from HTML and front matter too", () => {
    assert.match(
      read("start.html"),
      /<h1 id="getting-started">Getting started<\/h1>[^]*<img[^>]* width="25%"/,
    );
    assert.match(read("start.html"), /href="#in-html"[^]*<h3 id="in-html">In <b>HTML/);
    assert.match(textOf(read("stated.html")), /^Dyeing: at homeWashing$/);
  });

  it("keeps colspan, and images for one theme", () => {
    const html = read("start.html");
    assert.match(html, /<td colspan="2">wide/i);
    assert.match(
      html,
      /"only-light"><img src="[^"]*day.png" alt="sky"[^]*"only-dark"><img src="[^"]*night.png" alt="sky"/,
    );
    assert.match(html, /"only-dark"><img src="[^"]*night.png" alt="moon"/);
  });

  for (const [target, href] of Object.entries(LINKS))
    it(`leads from ${target} to ${href}`, () =>
      assert.ok(read("start.html").includes(`<a href="${href}">${target}</a>`)));

  it("links an image, and names the file and line of each link that leads nowhere", () => {
    assert.match(read("start.html"), /<a href="assets\/\w+-day.png">picture/);
    assert.deepEqual(faultsIn(site), []);
    assert.deepEqual(stderr.replaceAll("\\", "/").trim().split("\n"), [
      "zig-doc-lsp: docs/start.md:3: the link to gone.md leads nowhere: there is no such file",
      "zig-doc-lsp: docs/start.md:3: the link to #nope leads nowhere: the page has no such heading",
      "zig-doc-lsp: docs/start.md:4: the link to ../LICENSE leads nowhere: it is not in the site. Add --source-url",
    ]);
  });

  it("keeps the letters of its name, and its former address", () => {
    assert.match(read("安装.html"), /<h1[^>]*>安装/);
    assert.match(read("--.html"), /<a href="指南.html">/);
    assert.match(read("---2.html"), /<a href="安装.html">/);
  });
});
