import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";
import noCircles from "./scripts/no-circles.mjs";

/** From the bottom up. A layer may import only the ones before it. */
const layers = [
  "syntax",
  "comments",
  "workspace",
  "resolve",
  "mentions",
  "api",
  "history",
  "lints",
  "features",
  "generate",
];
const shells = ["lsp", "cli", "library"];

/** The two evaluators, and lowering. */
const recursive = ["resolve/evaluate", "workspace/imports/build", "syntax/tree"];

function importsOf(folder, forbiddenFolders) {
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbiddenFolders.join("|")})(/|$)`,
      message: `${folder}/ may import only the layers below it.`,
    },
  ];
  if (folder !== "lsp") {
    patterns.push({ regex: "^vscode-languageserver(/|$)", message: "Only lsp/ knows LSP." });
  }
  return {
    files: [`server/src/${folder}/**/*.{ts,tsx}`],
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
}

export default [
  { ignores: ["dist", "**/node_modules", "test/tools", "test/editors/output"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["test/**"], languageOptions: { globals: { ...globals.mocha, ...globals.browser } } },
  {
    files: ["server/src/**/*.{ts,tsx}", "client/src/**/*.ts"],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { own: { rules: { "no-circles": noCircles } } },
    rules: {
      "own/no-circles": ["error", recursive.map((folder) => `server/src/${folder}`)],
      eqeqeq: "error",
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
    },
  },
  {
    files: ["server/src/**/*.{ts,tsx}"],
    ignores: ["server/src/syntax/tree/**"],
    rules: {
      "@typescript-eslint/no-restricted-imports": [
        "error",
        { patterns: [{ regex: "tree-sitter", message: "Only syntax/tree/ knows tree-sitter." }] },
      ],
    },
  },
  ...layers.map((layer, index) => importsOf(layer, [...layers.slice(index + 1), ...shells])),
  ...shells.map((shell) =>
    importsOf(
      shell,
      shells.filter((other) => other !== shell),
    ),
  ),
];
