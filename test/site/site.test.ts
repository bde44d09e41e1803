import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { filesIn, makeSite } from "../generate/html/support";
import { launch, newPage, tool } from "./support/browser";

describe("the site in Chromium", () => {
  let browser, page, site: string;
  let trouble: string[];
  const urlOf = (address: string, folder = site) => `${pathToFileURL(folder)}/${address}`;
  const phone = { viewport: { width: 375, height: 700 } };

  before(async () => {
    const guide = "# Start\n\nUse `Reader`.\n\n### Deep\n\n- [ ] read\n\n```sh\nzig build\n```\n";
    ({ site } = makeSite({ "start.md": guide }, "--guide", "start.md"));
    browser = await launch();
  });
  beforeEach(async () => (page = await newPage(browser, (trouble = []))));
  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    assert.deepEqual(trouble, []);
  });
  after(() => browser?.close());

  it("searches from the keyboard, and loads the index only then", async () => {
    await page.goto(urlOf("index.html"));
    assert.equal(await page.locator("script[src*=search]").count(), 0);
    await page.keyboard.type("/whitespace");
    await page.keyboard.press("Enter");
    await page.waitForURL(urlOf("pipes.reader-2.html#trim"));
    await page.keyboard.type("/reader");
    await page.getByRole("option", { name: "pipes.Reader struct" }).first().waitFor();
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await page.waitForURL(urlOf("pipes.Reader.html"));
  });

  it("can be walked without JavaScript, also on a phone", async () => {
    page = await newPage(browser, trouble, { ...phone, javaScriptEnabled: false });
    await page.goto(urlOf("index.html"));
    await page.getByRole("button", { name: "Menu" }).click();
    await page.getByLabel("Pages").getByRole("link", { name: "Reader", exact: true }).click();
    await page.locator("#fill").getByRole("link", { name: "Error" }).click();
    await page.getByLabel("Breadcrumbs").getByRole("link", { name: "pipes" }).click();
    await page.locator("#connect").getByRole("link", { name: "source" }).click();
    assert.equal(await page.locator(":target").textContent(), "pub fn connect() void {}\n");
  });

  it("follows Autodoc's addresses, also below a path of a server", async () => {
    await page.goto(urlOf("index.html#pipes.io.Reader.fill"));
    await page.waitForURL(urlOf("pipes.Reader.html#fill"));

    const server = createServer(({ url }, response) => {
      const name = url!.replace("/a/b/", "") || "index.html";
      response.end(filesIn(site).includes(name) ? readFileSync(join(site, name)) : "");
    });
    await once(server.listen(0, "127.0.0.1"), "listening");
    try {
      const base = `http://127.0.0.1:${server.address()!["port"]}/a/b/`;
      await page.goto(`${base}#pipes.Queue.push`);
      await page.waitForURL(`${base}pipes.Queue.html#push`);
      await page.goto(`${base}#pipes?trim`);
      await page.getByRole("option", { name: "pipes.reader.trim" }).waitFor();
    } finally {
      server.close().closeAllConnections();
    }
  });

  for (const [name, options] of Object.entries({
    light: {},
    dark: { colorScheme: "dark" },
    phone,
  })) {
    it(`has no axe violation and does not scroll sideways: ${name}`, async () => {
      page = await newPage(browser, trouble, options);
      const violations = async () => {
        await page.evaluate(axe.source);
        const found = await page.evaluate("axe.run()");
        return found.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
      };
      for (const stem of [
        "index",
        "start",
        "pipes",
        "pipes.Reader",
        "pipes.Handle",
        "src.root.zig",
      ]) {
        await page.goto(urlOf(`${stem}.html`));
        assert.deepEqual(await violations(), [], stem);
        assert.ok(await page.evaluate("document.documentElement.scrollWidth <= innerWidth"), stem);
      }
      await page.keyboard.type("/e");
      await page.getByRole("option").first().waitFor();
      assert.deepEqual(await violations(), []);
    });
  }

  it("keeps the theme that the reader chose", async () => {
    const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
    await page.goto(urlOf("index.html"));
    const light = await background();
    await page.getByRole("button", { name: "light and dark" }).click();
    await page.reload();
    assert.notEqual(await background(), light);
  });

  it("shows the picture for the chosen theme, and follows a guide's former address", async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
    const guide = `# 指南\n\n<picture><source media="(prefers-color-scheme: dark)" srcset="night.svg"><img src="day.svg" alt="sky"></picture>\n\n## Two\n`;
    const made = makeSite(
      { "指南.md": guide, "day.svg": svg, "night.svg": svg },
      "--guide",
      "指南.md",
    );
    await page.goto(`${pathToFileURL(join(made.site, "--.html")).href}#two`);
    await page.waitForURL(`${pathToFileURL(join(made.site, "指南.html")).href}#two`);
    assert.match(await page.locator("img:visible").getAttribute("src"), /day/);
    await page.getByRole("button", { name: "light and dark" }).click();
    assert.match(await page.locator("img:visible").getAttribute("src"), /night/);
  });

  it("breaks a long name on a phone", async () => {
    const name = `A${"VeryLongName".repeat(8)}`;
    const source = `pub const ${name} = struct { a: u8 };\npub fn f${name}() error{${name}}!${name} {}\npub const g = f${name};\n`;
    const made = makeSite({ "src/root.zig": source });
    page = await newPage(browser, trouble, phone);
    for (const stem of ["index", "pipes", `pipes.${name}`]) {
      await page.goto(pathToFileURL(join(made.site, `${stem}.html`)).href);
      assert.ok(await page.evaluate("document.documentElement.scrollWidth <= innerWidth"), stem);
    }
  });

  it("keeps comments, names, file names and guides as text", async () => {
    const markup = [
      "<script>alert(1)</script> <img src=x onerror=alert(2)> </script><!-- -->",
      "[a](javascript:alert(3)) [b](JaVaScRiPt&#58;alert(4)) <javascript:alert(5)>",
      '![c](https://far.example/c.png) [d](//far.example) <a href="javascript:alert(6)" onclick="alert(7)">e</a>',
      '<iframe src="https://far.example"></iframe> <style>@import "https://far.example";</style> ![f](/f.svg)',
      '```"><script>alert(8)</script>',
      "</code><script>alert(9)</script>",
      "```",
    ];
    const name = "<img src=x onerror=alert(10)>";
    const made = makeSite(
      {
        "src/root.zig": `${markup.map((line) => `//! ${line}\n`).join("")}pub const @"${name}" = @import("${name}.zig");\n`,
        [`src/${name}.zig`]: `/// ${markup[0]}\n@"${name}": []const u8 = "</script>",\n`,
        [`${name}.md`]: markup.join("\n\n"),
        "f.svg": '<svg xmlns="http://www.w3.org/2000/svg" onload="alert(11)"/>',
      },
      "--guide",
      `${name}.md`,
    );
    assert.ok(!filesIn(made.site).some((file) => file.endsWith(".svg")));
    for (const file of filesIn(made.site).filter((each) => each.endsWith(".html"))) {
      await page.goto(urlOf(file, made.site));
      await page.keyboard.type("/alert");
      await page.getByRole("option").first().waitFor();
      const active = "body :is(script, style, iframe, [onerror], [onclick], img:not([src^=data]))";
      assert.equal(await page.locator(active).count(), 0, file);
      const schemes = await page.evaluate("[...document.links].map((a) => a.protocol + a.host)");
      assert.deepEqual(
        schemes.filter((each) => !/^file:$|^https:far/.test(each)),
        [],
        file,
      );
    }
    await page.goto(urlOf("index.html", made.site));
    await page.getByText("<script>alert(1)</script>").waitFor();
  });

  it("lets a script of the author's draw a state machine", async () => {
    const manual = readFileSync(join(__dirname, "../../docs/site.md"), "utf8");
    const viz = join(dirname(tool.resolve("@viz-js/viz")), "viz-global.js");
    const files = {
      "draw.js": /```js\n([^]*?)```/.exec(manual)![1],
      "states.md": "```dot\ndigraph { Idle -> Open [label=connect]; Open -> Idle }\n```\n",
    };
    const made = makeSite(files, "--guide", "states.md", "--head", viz, "--head", "draw.js");
    await page.goto(urlOf("states.html", made.site));
    await page.locator("main svg").waitFor();
    assert.deepEqual(await page.locator("svg .node text").allTextContents(), ["Idle", "Open"]);
  });
});
