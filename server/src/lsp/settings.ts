import type { ConfigurationItem } from "vscode-languageserver/node";
import { RULES } from "../lints/rules";
import { readSettings, type Settings } from "../workspace/config/settings";
import { isBelow } from "../workspace/files/folders";
import { settingsSection } from "./protocol";

/** A client that does not answer must not hold up every request. */
const MAX_WAIT_MS = 1000;

type RawSettings = Record<string, unknown>;

export interface Folder {
  readonly uri: string;
  readonly path: string;
}

export interface SettingsHost {
  /** None for a client that cannot be asked for its configuration. */
  readonly fetch: ((items: ConfigurationItem[]) => Promise<unknown>) | undefined;
  onChange(): void;
  onProblem(problem: string): void;
}

/** The client's folders and settings, however it hands them over. */
export class ClientSettings {
  /** Settles when no answer to `workspace/configuration` is outstanding. */
  ready: Promise<unknown> = Promise.resolve();
  private readonly initial: RawSettings;
  private pushed: RawSettings | undefined;
  /** By folder path; the empty path stands for all files outside the folders. */
  private pulled = new Map<string, RawSettings | undefined>();
  private readonly validated = new Map<string, Settings>();
  private latestPull = 0;

  constructor(
    private readonly host: SettingsHost,
    public folders: readonly Folder[],
    initializationOptions: unknown,
    private readonly fromFlags: Settings,
  ) {
    this.initial = { ...(sectionOf(initializationOptions) ?? objectOf(initializationOptions)) };
  }

  for(path: string): Settings {
    const scope = this.folders
      .map((folder) => folder.path)
      .filter((folder) => isBelow(folder, path))
      .reduce((deepest, folder) => (folder.length > deepest.length ? folder : deepest), "");
    let settings = this.validated.get(scope);
    if (settings === undefined) this.validated.set(scope, (settings = this.validate(scope)));
    return settings;
  }

  /** Takes the `settings` of `didChangeConfiguration`, which many clients leave empty. */
  push(settings: unknown): void {
    if (objectOf(settings)) this.pushed = this.takeOver(sectionOf(settings));
    this.reload();
  }

  reload(): void {
    this.changed();
    if (!this.host.fetch) return;
    const timeout = new Promise((resolve) => setTimeout(resolve, MAX_WAIT_MS).unref());
    this.ready = Promise.race([this.pull(), timeout]);
  }

  private async pull(): Promise<void> {
    const pull = ++this.latestPull;
    const scopes = [undefined, ...this.folders];
    const answers: unknown = await this.host
      .fetch?.(scopes.map((scope) => ({ scopeUri: scope?.uri, section: settingsSection })))
      .catch(() => undefined);
    if (pull !== this.latestPull || !Array.isArray(answers)) return;
    this.pulled = new Map(
      scopes.map((scope, index) => [scope?.path ?? "", this.takeOver(objectOf(answers[index]))]),
    );
    this.changed();
  }

  /** An initialization option holds until the configuration has named its key. */
  private takeOver(configuration: RawSettings | undefined): RawSettings | undefined {
    for (const key of Object.keys(configuration ?? {})) delete this.initial[key];
    return configuration;
  }

  private changed(): void {
    this.validated.clear();
    this.host.onChange();
  }

  private validate(scope: string): Settings {
    const configuration = this.pulled.get(scope) ?? this.pulled.get("") ?? this.pushed;
    const base = scope || this.folders[0]?.path;
    const { settings, problems } = readSettings({ ...this.initial, ...configuration }, base, RULES);
    for (const problem of problems) this.host.onProblem(problem);
    return { ...settings, zigLibPath: settings.zigLibPath ?? this.fromFlags.zigLibPath };
  }
}

function sectionOf(value: unknown): RawSettings | undefined {
  return objectOf(objectOf(value)?.[settingsSection]);
}

/** Clients say "nothing set" with null, `{}` or `[]`. */
function objectOf(value: unknown): RawSettings | undefined {
  const isObject = typeof value === "object" && value !== null && !Array.isArray(value);
  return isObject && Object.keys(value).length > 0 ? (value as RawSettings) : undefined;
}
