import { mentionOfCode } from "../../server/src/mentions";
import { declaredInFile } from "../../server/src/mentions/wide/file-index";
import { ERROR_TIERS, TAG_TIERS } from "../../server/src/mentions/wide/literal-tiers";
import { NAME_TIERS } from "../../server/src/mentions/wide/name-tiers";
import { PAGE_TIERS } from "../../server/src/mentions/wide/page-tiers";
import { runFixtures } from "../support/fixtures";
import { testEachRow } from "../support/tables";
import { targets, withMentions, written } from "./support";

/** In the fixture `page`, each code span is read as it would be in a guide to the module `kit`. */
function lookUp({ name, files }, showsTier) {
  return withMentions(files, (mentions, file, env) => {
    const page = { published: (sought) => declaredInFile(file, sought, env) };
    const scope = { file, env, modules: [{ name: "kit", file }], page };
    const lines = mentions.map((each) => {
      const mention = name === "page" ? mentionOfCode(each.piece.code, scope, "package") : each;
      // How near it was found decides whether a hover links it, and how sure it is.
      const tier = showsTier ? mention.parts[0].target.by : mention.nearness;
      return `${written(file, each)} ${targets(mention)}${tier ? ` (${tier})` : ""}`;
    });
    return lines.join("\n");
  });
}

describe("the tiers of the look-up", () => {
  runFixtures("tiers", (fixture) => lookUp(fixture, true));

  for (const [kind, table] of Object.entries({ NAME_TIERS, TAG_TIERS, ERROR_TIERS, PAGE_TIERS }))
    describe(kind, () => testEachRow(table, "tiers", (fixture) => lookUp(fixture, false)));
});
