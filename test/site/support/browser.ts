import { createRequire } from "node:module";
import { join } from "node:path";
import which from "which";

export const tool = createRequire(join(__dirname, "../../tools/site/package.json"));

export function launch() {
  const executablePath = process.env.CHROMIUM ?? which.sync("chromium");
  return tool("playwright-core").chromium.launch({ executablePath });
}

/** A page that reaches only files and this machine. `trouble` hears of other requests and of errors. */
export async function newPage(browser, trouble: string[], options = {}) {
  const context = await browser.newContext({ viewport: { width: 1360, height: 800 }, ...options });
  await context.route(
    (url: URL) => url.protocol !== "file:" && url.hostname !== "127.0.0.1",
    (route) => (trouble.push(`request for ${route.request().url()}`), route.abort()),
  );
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("dialog", (dialog) => (trouble.push(`dialog ${dialog.message()}`), dialog.dismiss()));
  return page;
}
