/* eslint-disable @typescript-eslint/no-require-imports -- it extends `require` */
// Lets `require` load TypeScript. Unlike tsx, it does not name each closure anew as it is made, which
// would slow the scanner and the parsers severalfold.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { transformSync } = require("esbuild");

const tsconfigRaw = readFileSync(join(__dirname, "../../tsconfig.json"), "utf8");

for (const loader of ["ts", "tsx"]) {
  require.extensions[`.${loader}`] = (module, path) => {
    const { code } = transformSync(readFileSync(path, "utf8"), {
      ...{ loader, tsconfigRaw, sourcefile: path, sourcemap: "inline", sourcesContent: false },
      ...{ format: "cjs", platform: "node", target: "node20" },
    });
    module._compile(code, path);
    // esbuild exports through getters, which hot loops would call for each use of an import.
    module.exports = Object.defineProperty({ ...module.exports }, "__esModule", { value: true });
  };
}
process.setSourceMapsEnabled(true);
