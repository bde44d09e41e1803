// Where the references of a guide lead.

import { accountOf } from "../../../api/account";
import type { FenceBlock } from "../../../comments/page/fences";
import type { PageFile } from "../../../comments/page/page-file";
import { mentionOfCode, mentionsIn, type Scope } from "../../../mentions";
import { CodeLinks } from "../../../mentions/code-links";
import { isInExample } from "../../../mentions/examples/code";
import { proseOfCode, proseOfDocs } from "../../../mentions/prose";
import type { Declaration } from "../../../resolve/evaluate/declaration";
import type { Environment } from "../../../resolve/evaluate/environment";
import type { LinkedCode } from "../text/code";
import type { ProseLinks } from "../text/prose";
import type { Atlas } from "./atlas";
import { LocalLinks } from "./local-links";
import type { SiteOptions } from "./options";

/** Of one guide. Each costs a parse. */
const MAX_LINKED_FENCES = 2000;

export class GuideLinks {
  readonly local: LocalLinks;
  private readonly scope: Scope;

  constructor(
    private readonly atlas: Atlas,
    options: SiteOptions,
    env: Environment,
  ) {
    this.local = new LocalLinks(atlas, options, env.workspace.fileSystem);
    const byName = new Map<string, Declaration[]>();
    for (const { account, home, isNameable } of atlas.names) {
      const { name, declaration } = account;
      if (home.account === account && isNameable && !byName.get(name)?.push(declaration))
        byName.set(name, [declaration]);
    }
    const { modules } = options;
    const page = { published: (name: string) => byName.get(name) ?? [] };
    this.scope = { file: modules[0]!.file, env, modules, page };
  }

  of(guide: PageFile): ProseLinks {
    const fences = new Map(guide.docBlocks.slice(0, MAX_LINKED_FENCES).map((it) => [it.line, it]));
    const hrefOfPath = (code: string): string | undefined =>
      this.hrefOf(mentionOfCode(code, this.scope, "package")?.declaration);
    return {
      code: (code) => {
        const links = new CodeLinks(mentionsIn(proseOfCode(code.text), this.scope, "package"));
        return links.linksIn(code, (declaration) => this.hrefOf(declaration));
      },
      fence: (line) => (fences.has(line) ? this.linkedCode(fences.get(line)!) : undefined),
      local: (link) =>
        (/^#.*\./.test(link) ? hrefOfPath(link.slice(1)) : undefined) ??
        this.local.hrefOf(guide, link),
      image: (link) => this.atlas.imageOf(this.local.locate(guide, link)),
    };
  }

  /** What an example declares itself is no link, and a name with several meanings has none. */
  private linkedCode(block: FenceBlock): LinkedCode {
    const prose = proseOfDocs(block);
    const { code, codeStart } = prose.pieces[0]!;
    const links = mentionsIn(prose, { ...this.scope, file: block.file }, "package")
      .flatMap(({ parts }) => parts)
      .flatMap(({ declarations: [first, other], inProse: { start, end } }) => {
        const href = first && !other && !isInExample(first) ? this.hrefOf(first) : undefined;
        return href ? { start: start - codeStart, end: end - codeStart, href } : [];
      });
    return { text: code, links: links.sort((a, b) => a.start - b.start) };
  }

  private hrefOf(declaration: Declaration | undefined): string | undefined {
    return declaration && this.atlas.hrefOf(accountOf(declaration));
  }
}
