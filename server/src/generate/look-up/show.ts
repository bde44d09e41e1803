// One declaration for a reader: its hover in full, and then its members.

import { cardOf } from "../../features/hover/card";
import { paragraphs, section, writeCard, writeSummary } from "../../features/hover/layout";
import type { Style } from "../../features/hover/styles";
import { aliasChain } from "../../resolve/aliases";
import { locationOf, type Declaration } from "../../resolve/evaluate/declaration";
import { denotedValue, docsOf, soleContainer } from "../../resolve/documentation";
import { kindOf } from "../../resolve/kinds";
import { spellingOfName } from "../../syntax/tokens";
import { describeBodies, describeDocs, describeEntry, describeLocation } from "../json/describe";
import type { JsonOptions } from "../json/describe";
import type { EntryDocs } from "../json/types";
import { byCategory, CATEGORIES, nameOf, type Body } from "../../api/api";
import { buildBody, buildEntry } from "../../api/build";
import { moduleNameOf } from "../paths";

export function showText(declaration: Declaration, style: Style, options: JsonOptions): string {
  const location = locationOf(aliasChain(declaration).at(-1)!);
  const card = cardOf(declaration, location.file);
  const members = byCategory(bodyBehind(declaration)?.members ?? []).map(([category, entries]) =>
    section(
      CATEGORIES[category],
      entries.map((entry) =>
        style.item(style.code(spellingOfName(nameOf(entry))), writeSummary(entry.docs[0], style)),
      ),
      style,
    ),
  );
  const { path, line } = describeLocation(location, options);
  return paragraphs(
    writeCard({ ...card, home: undefined }, style),
    ...members,
    style.code(`${path}:${line}`),
  );
}

export function showJson(declaration: Declaration, options: JsonOptions): EntryDocs {
  const location = locationOf(aliasChain(declaration).at(-1)!);
  const body = bodyBehind(declaration);
  const name = moduleNameOf(location.file.path);
  const own: EntryDocs =
    declaration.kind === "member"
      ? describeEntry(buildEntry(declaration), options)
      : {
          name,
          kind: kindOf(declaration),
          public: true,
          signature: `@import(${JSON.stringify(`${name}.zig`)})`,
          type: null,
          location: describeLocation(location, options),
          ...describeDocs(docsOf(declaration)),
        };
  return {
    ...own,
    location: describeLocation(location, options),
    ...(body && describeBodies([body], options)),
  };
}

/** The inside of the container that a declaration is, or returns. */
function bodyBehind(declaration: Declaration): Body | undefined {
  const type = soleContainer(denotedValue(declaration));
  return type && !type.isTagEnum ? buildBody(declaration.env.workspace, type.container) : undefined;
}
