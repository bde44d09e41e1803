// Find References: the mentions in doc comments, and the uses in code where nobody else gives them.

import { aliasChain } from "../resolve/aliases";
import { locationOf, withoutRepeats, type Declaration } from "../resolve/evaluate/declaration";
import { Environment } from "../resolve/evaluate/environment";
import { mentionsOf, usesOf, type Reference } from "../mentions/search";
import { docBlockAt } from "../syntax/outline/navigation";
import type { SourceFile } from "../syntax/source-file";
import { nameOfIdentifier } from "../syntax/tokens";
import type { Workspace } from "../workspace/workspace";
import { subjectAt } from "./subject";

interface ReferenceOptions {
  readonly includesDeclaration: boolean;
  /** Whether ZLS answers too. It gives the uses in code, unless it is asked inside a comment. */
  readonly companion: boolean;
  /** The files to search, besides the declaration's own. */
  readonly paths: () => Iterable<string>;
}

/** In steps, as `mentionsOf` gives them. A name with several meanings may give one place twice. */
export function* referencesAt(
  workspace: Workspace,
  file: SourceFile,
  offset: number,
  options: ReferenceOptions,
): Generator<Reference[]> {
  const subject = subjectAt(file, offset, Environment.of(workspace));
  if (subject === undefined) return;
  const { files } = workspace;
  const name = nameOfIdentifier(file.text.slice(subject.start, subject.end).replace(/^"/, '@"'));
  const wantsUses = !options.companion || docBlockAt(file, offset) !== undefined;
  const originals = subject.declarations.map((each) => originalOf(each, name));
  for (const declaration of withoutRepeats(originals)) {
    const { file: home, span } = locationOf(declaration);
    const isHome = (path: string): boolean => files.keyOf(path) === files.keyOf(home.path);
    const paths = function* (): Generator<string> {
      yield home.path;
      for (const path of options.paths()) if (!isHome(path)) yield path;
    };
    const isWanted = (use: Reference): boolean =>
      options.includesDeclaration || !isHome(use.file.path) || use.start !== span.start;
    if (wantsUses)
      for (const uses of usesOf(declaration, paths(), name)) yield uses.filter(isWanted);
    yield* mentionsOf(declaration, paths(), name);
  }
}

/**
 * `const Point = geometry.Point;` goes on under its name. `const Self = Point;` is its own, and so
 * is a file's name for a whole module, such as `std`.
 */
export function originalOf(declaration: Declaration, name: string): Declaration {
  const isNamesake = (link: Declaration): boolean => {
    if (link.kind === "member") return link.member.name === name;
    return link.kind === "local" ? link.node.name === name : name !== "Self";
  };
  const chain = aliasChain(declaration);
  return (
    chain.find((link) => isNamesake(link) && importsModule(link)) ??
    chain.findLast(isNamesake) ??
    declaration
  );
}

function importsModule(declaration: Declaration): boolean {
  const member = declaration.kind === "member" ? declaration.member : undefined;
  const value =
    member?.valueSpan && member.file.text.slice(member.valueSpan.start, member.valueSpan.end);
  return /^@import\("[^"]*(?<!\.zig)"\)\s*$/.test(value ?? "");
}
