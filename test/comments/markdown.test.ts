import assert from "node:assert/strict";
import {
  allBlocks,
  codeSpans,
  links,
  parseDocComment,
  renderMarkdown,
  renderPlainText,
} from "../../server/src/comments/doc-comment";
import { reflow } from "../../server/src/comments/reflow";

describe("parseDocComment", () => {
  const slice = (text, { start, end }) => text.slice(start, end);

  it("places code spans and links behind the markers of quotes and lists", () => {
    const text = " > - 😀 see\n >   `a.b` at https://ziglang.org, or [*x*](y.md)";
    const comment = parseDocComment(text);
    assert.deepEqual(
      codeSpans(comment).map((code) => slice(text, code.content)),
      ["a.b"],
    );
    assert.deepEqual(
      links(comment).map((link) => slice(text, link.targetRange)),
      ["https://ziglang.org", "y.md"],
    );
  });

  it("flags code that never closes", () => {
    const comment = parseDocComment(" `a` `b\n\n ```\n ```\n ```\n c");
    assert.deepEqual(
      codeSpans(comment).map((code) => code.closed),
      [true, false],
    );
    assert.deepEqual(
      comment.blocks.slice(1).map((block) => block.closed),
      [true, false],
    );
  });

  it("keeps the markers of items and quotes", () => {
    const text = " if a is\n > b or\n 12) c";
    const [, quote, list] = allBlocks(parseDocComment(text)).filter((block, index) => index !== 2);
    assert.equal(slice(text, quote.marker), ">");
    assert.equal(slice(text, list.items[0].marker), "12)");
  });
});

describe("renderMarkdown", () => {
  const cases = [
    ["plain prose", " a_b * c < d && e[0] (f)!  \n g", "a_b * c < d && e[0] (f)!\ng"],
    ["angle brackets", " List<T> &amp;", "List\\<T> \\&amp;"],
    ["a footnote", " [1]: note", "\\[1]: note"],
    ["indented text", " a\n\n     b", "a\n\nb"],
    ["an underline", " a\n ===", "a\n\\==="],
    ["tildes", " ~~a~~", "\\~\\~a\\~\\~"],
    ["a list from 0", " a\n 0. b\n 0. c", "a\n\n0. b\n1. c"],
    ["a table with no header", " | a | `b|c` |", "|  |  |\n| --- | --- |\n| a | `b\\|c` |"],
    ["an untagged fence", " ```\n  a <b>\n ```", "```zig\n a <b>\n```"],
    ["a diagram", " ```mermaid\n a --> b\n ```", "```mermaid\na --> b\n```"],
    ["an unclosed span", " a `b\n c", "a `b c`"],
    ["emphasis beside punctuation", " a*(b)*", "&#97;*(b)*"],
    ["a run that closes but may not open", " _a__-_", "*a*\\_-\\_"],
    ["a row that ends in an escape", " |a\\\\|", "|a\\\\|"],
    ["a row that ends in code", " |`a`|", "|`a`|"],
    ["code that could end its link as text", " [`a``b`](c)", "[a\\`\\`b](c)"],
    ["code that could end its cell as text", " |`\\|` |", "|  |\n| --- |\n| \\\\\\| |"],
    ["a bare URL", " https://a.b/c_d.", "<https://a.b/c_d>."],
    ["a command link", " [a](command:b)", "\\[a]\\(command:b)"],
    ["a script link", " <JavaScript:a>", "\\<JavaScript:a>"],
    ["a link to a share", " [a](//b/c)", "\\[a]\\(//b/c)"],
    ["a remote image", " ![a](https://b.c/d.png)", "[a](https://b.c/d.png)"],
    [
      "tags",
      " Adds.\n @param a The first,\n   small.\n @param[in] b: The other.\n @return The sum.",
      "Adds.\n\n**Parameters:**\n\n- `a` — The first,\n  small.\n- `b` [in] — The other.\n\n**Returns:** The sum.",
    ],
    ["a builtin", " @returnAddress() and\n @Type stay", "@returnAddress() and\n@Type stay"],
  ];
  for (const [name, text, expected] of cases) {
    it(`writes ${name}`, () => assert.equal(renderMarkdown(parseDocComment(text)), expected));
  }

  it("scales headings", () => {
    const comment = parseDocComment(" # a\n #### b");
    assert.equal(renderMarkdown(comment, { headingLevel: 4 }), "#### a\n\n###### b");
  });

  it("links code spans, but not inside a link", () => {
    const linksIn = ({ text }) =>
      text === "a" ? [{ start: 0, end: 1, target: "file:///a b.zig#L1" }] : [];
    assert.equal(
      renderMarkdown(parseDocComment(" `a` `b` [`a`](c)"), { linksIn }),
      "[`a`](file:///a%20b.zig#L1) `b` [`a`](c)",
    );
  });
});

describe("renderPlainText", () => {
  const render = (text, options?) => renderPlainText(parseDocComment(text), options);

  it("leaves out markup", () => {
    assert.equal(
      render(" # T\n **a** `b`\n [c](d) <T>\n ```\n e\n ```\n |f|gg|\n |-|-:|\n |hh|i|"),
      "T\n\na b\nc (d) <T>\n\n    e\n\nf   gg\n--  --\nhh   i",
    );
  });

  it("wraps by what shows, not by what styles add", () => {
    const options = { width: 9, bold: (text) => `<<<${text}>>>` };
    assert.equal(render(" - one **two**\n   three a", options), "- one <<<two>>>\n  three a");
  });

  it("lets no control character through", () => {
    assert.equal(render(" a\u001b[2J `\u009b`"), "a\ufffd[2J \ufffd");
  });
});

describe("hard comments", () => {
  const pieces = [
    ...[
      "[a](",
      "*",
      ">",
      "`",
      "- ",
      "[",
      "*a ",
      "*a _",
      "[a](b)",
      "<a:",
      "(http://",
      "\\",
      "_",
      " ",
    ],
    ...[
      "|",
      "` ``",
      "a\n",
      "> a\n",
      "@param a\n",
      "Note: a\n",
      "deprecated ",
      ". ",
      "1",
      "www.",
      "&",
      "- a\n",
    ],
  ];
  const texts = [
    ...pieces.map((piece) => [JSON.stringify(piece), ` ${piece.repeat(10_000)}a\n a`]),
    ["nested emphasis", "*a ".repeat(10_000) + "a* ".repeat(10_000)],
    ["long runs", `${"*".repeat(10_000)}a${"*".repeat(10_000)}`],
    ["nested links", "[a".repeat(10_000) + "](b)".repeat(10_000)],
  ];
  for (const [name, text] of texts) {
    it(`reads, renders and reflows 10,000 of ${name}`, () => {
      const comment = parseDocComment(text);
      const outputs = [renderMarkdown(comment), renderPlainText(comment), reflow(text, 80)];
      for (const output of outputs) assert.ok(output.includes("a"));
    });
  }
});
