import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { parseDocComment } from "../../server/src/comments/doc-comment";
import { reflow } from "../../server/src/comments/reflow";
import { autodocHtml } from "../comments/support/autodoc-html";
import { generateComment } from "../comments/support/generate-comment";
import { shapeOf } from "../comments/support/html-shape";
import { assertKeepsWords, assertRendersAs } from "../comments/support/properties";
import { random } from "../support/random";
import { askOracle, zigFiles } from "./support/zig";

describe("Zig's Markdown, against Autodoc", () => {
  describe("every distinct doc comment in Zig's lib", () => {
    agreesWithAutodoc(docCommentsOfLib, 0.99);
  });

  describe("generated comments", () => {
    const generator = random(2);
    agreesWithAutodoc(() => Array.from({ length: 20_000 }, () => generateComment(generator)), 0.9);
  });
});

/** `comparedShare` of the comments must have no blocked link and no tag, which we show otherwise. */
function agreesWithAutodoc(load: () => string[], comparedShare: number) {
  let texts: string[];
  let answers: string[];
  before(() => {
    texts = load();
    answers = askOracle("markdown", texts);
    assert.ok(texts.length > 10_000);
  });

  it("parses to the same HTML, byte for byte", () => {
    texts.forEach((text, index) =>
      assert.equal(autodocHtml(parseDocComment(text).blocks), answers[index], JSON.stringify(text)),
    );
  });

  it("has the same text and structure when `marked` renders our Markdown", () => {
    const others = texts.filter((text, index) => !assertRendersAs(text, answers[index]));
    others.forEach(assertKeepsWords);
    const compared = texts.length - others.length;
    console.log(
      `      ${compared} of ${texts.length} compared; the rest have tags or blocked links`,
    );
    assert.ok(compared >= comparedShare * texts.length);
  });

  it("looks the same in Autodoc after a reflow", () => {
    const reflowed = askOracle(
      "markdown",
      texts.map((text) => reflow(text, 40)),
    );
    texts.forEach((text, index) =>
      assert.equal(shapeOf(reflowed[index]), shapeOf(answers[index]), JSON.stringify(text)),
    );
  });
}

function docCommentsOfLib(): string[] {
  const sources = zigFiles()
    .map((file) => readFileSync(file))
    .filter((bytes) => bytes.includes("///") || bytes.includes("//!"));
  const comments = new Set<string>();
  for (const bytes of sources) {
    let lines: string[] = [];
    let previous = "";
    for (const [tag, start, end] of askOracle("tokens", [bytes.toString()])[0]) {
      if (tag !== previous && lines.length > 0) {
        comments.add(lines.join("\n"));
        lines = [];
      }
      if (tag.endsWith("doc_comment")) lines.push(bytes.toString("utf8", start + 3, end));
      previous = tag;
    }
  }
  return [...comments];
}
