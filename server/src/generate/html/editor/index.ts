// The site's pages for the editor, made one at a time and with no walk of the whole module.

import { renderToString } from "preact-render-to-string";
import { accountOf, type Account, type Body } from "../../../api/account";
import { linkTargetOf } from "../../../api/links";
import { publicPathOf } from "../../../api/public-path";
import { withoutControls } from "../../../comments/markdown/safety";
import { subjectAt } from "../../../features/subject";
import type { Environment } from "../../../resolve/evaluate/environment";
import type { SourceFile } from "../../../syntax/source-file";
import { positionAt } from "../../../workspace/files/positions";
import { declarationPage, type Heading } from "../pages/declaration-page";
import { outlineOf } from "../pages/outline";
import type { Places } from "../pages/places";
import { addressOf } from "./addresses";
import type { EditorPage } from "./editor-page";
import { hasPage, stepsTo, type Spot } from "./spots";

export { accountAt, addressOf } from "./addresses";
export { addressOfBuiltin, builtinPage, isBuiltinAddress } from "./builtin-page";
export type { EditorPage };
export { publicSpotOf, spotAt, type Spot } from "./spots";

/** What the name at `offset` stands for, if a page can show that. */
export function namedAt(file: SourceFile, offset: number, env: Environment): Account | undefined {
  const [declaration] = subjectAt(file, offset, env)?.declarations ?? [];
  const target = declaration && accountOf(declaration).target;
  const isLocal = target?.declaration.kind === "local" || target?.member?.kind === "parameter";
  return isLocal ? undefined : target;
}

export function editorPage({ page, focus }: Spot, uriOf: (path: string) => string): EditorPage {
  const places = placesIn(page.declaration.env.top, uriOf);
  const guest = focus?.isPublic === false && !isPlainImport(focus) ? focus : undefined;
  const outline = outlineOf(page, places, (body) => membersOf(body, guest));
  const heading = headingOf(page);
  return {
    address: addressOf(focus ?? page),
    key: [page, guest].map((each) => each && addressOf(each)).join(),
    uri: uriOf(page.location.file.path),
    title: [...heading.crumbs, heading].map(({ name }) => name).join("."),
    anchor: focus && outline.anchors.get(focus.member!),
    html: () => renderToString(declarationPage(outline, heading, places)),
  };
}

/** A private declaration shows while it is asked for, and in a program's file, which exports only `main`. */
function membersOf(body: Body, guest: Account | undefined): Account[] {
  const isProgram =
    body.container.kind === "file" && body.members.every(({ name }) => name === "main");
  return body.allMembers.filter(
    (each) => each.isPublic || each.member === guest?.member || (isProgram && !isPlainImport(each)),
  );
}

function isPlainImport(account: Account): boolean {
  return account.member?.docs === undefined && account.target !== account;
}

function headingOf(page: Account): Heading {
  const steps = stepsTo(page);
  if (steps.length === 0)
    for (let each: Account | undefined = page; each; each = each.parent)
      steps.unshift({ name: each.name, account: each });
  const crumbs = steps.map(({ name, account }) => ({
    name: withoutControls(name),
    href: account && addressOf(account.target),
  }));
  return { name: crumbs.pop()!.name, crumbs, isNameable: page.isPublic };
}

function placesIn(env: Environment, uriOf: (path: string) => string): Places {
  return {
    showsSource: true,
    hasPage,
    spellsOut: (_subject, _body, variant) => variant?.target === undefined,
    // Whether a better name exists takes a walk to tell, so a plain re-export passes for the real thing.
    isHome: (account) =>
      account.target === account ||
      (account.target.name === account.name && !hasPage(account) && account.kind !== "type"),
    hrefOf({ target }) {
      const isLocal = target.declaration.kind === "local" || target.member?.kind === "parameter";
      return isLocal ? undefined : addressOf(target);
    },
    pathOf: (account) => publicPathOf(account)?.path ?? account.target.name,
    sourceOf({ location: { file, span } }) {
      const isWritten = env.workspace.files.get(file.path) !== undefined;
      return isWritten
        ? `${uriOf(file.path)}#L${positionAt(file, span.start).line + 1}`
        : undefined;
    },
    targetOf: (block, link) => linkTargetOf(block, link, env),
    fileHrefOf: (path, suffix) => uriOf(path) + (/#L\d+/.exec(suffix)?.[0] ?? ""),
    imageOf: () => undefined,
  };
}
