// markdown-it, set up for GitHub's Markdown and for MDX.

import createParser, { type MarkdownIt, type StateBlock } from "markdown-it";
import footnotes from "markdown-it-footnote";
import { MAX_PAGE_DEPTH } from "../model";

const dialects = new Map<boolean, MarkdownIt>();

export function dialectOf(isMdx: boolean): MarkdownIt {
  if (!dialects.has(isMdx)) dialects.set(isMdx, isMdx ? mdx() : github());
  return dialects.get(isMdx)!;
}

function github(): MarkdownIt {
  // Past its own limit it drops text without a word, so ours comes first. A list takes two levels.
  const parser = createParser({ html: true, linkify: true, maxNesting: 2 * MAX_PAGE_DEPTH + 10 });
  parser.use(footnotes).disable(["footnote_inline", "footnote_tail"]);
  parser.linkify.set({ fuzzyLink: false, fuzzyEmail: true }).add("//", null);
  parser.linkify.add("www.", {
    validate: (text, start) =>
      /^[\w-]+\.[^\s<]*[^\s<?!.,:;*_~'")\]]/.exec(text.slice(start, start + 2000))?.[0].length ?? 0,
    normalize: (match) => void (match.url = `http://${match.url}`),
  });
  // Whoever shows a link decides whether it is safe.
  parser.validateLink = () => true;
  parser.normalizeLink = parser.normalizeLinkText = (target) => target;
  return parser;
}

function mdx(): MarkdownIt {
  const parser = github().disable(["code", "html_block"]);
  parser.block.ruler.before("table", "indented", indentedBlocks);
  parser.block.ruler.before("fence", "tag", tagLine, { alt: ["paragraph", "reference"] });
  return parser;
}

/** Lines that are indented, as inside a component, are read as if they were not. */
function indentedBlocks(state: StateBlock, line: number, endLine: number): boolean {
  const outer = state.blkIndent;
  if (state.sCount[line]! - outer < 4 || state.level > MAX_PAGE_DEPTH) return false;
  state.blkIndent = state.sCount[line]!;
  state.level++;
  state.md.block.tokenize(state, line, endLine);
  state.level--;
  state.blkIndent = outer;
  return true;
}

/** A tag ends with its line, so that a fence may follow at once. */
function tagLine(state: StateBlock, line: number, _: number, isProbe: boolean): boolean {
  const text = state.src.slice(state.bMarks[line]! + state.tShift[line]!, state.eMarks[line]);
  if (!/^(?:<[A-Za-z/>!]|\/?>\s*$|\{\/\*)/.test(text)) return false;
  if (isProbe) return true;
  state.line = line + 1;
  Object.assign(state.push("html_block", "", 0), { content: `${text}\n`, map: [line, line + 1] });
  return true;
}
