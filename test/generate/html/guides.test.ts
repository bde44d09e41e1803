import assert from "node:assert/strict";
import { Fragment, h } from "preact";
import { renderToString } from "preact-render-to-string";
import { PageFile } from "../../../server/src/comments/page/page-file";
import { guideBody } from "../../../server/src/generate/html/text/guide";
import { guideOf } from "../../../server/src/generate/html/text/guide-title";
import { folderWith } from "../../support/run-command";
import { library, makeSite, runSite, textOf } from "./support";

const links = { code: () => undefined, local: (target) => target, image: (path) => path };
const guideFor = (text) => guideOf(new PageFile("/guide.md", text));
const htmlOf = (text) => renderToString(h(Fragment, {}, guideBody(guideFor(text), links).elements));

describe("a guide's text", () => {
  for (const [what, text, html] of [
    ["an ampersand", "Pass &params &amp; &copy;", "<p>Pass &amp;params &amp; ©</p>"],
    ["an ampersand in HTML", "<div>&params &copy;</div>", '<div class="block">&amp;params ©</div>'],
    [
      "a link's query",
      '[a](https://a.example/?x&region=eu) <a href="https://a.example/?x&copy=1">b</a>',
      '<p><a href="https://a.example/?x&amp;region=eu">a</a> <a href="https://a.example/?x&amp;copy=1">b</a></p>',
    ],
    [
      "bare addresses",
      "www.a.example, https://b.example. Not build.sh or //c.example",
      '<p><a href="http://www.a.example">www.a.example</a>, <a href="https://b.example">https://b.example</a>. Not build.sh or //c.example</p>',
    ],
    [
      "footnotes, used or not",
      "[^spare]: Unused\n[^1]: Roughly\n\nFast.[^1]",
      '<p>Fast.<sup><a href="#footnote:1">1</a></sup></p><hr/><ol aria-label="Footnotes"><li id="footnote:1" value="1">Roughly</li><li id="footnote:2" value="2">Unused</li></ol>',
    ],
    ["a tight list", "- a\n  - b\n- c", "<ul><li>a<ul><li>b</li></ul></li><li>c</li></ul>"],
    ["a loose list", "3. a\n\n4. b", '<ol start="3"><li><p>a</p></li><li><p>b</p></li></ol>'],
    ["text between two rules", "---\nWords\n\n---\n", "<hr/><p>Words</p><hr/>"],
    ["nothing of front matter", "---\nside-bar: 1\n---\nText", "<p>Text</p>"],
  ])
    it(`keeps ${what}`, () => assert.equal(htmlOf(text), html));

  it("takes only an opening heading for the title", () => {
    const titles = [
      "# Loom",
      "![logo](a.png)\n<!-- note -->\n\n# Loom",
      "<h1><img src=a.png></h1>\n\n# Installation",
      "A tiny loom.\n\n# Installation",
    ].map((text) => guideFor(text).title);
    assert.deepEqual(titles, ["Loom", "Loom", undefined, undefined]);
  });

  it("loses nothing of a long list or paragraph", () => {
    assert.equal(htmlOf("- <&\n".repeat(450)), `<ul>${"<li>&lt;&amp;</li>".repeat(450)}</ul>`);
    const words = "word ".repeat(60_000).trim();
    assert.equal(htmlOf(words), `<p>${words}</p>`);
  });
});

describe("a guide's fences", () => {
  it("link the names of the API, also through the variables of an earlier fence", () => {
    const guide =
      "```zig\nvar queue: pipes.Queue(u8) = undefined;\n```\n\n- ```zig\n  queue.push(yours);\n  connect();\n  ```\n";
    const page = makeSite({ "g.md": guide }, "--guide", "g.md").read("g.html");
    const links = [...page.split("<main")[1].matchAll(/<a href="(pipes[^"]*)">(\w+)/g)];
    assert.deepEqual(
      links.map(([, href, name]) => `${name} ${href}`),
      [
        "pipes pipes.html",
        "Queue pipes.Queue.html",
        "push pipes.Queue.html#push",
        "connect pipes.html#connect",
      ],
    );
  });
});

describe("the encoding of a site's inputs", () => {
  it("may be UTF-16, of either order", () => {
    const wide = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
    const files = {
      "g.md": wide("# Café\r\n\r\nCrème 🧶\r\n").swap16(),
      "head.html": wide('<meta name="é">'),
      "build.zig.zon": wide('.{ .name = .pipes, // Old line ends.\r.version = "7.7.7" }'),
    };
    const { read } = makeSite(files, "--guide", "g.md", "--head", "head.html");
    assert.match(textOf(read("g.html")), /Café\s*Crème 🧶/);
    assert.match(read("index.html"), /<meta name="é">[^]*7\.7\.7/);
  });

  it("is not guessed, and a guide past the limits is refused", () => {
    const folder = folderWith({
      ...library,
      "old.md": Buffer.from("# A\n\nCafé\n", "latin1"),
      "long.md": "\n".repeat(2_000_001),
    });
    const { status, stderr } = runSite(folder, "--guide", "old.md", "--guide", "long.md");
    assert.equal(status, 3);
    assert.match(
      stderr,
      /old\.md: line 3 is not valid UTF-8[^]*long\.md: it has more than 2 million/,
    );
  });
});
