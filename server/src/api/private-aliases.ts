import { lookUpInContainer } from "../resolve/evaluate/scope";
import { accountOf, type Account } from "./account";
import { typeOfSelf } from "./used-types";

const TYPE_NAME = /(?<![\w.@"])[A-Z]\w*/g;

/** The private short names of types in some signatures, such as `const List = std.ArrayList`, by name. */
export function privateAliasesIn(accounts: readonly Account[]): Account[] {
  const found = new Map<object, Account>();
  for (const account of accounts) {
    const { member, declaration } = account.target;
    if (member?.typeSpan === undefined) continue;
    for (const name of new Set(account.signature().text.match(TYPE_NAME))) {
      const [named] = lookUpInContainer(
        member.parameters ?? member.container,
        name,
        declaration.env,
      );
      if (named?.kind !== "member" || named.member === member) continue;
      const { kind, isPublic, regions } = named.member;
      if (kind === "const" && !isPublic && regions.length === 0 && !typeOfSelf(accountOf(named)))
        found.set(named.member, accountOf(named));
    }
  }
  return [...found.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
}
