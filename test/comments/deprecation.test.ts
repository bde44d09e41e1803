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
    [" Deprecated with no replacement."],
    [" Deprecated spelling of `a`.", "a"],
    [" Deprecated wrapper around `a`; slow."],
    [" Note: deprecated and should be considered reserved."],
    [" Deprecated, use double quoted escapes."],
    [" Deprecated: use read(T, bytes, .native)"],
    [" Deprecated, use `a` or `b`.", "a"],
    [" An old protocol (deprecated)"],
    [" Deprecated 0.14: use `a`.", "a"],
    [" Deprecated v1.2.0. Use `a`.", "a"],
    [" Does things (deprecated, use `a`).", "a"],
    [" Adds `b` to the list (deprecated since 0.3; use addAll). It is slow.", "addAll"],
    [" ## Deprecated since 0.3\n Use `a`.", "a"],
    [" Deprecated and unused."],
    [" Deprecated and replaced by `a`.", "a"],
    [" Deprecated, see `Options`."],
    [" Deprecated, see `Options` for why; use `a`.", "a"],
    [" Deprecated, see `a` instead.", "a"],
    [" mode: How.\n Deprecated, use `a`.", "a"],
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
    " Deprecated and removed entries are skipped.",
    " Deprecated 32-bit calls fail.",
    " Deprecated 1.0 clients are refused.",
    " ## Deprecated options\n They are ignored.",
    " Takes `a` (deprecated, use `b`).",
    " Takes a name or a number (deprecated, use a name).",
    " Parameters:\n mode: An old switch. Deprecated, pass 0.",
    " Parameters:\n mode: An old switch.\n   Deprecated, pass 0.",
  ];
  for (const text of current) {
    it(`is not found in ${JSON.stringify(text)}`, () =>
      assert.equal(parseDocComment(text).deprecation, undefined));
  }

  for (const [text, kind, isFound] of [
    [" `old` is deprecated; use `new`.", "function", true],
    [" Adds. List.old() has been deprecated.", "function", true],
    [" `other` is deprecated; use this.", "function", false],
    [" This parameter is deprecated.", "parameter", true],
    [" This parameter is deprecated.", "function", false],
    [" `-x` traces. This flag is deprecated.", "function", false],
    [" This flag is deprecated.", "other", true],
    [" This field is deprecated.", "type", false],
    [" This type is deprecated.", "function", true],
  ] as const) {
    it(`is ${isFound ? "" : "not "}that of the ${kind} old in ${JSON.stringify(text)}`, () =>
      assert.equal(
        parseDocComment(text, { name: "old", kind }).deprecation !== undefined,
        isFound,
      ));
  }

  it("keeps a heading's version and drops an aside's brackets in its message", () => {
    const messageOf = (text) => parseDocComment(text).deprecation?.message;
    assert.equal(messageOf(" # Deprecated in 0.3\n Use `a`."), "Deprecated in 0.3: Use `a`.");
    assert.equal(messageOf(" Adds (deprecated, use `a()`)."), "deprecated, use `a()`.");
  });

  it("has the rest of the paragraph as its message", () => {
    const { deprecation } = parseDocComment(" Adds. Deprecated, use\n `sum`.\n\n More.");
    assert.equal(deprecation?.message, "Deprecated, use `sum`.");
  });
});
