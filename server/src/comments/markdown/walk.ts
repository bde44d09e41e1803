import type { Block, Code, Inline, Link } from "./ast";

/** A parsed comment, or any block that holds blocks. */
interface Container {
  blocks: readonly Block[];
}

/** Every block, nested ones included, in source order. */
export function allBlocks(container: Container): Block[] {
  const found: Block[] = [];
  const visit = (block: Block): void => {
    found.push(block);
    if (block.kind === "quote") block.blocks.forEach(visit);
    if (block.kind === "list") for (const item of block.items) item.blocks.forEach(visit);
  };
  container.blocks.forEach(visit);
  return found;
}

/** Every inline, nested ones included, in source order. */
export function allInlines(container: Container): Inline[] {
  const found: Inline[] = [];
  const visit = (inline: Inline): void => {
    found.push(inline);
    if ("inlines" in inline) inline.inlines.forEach(visit);
  };
  for (const block of allBlocks(container)) {
    if ("inlines" in block) block.inlines.forEach(visit);
    if (block.kind === "table") for (const cell of block.rows.flat()) cell.inlines.forEach(visit);
  }
  return found;
}

export function codeSpans(container: Container): Code[] {
  return allInlines(container).filter((inline) => inline.kind === "code");
}

/** Links, images, autolinks and bare URLs, whatever their targets: see `isSafeTarget`. */
export function links(container: Container): Link[] {
  return allInlines(container).filter((inline) => "target" in inline);
}

/** The words of some inlines without any markup; `codeMark` goes around each code span. */
export function textOf(inlines: readonly Inline[], codeMark = ""): string {
  let text = "";
  for (const inline of inlines) {
    if (inline.kind === "line-break") text += "\n";
    else if (inline.kind === "text") text += inline.text;
    else if (inline.kind === "code") text += codeMark + inline.text + codeMark;
    else text += textOf(inline.inlines, codeMark);
  }
  return text;
}
