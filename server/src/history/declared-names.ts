import { allMembers } from "../syntax/outline/navigation";
import type { SourceFile } from "../syntax/source-file";

/** How often each `Owner.name` is declared in a file. */
export type Declared = ReadonlyMap<string, number>;

export function declaredIn(file: SourceFile | undefined): Declared {
  const counts = new Map<string, number>();
  if (file === undefined) return counts;
  for (const { name, kind, container, valueSpan } of allMembers(file.root)) {
    if (name === "" || kind === "test") continue;
    // An import that is pointed at another file is another declaration.
    const isImport = valueSpan && file.text.startsWith("@import(", valueSpan.start);
    const source = isImport ? file.text.slice(valueSpan.start, valueSpan.end) : "";
    const key = `${container.owner?.name ?? ""} ${source}\n${name}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

/** The names that some owner declares in `one`, and not as often in `other`. */
export function namesOnlyIn(one: Declared, other: Declared): Set<string> {
  return new Set(keysOnlyIn(one, other).map(nameOfKey));
}

export function keysOnlyIn(one: Declared, other: Declared): string[] {
  const keys: string[] = [];
  for (const [key, count] of one) if ((other.get(key) ?? 0) < count) keys.push(key);
  return keys;
}

export function nameOfKey(key: string): string {
  return key.slice(key.lastIndexOf("\n") + 1);
}
