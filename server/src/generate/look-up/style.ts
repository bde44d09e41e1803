import { accountOf } from "../../api/account";
import { linkTargetOf } from "../../api/links";
import { renderMarkdown, type DocComment } from "../../comments/doc-comment";
import { codeBlock, codeSpan, listItem, plainText } from "../../comments/markdown/write";
import type { Declaration } from "../../resolve/evaluate/declaration";
import type { Environment } from "../../resolve/evaluate/environment";
import { linksOfShown } from "../../mentions";
import type { DocBlock } from "../../syntax/outline";
import { linkTo } from "../../workspace/files/positions";
import { pathToFileURL } from "node:url";

/** How `show` marks its text up. */
export interface ShowStyle {
  title(text: string): string;
  code(text: string): string;
  codeBlock(text: string): string;
  /** An item of a list; `text` may be empty. */
  item(label: string, text: string): string;
  /** The parts of an item's text, with as little between them as keeps them apart. */
  joined(parts: readonly string[]): string;
  /** `comment` is all or part of `block`, unless it is a builtin's. */
  docs(comment: DocComment, block?: DocBlock): string;
}

const HEADING_LEVEL = 4;

/** Its links lead to the sources. */
export function markdownStyle(env: Environment): ShowStyle {
  const urlOf = (declaration: Declaration | undefined): string | undefined => {
    const location = declaration && accountOf(declaration).target.location;
    return location && linkTo(location.file, location.span.start);
  };
  return {
    title: (text) => `**${plainText(text)}**`,
    code: codeSpan,
    codeBlock,
    item: listItem,
    joined: (parts) => parts.join("\n\n"),
    docs(comment, block) {
      const links = block && linksOfShown(comment, block, env, "package");
      return renderMarkdown(comment, {
        headingLevel: HEADING_LEVEL,
        linksIn: (code) => links?.linksIn(code, urlOf) ?? [],
        targetFor(link) {
          const target = block && linkTargetOf(block, link, env);
          return target?.kind === "file"
            ? pathToFileURL(target.path).href + target.suffix
            : urlOf(target?.declaration);
        },
      });
    },
  };
}
