import assert from "node:assert/strict";
import { parseDocComment } from "../../server/src/comments/doc-comment";

describe("sections", () => {
  const cases: [string, string[]][] = [
    [" # EXAMPLE\n a\n\n ## More\n b\n # Other\n c", ["examples heading: a\n\n## More\nb"]],
    [" a.\n Note: b\n c\n\n d", ["notes label: b\nc"]],
    [" **Caution:** a\n **See also**: b", ["warnings label: a", "see-also label: b"]],
    [" Example:\n\n ```\n a\n ```\n\n b", ["examples label: ```\na\n```"]],
    [" @brief a\n @Returns b\n @type u8", ["summary tag: a", "returns tag: b", "type tag: u8"]],
    [" It has these\n errors: none.", []],
    [" `a\n Note: b`", []],
    [" ```\n @param a\n ```", []],
    [" @errorName(a) and\n @Type are builtins", []],
  ];
  for (const [text, expected] of cases) {
    it(`finds those of ${JSON.stringify(text)}`, () => {
      const { sections } = parseDocComment(text);
      assert.deepEqual(
        sections.map((each) => `${each.kind} ${each.form}: ${each.text}`),
        expected,
      );
    });
  }
});

describe("entries of sections", () => {
  const cases: [string, string[]][] = [
    [" @param a One\n  more.\n @param {u8} `b` - Two.", ["a=One more.", "b=Two."]],
    [" @param comptime T One.\n @param u8 n Two.", ["T=One.", "n=Two."]],
    [" @param []const u8 name One.\n @param comptime bool on Two.", ["name=One.", "on=Two."]],
    [" # Parameters\n - `comptime T`: One.\n\n Fails with:\n - `error.Full`: Two.", ["T=One."]],
    [" ## Function Parameters\n * `a`: One.", ["a=One."]],
    [" # Arguments\n - `a` One.\n - b: Two.\n - Must be small.", ["a=One.", "b=Two."]],
    [" Parameters:\n   a: One\n   more.\n   type: Two.\n Returns: b", ["a=One more.", "type=Two."]],
    [" Parameters:\n | Name | Use |\n |-|-|\n | `a` | One. |", ["a=One."]],
    [" Errors:\n - error.Full if full\n - `Empty`: if not", ["error.Full=if full", "Empty=if not"]],
    [" @throws Full if full\n @throws If it must", ["Full=if full"]],
    [" Arguments: must be small.", []],
  ];
  for (const [text, expected] of cases) {
    it(`finds those of ${JSON.stringify(text)}`, () => {
      const entries = parseDocComment(text).sections.flatMap((section) => section.entries);
      assert.deepEqual(
        entries.map((entry) => `${entry.name}=${entry.text}`),
        expected,
      );
      for (const { name, range } of entries) assert.equal(text.slice(range.start, range.end), name);
    });
  }
});

describe("summary", () => {
  const cases = [
    ["\n Adds `a`\n and *b*.\n\n More.", "Adds a and b."],
    [" Adds.\n @param a One.", "Adds."],
    [" More.\n\n Summary: Adds.", "Adds."],
    [" One of:\n - a\n - b\n\n - c", "One of: a b"],
    [" @deprecated Use `b`.", "Deprecated: Use b."],
    ["", ""],
  ];
  for (const [text, expected] of cases) {
    it(`of ${JSON.stringify(text)}`, () => assert.equal(parseDocComment(text).summary, expected));
  }
});
