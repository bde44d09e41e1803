import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { CancellationToken } from "vscode-languageserver/node";
import { Ranker } from "../../api/search";
import type { SearchEntry } from "../../api/search/entries";
import {
  projectEntries,
  resultFor,
  resultForPath,
  stdEntries,
  type SearchResult,
} from "../../api/look-up/search";
import { zigFilesBelow } from "../../workspace/files/find-files";
import { rangeOf } from "../convert";
import type { LookUpItem, LookUpParams } from "../protocol";
import { SearchIndex } from "../search-index";
import type { Session } from "../session";

const MAX_RESULTS = 50;
/** How long a request in a hurry waits for the index. Its first results are few, to come soon. */
const HURRY_MS = 200;
const MAX_HURRIED_RESULTS = 12;

export class LookUp {
  private std: { folder: string; index: SearchIndex } | undefined;
  private project: { key: string; index: SearchIndex } | undefined;
  private kept: { indexes: readonly SearchIndex[]; ranker: Ranker<SearchEntry> } | undefined;

  constructor(private readonly session: Session) {}

  async search(params: LookUpParams | undefined, token: CancellationToken): Promise<LookUpItem[]> {
    const { settings, uris, workspace } = this.session;
    await settings.ready;
    const uri = params?.textDocument?.uri;
    const path =
      typeof uri === "string"
        ? uris.pathOf(uri)
        : join(settings.folders[0]?.path ?? "", "build.zig");
    const query = String(params?.query ?? "");
    if (params?.isHurried && !this.std?.index.isBuilt) {
      const named = await workspace.answer(() => resultForPath(workspace, query, dirname(path)));
      if (named) return [this.itemOf(named)];
    }
    const indexes = [this.projectIndex(), ...(await this.stdIndex(path))];
    const built = Promise.all(indexes.map((index) => index.built));
    await (params?.isHurried ? Promise.race([built, sleep(HURRY_MS)]) : built);
    if (token.isCancellationRequested) return [];

    const limit = indexes.every(({ isBuilt }) => isBuilt) ? MAX_RESULTS : MAX_HURRIED_RESULTS;
    const best = this.rankerOf(indexes).search(query, limit);
    const folder = settings.folders[0]?.path ?? dirname(path);
    return workspace.answer(() =>
      best
        .flatMap((entry) => resultFor(workspace, entry, folder) ?? [])
        .map((result) => this.itemOf(result)),
    );
  }

  /** It is kept from one key to the next, once the indexes are whole. */
  private rankerOf(indexes: readonly SearchIndex[]): Ranker<SearchEntry> {
    const { kept } = this;
    if (
      kept?.indexes.length === indexes.length &&
      indexes.every((each, at) => each === kept.indexes[at])
    )
      return kept.ranker;
    const ranker = new Ranker(indexes.flatMap(({ entries }) => entries));
    this.kept = indexes.every(({ isBuilt }) => isBuilt) ? { indexes, ranker } : undefined;
    return ranker;
  }

  private itemOf({ location: { file, span }, ...result }: SearchResult): LookUpItem {
    const uri = this.session.documents.uriOf(file.path);
    return { ...result, location: { uri, range: rangeOf(file, span) } };
  }

  /** It is built once for each std, and a cancelled request leaves it to the next. */
  private async stdIndex(path: string): Promise<SearchIndex[]> {
    const { workspace } = this.session;
    const { stdDir } = await workspace.modules.stdStatus(path);
    if (stdDir === undefined) return [];
    if (this.std?.folder !== stdDir || this.std.index.hasFailed) {
      this.std?.index.abandon();
      this.std = {
        folder: stdDir,
        index: new SearchIndex(workspace, () => stdEntries(workspace, stdDir)),
      };
    }
    return [this.std.index];
  }

  private projectIndex(): SearchIndex {
    const { documents, settings, workspace } = this.session;
    workspace.files.startRound();
    const folders = settings.folders.map(({ path }) => path);
    const open = [...documents].map(({ file }) => file.path);
    const paths =
      folders.length > 0
        ? folders.flatMap((folder) => [...zigFilesBelow(workspace, folder)])
        : open;
    const key = [...paths, ...open]
      .map((path) => `${path} ${workspace.files.versionOf(path)}`)
      .join();
    if (this.project?.key !== key || this.project.index.hasFailed) {
      this.project?.index.abandon();
      const index = new SearchIndex(workspace, () =>
        projectEntries(workspace, folders, new Set(paths)),
      );
      this.project = { key, index };
    }
    return this.project.index;
  }
}
