import type { Section, SectionEntry } from "../../../comments/doc-comment";
import { aliasChain } from "../../../resolve/aliases";
import { declarationOf } from "../../../resolve/declaration";
import type { Environment } from "../../../resolve/environment";
import { referableMember, typeBehind } from "../../../resolve/reference-members";
import { Member, type Container } from "../../../syntax/outline";
import { spellingOfName } from "../../../syntax/tokens";
import { nearestName } from "../../../workspace/nearest-name";
import type { Comment, Finding } from "./rule";

export function staleParameter(comment: Comment, env: Environment): Finding[] {
  const { owner } = comment.block;
  if (!(owner instanceof Member) || !/param|arg/i.test(comment.parsed.text)) return [];
  const sections = comment.parsed.sections.filter(({ kind }) => kind === "parameters");
  const list = sections.length > 0 ? parametersOf(owner, env) : undefined;
  // An entry may be about a parameter that has no name; those of `main` are the command line's.
  if (!list || list.members.some(({ name }) => name === "" || name === "_")) return [];
  if (owner.name === "main") return [];

  const entries = sections.flatMap((section) =>
    section.entries.filter((entry) => isMeantAsName(comment.parsed.text, section, entry)),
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
      const text = guess && spellingOfName(guess);
      return text ? [comment.fix(`Change to \`${text}\``, { ...range, text })] : [];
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

/** `Default: 5` and `TODO: …` may stand among the entries. */
function isMeantAsName(text: string, section: Section, { name, range }: SectionEntry): boolean {
  if (text[range.start - 1] === "`") return true;
  if (/^(?:none|default|defaults|todo|https?)$/i.test(name)) return false;
  return section.form === "tag" || !/^[A-Z][A-Za-z]+$/.test(name);
}

/** The fields of an options struct are often listed as if they were parameters. */
function isKnown(name: string, list: Container, env: Environment): boolean {
  return (
    list.membersNamed(name).length > 0 ||
    list.members.some(
      (parameter, index) =>
        (index > 0 || parameter.name !== "self") &&
        referableMember(typeBehind(declarationOf(parameter, env), false), name).some(
          ({ member }) => member.kind === "field",
        ),
    )
  );
}
