import { renderToString } from "preact-render-to-string";
import { GENERATED_MARK } from "./marks";

/** What stands at a page's former address. With scripts, the anchor comes along. */
export function redirectText(address: string): string {
  const page = (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="generator" content={GENERATED_MARK} />
        <title>Moved</title>
        <link rel="canonical" href={address} />
        <script src="assets/site.js" />
        <noscript>
          <meta http-equiv="refresh" content={`0; url=${address}`} />
        </noscript>
      </head>
      <body class="moved">
        <a href={address}>This page has moved.</a>
      </body>
    </html>
  );
  return `<!doctype html>\n${renderToString(page)}\n`;
}
