import type { Locator } from "@playwright/test";
import { expect, test as base, type Playground } from "./playground.ts";

/** The debugger's controls and readouts, as a user meets them. */
class Debugger {
  constructor(private readonly playground: Playground) {}

  private get page() {
    return this.playground.page;
  }

  get status(): Locator {
    return this.page.getByRole("note", { name: "Status" });
  }

  get sentence(): Locator {
    return this.page.getByRole("status", { name: "Last step" });
  }

  get clock(): Locator {
    return this.page.getByRole("timer", { name: "Clock" });
  }

  get history(): Locator {
    return this.page.getByRole("slider", { name: "History" });
  }

  get timeStep(): Locator {
    return this.page.getByRole("textbox", { name: "Time step" });
  }

  /** The row of a map's live entry. */
  entry(key: string): Locator {
    return this.playground.region("Maps").getByRole("row").filter({ hasText: key });
  }

  line(text: string): Locator {
    return this.playground.editor.locator(".view-line", { hasText: text });
  }

  async press(...names: string[]) {
    for (const name of names) await this.playground.button(name).click();
  }

  async advance(amount: string) {
    await this.timeStep.fill(amount);
    await this.press("Advance time");
  }

  /** Clicks the margin beside the line with this text. */
  async clickGutter(text: string, button: "left" | "right" = "left") {
    const [editor, line] = [await this.playground.editor.boundingBox(), await this.line(text).boundingBox()];
    if (!editor || !line) throw new Error(`no line with ${text} is on view`);
    await this.page.mouse.click(editor.x + 10, line.y + line.height / 2, { button });
  }

  async addBreakpoint(kind: string, answers: Record<string, string> = {}) {
    await this.playground.dock("Breakpoints");
    await this.playground.choose("Add breakpoint", kind);
    const dialog = this.page.getByRole("dialog");
    for (const [label, text] of Object.entries(answers)) await dialog.getByLabel(label).fill(text);
    await this.press("Add");
    await expect(dialog).toBeHidden();
  }
}

export const test = base.extend<{ debug: Debugger }>({
  debug: ({ playground }, use) => use(new Debugger(playground)),
});

export { expect };

/** Two entries that expire at 5 s and 7 s, and a timer at 6 s. */
export const CACHE = `module Main
import Hilti
global ref<map<string, int<64>>> cache
void ring() {
call Hilti::print("ring")
}
void store(string key, int<64> value) {
map.insert cache key value
}
void run() {
local ref<timer> alarm
cache = new map<string, int<64>>
map.timeout cache Expire::Create interval(5.0)
call store("alpha", 1)
timer_mgr.advance_global time(2.0)
call store("beta", 2)
alarm = new timer ring ()
timer_mgr.schedule time(6.0) alarm
}
`;

export const ENDLESS = `module Main
void run() {
    local int<64> n
@top:
    n = incr n
    jump @top
}
`;
