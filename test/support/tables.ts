// A table of named rows, such as the tiers of a look-up or the exemptions of a rule, must keep no row
// that does nothing. So each has a fixture that comes out otherwise without it.

import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import { readFixtures, type Fixture } from "./fixtures";

/**
 * Declares a test for each row of `table`, an array that the code reads anew each time. The row's
 * fixture is one below test/fixtures/`folder` that has the row's name: as its own, or in its text.
 * What `produce` gives must not hold the names of rows, or any fixture would do.
 */
export function testEachRow(
  table: readonly { readonly name: string }[],
  folder: string,
  produce: (fixture: Fixture) => unknown,
): void {
  const fixtures = readFixtures(folder);
  const rows = table as { name: string }[];
  for (const [index, row] of table.entries()) {
    it(`needs the row ${row.name}`, async () => {
      const word = new RegExp(`(?<![\\w-])${row.name}(?![\\w-])`);
      for (const fixture of fixtures.filter(({ name, text }) => word.test(`${name}\n${text}`))) {
        const whole = await produce(fixture);
        rows.splice(index, 1);
        try {
          if (!isDeepStrictEqual(await produce(fixture), whole)) return;
        } finally {
          rows.splice(index, 0, row);
        }
      }
      assert.fail(`No fixture of test/fixtures/${folder} names ${row.name} and fails without it.`);
    });
  }
}
