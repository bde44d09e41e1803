// The ways to write a hover.

import { URI } from "vscode-uri";
import { linkTargetOf } from "../../api/links";
import { renderMarkdown, renderPlainText, type DocComment } from "../../comments/doc-comment";
import { escapeTarget } from "../../comments/markdown/escape";
import { withoutControls } from "../../comments/markdown/safety";
import { codeBlock, codeSpan, listItem } from "../../comments/markdown/write";
import { locationOf, type Declaration, type Location } from "../../resolve/evaluate/declaration";
import type { Environment } from "../../resolve/evaluate/environment";
import { linksOfShown } from "../../mentions";
import type { DocBlock } from "../../syntax/outline";
import { linkTo } from "../../workspace/files/positions";
import { destinationOf } from "../definition";

export interface Style {
  /** Whether `link` leads anywhere. */
  readonly hasLinks?: boolean;
  title(text: string): string;
  code(text: string): string;
  codeBlock(text: string): string;
  /** An item of a list; `text` may be empty. */
  item(label: string, text: string): string;
  link(label: string, location: Location): string;
  /** `comment` is all or part of `block`, if it comes from one. */
  docs(comment: DocComment, block?: DocBlock): string;
}

/** A `#` in a comment would be larger than anything else on the screen. */
const HEADING_LEVEL = 4;
/** Each may read other files. */
const MAX_REFERENCES = 300;

const MARKUP = {
  title: (text: string) => `**${text}**`,
  code: codeSpan,
  codeBlock,
  item: listItem,
};

export function markdownStyle(env: Environment): Style {
  let allowance = MAX_REFERENCES;
  const urlTo = (declaration: Declaration | undefined): string | undefined => {
    const destination = declaration && destinationOf(declaration);
    return destination && urlOf(locationOf(destination));
  };
  const rebased = (written: string, block: DocBlock): string | undefined => {
    const target = allowance-- > 0 ? linkTargetOf(block, written, env) : undefined;
    if (target?.kind !== "file") return urlTo(target?.declaration);
    return URI.file(target.path).toString() + target.suffix;
  };
  const linked = (label: string, url: string | undefined): string | undefined =>
    url && `[${label}](${escapeTarget(url)})`;
  return {
    ...MARKUP,
    hasLinks: true,
    link: (label, location) => linked(label, urlOf(location)) ?? label,
    docs(comment, block) {
      const links = block && linksOfShown(comment, block, env, "file");
      return renderMarkdown(comment, {
        headingLevel: HEADING_LEVEL,
        // A formula that is cut into links is hard to read in so small a space.
        linksIn(code) {
          const target = allowance-- > 0 ? urlTo(links?.wholeOf(code)) : undefined;
          return target === undefined ? [] : [{ start: 0, end: code.text.length, target }];
        },
        targetFor: (written) => block && rebased(written, block),
      });
    },
  };
}

/** For editors that show Markdown much as it is, where the address of a file is only in the way. */
export const unlinkedStyle: Style = {
  ...MARKUP,
  link: (label) => label,
  docs: (comment) => renderMarkdown(comment, { headingLevel: HEADING_LEVEL }),
};

export const plainStyle: Style = {
  title: (text) => `${text}:`,
  code: (text) => `\`${withoutControls(text)}\``,
  codeBlock: withoutControls,
  item: listItem,
  link: (label) => label,
  docs: (comment) => renderPlainText(comment, { keepsBackticks: true }),
};

function urlOf({ file, span }: Location): string | undefined {
  return linkTo(file, span.start);
}
