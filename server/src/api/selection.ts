// What the files that a user names publish, on their own or with all that they lead to.

import type { Environment } from "../resolve/evaluate/environment";
import { isPublicApi } from "../resolve/public-api";
import type { SourceFile } from "../syntax/source-file";
import { moduleNameOf } from "./module-name";
import { Naming, type NamingOptions } from "./naming";
import { Publication } from "./publication";

export interface SelectionOptions extends Omit<NamingOptions, "isBrief"> {
  readonly follow?: boolean;
}

export interface Selection {
  readonly env: Environment;
  /** Those that were given, and then those that were followed. */
  readonly files: readonly SourceFile[];
  readonly publication: Publication;
  /** The files may be part of a larger module, which then gives the paths. */
  readonly naming: Naming;
}

export function select(
  given: readonly SourceFile[],
  env: Environment,
  { follow, ...options }: SelectionOptions = {},
): Selection {
  const roots = given.map((file) => ({ name: moduleNameOf(file.path), file }));
  const { allowance, isExcluded } = options;
  if (!follow) {
    const naming = new Naming(given, env, {
      ...options,
      isExcluded: undefined,
      allowance: undefined,
    });
    const publication = new Publication(roots, env, {
      allowance,
      stopsAtFiles: true,
      // Any other may well have a name, in a file that was not asked for.
      keepsUnnameable: (type) =>
        type.member !== undefined && !isPublicApi(type.member) && !naming.pathOf(type),
    });
    return { env, files: given, publication, naming };
  }
  const naming = new Naming(given, env, { ...options, onlyTypes: false });
  const { modules } = naming;
  const isWhole =
    modules.length === given.length && modules.every(({ file }) => given.includes(file));
  const publication =
    (isWhole ? naming.publication : undefined) ??
    new Publication(roots, env, {
      allowance,
      isExcluded,
      keepsUnnameable: (type) => !naming.pathOf(type),
    });
  return { env, files: [...new Set([...given, ...publication.files()])], publication, naming };
}
