import assert from "node:assert/strict";
import { faultsIn, makeSite, textOf } from "./support";

const many = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("\n");

describe("the members on a page", () => {
  let site, read;
  const sectionOf = (page, id) =>
    textOf(new RegExp(`<section id="section:${id}"[^]*?</section>`).exec(read(page))?.[0] ?? "");
  before(() => {
    ({ site, read } = makeSite({
      "src/root.zig": `pub const Pot = struct {
    size: u8,
    pub fn init() Pot {}
    pub fn clone(self: Pot) Pot {}
    pub fn weigh(self: Pot) u8 {}
};
pub const wheel = struct {
    /// Shapes one.
    pub fn throw() error{Wet}!?*Pot {}
    pub fn smash(pot: Pot) void {}
    /// Deprecated: use \`throw\`.
    pub fn spin() Pot {}
};
pub const Context = struct { pub fn hash(_: @This()) u8 {} };
pub const Limits = struct { pub const most = 1; };
pub const Shelf = Row(Pot);
fn Row(comptime T: type) type {
    return struct { first: T, const Self = @This(); pub fn empty() Self {} };
}
/// Lets the heat out.
///
/// Thin pots crack.
pub fn ventilate() void {}
/// For short.
pub const air = ventilate;
pub const calls = struct {
${many(250, (n) => `pub fn f${n}() void {}`)}
};
`,
    }));
  });

  it("start with the functions that return the type", () => {
    assert.equal(
      sectionOf("pipes.Pot.html", "returned_by"),
      "Returned byinitpipes.wheel.throwShapes one.",
    );
    assert.equal(sectionOf("pipes.Shelf.html", "returned_by"), "Returned byempty");
    assert.deepEqual(faultsIn(site), []);
  });

  it("have a comment once, whatever aliases stand beside it", () => {
    const text = textOf(read("pipes.html"));
    assert.equal(text.split("Thin pots crack").length, 2);
    assert.match(text, /Alias of pipes\.ventilate\.For short\./);
  });

  it("are namespaces if they have no fields and no methods", () => {
    assert.equal(sectionOf("pipes.html", "namespaces"), "NamespacesLimitscallswheel");
    assert.equal(sectionOf("pipes.html", "types"), "TypesContextPotShelf");
  });

  it("have a row each without docs too", () => {
    assert.match(read("pipes.html"), /<div id="Pot"><dt>/);
  });

  it("are in the sidebar, however many functions there are", () => {
    assert.match(read("pipes.calls.html"), /<li><a href="#f99">f99/);
  });
});
