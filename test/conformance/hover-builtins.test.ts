import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { builtinFunction, builtinNames } from "../../server/src/syntax/builtins";
import { zigLibDir } from "./support/zig";

describe("the table of builtins", () => {
  it("has the compiler's functions and no others, each with as many parameters", () => {
    const source = readFileSync(path.join(zigLibDir, "std/zig/BuiltinFn.zig"), "utf8");
    const compiler = [...source.matchAll(/"(@\w+)",[^}]*?\.param_count = (\w+)/g)];
    const ours = builtinNames()
      .map((name) => builtinFunction(name, "0.16.0"))
      .filter(({ summary }) => !/(Removed|New) in Zig/.test(summary));
    assert.ok(compiler.length > 100);
    assert.deepEqual(
      ours.map(({ name, signature }) => `${name} ${parameterCount(signature)}`).sort(),
      compiler.map(([, name, count]) => `${name} ${count}`).sort(),
    );
  });
});

/** `null` for any number, as the compiler has it. */
function parameterCount(signature) {
  const [, list] = /^@\w+\((.*?)\) /.exec(signature.replace(/ @Vector\(.*?\)/g, " V"));
  if (list === "...") return null;
  return list === "" ? 0 : list.split(",").length;
}
