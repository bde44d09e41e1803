import { parseDocComment } from "../../server/src/comments/doc-comment";
import { random } from "../support/random";
import { autodocHtml } from "./support/autodoc-html";
import { generateComment } from "./support/generate-comment";
import * as properties from "./support/properties";

/** Raise these for a long run. */
const COUNT = Number(process.env.FUZZ_COUNT ?? 1000);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

/** Shrunk from failures of long runs. */
const FINDINGS = [
  "[``>`]()",
  "[` ``]()",
  "\\\n\u00a0",
  "[x](a)",
  "[a\\\n](http://a.b) c",
  "*,*~a",
  "[`>``x`*http://`",
  "- [a\n  1. [1]: http://a.b",
  "[``a`b``](http://a.b)",
];

function forComments(wild: boolean, check: (text: string) => void) {
  const generator = random(SEED);
  FINDINGS.forEach((text) => check(text));
  for (let index = 0; index < COUNT; index++) check(generateComment(generator, wild));
}

describe("generated doc comments", () => {
  it("render in CommonMark as they were parsed", () =>
    forComments(false, (text) =>
      properties.assertRendersAs(text, autodocHtml(parseDocComment(text).blocks)),
    ));

  it("give no HTML, active link, control character or trailing space", () =>
    forComments(true, properties.assertHarmless));

  it("lose no word", () => forComments(true, properties.assertKeepsWords));

  it("have positions that hold what they say", () =>
    forComments(true, properties.assertPositionsHold));

  it("look the same after a reflow", () =>
    forComments(true, (text) => properties.assertReflowKeepsShape(text, 4 + (text.length % 30))));
});
