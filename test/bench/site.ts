// Search in std's site, in Chromium. It needs what `npm run test:site` installs.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { zigLibDir } from "../conformance/support/zig";
import { launch, newPage } from "../site/support/browser";
import { environment, median, percentile, printTable, scratch, timed } from "./support";

const QUERIES = [
  "ArrayList.append",
  "trim whitespace",
  "read a file into memory",
  "parsefromslcie",
];

/** From the key to the results laid out. They come a microtask later. */
const PRESS = `async (text) => {
  const input = document.querySelector(".search input");
  const start = performance.now();
  input.value = text;
  input.dispatchEvent(new Event("input"));
  await null;
  input.offsetHeight;
  return performance.now() - start;
}`;

export async function site({ command: [program, ...args] }) {
  const folder = join(scratch, "site");
  const flags = ["doc", "-f", "html", join(zigLibDir, "std/std.zig"), "-o", folder];
  execFileSync(program, [...args, ...flags], { env: environment });
  await measureSearch(folder);
}

async function measureSearch(folder: string) {
  const browser = await launch();
  try {
    const page = await newPage(browser, []);
    await page.goto(pathToFileURL(join(folder, "index.html")).href);
    const first = await timed(async () => {
      await page.keyboard.type("/a");
      await page.getByRole("option").first().waitFor();
    });
    const times: number[] = [];
    for (const query of QUERIES)
      for (let length = 1; length <= query.length; length++)
        times.push(await page.evaluate(`(${PRESS})(${JSON.stringify(query.slice(0, length))})`));
    printTable(
      ["search in std's site, ms", "first use", "median key", "p95", "slowest"],
      [["", first, median(times), percentile(times, 0.95), Math.max(...times)]],
    );
  } finally {
    await browser.close();
  }
}
