// Node 20 compiles a script anew at each start, which takes longer than our first answer does.

import { existsSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { Script } from "node:vm";

type ModuleBody = (
  exports: object,
  load: typeof require,
  module: object,
  filename: string,
  folder: string,
) => void;

/**
 * Runs a CommonJS file of ours, anew at each call. Beside it the build leaves V8's bytecode, which
 * starts with the file's first line, a hash. Another version of V8 ignores it.
 */
export function loadBundle<Exports>(path: string): Exports {
  const source = readFileSync(path, "utf8");
  const script = new Script(
    `(function (exports, require, module, __filename, __dirname) {${source}\n})`,
    {
      filename: path,
      cachedData: bytecodeFor(path, source.slice(0, source.indexOf("\n") + 1)),
    },
  );
  const module = { exports: {} };
  (script.runInThisContext() as ModuleBody)(module.exports, require, module, path, dirname(path));
  return module.exports as Exports;
}

function bytecodeFor(path: string, firstLine: string): Buffer | undefined {
  const bytes = existsSync(`${path}.v8`) ? readFileSync(`${path}.v8`) : undefined;
  return bytes?.toString("utf8", 0, firstLine.length) === firstLine
    ? bytes.subarray(firstLine.length)
    : undefined;
}
