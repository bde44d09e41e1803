import { dirname, join } from "node:path";
import * as vscode from "vscode";
import { type Settings, settingsSection } from "../../server/src/lsp/protocol";
import { findInstalledZig } from "./installed-zig";
import { type PathContext, resolvePathSetting, resolveProgramSetting } from "./setting-paths";

export interface Surroundings {
  globalStorage: vscode.Uri;
  zlsIsServing: boolean;
}

/** The final values for the server, which knows nothing of VS Code's variables, trust or extensions. */
export function settingsFor(scope: vscode.Uri | undefined, surroundings: Surroundings): Settings {
  const folder =
    (scope && vscode.workspace.getWorkspaceFolder(scope)) ?? vscode.workspace.workspaceFolders?.[0];
  const paths: PathContext = { folder: folder?.uri.fsPath, isTrusted: vscode.workspace.isTrusted };
  const ours = vscode.workspace.getConfiguration(settingsSection, folder);
  const official = vscode.workspace.getConfiguration("zig", folder);

  const zigPath = resolveProgramSetting(trustedValue(ours, "zigPath"), paths);
  const companion = ours.get<unknown>("companion");
  return {
    zigLibPath:
      resolvePathSetting(trustedValue(ours, "zigLibPath"), paths) ??
      // A library path outranks a program, but theirs must not outrank our own setting.
      (zigPath ? undefined : resolvePathSetting(trustedValue(official, "zls.zigLibPath"), paths)),
    zigPath: zigPath ?? officialZig(official, paths, surroundings.globalStorage),
    modules: resolveModules(trustedValue(ours, "modules"), paths),
    rules: { ...ours.get<Settings["rules"]>("rules") },
    companion: companion === "on" || (companion !== "off" && surroundings.zlsIsServing),
    reflowWidth: ours.get("reflowWidth"),
    history: vscode.workspace.isTrusted && ours.get("history") !== false,
  };
}

/** `restrictedConfigurations` covers only our own settings, and we read another extension's too. */
function trustedValue(configuration: vscode.WorkspaceConfiguration, key: string): unknown {
  if (vscode.workspace.isTrusted) return configuration.get(key);
  return configuration.inspect(key)?.globalValue;
}

function officialZig(
  official: vscode.WorkspaceConfiguration,
  paths: PathContext,
  globalStorage: vscode.Uri,
): string | undefined {
  const version = official.get<unknown>("version");
  return (
    resolveProgramSetting(trustedValue(official, "path"), paths) ??
    findInstalledZig({
      storage: join(dirname(globalStorage.fsPath), "ziglang.vscode-zig"),
      folder: paths.folder,
      version: typeof version === "string" ? version : undefined,
      searchPath: process.env.PATH ?? "",
    })
  );
}

function resolveModules(modules: unknown, paths: PathContext): Record<string, string> {
  if (typeof modules !== "object" || modules === null) return {};
  return Object.fromEntries(
    Object.entries(modules).flatMap(([name, value]) => {
      const path = resolvePathSetting(value, paths);
      return path === undefined ? [] : [[name, path]];
    }),
  );
}
