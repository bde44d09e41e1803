// Finds a finding again after its file was edited, so that an old one is not taken for new.

import { counterpartOf } from "../../history/counterpart";
import type { Diagnostic } from "../../lints/diagnostic";
import { qualifiedNameOf } from "../../resolve/qualified-name";
import { lineEnd, lineStart } from "../../syntax/lines";
import type { Member } from "../../syntax/outline";
import { ownerAt } from "../../syntax/outline/navigation";
import type { SourceFile } from "../../syntax/source-file";

/** Enough of a line to know it by; a generated one may be megabytes long. */
const CONTEXT = 200;

export interface Found {
  readonly file: SourceFile;
  readonly diagnostic: Diagnostic;
}

interface Traits {
  readonly path: string;
  /** The text that is marked. */
  readonly text: string;
  /** The same, with what stands around it on its line. */
  readonly line: string;
  /** The declaration that it is in, or whose docs it is in. */
  readonly owner: Member | undefined;
}

type Key = (traits: Traits) => string[] | undefined;

const addressOf = (owner: Member | undefined): string => (owner ? qualifiedNameOf(owner) : "");

/** What must have stayed the same, besides the rule and the level. The surest comes first. */
const KEYS: readonly Key[] = [
  ({ path, owner, line }) => [path, addressOf(owner), line],
  // The declaration has moved, into a struct or another file.
  ({ owner, line }) => [owner?.name ?? "", line],
  // It was renamed.
  ({ path, line }) => [path, line],
  // The line was reworded.
  ({ path, owner, text }) => [path, addressOf(owner), text],
  // Two of those at once.
  ({ line }) => [line],
  ({ owner, text }) => owner && [owner.name, text],
];

/** Those of `after` that have no forerunner among `before`. Each of these accounts for one at most. */
export function withoutForerunners(after: readonly Found[], before: readonly Found[]): Found[] {
  const open = new Map(after.map((found) => [found, traitsOf(found)]));
  const spare = new Map(before.map((found) => [found, traitsOf(found)]));
  for (const key of KEYS) pair(open, spare, key, key);

  // The declaration was renamed, and the line changed too, if only because it holds that name.
  const files = new Map([...open.keys()].map(({ file }) => [file.path, file]));
  const keyWith = ({ path, owner, text }: Traits, now: Member | undefined): ReturnType<Key> =>
    now && [path, addressOf(now), text === owner!.name ? "" : text];
  pair(
    open,
    spare,
    (traits) => keyWith(traits, traits.owner),
    (traits) => {
      const file = files.get(traits.path);
      return keyWith(traits, file && traits.owner && counterpartOf(traits.owner, file));
    },
  );
  return [...open.keys()];
}

/** Takes each two that have the same key out of their maps. */
function pair(
  open: Map<Found, Traits>,
  spare: Map<Found, Traits>,
  keyAfter: Key,
  keyBefore: Key,
): void {
  if (open.size === 0) return;
  const whole = ({ diagnostic: { code, severity } }: Found, key: string[]): string =>
    [code, severity, ...key].join("\0");
  const byKey = new Map<string, Found[]>();
  for (const [found, traits] of [...spare].reverse()) {
    const key = keyBefore(traits);
    if (key && !byKey.get(whole(found, key))?.push(found)) byKey.set(whole(found, key), [found]);
  }
  for (const [found, traits] of open) {
    const key = keyAfter(traits);
    const forerunner = key && byKey.get(whole(found, key))?.pop();
    if (forerunner === undefined) continue;
    open.delete(found);
    spare.delete(forerunner);
  }
}

function traitsOf({ file, diagnostic: { start, end } }: Found): Traits {
  const words = (from: number, to: number): string =>
    file.text.slice(from, to).replace(/\s+/g, " ").trim();
  const text = words(start, Math.min(end, start + CONTEXT));
  const lead = words(Math.max(lineStart(file.text, start), start - CONTEXT), start);
  const tail = words(end, Math.min(lineEnd(file.text, end), end + CONTEXT));
  return {
    path: file.path,
    text,
    line: `${lead}\n${text}\n${tail}`,
    owner: file.refusal ? undefined : ownerAt(file, start),
  };
}
