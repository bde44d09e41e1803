// Holds `show` against the pages.

import GithubSlugger from "github-slugger";
import { dirname, join, posix } from "node:path";
import { accountOf, type Account } from "../../server/src/api/account";
import { meaningsOf } from "../../server/src/api/meanings";
import { select } from "../../server/src/api/selection";
import { withWholeValue } from "../../server/src/api/source-text";
import { pageTree } from "../../server/src/generate/documents";
import { listModules } from "../../server/src/generate/listing";
import { findByName } from "../../server/src/api/look-up/find";
import { showText } from "../../server/src/generate/look-up/show";
import { Environment } from "../../server/src/resolve/evaluate/environment";
import { spellingOfName } from "../../server/src/syntax/tokens";
import type { Workspace } from "../../server/src/workspace/workspace";

interface Section {
  page: string;
  signature: string;
  text: string;
}

export const BARE_STYLE = {
  title: String,
  code: String,
  codeBlock: String,
  item: (label, text) => `${label} ${text}`,
  joined: (parts) => parts.join("\n"),
  docs: () => "",
};

/** An instance's page may be its generic's, so a signature is compared without the types in it. */
const skeletonOf = (signature: string) =>
  /\bfn /.test(signature) ? (signature.match(/\w+(?=: )/g) ?? []).join() : "";
const oneLine = (text: string) =>
  text
    .replace(/\(\n +/g, "(")
    .replace(/,\n\)/g, ")")
    .replace(/\n +/g, " ");

/**
 * Asks `show` for every public path below the root file, each container's members once, and says
 * which have no entry on the pages of `doc --follow` with the same signature and errors.
 */
export function disagreements(workspace: Workspace, rootPath: string) {
  return workspace.answer(() => {
    const env = Environment.of(workspace);
    const root = workspace.files.get(rootPath)!;
    const listing = listModules(select([root], env, { follow: true, root }));
    const options = { source: true, showPath: (path) => path };
    const layout = { format: "markdown", individualHeadings: true, headerLevel: 1 } as const;
    const pages = pageTree(listing, dirname(rootPath), { ...options, ...layout, toJson: String });

    const sections = new Map<string, Section[]>();
    const byAddress = new Map<string, Section>();
    for (const [page, whole] of pages) {
      const slugger = new GithubSlugger();
      for (const text of whole.split(/^(?=#{3,6} `)/m)) {
        const title = /^#+ `+ ?(.*?) ?`+$/m.exec(text)?.[1];
        const name = title && /(@".*"|\w+)$/.exec(title)?.[1];
        const signature = oneLine(/^```zig\n(.*?)\n```/ms.exec(text)?.[1] ?? "");
        const section = { page, signature, text };
        if (name) sections.set(name, [...(sections.get(name) ?? []), section]);
        for (const [, heading] of text.replace(/^( *`{3,}).*?^\1$/gms, "").matchAll(/^#+ (.*)/gm))
          byAddress.set(`${page}#${slugger.slug(heading.replaceAll("`", "").trim())}`, section);
      }
    }
    /** The section, and those that its "See" lines lead to. */
    const withReferrals = (start: Section): string => {
      const reached = new Set([start]);
      for (const { page, text } of reached) {
        const [, path, slug] =
          /^(?:See|Its members are those of) \[.*\]\((.*)#(.*)\)\.$/m.exec(text) ?? [];
        const target = path ? posix.join(posix.dirname(page), decodeURIComponent(path)) : page;
        const next = slug && byAddress.get(`${target}#${decodeURIComponent(slug)}`);
        if (next) reached.add(next);
      }
      return [...reached].map(({ text }) => text).join("");
    };

    const faults: string[] = [];
    const entered = new Set<object>();
    const waiting: [string, Account][] = [["", accountOf({ kind: "file", file: root, env })]];
    let count = 0;
    for (const [prefix, parent] of waiting) {
      for (const { container, members } of parent.bodies) {
        if (entered.has(container) || !listing.publication.owns(container.file)) continue;
        entered.add(container);
        for (const member of members.filter(({ member }) => member!.kind !== "usingnamespace")) {
          const name = spellingOfName(member.name);
          const fault = check(prefix + name, name);
          if (fault) faults.push(`${prefix}${name}: ${fault}`);
          waiting.push([`${prefix}${name}.`, member]);
          count++;
        }
      }
    }
    return { faults, count, pages };

    function check(path: string, name: string): string | undefined {
      const found = findByName(workspace, `${rootPath}:${path}`, join(rootPath, ".."));
      if (!found.declaration) return "show does not find it";
      for (const meaning of meaningsOf(found.steps)) {
        const { account } = meaning;
        if (!listing.publication.owns(account.location.file) || !account.isPublic) continue;
        if (account.member && !["const", "var", "function"].includes(account.member.kind)) continue;
        const shown = oneLine(showText([meaning], BARE_STYLE, String));
        const signatures = [false, true].map((asWritten) =>
          oneLine(account.signature({ asWritten }).text),
        );
        const isBound = account.chain.some(({ env }) => env !== env.top);
        const same = (sections.get(name) ?? []).filter(({ signature }) =>
          signatures.some(
            (each) => each === signature || (isBound && skeletonOf(each) === skeletonOf(signature)),
          ),
        );
        if (same.length === 0) return `no entry reads ${signatures[0]}`;
        const errors = (account.errors?.list ?? []).map((error) => error.name);
        const real = account.target.member ? account.target : account;
        const signature = oneLine(withWholeValue(real) ?? real.signature({ asWritten: true }).text);
        if (![signature, ...errors].every((text) => shown.includes(text)))
          return "show leaves a part out";
        const hasErrors = (section: Section) =>
          errors.every((error) => withReferrals(section).includes(error));
        if (!same.some(hasErrors)) return `no entry has the errors ${errors.join(", ")}`;
      }
      return undefined;
    }
  });
}
