import assert from "node:assert/strict";
import { textOfDocs } from "../../server/src/comments/doc-text";
import { subjectAt } from "../../server/src/features/subject";
import { docsOf } from "../../server/src/resolve/documentation";
import { Environment } from "../../server/src/resolve/evaluate/environment";
import { readFixtures } from "../support/fixtures";
import { atCursors } from "../support/hover";

// In these fixtures `$3` must lead to the declarations whose docs hold `#3`, and `$0` to none.
for (const folder of ["resolve", "references"]) {
  describe(`resolving: ${folder}`, () => {
    for (const fixture of readFixtures(folder)) {
      it(fixture.name, async () => {
        const found = await atCursors(fixture, labelsAt);
        const report = (label) =>
          fixture.cursors.map(({ number, file, offset }, index) => {
            const place = fixture.files[file].slice(offset, offset + 24).split("\n")[0];
            return `${place} -> ${label(number, index)}`;
          });
        assert.deepEqual(
          report((_, index) => found[index]),
          report((number) => (number === 0 ? "nothing" : `#${number}`)),
        );
      });
    }
  });
}

function labelsAt(workspace, file, offset) {
  const subject = subjectAt(file, offset, Environment.of(workspace));
  if (subject === undefined) return "nothing";
  const labels = subject.declarations.map(
    (declaration) => /#\d+/.exec(docsOf(declaration).map(textOfDocs).join())?.[0] ?? "no label",
  );
  return [...new Set(labels)].join(" and ");
}
