import assert from "node:assert/strict";
import configuration from "../../syntaxes/language-configuration.json";

describe("Enter", () => {
  const continued = {
    "/// a": "/// ",
    "    ///": "/// ",
    "//! a": "//! ",
    "  \\\\a": "\\\\",
    "//// a": undefined,
    "// a": undefined,
    "a, /// b": undefined,
    '"/// a"': undefined,
  };
  for (const [line, expected] of Object.entries(continued)) {
    it(`after ${line} adds ${expected ?? "nothing"}`, () => {
      const rule = configuration.onEnterRules.find((it) => new RegExp(it.beforeText).test(line));
      assert.equal(rule?.action.appendText, expected);
    });
  }
});
