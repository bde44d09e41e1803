// Which members a search for one declaration's path has to look at.

import { basename, dirname, resolve, sep } from "node:path";
import { returnsType } from "../resolve/evaluate/calls";
import type { Environment } from "../resolve/evaluate/environment";
import type { Member } from "../syntax/outline";
import type { SourceFile } from "../syntax/source-file";
import type { Span } from "../syntax/span";
import type { Account } from "./account";

export interface Breadth {
  /** Also looks at some files and types that nothing points to. */
  readonly strays?: boolean;
  /** Names that are known to lie on the way. */
  readonly hints?: readonly string[];
}

const MAX_STRAY_FILES = 60;
const MAX_STRAY_TYPES = 150;
/** A function with a longer body declares a type, rather than handing on another's. */
const MAX_FORWARDING_LENGTH = 1500;
/** A longer value is a table. */
const MAX_VALUE_LENGTH = 16_000;
const FOLDER_ROOTS = new Set(["root", "main", "lib", "mod", "index"]);

/** A word that ends a path, or a file that is imported. */
type Signpost = string | { readonly path: string };

/** One question may search for thousands of paths, through the same members. */
const signposts = new WeakMap<Environment, Map<Member, Signpost[]>>();

/** A test of text alone: whether a member is, holds or mentions something on the way to `target`. */
export function leadsTowards(target: Account, breadth: Breadth): (member: Member) => boolean {
  const { file } = target.location;
  const { top } = target.declaration.env;
  const known = signposts.get(top) ?? new Map<Member, Signpost[]>();
  signposts.set(top, known);
  const words = new Set<string>();
  const owners = new Set<Member>();
  for (let owner = target.member; owner; owner = owner.container.owner) {
    owners.add(owner);
    if (owner.name !== "") words.add(owner.name);
  }
  const steps = file.path.replace(/\.zig$/, "").split(sep);
  words.add(steps.at(-1)!);
  const strays = new Set<string>();
  let strayTypes = MAX_STRAY_TYPES;
  const isOnTheWay = (path: string): boolean => {
    const stem = basename(path, ".zig");
    const isAbove = file.path.startsWith(dirname(path) + sep);
    if (isAbove && (steps.includes(stem) || FOLDER_ROOTS.has(stem))) return true;
    // Those beside the file itself are likeliest, so the others do not crowd them out.
    const limit = dirname(path) === dirname(file.path) ? 2 * MAX_STRAY_FILES : MAX_STRAY_FILES;
    if (breadth.strays && strays.size < limit) strays.add(path);
    return path === file.path || strays.has(path);
  };
  const admits = (member: Member): boolean => {
    if (owners.has(member) || breadth.hints?.includes(member.name)) return true;
    const span = member.kind === "const" ? member.valueSpan : returnsType(member) && member.body;
    if (!span) return false;
    const inner = member.definedContainer;
    if (inner) return inner.members.some((each) => each.isPublic && admits(each));
    if (breadth.strays && member.kind === "const" && /^[A-Z]/.test(member.name) && --strayTypes > 0)
      return true;
    const limit = member.kind === "function" ? MAX_FORWARDING_LENGTH : MAX_VALUE_LENGTH;
    if (span.end - span.start > limit) return false;
    if (!known.has(member)) known.set(member, signpostsIn(member.file, span));
    return known
      .get(member)!
      .some((each) => (typeof each === "string" ? words.has(each) : isOnTheWay(each.path)));
  };
  // The instances of a generic may be published from another file, under their own names.
  if ([...owners].some((owner) => owner !== target.member && returnsType(owner)))
    for (const each of file.root.members) if (each.isPublic && admits(each)) words.add(each.name);
  const scanned = new Set<SourceFile>();
  return (member) => {
    // A file's own names for what is sought lead there too.
    if (!scanned.has(member.file) && scanned.add(member.file))
      for (const each of member.file.root.members)
        if (!each.isPublic && admits(each)) words.add(each.name);
    return admits(member);
  };
}

function signpostsIn({ path, text }: SourceFile, { start, end }: Span): Signpost[] {
  const found = text.slice(start, end).match(/@import\("[^"]+\.zig"\)|\w+(?![\w.])/g) ?? [];
  return [...new Set(found)].map((word) =>
    word.startsWith("@")
      ? { path: resolve(dirname(path), word.slice('@import("'.length, -2)) }
      : word,
  );
}
