// The library's type declarations: those of its entry, and of the files that they import.
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import typescript from "typescript";

/** The text of each `.d.ts` file, by its path below dist/types. */
export function libraryDeclarations(sourceFolder) {
  const declarations = new Map();
  const modules = new Set(["library/index"]);
  for (const module of modules) {
    const fileName = join(sourceFolder, `${module}.ts`);
    const { outputText } = typescript.transpileDeclaration(readFileSync(fileName, "utf8"), {
      fileName,
    });
    declarations.set(`${module}.d.ts`, outputText);
    for (const [, imported] of outputText.matchAll(/ from "(\.[^"]*)"/g))
      modules.add(posix.join(posix.dirname(module), imported));
  }
  return declarations;
}
