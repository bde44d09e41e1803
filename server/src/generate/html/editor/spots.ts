// Which page shows a declaration, and where on it.

import { accountOf, type Account } from "../../../api/account";
import { modulesAround, publicPathOf } from "../../../api/public-path";
import { declarationOf } from "../../../resolve/evaluate/declaration";
import type { Environment } from "../../../resolve/evaluate/environment";
import { isDeclaration, type Member } from "../../../syntax/outline";
import { docBlockAt, placeAt } from "../../../syntax/outline/navigation";
import type { SourceFile } from "../../../syntax/source-file";
import { isWorthAPage } from "../pages/places";

export interface Spot {
  readonly page: Account;
  /** The member on it that is meant. */
  readonly focus?: Account;
}

export function hasPage(account: Account): boolean {
  return isWorthAPage(account, () => true);
}

/** What is being written at `offset`. A doctest belongs to its declaration. */
export function spotAt(file: SourceFile, offset: number, env: Environment): Spot {
  const { container, member } = placeAt(file, offset);
  let found = docBlockAt(file, offset)?.owner ?? member ?? container;
  if ("members" in found) {
    if (found.owner === undefined) return { page: accountOf({ kind: "file", file, env }) };
    found = found.owner;
  }
  const tested = found.kind === "test" ? found.container.membersNamed(found.name) : [];
  return spotOf(accountOf(declarationOf(tested.find(isDeclaration) ?? found, env)));
}

/** In the file that it is written in. What no page lists, such as a parameter, goes by what holds it. */
function spotOf(account: Account): Spot {
  const { env } = account.declaration;
  const owners: Member[] = [];
  for (let each = account.member; each; each = each.container.owner) owners.unshift(each);
  let page = accountOf({ kind: "file", file: account.location.file, env: env.top });
  for (const member of owners) {
    const isListed =
      !/^(?:test|comptime|usingnamespace)$/.test(member.kind) &&
      (page.bodies.some(({ container }) => container === member.container) ||
        (page.kind === "error-set" && member.kind === "error"));
    if (!isListed) break;
    const focus = accountOf(declarationOf(member, env.top));
    if (focus.target !== focus || !hasPage(focus)) return { page, focus };
    page = focus;
  }
  return { page };
}

/** Under the name that its users know: `append` is on the page of `std.ArrayList`. */
export function publicSpotOf(account: Account): Spot {
  const steps = hasPage(account) ? [] : stepsTo(account);
  const [page, focus] = [steps.at(-2)?.account, steps.at(-1)?.account];
  const isThere = page?.body && hasPage(page) && focus?.target.member === account.member;
  return isThere ? { page: page.target, focus } : spotOf(account);
}

/** Each name of the public path, with what it stands for; none if there is no such path. */
export function stepsTo(account: Account): { name: string; account: Account | undefined }[] {
  const env = account.declaration.env.top;
  const modules = modulesAround(account.location.file, env);
  const names = publicPathOf(account, { modules })?.names ?? [];
  const file = modules.find(({ name }) => name === names[0])?.file;
  let current = file && accountOf({ kind: "file", file, env });
  return names.map((name, index) => {
    if (index > 0) current = current?.bodies.map((body) => body.memberNamed(name)).find(Boolean);
    return { name, account: current };
  });
}
