import { homedir } from "node:os";
import { basename, isAbsolute, resolve, sep } from "node:path";

export interface PathContext {
  /** The workspace folder, if there is one. */
  folder: string | undefined;
  isTrusted: boolean;
}

/** The absolute path that a setting names; nothing if it needs a folder that is absent or untrusted. */
export function resolvePathSetting(value: unknown, context: PathContext): string | undefined {
  if (typeof value !== "string" || value.trim() === "") return undefined;
  const folder = context.isTrusted ? context.folder : undefined;
  if (folder === undefined && value.includes("${workspaceFolder")) return undefined;
  const path = expand(value.trim(), folder);
  if (isAbsolute(path)) return resolve(path);
  return folder === undefined ? undefined : resolve(folder, path);
}

/** As `resolvePathSetting`, but a bare name stays as it is, to be looked up on `PATH`. */
export function resolveProgramSetting(value: unknown, context: PathContext): string | undefined {
  if (typeof value === "string" && /^\w[\w.+-]*$/.test(value)) return value;
  return resolvePathSetting(value, context);
}

/** Knows the variables that make sense in the official extension's paths, since we read those too. */
function expand(value: string, folder: string | undefined): string {
  const variables = new Map([
    ["workspaceFolder", folder],
    ["workspaceFolderBasename", folder && basename(folder)],
    ["userHome", homedir()],
    ["pathSeparator", sep],
    ["/", sep],
  ]);
  return value
    .replace(/^~(?=$|[\\/])/, () => homedir())
    .replace(/\$\{([^}]+)\}/g, (whole, name: string) =>
      name.startsWith("env:") ? (process.env[name.slice(4)] ?? "") : (variables.get(name) ?? whole),
    );
}
