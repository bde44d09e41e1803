import assert from "node:assert/strict";
import { join } from "node:path";
import { diagnose } from "../../server/src/lints/diagnose";
import { RULES } from "../../server/src/lints/rules";
import { memoryWorkspace, PROJECT } from "../support/memory-file-system";

const rules = Object.fromEntries(RULES.map(({ code }) => [code, "warning"]));
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

async function count(source, code) {
  const workspace = memoryWorkspace({ "main.zig": source }, { rules });
  const found = await workspace.answer(() =>
    diagnose(workspace, workspace.files.get(join(PROJECT, "main.zig")), { includeHints: true }),
  );
  for (const { start, end } of found) assert.ok(start >= 0 && start <= end && end <= source.length);
  found[0]?.fixes();
  found.at(-1)?.fixes();
  return found.filter((each) => each.code === code).length;
}

// At these sizes, a rule that is not linear does not finish.
describe("lints on hard input", function () {
  this.timeout(180_000);
  const SIZE = 100_000;
  for (const piece of [
    ...[
      "[a](",
      "*",
      ">",
      "> ",
      "`",
      "` ",
      "`a` ",
      "<b>",
      "<b a=",
      "~",
      "~~a",
      "[a]",
      "[",
      " ",
      "a",
    ],
    ...["Deprecated ", "use ", ". ", "`std.a", "@note a ", "\n///", "\n/// a", "\n/// - a"],
    ...["\n/// ~~~", "\n/// [a]: b.c", "\n/// is\n/// > a\n///", "\n// a\n/// a", "\n\n/// a"],
    ...["a*b ", "error.Abcd ", "\n/// a: b", "\n///     a;", "\n/// --|--", "\n/// /// a", "-|"],
  ]) {
    it(`get past ${JSON.stringify(piece)}`, async () => {
      const tail = "\n///\n/// Parameters:\n/// - `gone`: </b> ]: deprecated";
      const source = `/// ${piece.repeat(SIZE)} a${tail}\npub fn f() void {}\npub const g = f;\n`;
      // Backticks alone open a code block, which takes the rest.
      assert.equal(await count(source, piece === "`" ? "unclosed-code" : "stale-parameter"), 1);
    });
  }

  const MANY = 30_000;
  const each = (docs) => lines(MANY, (n) => `/// ${docs}\npub fn f${n}() void {}`);
  const inOne = (docs) => `${lines(MANY, () => `/// ${docs}`)}\npub fn f() void {}`;
  for (const [code, shape, source] of [
    ["broken-reference", "comments", () => `const S = @This();\n${each("`S.gone`")}`],
    ["broken-reference", "lines", () => `const S = struct {};\n${inOne("`S.gone`")}`],
    ["broken-reference", "vanished names", () => each("`goneForGood`")],
    ["broken-reference", "errors", () => inOne("It fails with `error.Gone`.")],
    [
      "stale-parameter",
      "sentences",
      () => inOne("Reads `size`.").replace("f()", "f(max_size: u8)"),
    ],
    ["block-comment", "comments", () => lines(MANY, (n) => `/** a */\npub fn f${n}() void {}`)],
    ["private-reference", "comments", () => `const S = 1;\n${each("`S` `.a` `error.A`")}`],
    ["stale-parameter", "lines", () => inOne("@param gone A value.")],
    ["stale-parameter", "items", () => `/// Parameters:\n${inOne("- `gone`: a value.")}`],
    ["unclosed-code", "comments", () => each("`a")],
    ["unsupported-markdown", "lines", () => inOne("<b>a</b>")],
    [
      "missing-docs",
      "aliases",
      () => `pub const a0 = 1;\n${lines(MANY - 2, (n) => `pub const a${n + 1} = a${n};`)}`,
    ],
    [
      "deprecated",
      "aliases",
      () => `/// Deprecated.\nconst a = 1;\n${lines(MANY, (n) => `const a${n} = a;`)}`,
    ],
    [
      "deprecated",
      "statements",
      () => `/// Deprecated.\nconst a = 1;\nfn f() void {\n${lines(MANY, () => "_ = a;")}\n}`,
    ],
  ] as const) {
    it(`find ${MANY} of ${code} in as many ${shape}`, async () => {
      assert.equal(await count(source(), code), MANY);
    });
  }

  it(`obey ${MANY} ignore comments`, async () => {
    const source = each("`a\n// zig-doc-lsp: ignore unclosed-code");
    assert.equal(await count(`${source}\n/// \`a\nconst a = 1;`, "unclosed-code"), 1);
  });

  it("follow a chain of deprecated aliases", async () => {
    const chain = lines(
      MANY,
      (n) => `/// Deprecated: use \`a${n + 1}\`.\npub const a${n} = a${n + 1};`,
    );
    const uses = lines(MANY, (n) => `const b${n} = a${n};`);
    assert.equal(await count(`${chain}\npub const a${MANY} = 1;\n${uses}`, "deprecated"), MANY);
  });

  it("follow a chain of plain aliases only so far", async () => {
    const chain = lines(MANY, (n) => `const a${n + 1} = a${n};`);
    assert.equal(await count(`/// Deprecated.\nconst a0 = 1;\n${chain}`, "deprecated"), 100);
  });
});
