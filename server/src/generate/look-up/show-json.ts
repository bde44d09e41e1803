// One declaration as data, with its members even where they are written in another file.

import type { Account, Body } from "../../api/account";
import type { Meaning } from "../../api/meanings";
import { withWholeValue } from "../../api/source-text";
import { pathOfReach, Publication } from "../../api/publication";
import type { SourceFile } from "../../syntax/source-file";
import { Describer, type JsonOptions } from "../json/describe";
import type { EntryDocs } from "../json/types";
import type { Inside } from "../listing/listed";
import { Lister } from "../listing/lister";
import { Naming, reachInPackage } from "../../api/naming";
import { References } from "../listing/references";

/** Where the path leads through variants, the entry is that of the first, and `variants` has each. */
export function showJson(meanings: readonly Meaning[], options: JsonOptions): EntryDocs {
  const { account, labels } = meanings[0]!;
  const { env } = account.declaration;
  const { file } = account.target.location;
  const publicationOf = (root: SourceFile): Publication =>
    new Publication([{ name: "", file: root }], env.top);
  const publication = publicationOf(file);
  const describer = new Describer(
    {
      env,
      publication,
      references: new References(env),
      naming: new Naming([file], env, { isBrief: true }),
    },
    options,
  );
  const insideOf = (body: Body | undefined): Inside | undefined => {
    if (body === undefined || (body.container.kind === "error-set" && body !== account.body))
      return undefined;
    const home = body.container.file;
    return new Lister({
      pages: new Set([home]),
      publication: publicationOf(home),
    }).insideOf(body);
  };
  const entryOf = (each: Account): EntryDocs => {
    const listed = new Lister({ pages: new Set(), publication }).entryOf(each);
    const variants = each.variants.map((variant) => ({ variant, inside: insideOf(variant.body) }));
    const entry = describer.entry({ ...listed, inside: insideOf(each.body), variants });
    const reach = reachInPackage(each);
    return {
      ...entry,
      signature: (each.target === each ? withWholeValue(each) : undefined) ?? entry.signature,
      location: describer.location(each.target.location),
      ...(reach && { reach: { how: reach.how, path: pathOfReach(reach) } }),
    };
  };
  const entry = entryOf(account);
  if (labels.length === 0) return entry;
  const variants = meanings.map((each) => ({
    condition: each.labels.filter(Boolean).join(" and ") || null,
    signature: each.account.signature({ width: Infinity }).text,
    target: describer.link(each.account.target),
  }));
  return { ...entry, variants };
}

/** With no more of each member than tells it from the others. */
export function shortJson(entry: EntryDocs): object {
  const brief = ({ name, kind, signature, summary, remark }: EntryDocs): object => ({
    name,
    kind,
    signature,
    summary,
    remark,
  });
  const briefly = <T extends Pick<EntryDocs, "fields" | "methods" | "declarations">>(
    owner: T,
  ): object => ({
    ...owner,
    fields: owner.fields?.map(brief),
    methods: owner.methods?.map(brief),
    declarations: owner.declarations?.map(brief),
  });
  return { ...briefly(entry), variants: entry.variants?.map(briefly) };
}
