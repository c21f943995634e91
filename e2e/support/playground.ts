import { test as base, expect, type Locator, type Page } from "@playwright/test";

/** The page as a user meets it: things are found by role and accessible name. */
export class Playground {
  constructor(readonly page: Page) {}

  /** Opens the page, on `source` if given, and waits for the editor. */
  async open(source?: string) {
    await this.visit(source === undefined ? "./" : `./#code=${encodeURIComponent(source)}`);
  }

  async visit(address: string) {
    await this.goto(address);
    await this.editorReady();
  }

  /** Where only the fragment changes, `page.goto` may return before the page has heard of it. */
  async goto(address: string) {
    await this.page.evaluate(() => {
      window.heardOfAddress = new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
    });
    const before = this.page.url();
    await this.page.goto(address);
    if (this.page.url() !== before) await this.page.evaluate(() => window.heardOfAddress?.then(() => {}));
  }

  async reload() {
    await this.page.reload();
    await this.editorReady();
  }

  async editorReady() {
    await expect(this.page.locator(".app")).toHaveAttribute("aria-busy", "false");
    await expect(this.editor.locator(".view-line").first()).toBeVisible();
    // The controls load on their own, and bring their shortcuts with them.
    await expect(this.page.getByRole("note", { name: "Status" })).toBeAttached();
  }

  get editor(): Locator {
    return this.page.locator(".code-editor .monaco-editor").first();
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  region(name: string | RegExp): Locator {
    return this.page.getByRole("region", { name, exact: true });
  }

  tab(name: string | RegExp): Locator {
    return this.page.getByRole("tab", { name });
  }

  /** Brings a tab of the dock to the front, and gives its region. */
  async dock(name: string): Promise<Locator> {
    await this.page.getByRole("tablist", { name: "Dock" }).getByRole("tab", { name }).click();
    return this.region(name);
  }

  async choose(menu: string | RegExp, item: string | RegExp) {
    await this.button(menu).click();
    await this.page.getByRole("menu").getByText(item).first().click();
  }

  async focusEditor() {
    await this.editor.getByRole("textbox", { name: /^Source/ }).focus();
  }

  /** Replaces the open file's text by pasting, which the editor does not re-indent. */
  async setSource(source: string) {
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), source);
    await this.focusEditor();
    await this.page.keyboard.press("ControlOrMeta+A");
    await this.page.keyboard.press("ControlOrMeta+V");
  }

  /** Types at the end of the open file. */
  async append(text: string) {
    await this.focusEditor();
    await this.page.keyboard.press("ControlOrMeta+End");
    await this.page.keyboard.type(text);
  }

  /** Drops files on the page, or pastes them as copied files. */
  async bring(files: Record<string, string | Uint8Array>, how: "drop" | "paste" = "drop") {
    const entries = Object.entries(files).map(([name, data]) => ({ name, bytes: [...Buffer.from(data)] }));
    await this.page.evaluate(
      ({ entries, how }) => {
        const data = new DataTransfer();
        for (const { name, bytes } of entries) data.items.add(new File([new Uint8Array(bytes)], name));
        const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
        document.body.dispatchEvent(how === "drop" ? new DragEvent(how, init) : new ClipboardEvent(how, init));
      },
      { entries, how },
    );
  }

  get notifications(): Locator {
    return this.region("Notifications");
  }

  async saved() {
    await expect(this.page.getByRole("note", { name: "Save state" })).toHaveText("Saved");
  }

  /** What the Share dialog offers in one of its fields. */
  async share(field: "Link" | "Embed code" = "Link"): Promise<string> {
    await this.button("Share").click();
    const text = await this.page.getByRole("textbox", { name: field }).inputValue();
    await this.button("Close").click();
    return text;
  }

  /** The open file's whole text. This moves the selection. */
  async source(): Promise<string> {
    await this.focusEditor();
    await this.page.keyboard.press("ControlOrMeta+A");
    await this.page.keyboard.press("ControlOrMeta+C");
    return this.page.evaluate(() => navigator.clipboard.readText());
  }
}

/** With `E2E_DELAY=500` each request waits up to that many milliseconds, which brings races to light. */
async function delayRequests(page: Page) {
  const longest = Number(process.env.E2E_DELAY);
  if (!longest) return;
  await page
    .context()
    .route("**/*", (route) => void setTimeout(() => route.fallback().catch(() => {}), Math.random() * longest));
}

/** Lends a page to a test, which fails if the page throws. */
async function lend(page: Page, use: (playground: Playground) => Promise<void>) {
  const errors: string[] = [];
  page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
  await delayRequests(page);
  await use(new Playground(page));
  expect(errors).toEqual([]);
}

/** `otherTab` shares its storage with `playground`. `stranger` has a clean profile. */
export const test = base.extend<Record<"playground" | "otherTab" | "stranger", Playground>>({
  playground: ({ page }, use) => lend(page, use),
  otherTab: async ({ context }, use) => lend(await context.newPage(), use),
  stranger: async ({ browser }, use) => {
    const context = await browser.newContext();
    await lend(await context.newPage(), use);
    await context.close();
  },
});

export { expect };
