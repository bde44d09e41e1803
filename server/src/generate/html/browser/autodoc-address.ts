// Autodoc keeps everything behind the `#` of one page: `#std.mem.eql`, `#src/std/mem.zig`, `#?query`.

import type { Addresses } from "./data";

/** What Autodoc calls a module that is named after its root file. */
const ROOT_FILE = /^(?:root|main|lib)(?=[./]|$)/;

/** Where a fragment without its query leads in this site. */
export function addressOf(fragment: string, { names, sources }: Addresses): string | undefined {
  const isSource = fragment.startsWith("src/");
  const written = isSource ? fragment.slice("src/".length) : fragment;
  const renamed = Object.keys(names)
    .filter(isModule)
    .map((module) => written.replace(ROOT_FILE, () => module));
  return [written, ...renamed]
    .map((name) => (isSource ? own(sources, name) : follow(name.split("."), names)))
    .find((address) => address !== undefined);
}

/** Each page is known by its public path too, so a name may pass through any number of aliases. */
function follow(parts: readonly string[], names: Addresses["names"]): string | undefined {
  for (let length = parts.length; length > 0; length--) {
    const address = own(names, parts.slice(0, length).join("."));
    if (address === undefined) continue;
    const rest = parts.slice(length);
    if (rest.length === 0 || address.includes("#")) return address;
    const home = Object.keys(names).find((name) => names[name] === address)!;
    const isAlias = home !== parts.slice(0, length).join(".");
    if (isAlias) return follow([home, ...rest], names);
    return rest.length === 1 ? `${address}#${rest[0]}` : undefined;
  }
  return undefined;
}

function isModule(name: string): boolean {
  return !name.includes(".");
}

function own(record: Record<string, string>, key: string): string | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}
