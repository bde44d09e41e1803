// std and dependencies are linked, not copied.

import type { Account } from "../../../api/account";
import { positionAt } from "../../../workspace/files/positions";
import type { Workspace } from "../../../workspace/workspace";
import { isInside } from "../../paths";
import { autodocNameOf } from "./autodoc-names";
import type { Repository, SiteOptions } from "./options";
import { portablePath } from "../../../workspace/files/folders";

/** The forms in which build.zig.zon names a commit of a repository. */
const FETCHED_FROM = [
  /^git\+(https:\/\/[\w.-]+\/[\w./~-]+?)(?:\.git)?\/?(?:\?[^#]*)?#([\w.-]+)$/,
  /^(https:\/\/[\w.-]+\/[\w./~-]+?)(?:\/-)?\/archive\/(?:refs\/(?:tags|heads)\/)?([\w.-]+?)(?:\/[\w.-]+)?\.(?:tar\.\w+|tgz|zip)$/,
];

/** Where each forge shows the files of a commit. */
const TREES: Partial<Record<string, string>> = {
  "github.com": "blob",
  "gitlab.com": "-/blob",
  "codeberg.org": "src",
};

export class Outside {
  private readonly stdUrl: string;
  private readonly dependencies: readonly { name: string; url?: string; folder?: string }[];

  constructor(
    private readonly workspace: Workspace,
    private readonly options: Pick<SiteOptions, "modules" | "folder" | "dependencyUrls">,
  ) {
    const { file } = options.modules[0]!;
    const version = workspace.modules.releases.ofStd(file.path)?.version;
    const release = version === undefined || version.includes("-dev") ? "master" : version;
    this.stdUrl = `https://ziglang.org/documentation/${release}/std/`;
    this.dependencies = workspace.modules.packageAround(options.folder)?.dependencies ?? [];
  }

  hrefOf(account: Account): string | undefined {
    const { file, span } = account.location;
    const std = this.workspace.modules.stdHolding(file.path);
    if (std) return docsHref(this.stdUrl, autodocNameOf(account, [std]));
    const holder = this.dependencies.find(({ folder }) => folder && isInside(folder, file.path));
    if (holder?.folder === undefined) return undefined;
    const docs = this.options.dependencyUrls.get(holder.name);
    const exported = docs && this.workspace.modules.packageAround(holder.folder)?.exported;
    if (docs) return docsHref(docs, autodocNameOf(account, exported || []));
    const tree = treeOf(holder.url ?? "");
    const line = positionAt(file, span.start).line + 1;
    return tree && forgeHref(tree, portablePath(holder.folder, file.path), line);
  }
}

/** `base` is the address of a folder, or holds `{path}` and maybe `{line}`. */
export function forgeHref(base: string, path: string, line?: number): string {
  const template = base.includes("{path}") ? base : `${base.replace(/\/$/, "")}/{path}#L{line}`;
  const escaped = path.toWellFormed().split("/").map(encodeURIComponent).join("/");
  const shown = line === undefined ? template.replace(/#.*/, "") : template;
  return shown.replaceAll("{line}", String(line ?? 1)).replaceAll("{path}", escaped);
}

/** Both Autodoc and our sites answer to such an address. */
function docsHref(base: string, name: string | undefined): string {
  return name === undefined ? base : `${base}#${encodeURIComponent(name.toWellFormed())}`;
}

function treeOf(url: string): string | undefined {
  const [, repository, revision] = FETCHED_FROM.map((form) => form.exec(url)).find(Boolean) ?? [];
  return repository && treeOfRepository({ url: repository, revision });
}

export function treeOfRepository({ url, revision = "HEAD" }: Repository): string | undefined {
  const host = url.split("/")[2]!;
  return isKnownForge(host) ? `${url}/${TREES[host]}/${revision}` : undefined;
}

export function isKnownForge(host: string): boolean {
  return Object.hasOwn(TREES, host);
}
