import type { Account } from "./account";

/** The fields and the public declarations that every variant has under the same signature, as the first has them. */
export function sharedMembersOf({ variants }: Account): { fields: Account[]; members: Account[] } {
  const [first, ...others] = variants.map(({ body }) => body);
  if (first === undefined || others.includes(undefined)) return { fields: [], members: [] };
  const isShared = (account: Account): boolean =>
    others.every((body) => {
      const namesake = body!.memberNamed(account.name);
      return namesake?.isPublic && namesake.signature().text === account.signature().text;
    });
  return { fields: first.fields.filter(isShared), members: first.members.filter(isShared) };
}
