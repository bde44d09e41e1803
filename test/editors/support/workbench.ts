import assert from "node:assert/strict";
import { basename, join } from "node:path";
import type { Page } from "../../tools/vscode/node_modules/playwright-core";
import { eventually, root } from "./scratch";

/** The title of the fix that turns a doc comment into a plain one. */
export const plainCommentFix = /plain comment|(?<!\/)\/\/(?![/!])/;

const activeEditor = ".editor-group-container.active .editor-instance .monaco-editor";

/** Drives VS Code as a user does, by keyboard and mouse. */
export class Workbench {
  constructor(
    readonly page: Page,
    readonly folder: string,
    readonly close: () => Promise<void>,
  ) {}

  async run(command: string) {
    await this.pick("F1", `>${command}`, command);
  }

  async open(file: string) {
    await this.pick("Control+P", file, basename(file));
    await this.waitForFile(file);
  }

  async waitForFile(file: string, seconds = 30) {
    const line = this.page.locator(`${activeEditor}[data-uri$="${file}"] .view-line`).first();
    await line.waitFor({ timeout: seconds * 1000 });
  }

  /** Drops all edits and closes every editor and pop-up. */
  async reset() {
    await this.page.mouse.move(0, 0);
    await this.press("Escape", "Escape");
    const dirty = this.page.locator(".tab.dirty");
    while ((await dirty.count()) > 0) {
      const count = await dirty.count();
      await dirty.first().click();
      await this.run("View: Revert and Close Editor");
      await eventually(async () => assert.ok((await dirty.count()) < count));
    }
    await this.run("View: Close All Editor Groups");
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async type(text: string) {
    await this.page.keyboard.type(text, { delay: 20 });
  }

  async paste(text: string) {
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.press("Control+V");
  }

  /** Puts the cursor at the end of the line that holds `text`. */
  async goToEndOf(text: string) {
    await this.click(text);
    await this.press("End");
  }

  async click(text: string) {
    await eventually(async () => {
      const point = await this.locate(text);
      const isCovered = await this.page.evaluate(
        ({ x, y }) => !document.elementFromPoint(x, y)?.closest(".view-line"),
        point,
      );
      if (isCovered) {
        await this.page.mouse.move(0, 0);
        await this.press("Escape");
        assert.fail(`A pop-up covers ${text}`);
      }
      await this.page.mouse.click(point.x, point.y);
      await this.page.locator(`${activeEditor}.focused`).first().waitFor({ timeout: 3000 });
    });
  }

  async rename(text: string, newName: string) {
    await this.click(text);
    await this.press("F2");
    await this.page.locator(`${activeEditor} .rename-box input`).fill(newName);
    await this.press("Enter");
  }

  /** The visible lines of the active editor. */
  lines(): Promise<string[]> {
    return this.page
      .locator(`${activeEditor} .view-lines > .view-line`)
      .evaluateAll((lines) =>
        lines
          .sort((a, b) => parseFloat(a.style.top) - parseFloat(b.style.top))
          .map((line) => line.textContent!.replaceAll("\u00a0", " ")),
      );
  }

  async expectLines(...expected: string[]) {
    await eventually(async () => {
      const text = `\n${(await this.lines()).join("\n")}\n`;
      assert.ok(text.includes(`\n${expected.join("\n")}\n`), `The editor shows:${text}`);
    });
  }

  async expectCursorLine(line: number) {
    await this.expectText('[id="status.editor.selection"]', new RegExp(`Ln ${line},`));
  }

  /** The middle of the first character of `text` in the active editor, and how it is drawn. */
  locate(text: string) {
    return eventually(async () => {
      const found = await this.page
        .locator(`${activeEditor} .view-line`)
        .evaluateAll((lines, text) => {
          lines.sort((a, b) => parseFloat(a.style.top) - parseFloat(b.style.top));
          for (const line of lines) {
            let offset = line.textContent!.replaceAll("\u00a0", " ").indexOf(text);
            if (offset < 0) continue;
            const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
            let node = walker.nextNode() as Text;
            for (; offset >= node.length; node = walker.nextNode() as Text) offset -= node.length;
            const range = document.createRange();
            range.setStart(node, offset);
            range.setEnd(node, offset + 1);
            const box = range.getBoundingClientRect();
            const { color, fontWeight } = getComputedStyle(node.parentElement!);
            return { x: box.x + box.width / 2, y: box.y + box.height / 2, color, fontWeight };
          }
          return undefined;
        }, text);
      assert.ok(found, `The editor does not show ${text}`);
      return found;
    });
  }

  /** Hovers over the start of `text` until the hover matches, since the server may be starting. */
  hover(text: string, expected: RegExp) {
    const selector = `${activeEditor} .monaco-hover:not(.hidden)`;
    return eventually(async () => {
      await this.page.mouse.move(0, 0);
      await this.press("Escape");
      const { x, y } = await this.locate(text);
      await this.page.mouse.move(x, y, { steps: 5 });
      await this.expectText(selector, expected, 4);
      return this.page.locator(selector);
    });
  }

  async expectSquiggles(severity: "error" | "warning", count: number) {
    const squiggles = this.page.locator(`${activeEditor} .squiggly-${severity}`);
    await eventually(async () => assert.equal(await squiggles.count(), count));
  }

  /** Opens the quick fixes at the cursor, and returns the first whose title matches. */
  offerFix(title: RegExp) {
    return eventually(async () => {
      await this.press("Escape", "Control+.");
      const fix = this.page.locator(".action-widget .monaco-list-row.action", { hasText: title });
      await fix.first().waitFor({ timeout: 4000 });
      return fix.first();
    });
  }

  async applyFix(title: RegExp) {
    const box = (await (await this.offerFix(title)).boundingBox())!;
    // The menu ignores the mouse until it has moved.
    await this.page.mouse.move(box.x + 40, box.y + box.height / 2, { steps: 5 });
    await this.page.mouse.click(box.x + 40, box.y + box.height / 2);
  }

  async expectStatus(expected: RegExp) {
    await eventually(async () => {
      await this.openStatus();
      await this.expectText(".hover-language-status", expected, 3);
    });
    await this.press("Escape");
  }

  async clickInStatus(button: string) {
    await eventually(async () => {
      await this.openStatus();
      const items = this.page.locator(".hover-language-status");
      await items.getByText(button, { exact: true }).click({ timeout: 3000 });
    });
  }

  async expectText(selector: string, expected: RegExp, seconds?: number) {
    await eventually(async () => {
      const texts = await this.page.locator(selector).allInnerTexts();
      assert.match(texts.join("\n").replaceAll("\u00a0", " "), expected);
    }, seconds);
  }

  get preview() {
    return this.page.frameLocator("iframe.webview").frameLocator("#active-frame");
  }

  /** For `afterEach`: keeps a picture of a failure. */
  async recordFailure(test: { state?: string; fullTitle(): string } | undefined) {
    if (test?.state !== "failed") return;
    await this.keepPicture(test.fullTitle());
  }

  async keepPicture(title: string) {
    const name = `${title.replace(/\W+/g, "-")}.png`;
    await this.page.screenshot({ path: join(root, "test/editors/output", name) });
  }

  private async openStatus() {
    await this.page.mouse.move(0, 0);
    await this.press("Escape");
    await this.page.locator('[id="status.languageStatus"]').click({ timeout: 4000 });
  }

  private async pick(key: string, query: string, label: string) {
    const widget = this.page.locator(".quick-input-widget");
    await eventually(async () => {
      await this.press("Escape", key);
      await widget.locator("input[type=text]").fill(query, { timeout: 3000 });
      const row = widget.locator(".monaco-list-row", {
        has: this.page.getByText(label, { exact: true }),
      });
      // A first search for files may take long, and asking again would start it anew.
      await row.first().click({ timeout: 15_000 });
    }, 60);
  }
}
