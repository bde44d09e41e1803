import assert from "node:assert/strict";
import { mentionsDeprecation, parseDocComment } from "../../server/src/comments/doc-comment";

describe("deprecation", () => {
  const deprecated: [string, string?][] = [
    [" Deprecated, use `a.b`", "a.b"],
    [" Deprecated in favor of\n `a`.", "a"],
    [" Adds.\n\n DEPRECATED: use `init()` instead.", "init"],
    [" Adds. Deprecated; use '.posix' instead.", ".posix"],
    [" Adds two numbers\n Deprecated, renamed to `sum`", "sum"],
    [" This function is deprecated; use @memmove instead.", "@memmove"],
    [" **Deprecated:** replaced by addAll.", "addAll"],
    [" @deprecated Use sum instead.", "sum"],
    [" # Deprecated\n Use `a`.", "a"],
    [" Deprecated since 0.14: do not use `a`, prefer `b`.", "b"],
    [" Deprecated."],
    [" Note: deprecated and should be considered reserved."],
    [" Deprecated, use double quoted escapes."],
    [" Deprecated: use read(T, bytes, .native)"],
    [" Deprecated, use `a` or `b`.", "a"],
    [" An old protocol (deprecated)"],
  ];
  for (const [text, path] of deprecated) {
    it(`is found in ${JSON.stringify(text)}`, () => {
      const { deprecation } = parseDocComment(text);
      assert.ok(deprecation && mentionsDeprecation(text));
      assert.equal(deprecation.replacement?.path, path);
      const range = deprecation.replacement?.range;
      assert.equal(range && text.slice(range.start, range.end), path);
    });
  }

  const current = [
    " Replaces the deprecated `x`.",
    " This is not deprecated.",
    " Deprecated options are ignored.",
    " Default initialization of this struct is deprecated; use `.empty` instead.",
    " Set if the bit was\n deprecated.",
    " It will be deprecated, and then removed.",
    " Takes `a` or `b` (deprecated)",
    " Modes:\n - `a`: Deprecated.",
    " @param old The old way. Deprecated.",
    " ```\n Deprecated.\n ```",
    " Prints `Done. Deprecated: 3`.",
  ];
  for (const text of current) {
    it(`is not found in ${JSON.stringify(text)}`, () =>
      assert.equal(parseDocComment(text).deprecation, undefined));
  }

  it("has the rest of the paragraph as its message", () => {
    const { deprecation } = parseDocComment(" Adds. Deprecated, use\n `sum`.\n\n More.");
    assert.equal(deprecation?.message, "Deprecated, use `sum`.");
  });
});
