import { join } from "node:path";
import type { CancellationToken } from "vscode-languageserver/node";
import { bestNames, indexNames, resultFor, type IndexedName } from "../../generate/look-up/search";
import { moduleNameOf } from "../../generate/paths";
import { zigFilesBelow } from "../../workspace/files/find-files";
import { rangeOf } from "../convert";
import type { LookUpItem, LookUpParams } from "../protocol";
import type { Session } from "../session";
import { gatherInSlices, type Gathered } from "../slices";

const MAX_RESULTS = 50;
/** One search is a request for each key, and none of those changes the project. */
const PROJECT_INDEX_LIFE_MS = 3000;

type Index = Promise<Gathered<IndexedName> | undefined>;

export class LookUp {
  private std: { folder: string; index: Index } | undefined;
  private project: { key: string; index: Index; expiry: number } | undefined;

  constructor(private readonly session: Session) {}

  async search(params: LookUpParams | undefined, token: CancellationToken): Promise<LookUpItem[]> {
    const { documents, settings, uris, workspace } = this.session;
    await settings.ready;
    const uri = params?.textDocument?.uri;
    const path =
      typeof uri === "string"
        ? uris.pathOf(uri)
        : join(settings.folders[0]?.path ?? "", "build.zig");
    const indexes = [await this.projectIndex(), await this.stdIndex(path)];
    if (token.isCancellationRequested) return [];
    const names = indexes.flatMap((index) => index?.found ?? []);
    const best = bestNames(names, String(params?.query ?? ""), MAX_RESULTS);
    return workspace.answer(() =>
      best.flatMap((indexed) => {
        const result = resultFor(workspace, indexed);
        if (result === undefined) return [];
        const { file, span } = result.location;
        return {
          ...result,
          location: { uri: documents.uriOf(file.path), range: rangeOf(file, span) },
        };
      }),
    );
  }

  /** It is built once for each std, and a cancelled request leaves it to the next. */
  private async stdIndex(path: string): Index {
    const { workspace } = this.session;
    const { stdDir } = await workspace.modules.stdStatus(path);
    if (stdDir === undefined) return undefined;
    if (this.std?.folder !== stdDir) {
      const steps = (): Iterator<IndexedName[]> =>
        indexNames(workspace, join(stdDir, "std.zig"), "std", true);
      this.std = { folder: stdDir, index: gatherInSlices(workspace, steps, () => false) };
    }
    return this.std.index.catch((error: unknown) => {
      this.std = undefined;
      throw error;
    });
  }

  private async projectIndex(): Index {
    const { documents, settings, workspace } = this.session;
    const open = [...documents].map(({ file }) => file.path);
    const key = open.map((path) => `${path} ${workspace.files.versionOf(path)}`).join();
    if (this.project?.key !== key || performance.now() > this.project.expiry) {
      function* steps(): Generator<IndexedName[]> {
        const folders = settings.folders.map(({ path }) => path);
        const paths = folders.flatMap((folder) => [...zigFilesBelow(workspace, folder)]);
        for (const path of new Set(folders.length > 0 ? paths : open)) {
          yield [];
          yield* indexNames(workspace, path, moduleNameOf(path), false);
        }
      }
      this.project = {
        key,
        index: gatherInSlices(workspace, steps, () => false),
        expiry: Infinity,
      };
    }
    const { project } = this;
    return project.index.finally(
      () => (project.expiry = performance.now() + PROJECT_INDEX_LIFE_MS),
    );
  }
}
