import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { folderWith, runCommand } from "../support/run-command";

const source = `pub const Shelf = error{
    /// It has not been wiped.
    Dusty,
};
pub fn wipe() Shelf!void {}
pub fn stock(writer: anytype, n: u8) !void {
    try wipe();
    if (n == 0) return error.Bare;
    try writer.print("{}", .{n});
}
`;

describe("inferred errors in every output", () => {
  const cwd = folderWith({ "kit.zig": source });
  const run = (...args) => runCommand(args, { cwd }).stdout;

  it("stand in JSON, with the target", () => {
    const [stock] = JSON.parse(run("doc", "-f", "json", "kit.zig")).functions;
    assert.deepEqual(
      stock.errors.map(({ name, summary }) => [name, summary]),
      [
        ["Bare", ""],
        ["Dusty", "It has not been wiped."],
      ],
    );
    assert.deepEqual([stock.errorsAreComplete, stock.errorsInferredFor], [false, "x86_64-linux"]);
  });

  it("are worded alike in Markdown, on the site and by show", () => {
    run("doc", "-f", "html", "-o", "site", "kit.zig");
    const page = readFileSync(join(cwd, "site/kit.html"), "utf8");
    for (const text of [
      run("doc", "--individual-headings", "kit.zig"),
      run("show", "kit.zig:stock"),
      page,
    ]) {
      const words = text.replace(/<[^>]*>|\]\([^)]*\)|[`[*]/g, "").replace(/\s*(- )?/g, "");
      assert.match(
        words,
        /inferredforx86_64-linux:?Barefromwipe:Dustyandwhateverwriter\.printreturns/,
      );
    }
  });

  it("trail the signature in the compact layout", () => {
    const remark =
      "!void // errors: Bare, Dusty, and whatever writer.print returns (inferred for x86_64-linux)\n";
    assert.ok(run("doc", "kit.zig").includes(remark));
  });

  it("name no call where the source is left out", () => {
    const text = run("doc", "--no-source", "kit.zig");
    assert.match(text, /Bare, Dusty, and some that cannot be known/);
    assert.doesNotMatch(text, /writer\.print/);
  });
});
