// An ESLint rule against circles of imports. Unlike the published ones it counts imports of types,
// since a part that holds its whole shows in those.
import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import typescript from "typescript";

const importsByFile = new Map();

export default {
  meta: {
    type: "problem",
    // The folders within which mutual recursion is natural.
    schema: [{ type: "array", items: { type: "string" } }],
  },
  create({ filename, cwd, options: [recursive = []], report }) {
    const groupOf = (file) =>
      recursive.find((folder) => file.startsWith(resolve(cwd, folder) + sep));
    const check = ({ source }) => {
      const target = source && fileOf(filename, source.value);
      // A circle that leaves such a folder is reported where it does.
      if (!target || (groupOf(filename) && groupOf(filename) === groupOf(target))) return;
      const way = wayBetween(target, filename)?.map((file) => relative(dirname(filename), file));
      if (way) report({ node: source, message: `This closes a circle: ${way.join(" → ")}.` });
    };
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};

function wayBetween(start, end) {
  const ways = new Map([[start, [start]]]);
  for (const [file, way] of ways) {
    if (file === end) return way;
    for (const next of importsOf(file)) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
  return undefined;
}

function importsOf(file) {
  if (!importsByFile.has(file)) {
    const { importedFiles } = typescript.preProcessFile(readFileSync(file, "utf8"));
    importsByFile.set(
      file,
      importedFiles.flatMap(({ fileName }) => fileOf(file, fileName) ?? []),
    );
  }
  return importsByFile.get(file);
}

function fileOf(importer, specifier) {
  if (!specifier.startsWith(".")) return undefined;
  const base = resolve(dirname(importer), specifier);
  return [`${base}.ts`, `${base}.tsx`, resolve(base, "index.ts"), resolve(base, "index.tsx")].find(
    existsSync,
  );
}
