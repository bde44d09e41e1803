import { isSafeTarget } from "../../../server/src/comments/doc-comment";

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"' };
const STYLES = ["em", "strong", "code"];

/**
 * What a reader sees of some HTML: its blocks, and its text with the styles and link of each run.
 * Left out are white space that collapses, the spacing of list items, a style nested in itself,
 * and the empty cells that GitHub's tables need.
 */
export function shapeOf(html: string): string {
  const depths: Record<string, number> = { em: 0, strong: 0, code: 0, pre: 0 };
  const targets: string[] = [];
  let shape = "";
  let style = "";
  let gap: "none" | "space" | "start" = "start";
  for (const [, closing, tag, attributes, text] of html.matchAll(
    /<(\/?)(\w+)([^>]*)>|([^<]+|<)/g,
  )) {
    if (text !== undefined && depths.pre) {
      shape += decode(text)
        .replace(/[^\S\n]+$/gm, "")
        .trimEnd();
    } else if (text !== undefined || tag === "img") {
      const image = `image(${attribute(attributes, "alt")},${target(attributes, "src")})`;
      for (const piece of decode(text ?? image).split(/(\s+)/)) {
        if (piece.trim() === "") {
          if (piece !== "" && gap === "none") gap = "space";
          continue;
        }
        const now = [...STYLES.filter((name) => depths[name]), ...targets.slice(0, 1)].join();
        shape +=
          (gap === "space" ? " " : "") +
          (now === style ? "" : `{${now}}`) +
          piece.replaceAll("<", "&lt;");
        [style, gap] = [now, "none"];
      }
    } else if (tag === "a") {
      if (closing) targets.pop();
      else targets.push(`link:${target(attributes, "href")}`);
    } else if (STYLES.includes(tag)) {
      depths[tag] += closing ? -1 : 1;
    } else if (tag !== "thead" && tag !== "tbody") {
      if (tag === "pre") depths.pre += closing ? -1 : 1;
      const detail = /start="\d+"|left|center|right/.exec(attributes)?.[0];
      shape += tag === "p" ? "¶" : `<${closing}${tag}${detail ? ` ${detail}` : ""}>`;
      gap = "start";
    }
  }
  return shape
    .replace(/(?:<t[hd][^>]*><\/t[hd]>)+<\/tr>/g, "</tr>")
    .replace(/<tr><\/tr>/g, "")
    .replace(/<table><\/table>/g, "¶")
    .replace(/¶+/g, "¶")
    .replace(/¶?(<\/?\w[^>]*>)¶?/g, "$1")
    .replace(/^¶|¶$/g, "");
}

/** Whether some HTML has a link or image that is shown as text, on purpose. */
export function hasBlockedLink(html: string): boolean {
  return [...html.matchAll(/ (?:href|src)="([^"]*)"/g)].some(
    ([, url]) => !isSafeTarget(decode(url)),
  );
}

function attribute(attributes: string | undefined, name: string): string {
  return new RegExp(` ${name}="([^"]*)"`).exec(attributes ?? "")?.[1] ?? "";
}

function target(attributes: string | undefined, name: string): string {
  return decode(attribute(attributes, name))
    .replace(/(?:%[0-9A-F]{2})+/g, (escapes) =>
      Buffer.from(escapes.replaceAll("%", ""), "hex").toString(),
    )
    .replace(/[<>&]/g, escape);
}

function decode(html: string): string {
  return html.replace(/&(?:#(\d+)|(\w+));/g, (whole, number, name) =>
    number ? String.fromCodePoint(Number(number)) : (ENTITIES[name] ?? whole),
  );
}
