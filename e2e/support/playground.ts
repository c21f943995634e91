import { test as base, expect, type Locator, type Page } from "@playwright/test";

/** The page as a user meets it: things are found by role and accessible name. */
export class Playground {
  constructor(readonly page: Page) {}

  /** Opens the page, on `source` if given, and waits for the editor. */
  async open(source?: string) {
    await this.visit(source === undefined ? "./" : `./#code=${encodeURIComponent(source)}`);
  }

  async visit(address: string) {
    await this.page.goto(address);
    await this.editorReady();
  }

  async reload() {
    await this.page.reload();
    await this.editorReady();
  }

  async editorReady() {
    await expect(this.editor.locator(".view-line").first()).toBeVisible();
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

  /** The open file's whole text. This moves the selection. */
  async source(): Promise<string> {
    await this.focusEditor();
    await this.page.keyboard.press("ControlOrMeta+A");
    await this.page.keyboard.press("ControlOrMeta+C");
    return this.page.evaluate(() => navigator.clipboard.readText());
  }
}

/** Gives each test a `playground`, and fails the test if the page throws. */
export const test = base.extend<{ playground: Playground }>({
  playground: async ({ page }, use) => {
    const errors: string[] = [];
    page.on("pageerror", (error) => errors.push(error.stack ?? error.message));
    await use(new Playground(page));
    expect(errors).toEqual([]);
  },
});

export { expect };
