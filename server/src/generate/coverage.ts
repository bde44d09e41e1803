import { docsOf, doctestOf } from "../resolve/documentation";
import { Environment } from "../resolve/evaluate/environment";
import { declarationOf } from "../resolve/evaluate/declaration";
import { kindOf } from "../resolve/kinds";
import { isDeclaration, isFieldLike, type Container, type Member } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";
import type { Workspace } from "../workspace/workspace";
import { offeredContainers } from "../api/containers";

export interface Covered {
  readonly member: Member;
  readonly hasDocs: boolean;
  readonly hasDoctest: boolean;
}

/** The public declarations that are written in a file, in source order. A re-export counts once, by its target. */
export function coverageOf(workspace: Workspace, file: SourceFile): Covered[] {
  const env = Environment.of(workspace);
  const found: Covered[] = [];
  const visit = (container: Container): void => {
    for (const member of container.members) {
      const counts = member.isPublic && isDeclaration(member);
      if (!counts && !isFieldLike(member)) continue;
      const declaration = declarationOf(member, env);
      if (counts) {
        const hasDocs = docsOf(declaration).length > 0;
        found.push({ member, hasDocs, hasDoctest: doctestOf(declaration) !== undefined });
      }
      if (member.regions.length > 0)
        offeredContainers(declaration, kindOf(declaration)).forEach(visit);
    }
  };
  visit(file.root);
  return found;
}
