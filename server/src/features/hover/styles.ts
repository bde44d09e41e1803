// The two ways to write a hover.

import { renderMarkdown, renderPlainText, type DocComment } from "../../comments/doc-comment";
import { escapeTarget } from "../../comments/markdown/escape";
import { withoutControls } from "../../comments/markdown/safety";
import { codeBlock, codeSpan, listItem } from "../../comments/markdown/write";
import { locationOf, type Declaration, type Location } from "../../resolve/evaluate/declaration";
import type { Environment } from "../../resolve/evaluate/environment";
import { referenceTarget } from "../../resolve/references";
import type { DocBlock } from "../../syntax/outline";
import { linkTo } from "../../workspace/files/positions";
import { destinationOf } from "../definition";

export interface Style {
  readonly rule: string;
  /** Set where there is room for every list and example in full. */
  readonly isUncapped?: boolean;
  title(text: string): string;
  code(text: string): string;
  codeBlock(text: string): string;
  /** An item of a list; `text` may be empty. */
  item(label: string, text: string): string;
  link(label: string, location: Location): string;
  /** `comment` is all or part of `block`. */
  docs(comment: DocComment, block: DocBlock): string;
  /** A code span of `block` as a link, if the style has links and it leads past the signature. */
  reference(code: string, block: DocBlock): string | undefined;
}

/** A `#` in a comment would be larger than anything else on the screen. */
const HEADING_LEVEL = 4;
/** Each may read other files. */
const MAX_REFERENCES = 300;

export function markdownStyle(env: Environment): Style {
  let allowance = MAX_REFERENCES;
  const targetOf = (code: string, block: DocBlock): Declaration | undefined =>
    allowance-- > 0 ? referenceTarget(block, code, env) : undefined;
  const urlTo = (declaration: Declaration | undefined): string | undefined => {
    const destination = declaration && destinationOf(declaration);
    return destination && urlOf(locationOf(destination));
  };
  const linked = (label: string, url: string | undefined): string | undefined =>
    url && `[${label}](${escapeTarget(url)})`;
  return {
    rule: "---",
    title: (text) => `**${text}**`,
    code: codeSpan,
    codeBlock,
    item: listItem,
    link: (label, location) => linked(label, urlOf(location)) ?? label,
    docs: (comment, block) =>
      renderMarkdown(comment, {
        headingLevel: HEADING_LEVEL,
        linkFor: (code) => urlTo(targetOf(code, block)),
      }),
    reference(code, block) {
      const target = targetOf(code, block);
      const isInSignature =
        target?.kind === "member" &&
        (target.member.kind === "parameter" || target.member === block.owner);
      return isInSignature ? undefined : linked(codeSpan(code), urlTo(target));
    },
  };
}

export const plainStyle: Style = {
  rule: "---",
  title: (text) => `${text}:`,
  code: withoutControls,
  codeBlock: withoutControls,
  item: listItem,
  link: (label) => label,
  docs: (comment) => renderPlainText(comment),
  reference: () => undefined,
};

function urlOf({ file, span }: Location): string | undefined {
  return linkTo(file, span.start);
}
