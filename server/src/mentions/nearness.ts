// How far from a doc comment the first name of a path was found.

/** Nearest first. Up to `scope` the name is in reach; past it, it was looked for more widely. */
const ORDER = [
  /** Declared by the fenced example itself. */
  "example",
  /** A parameter of the documented function, or a member of the type that is documented. */
  "own",
  /** Listed beside the documented declaration, or that declaration itself. */
  "sibling",
  /** Declared further out in the file, or `std`. */
  "scope",
  /** A member of a type in the documented declaration's signature. */
  "signature",
  /** A field of a struct around the declaration, or a member of a field's type. */
  "fields",
  /** The name by which the module is imported. */
  "module",
  /** A local of the body, a member of what the comment also names, or the one in the file. */
  "file",
  /** The one declaration of that name in the package, or one of std. */
  "package",
] as const;

export type Nearness = (typeof ORDER)[number];

export function isWithin(nearness: Nearness, farthest: Nearness): boolean {
  return ORDER.indexOf(nearness) <= ORDER.indexOf(farthest);
}

/** Where a look-up stops. Only `package` may read files that no import at hand leads to. */
export type Reach = Extract<Nearness, "scope" | "signature" | "fields" | "file" | "package">;

/** A named place in which the first name of a path is looked for. */
export interface Tier {
  readonly name: string;
  readonly nearness: Nearness;
}
