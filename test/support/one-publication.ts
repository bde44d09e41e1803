// Holds every output against the publication: whatever one of them names, the others know.

import { countedIn, hasDocs } from "../../server/src/api/coverage";
import { lookUp } from "../../server/src/api/look-up";
import { projectEntries } from "../../server/src/api/look-up/search";
import { lookUpNameOf } from "../../server/src/api/publication";
import { pathOf } from "../../server/src/api/search/findable";
import { select } from "../../server/src/api/selection";
import { buildSite } from "../../server/src/generate/html";
import { Describer } from "../../server/src/generate/json/describe";
import { listModules } from "../../server/src/generate/listing";
import { Environment } from "../../server/src/resolve/evaluate/environment";
import { positionAt } from "../../server/src/workspace/files/positions";
import type { Workspace } from "../../server/src/workspace/workspace";

const DECLARED = /^(?:pub )?(?:\w+ |"\w+" )*?(?:fn|const|var) /;

/** `folder` holds a package whose first module is compared. */
export function compareOutputs(workspace: Workspace, folder: string) {
  return workspace.answer(() => {
    const env = Environment.of(workspace);
    const [{ name, path }] = workspace.modules.packageAround(folder).exported;
    const root = workspace.files.get(path);
    const selection = select([root], env, { follow: true, root });
    const published = [...selection.publication.names()].filter(({ parent }) => parent);
    const placeOf = ({ location: { file, span } }) => {
      const { line, character } = positionAt(file, span.start);
      return `${file.path}:${line + 1}:${character + 1}`;
    };
    const faults: string[] = [];

    const listing = listModules(selection);
    const describer = new Describer(listing, { source: true, showPath: String });
    const json = JSON.stringify(listing.modules.map((module) => describer.module(module)));
    const inJson = new Set<string>();
    JSON.parse(json, (_, entry) => {
      if (entry?.signature && entry.location && DECLARED.test(entry.signature))
        inJson.add(`${entry.location.path}:${entry.location.line}:${entry.location.column}`);
      return entry;
    });
    const known = new Set(
      published.flatMap(({ account }) => [account, account.target].map(placeOf)),
    );
    for (const place of inJson) if (!known.has(place)) faults.push(`only JSON has ${place}`);

    const { files } = buildSite(
      {
        name,
        folder,
        modules: [{ name, file: root }],
        programs: [],
        guides: [],
        head: [],
        showsSource: false,
        dependencyUrls: new Map(),
        readImage: () => undefined,
      } as never,
      env,
    );
    const wordsOf = (texts) =>
      new Set(
        texts
          .join(" ")
          .replace(/<[^>]*>/g, " ")
          .match(/\w+/g),
      );
    const onPages = wordsOf(
      [...files].filter(([address]) => address.endsWith(".html")).map(([, text]) => text),
    );
    const forModels = new Set(String(files.get("api.md")).match(/\w+/g));
    const searched = new Set([...projectEntries(workspace, [folder], [])].flat().map(pathOf));
    const showPath = (each: string) => each.slice(folder.length + 1).replaceAll("\\", "/");

    for (const each of published) {
      const { account, path } = each;
      const lookUpName = lookUpNameOf(each, showPath);
      const isWord = /^\w+$/.test(account.name);
      const isInline = each.within && !each.parent.entered.includes(each.within);
      const hasEntry = [account, account.target].some((one) => inJson.has(placeOf(one)));
      if (account.member && !hasEntry && !isInline) faults.push(`JSON lacks ${path}`);
      if (isWord && !onPages.has(account.name)) faults.push(`the site lacks ${path}`);
      if (isWord && !forModels.has(account.name)) faults.push(`api.md lacks ${path}`);
      if (!searched.has(lookUpName)) faults.push(`search lacks ${lookUpName}`);
    }
    for (const printed of searched)
      if (!lookUp(workspace, printed, folder).meanings) faults.push(`show refuses ${printed}`);
    const counted = [...countedIn(selection.publication)].filter(Boolean);
    return {
      faults,
      paths: published.map(({ path }) => path),
      undocumented: counted.filter((each) => !hasDocs(each)).map(({ account }) => account.name),
      files,
      json,
    };
  });
}
