import { join } from "node:path";
import { startVsCode } from "./support/code-server";
import { writeFile } from "./support/scratch";
import type { Workbench } from "./support/workbench";

const source = `const Mode = enum { fast, safe };
const Queue = struct {
    size: u8,
    /// Runs.
    fn run(queue: Queue, mode: Mode) void {}
    fn push(queue: Queue) void {}
    fn pushAll(queue: Queue) void {}
};
fn List(comptime T: type) type {
    return struct { items: []T };
}
`;

// The other extension brings its own pairs and Enter rules, which makes this the harder case.
describe("writing in VS Code, beside the official extension's stand-in", () => {
  let code: Workbench;
  before(async () => {
    code = await startVsCode("src/main.zig", { extensions: [join(__dirname, "stand-in")] });
    await code.hover("add(1", /Adds two numbers/);
    writeFile(join(code.folder, "src/queue.zig"), source);
    await code.open("src/queue.zig");
  });
  beforeEach(() => code.goToEndOf("Runs."));
  afterEach(async function () {
    await code.recordFailure(this.currentTest);
    await code.run("File: Revert File");
    await code.expectLines(...source.trimEnd().split("\n"));
  });
  after(() => code?.close());

  /** VS Code drops the server's edit if another key comes first. */
  async function enter(...expected: string[]) {
    await code.press("Enter");
    await code.expectLines(...expected.map((line) => `    ///${line}`));
  }

  async function accept(first: RegExp) {
    await code.expectText(".suggest-widget.visible .monaco-list-row.focused", first);
    await code.press("Tab");
  }

  it("puts the cursor in a new doc comment", async () => {
    await code.click("push");
    await code.applyFix(/Add a doc comment/);
    await code.expectLines("    /// ");
    await code.type("Typed");
    await code.expectLines("    /// Typed", "    fn push(queue: Queue) void {}");
  });

  it("puts the cursor in a new doctest", async () => {
    await code.click("push");
    await code.applyFix(/Add a doctest/);
    await code.expectLines("        _ = push;");
    await code.type("typed;");
    await code.expectLines("    test push {", "        typed;", "    }");
  });

  it("closes backticks, and types over the closer", async () => {
    await code.type(" `1");
    await code.expectLines("    /// Runs. `1`");
    await code.type("` (``2``)");
    await code.expectLines("    /// Runs. `1` (``2``)");
  });

  it("adds no second backtick to one that ends a span", async () => {
    await code.click("Runs.");
    await code.press("End", "ArrowLeft", "Control+ArrowLeft");
    await code.type("`");
    await code.press("Escape", "End", "ArrowLeft");
    await code.type("`");
    await code.expectLines("    /// `Runs`.");
  });

  it("closes a fence, and keeps the indentation in it", async () => {
    await enter(" Runs.", " ");
    await code.type("```");
    await code.expectLines("    /// ```", "    /// ```");
    await code.type("zig");
    await enter(" ```zig", " ", " ```");
    await code.type("    1,");
    await enter("     1,", "     ", " ```");
    await code.type("2");
    await code.expectLines(
      "    ///     2",
      "    /// ```",
      "    fn run(queue: Queue, mode: Mode) void {}",
    );
  });

  it("continues a list, and ends it on an empty item", async () => {
    await enter(" Runs.", " ");
    await code.type("1. One");
    await enter(" 1. One", " 2. ");
    await code.type("Two");
    await enter(" 2. Two", " 3. ");
    await enter(" 2. Two", "", " ");
    await code.type("End");
    await code.expectLines("    ///", "    /// End");
  });

  it("offers the signature's tags first, and leaves the span after a completion", async () => {
    await code.type(" `.");
    await code.expectText(".suggest-widget.visible", /^fast[^]*safe[^]*size/);
    await code.type("sa");
    await accept(/^safe/);
    await code.type(" on");
    await code.expectLines("    /// Runs. `.safe` on");
  });

  it("stays in the span after a namespace", async () => {
    await code.type(" `Mod");
    await accept(/^Mode/);
    await code.type(".");
    await accept(/^fast/);
    await code.type("!");
    await code.expectLines("    /// Runs. `Mode.fast`!");
  });

  it("stays in the span after a generic type", async () => {
    await code.type(" `Lis");
    await accept(/^List/);
    await code.type(".");
    await accept(/^items/);
    await code.type("!");
    await code.expectLines("    /// Runs. `List.items`!");
  });

  it("starts a line of an example on Enter after a complete name", async () => {
    await code.paste("\n```zig\n_ = Queue\n```");
    await code.goToEndOf("_ = Queue");
    await code.type(".pu");
    await code.expectText(".suggest-widget.visible", /pushAll/);
    await code.type("sh");
    await code.expectText(".suggest-widget.visible .highlight", /^push\npush$/);
    await enter(" _ = Queue.push", " ");
  });

  it("closes an open span with a completion", async () => {
    await code.type(" `");
    await code.press("Delete");
    await code.type("pus");
    await code.press("Escape", "Control+Space");
    await accept(/^push/);
    await code.type("!");
    await code.expectLines("    /// Runs. `push`!");
  });

  it("warns of a span only once the cursor has left it", async () => {
    // The first span's warning shows that the lints have run.
    await code.type(" `Mode.gone` `Mode.zz");
    await code.expectSquiggles("warning", 1);
    await code.click("push");
    await code.expectSquiggles("warning", 2);
  });

  it("marks pasted lines", async () => {
    await code.paste(" One\n\tTwo\n\nThree");
    await code.expectLines("    /// Runs. One", "    ///     Two", "    ///", "    /// Three");
    await code.type("!");
    await code.expectLines("    /// Three!");
  });

  it("takes the marker from a declaration that is pasted below the docs", async () => {
    await code.press("Enter");
    await code.paste("fn spare() void {\n    run();\n}");
    await code.expectLines("    /// Runs.", "    fn spare() void {", "        run();", "    }");
    await code.type("!");
    await code.expectLines("    }!");
  });

  it("reflows from the palette", async () => {
    await code.type("\nFar.");
    await code.expectLines("    /// Far.");
    await code.run("Zig Doc LSP: Reflow Doc Comment");
    await code.expectLines("    /// Runs. Far.");
  });

  it("fixes all in the file from the bulb", async () => {
    await code.goToEndOf("size");
    await code.type(" /// First.");
    await code.goToEndOf("fn pushAll");
    await code.type("\n/// Second.");
    await code.expectSquiggles("error", 2);
    await code.applyFix(/Fix all doc comments in this file/);
    await code.expectSquiggles("error", 0);
  });
});
