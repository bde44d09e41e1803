import type { Section, SectionEntry } from "../../../comments/doc-comment";
import { aliasChain } from "../../../resolve/aliases";
import { declarationOf } from "../../../resolve/evaluate/declaration";
import type { Environment } from "../../../resolve/evaluate/environment";
import { referableMember, typeBehind } from "../../../resolve/references/members";
import { lineStart } from "../../../syntax/lines";
import { Member, type Container } from "../../../syntax/outline";
import { spellingOfName } from "../../../syntax/tokens";
import { nearestName } from "../../../workspace/config/nearest-name";
import type { Comment, Finding } from "./rule";

const LINE_HEAD = /^( *)(?:(?:[-*+]|\d+[.)]) +)?[*`]{0,3}(\w+)/gm;
/** How many parameters are searched for a field of an entry's name. */
const MAX_SEARCHED = 32;

export function staleParameter(comment: Comment, env: Environment): Finding[] {
  const { owner } = comment.block;
  if (!(owner instanceof Member) || !/param|arg/i.test(comment.parsed.text)) return [];
  const sections = comment.parsed.sections.filter(({ kind }) => kind === "parameters");
  const list = sections.length > 0 ? parametersOf(owner, env) : undefined;
  // An entry may be about a parameter that has no name.
  if (!list || list.members.some(({ name }) => name === "" || name === "_")) return [];
  if (readsCommandLine(owner, list)) return [];

  const { text } = comment.parsed;
  const entries = sections.flatMap((section) =>
    outerEntries(text, section, list).filter((entry) => isMeantAsName(text, section, entry)),
  );
  const described = new Set(sections.flatMap(({ entries }) => entries.map(({ name }) => name)));
  const stale = entries.filter(({ name }) => !isKnown(name, list, env));
  return stale.map(({ name, range }) => ({
    ...comment.inFile(range),
    message: `\`${owner.name}\` has no parameter named \`${name}\``,
    fixes() {
      const free = list.members.map((each) => each.name).filter((each) => !described.has(each));
      const others = free.filter((each) => each !== "self");
      const guess =
        nearestName(name, free) ??
        (stale.length === 1 && others.length === 1 ? others[0] : undefined);
      const spelling = guess && spellingOfName(guess);
      return spelling
        ? [comment.fix(`Change to \`${spelling}\``, { ...range, text: spelling })]
        : [];
    },
  }));
}

/** Those of a function, of the function that it is an alias of, or of a function type. */
function parametersOf(member: Member, env: Environment): Container | undefined {
  const target = aliasChain(declarationOf(member, env)).at(-1)!;
  if (target.kind !== "member") return undefined;
  const { parameters, regions } = target.member;
  const [only] = regions;
  return parameters ?? (regions.length === 1 && only?.kind === "parameters" ? only : undefined);
}

/** The "arguments" of such a function are the program's. */
function readsCommandLine(owner: Member, list: Container): boolean {
  return owner.name === "main" || list.members.some(({ name }) => /^arg[sv]$/.test(name));
}

/** Without those that are indented below a parameter, and so describe its parts. */
function outerEntries(text: string, section: Section, list: Container): SectionEntry[] {
  const { body, entries, form } = section;
  if (form === "tag") return entries;
  const from = lineStart(text, body.start);
  const inner = new Set<number>();
  let parentDepth = Infinity;
  for (const { index, 0: head, 1: indentation, 2: name } of text
    .slice(from, body.end)
    .matchAll(LINE_HEAD)) {
    if (indentation!.length > parentDepth) inner.add(from + index + head.length);
    else parentDepth = list.membersNamed(name!).length > 0 ? indentation!.length : Infinity;
  }
  return entries.filter(({ range }) => !inner.has(range.end));
}

/** `Default: 5` and `TODO: …` may stand among the entries. */
function isMeantAsName(text: string, section: Section, { name, range }: SectionEntry): boolean {
  // More may follow a name in its backticks, as in `fn hash(K) u64`; only a type leaves it a name.
  if (text[range.start - 1] === "`") return /[`:]/.test(text[range.end] ?? "");
  if (/^(?:none|default|defaults|todo|https?)$/i.test(name)) return false;
  return section.form === "tag" || !/^[A-Z][A-Za-z]+$/.test(name);
}

/** The fields of an options struct are often listed as if they were parameters. */
function isKnown(name: string, list: Container, env: Environment): boolean {
  return (
    list.membersNamed(name).length > 0 ||
    list.members
      .slice(0, MAX_SEARCHED)
      .some(
        (parameter, index) =>
          (index > 0 || parameter.name !== "self") &&
          referableMember(typeBehind(declarationOf(parameter, env), false), name).some(
            ({ member }) => member.kind === "field",
          ),
      )
  );
}
