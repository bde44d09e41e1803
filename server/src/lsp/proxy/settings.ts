// The editor has one set of settings for two servers. ZLS's names are in snake_case, and ours are not.

import { ConfigurationRequest, type ConfigurationParams } from "vscode-languageserver/node";
import { settingsSection } from "../protocol";
import type { Caller, Editor } from "./editor";
import { isObject, type Request } from "./messages";

const ZLS_SECTION = "zls";

type Options = Record<string, unknown>;

/** ZLS reads its initialization options only without a section's name around them. */
export function zlsOptions(options: unknown): unknown {
  if (!isObject(options)) return options;
  const { [ZLS_SECTION]: section, [settingsSection]: ours, ...bare } = options;
  if (section === undefined && ours === undefined) return options;
  return { ...bare, ...(isObject(section) && section) };
}

/** What our server is told: its own settings, and ZLS's Zig unless the user has named one for us. */
export class OwnSettings {
  constructor(private namesOwnZig: boolean) {}

  fromOptions(options: unknown): Options {
    if (!isObject(options)) return {};
    const bare = Object.entries(options).filter(
      ([key]) => !key.includes("_") && key !== ZLS_SECTION && key !== settingsSection,
    );
    const section = options[settingsSection];
    const ours = { ...Object.fromEntries(bare), ...(isObject(section) && section) };
    return this.combined(ours, zlsOptions(options));
  }

  /** For the `settings` of `workspace/didChangeConfiguration`. */
  fromPush(settings: unknown): unknown {
    if (!isObject(settings) || Object.keys(settings).length === 0) return settings;
    return { [settingsSection]: this.combined(settings[settingsSection], zlsOptions(settings)) };
  }

  /** Relays our `workspace/configuration`, asking for ZLS's section in each scope as well. */
  pull(request: Request, editor: Editor, caller: Caller): void {
    const { items } = request.params as ConfigurationParams;
    const both = [...items, ...items.map((item) => ({ ...item, section: ZLS_SECTION }))];
    editor.relay(
      { id: request.id, method: ConfigurationRequest.method, params: { items: both } },
      {
        send: (response) => {
          const answers = response.result;
          if (!Array.isArray(answers)) return caller.send(response);
          const result = items.map((_, at) =>
            this.combined(answers[at], answers[items.length + at]),
          );
          caller.send({ ...response, result });
        },
      },
    );
  }

  private combined(ours: unknown, theirs: unknown): Options {
    const settings = isObject(ours) ? { ...ours } : {};
    // Left from a set-up with two servers, it would cut our half of each answer short.
    delete settings.companion;
    this.namesOwnZig ||= Boolean(settings.zigLibPath || settings.zigPath);
    if (this.namesOwnZig || !isObject(theirs)) return settings;
    if (typeof theirs.zig_lib_path === "string") settings.zigLibPath = theirs.zig_lib_path;
    if (typeof theirs.zig_exe_path === "string") settings.zigPath = theirs.zig_exe_path;
    return settings;
  }
}
