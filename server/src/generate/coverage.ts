// Which public declarations count towards coverage.

import { accountOf, type Account, type Body } from "../api/account";
import { Environment } from "../resolve/evaluate/environment";
import { isDeclaration, type Member } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";
import type { Workspace } from "../workspace/workspace";
import type { Listing } from "./listing";
import { withDescendants } from "./listing/listed";

export interface Covered {
  readonly member: Member;
  readonly hasDocs: boolean;
  readonly hasDoctest: boolean;
}

/** The public declarations that are written in a file, in source order. A re-export counts once, by its target. */
export function coverageOf(workspace: Workspace, file: SourceFile): Covered[] {
  const found: Account[] = [];
  const visit = ({ fields, members }: Body): void => {
    for (const account of [...fields, ...members]) {
      found.push(account);
      account.writtenBodies.forEach(visit);
    }
  };
  visit(accountOf({ kind: "file", file, env: Environment.of(workspace) }).body!);
  return covered(found);
}

/** The declarations that the pages show, each once, by the file that it is written in. */
export function publishedCoverageOf({ modules }: Listing): Map<SourceFile, Covered[]> {
  const accounts = new Map(modules.map(({ file }) => [file, new Map<Member, Account>()]));
  const entries = modules.flatMap(({ inside, unnameable }) => [
    ...inside.fields,
    ...inside.members,
    ...unnameable,
  ]);
  for (const { account } of withDescendants(entries)) {
    const { member } = account;
    if (member === undefined) continue;
    const known = accounts.get(member.file) ?? new Map<Member, Account>();
    if (!known.has(member)) accounts.set(member.file, known.set(member, account));
  }
  return new Map([...accounts].map(([file, known]) => [file, covered([...known.values()])]));
}

function covered(accounts: readonly Account[]): Covered[] {
  return accounts
    .filter(({ member }) => isDeclaration(member!))
    .map(({ member, writtenDocs, doctest }) => ({
      member: member!,
      hasDocs: writtenDocs.length > 0,
      hasDoctest: doctest !== undefined,
    }))
    .sort((a, b) => a.member.start - b.member.start);
}
