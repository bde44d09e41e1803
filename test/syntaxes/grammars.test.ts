import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createOnigScanner, createOnigString, loadWASM } from "vscode-oniguruma";
import { type IGrammar, INITIAL, Registry } from "vscode-textmate";
import manifest from "../../package.json";

const root = join(__dirname, "../..");
const standIn = { scopeName: "source.zig", path: "test/editors/stand-in/zig.tmLanguage.json" };
const onigLib = loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(
  () => ({ createOnigScanner, createOnigString }),
);

/** The editor gives Zig to whichever extension it happens to load last. */
const setUps = {
  alone: { start: "source.zig.basic", others: [] },
  "with another Zig grammar picked": { start: "source.zig", others: [standIn] },
  "with ours picked over another": { start: "source.zig.basic", others: [standIn] },
};

/** Source, a piece of it, and a scope that the piece has (or with `-`, lacks). */
const cases = [
  ["/// a `b` c", "b", "markup.inline.raw"],
  ["/// a `b` c", "c", "-markup"],
  ["/// ``a ` b`` c", "b", "markup.inline.raw"],
  ["//! **b**", "b", "markup.bold"],
  ["/// __b__", "b", "markup.bold"],
  ["/// a *b* c", "b", "markup.italic"],
  ["/// a _b_ c", "b", "markup.italic"],
  ["/// *a **b** c*", "b", "markup.bold"],
  ["/// **a `b`**", "b", "markup.inline.raw"],
  ["/// `*b*`", "b", "-markup.italic"],
  ["/// snake_b_c and a * x * y", "b", "-markup"],
  ["/// snake_b_c and a * x * y", "x", "-markup"],
  ["/// \\*b\\*", "b", "-markup"],
  ["/// [text](a(b)c)", "text", "string.other.link"],
  ["/// [text](a(b)c)", "c", "markup.underline.link"],
  ["/// See https://ziglang.org/a_b_c.", "b", "-markup.italic"],
  ["/// See https://ziglang.org/a_b_c.", "b", "markup.underline.link"],
  ["/// <T>", "T", "-markup"],
  ["    /// ## Errors", "Errors", "markup.heading"],
  ["/// a # b", "b", "-markup"],
  ["/// #define", "define", "-markup"],
  ["/// - a", "-", "punctuation.definition.list"],
  ["///   0) a", "0", "punctuation.definition.list"],
  ["/// a - b", "-", "-punctuation"],
  ["/// > a", ">", "punctuation.definition.quote"],
  ["a: u8, /// `b`", "b", "markup.inline.raw"],
  ["/// ```zig\n/// const a = 1;\n/// ```", "const", "storage.type"],
  ["//! ```\n//! const a = 1;\n//! ```", "const", "storage.type"],
  ["/// ```sh\n/// const *b*\n/// ```", "const", "-storage"],
  ["/// ```\n/// a *b* c\n/// ```", "b", "-markup.italic"],
  ["/// ```\n/// ```\n/// const", "const", "-storage"],
  ["/// ````\n/// ```\n/// const", "const", "storage.type"],
  ["/// ```\n\n// note\n/// const", "const", "storage.type"],
  ["/// ```\n// const", "const", "-storage"],
  ["//! ```\n/// const", "const", "-storage"],
  ['/// ```\n/// "open\n/// const', "const", "-string"],
  ["/// ```a``` b\n/// const", "const", "-storage"],
  ["//// `b`", "b", "-markup"],
  ["//// ```\n//// const", "const", "-storage"],
  ["// `b`", "b", "-markup"],
  ['"/// `b`"', "b", "-markup"],
  ["\\\\/// `b`", "b", "-markup"],
];

async function loadGrammar({ start, others }): Promise<IGrammar> {
  const grammars = [...manifest.contributes.grammars, ...others];
  const registry = new Registry({
    onigLib,
    async loadGrammar(scope) {
      const path = grammars.find(({ scopeName }) => scopeName === scope)?.path;
      return path ? JSON.parse(readFileSync(join(root, path), "utf8")) : null;
    },
    getInjections: (scope) =>
      grammars
        .filter(({ injectTo }) => injectTo?.some((target) => `${scope}.`.startsWith(`${target}.`)))
        .map(({ scopeName }) => scopeName),
  });
  return (await registry.loadGrammar(start))!;
}

/** The scopes of each character. */
function tokenize(grammar: IGrammar, source: string): string[][] {
  let state = INITIAL;
  return source.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    const scopesAt = (column) => tokens.find(({ endIndex }) => column < endIndex)?.scopes ?? [];
    return Array.from({ length: line.length + 1 }, (_, column) => scopesAt(column));
  });
}

function check(grammar: IGrammar, source: string, piece: string, expected: string) {
  const scopes = tokenize(grammar, source)[source.indexOf(piece)];
  const has = scopes.some((scope) => scope.startsWith(expected.replace(/^-/, "")));
  assert.equal(has, !expected.startsWith("-"), `${piece} has ${scopes.join(" ")}`);
}

for (const [name, setUp] of Object.entries(setUps)) {
  describe(`grammars, ${name}`, () => {
    let grammar: IGrammar;
    before(async () => (grammar = await loadGrammar(setUp)));

    for (const [source, piece, expected] of cases) {
      it(`${JSON.stringify(source)}: ${piece} is ${expected}`, () =>
        check(grammar, source, piece, expected));
    }

    it("never leaks past a comment", () => {
      const code = 'pub const a = b * c_d * "e"; // `f`';
      const openers = [
        "`a",
        "**a",
        "_a",
        "[a](b",
        "# a",
        "```",
        "```sh",
        '```\n/// "a',
        "```\n/// {",
      ];
      for (const opener of openers) {
        const scopes = tokenize(grammar, `/// ${opener}\n${code}`).slice(-code.length - 1);
        assert.deepEqual(scopes, tokenize(grammar, code), opener);
      }
    });

    if (setUp.others.length > 0) {
      it("leaves the other grammar in charge", () => {
        check(grammar, "pub fn", "pub", "constant.numeric.stand-in");
        check(grammar, "/// `a` TODO", "TODO", "keyword.todo");
        check(grammar, "/// ```\n/// pub", "pub", "constant.numeric.stand-in");
      });
    } else {
      it("colours Zig", () => {
        const source = `pub fn run(x: u21) Foo { return @min(0x1F, '"', "a\\n", @"if", null); }`;
        const expected = {
          pub: "storage.modifier",
          run: "entity.name.function",
          u21: "support.type",
          Foo: "entity.name.type",
          return: "keyword.control",
          "@min": "support.function",
          "1F": "constant.numeric",
          "\\n": "constant.character.escape",
          if: "variable",
          null: "constant.language",
        };
        for (const [piece, scope] of Object.entries(expected)) check(grammar, source, piece, scope);
      });
    }
  });
}
