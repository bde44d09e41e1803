// Autodoc keeps everything behind the `#` of one page: `#std.mem.eql`, `#src/std/mem.zig`, `#?query`.

import type { Addresses } from "./data";

/** Where a fragment without its query leads in this site. */
export function addressOf(fragment: string, { names, sources }: Addresses): string | undefined {
  if (fragment.startsWith("src/")) return own(sources, fragment.slice(4));
  const parts = fragment.split(".");
  // Autodoc calls the module after its root file or its artifact, which may not be its public name.
  const renamed =
    parts.length > 1 || parts[0] === "root" ? Object.keys(names).filter(isModule) : [];
  const starts = own(names, parts[0]!) ? [parts[0]!] : renamed;
  const found = starts.map((start) => follow([start, ...parts.slice(1)], names));
  return found.find((address) => address !== undefined);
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
    return isAlias ? follow([home, ...rest], names) : `${address}#${rest.join(".")}`;
  }
  return undefined;
}

function isModule(name: string): boolean {
  return !name.includes(".");
}

function own(record: Record<string, string>, key: string): string | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}
