import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { loadParser } from "../../server/src/syntax/tree/parser";
import { SourceFile } from "../../server/src/syntax/source-file";
import { syntaxErrorIn } from "../../server/src/syntax/tree/syntax-error";
import { random as seeded } from "../support/random";
import { askOracle, zigFiles } from "./support/zig";

const errorIn = (text) => syntaxErrorIn(new SourceFile("main.zig", text));

describe("the verdict that a file does not parse", () => {
  before(loadParser);

  it("is never given for a file of Zig's library", () => {
    assert.deepEqual(
      zigFiles().filter((path) => errorIn(readFileSync(path, "utf8"))),
      [],
    );
  });

  it("agrees with Zig's parser after a token is lost", () => {
    const random = seeded(7);
    const texts = zigFiles("std")
      .map((path) => readFileSync(path, "utf8"))
      .filter((text) => text.length > 500 && text.length < 20_000 && /^[\n -~]*$/.test(text));
    const damaged = askOracle("tokens", texts).flatMap((tokens, index) => {
      const code = tokens.filter(([tag]) => !/doc_comment|eof/.test(tag));
      return Array.from({ length: 10 }, () => {
        const [, start, end] = random.pick(code);
        return `${texts[index].slice(0, start)} ${texts[index].slice(end)}`;
      });
    });
    const verdicts = askOracle("parse", damaged);
    const valid = damaged.filter((_, index) => verdicts[index].length === 0);
    const invalid = damaged.filter((_, index) => verdicts[index].length > 0);
    const found = invalid.filter(errorIn).length;
    console.log(`      found ${found} of ${invalid.length}; ${valid.length} stayed valid`);
    // Zig refuses a function without a name too, but only after parsing.
    const refused = valid.map(errorIn).filter((error) => error && !/no name/.test(error.message));
    assert.deepEqual(refused, []);
    assert.ok(found > 0.75 * invalid.length);
  });
});
