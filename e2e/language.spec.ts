import { expectAccessible } from "./support/axe.ts";
import { expect, type Playground, test } from "./support/playground.ts";

const MAIN = `module Main

import Hilti
import Util

void run() {
    local ref<map<addr, int<64>>> seen
    local int<64> count
    local addr host
    seen = new map<addr, int<64>>
    count = call Util::twice(21)
    call Hilti::print(count)

}
`;

const UTIL = `module Util

export twice

# Adds a number to *itself*, <b>exactly</b>.
int<64> twice(int<64> n) {
    n = int.add n n
    return.result n
}
`;

const BLANK_LINE = 13;

async function openTwoModules(playground: Playground) {
  await playground.open(MAIN);
  await playground.bring({ "util.hlt": UTIL });
  await expect(playground.editor).toContainText("module Util");
  await playground.tab("main.hlt").click();
}

async function moveTo(playground: Playground, line: number, column = 1) {
  await playground.focusEditor();
  await playground.page.keyboard.press("ControlOrMeta+Home");
  for (let at = 1; at < line; at++) await playground.page.keyboard.press("ArrowDown");
  for (let at = 1; at < column; at++) await playground.page.keyboard.press("ArrowRight");
}

test("completion, signature help, quick fixes and formatting help to write a line", async ({ playground, page }) => {
  await openTwoModules(playground);
  const suggestions = page.locator(".suggest-widget .monaco-list-row .label-name").filter({ visible: true });
  const operand = page.locator(".parameter-hints-widget .parameter.active");

  await moveTo(playground, BLANK_LINE);
  await page.keyboard.type("map.inser");
  await expect(suggestions).toHaveText(["map.insert"]);
  await page.keyboard.press("Tab");
  await expect(suggestions).toHaveText(["seen"]);
  await expect(operand).toHaveText("ref<map<K, V>>");
  await page.keyboard.press("Tab");
  await page.keyboard.type(" ");
  await expect(operand).toHaveText("K");
  await page.keyboard.press("Control+Space");
  await expect(suggestions).toHaveText(["host"]);
  await page.keyboard.press("Tab");

  await page.keyboard.type("    cuont");
  await page.keyboard.press("Escape");
  await expect(await playground.dock("Problems")).toContainText("did you mean");
  await playground.focusEditor();
  await page.keyboard.press("ControlOrMeta+.");
  await expect(page.locator(".action-widget").getByText("Change to count")).toBeVisible();
  await page.keyboard.press("Enter");
  await expect(playground.editor).not.toContainText("cuont");

  await page.keyboard.press("F1");
  await expect(page.locator(".quick-input-box input")).toBeFocused();
  await page.keyboard.type("Format Document");
  await expect(page.locator(".quick-input-list .focused")).toContainText("Format Document");
  await page.keyboard.press("Enter");
  await expect.poll(() => playground.editor.innerText()).toMatch(/host\scount/);
  expect(await playground.source()).toContain("\n    map.insert seen host count\n");
});

test("Enter ends the line under a list of completions, unless one was chosen", async ({ playground, page }) => {
  await openTwoModules(playground);
  const focused = page.locator(".suggest-widget.visible .monaco-list-row.focused .label-name");

  await moveTo(playground, BLANK_LINE);
  await page.keyboard.type("local bool over = false");
  await expect(focused).toHaveText("False");
  await page.keyboard.press("Enter");
  await expect(focused).toBeHidden();

  await page.keyboard.type("map.get");
  await expect(focused).toHaveText("map.get");
  await page.keyboard.press("ArrowDown");
  await expect(focused).toHaveText("map.get_default");
  await page.keyboard.press("Enter");
  await expect(focused).toHaveText("seen");
  await page.keyboard.press("Enter");
  await expect(focused).toBeHidden();
  expect(await playground.source()).toMatch(/over = false\n *map\.get_default \n/);
});

test("a map that was never made is explained with `new`, and the Reference has the topic", async ({ playground }) => {
  await playground.open("module Main\nglobal ref<map<addr, bool>> seen\nvoid run() {\n    map.clear seen\n}\n");
  await playground.button("Run").click();
  await expect(playground.page.getByRole("alert").filter({ hasText: "NullReference" })).toContainText(
    "an object with `new`",
  );

  await playground.button("Reference").click();
  const reference = playground.region("Reference");
  await reference.getByRole("searchbox").fill("global");
  await reference.getByRole("button", { name: /^variables / }).click();
  await expect(reference.getByRole("group", { name: "Example of variables" })).toContainText("new set<addr>");
});

test("hover, definitions, references, rename and outline span two modules, one with an error", async ({
  playground,
  page,
}) => {
  await openTwoModules(playground);
  await moveTo(playground, BLANK_LINE);
  await page.keyboard.type("1 + 2");

  await moveTo(playground, 11, 26);
  await page.keyboard.press("ControlOrMeta+K");
  await page.keyboard.press("ControlOrMeta+I");
  const hover = page.locator(".monaco-hover").filter({ visible: true });
  await expect(hover).toContainText("int<64> Util::twice(int<64> n)");
  await expect(hover).toContainText("Adds a number to *itself*, <b>exactly</b>.");

  await page.keyboard.press("ControlOrMeta+F12");
  await expect(playground.tab("util.hlt")).toHaveAttribute("aria-selected", "true");

  const renameTo = async (name: string) => {
    await page.keyboard.press("F2");
    await expect(page.locator(".rename-box input")).toBeFocused();
    await page.keyboard.type(name);
    await page.keyboard.press("Enter");
  };
  await renameTo("map");
  await expect(playground.notifications).toContainText("reserved word");
  await renameTo("doubled");
  await expect(playground.editor).toContainText("export doubled");

  await playground.tab("main.hlt").click();
  await playground.focusEditor();
  await page.keyboard.press("ControlOrMeta+Shift+O");
  await expect(page.locator(".quick-input-list .label-name")).toHaveText([/run/, /seen/, /count/, /host/]);
  await page.keyboard.press("Escape");

  await playground.setSource((await playground.source()).replace("1 + 2", ""));
  await expect(playground.editor).toContainText("Util::doubled(21)");
  await playground.button("Run").click();
  await expect(await playground.dock("Output")).toContainText("42");

  await moveTo(playground, 11, 26);
  await page.keyboard.press("Shift+F12");
  await expect(page.locator(".peekview-title")).toContainText("References (3)");
});

test("the Reference is reached from a hover, is searched, and opens examples that run", async ({
  playground,
  page,
}) => {
  await playground.open(UTIL);
  await playground.editor.getByText("int.add").hover();
  await page.getByText("Show in the Reference").click();
  const reference = playground.region("Reference");
  await expect(reference.getByRole("group", { name: "Example of int.add" })).toBeVisible();

  await reference.getByRole("searchbox").fill("map IndexError");
  await reference.getByRole("button", { name: /^map\.get / }).click();
  await expect(reference).toContainText("Raises IndexError");
  await expectAccessible(page);
  await reference.getByRole("button", { name: "Open example" }).click();
  await expect(playground.editor).toContainText("map.get");

  await playground.goto("./#instruction=iosrc.read");
  await expect(playground.tab("sample.pcap")).toBeVisible();
  await playground.button("Run").click();
  const expected = /# expect: (.*)/.exec(await playground.source())?.[1] ?? "no expectation";
  await expect(await playground.dock("Output")).toContainText(expected);
});

test("the Compiler view follows the cursor and leads back to the source", async ({ playground, page }) => {
  await openTwoModules(playground);
  const compiler = await playground.dock("Compiler");
  const selected = compiler.getByRole("treeitem", { selected: true });
  const copied = async () => {
    await playground.focusEditor();
    await page.keyboard.press("ControlOrMeta+C");
    return page.evaluate(() => navigator.clipboard.readText());
  };

  await moveTo(playground, 11, 31);
  await expect(selected).toHaveText("integer 21 int<64> new");
  await compiler.getByRole("button", { name: "Earlier phase" }).click();
  await expect(selected).toHaveText("integer 21");
  await compiler.getByRole("tree").press("ArrowLeft");
  await expect(selected).toContainText("tuple");
  await expectAccessible(page);
  expect(await copied()).toBe("(21)");

  await compiler.getByRole("button", { name: "Scopes" }).click();
  await moveTo(playground, 8, 20);
  await expect(selected).toHaveText("local count");
  await compiler.getByRole("button", { name: "Later phase" }).click();
  await expect(selected).toHaveText("local count int<64> new");

  await compiler.getByRole("button", { name: "Imports" }).click();
  await expect(compiler.getByRole("button", { name: "Main main.hlt imports Hilti, Util" })).toBeVisible();
  await compiler.getByRole("button", { name: "Util util.hlt" }).click();
  await expect(playground.editor).toContainText("module Util");

  await compiler.getByRole("button", { name: "JavaScript" }).click();
  await compiler.getByRole("button", { name: "Show beside the editor" }).click();
  const code = playground.region("Compiler view").getByRole("listbox", { name: "util.hlt.js" });
  await moveTo(playground, 7);
  await expect(code.getByRole("option", { selected: true }).first()).toContainText("7 n = int.add n n");
  await code.getByRole("option").filter({ hasText: /^8 / }).first().click();
  expect(await copied()).toBe("    return.result n");

  await playground.button("Close Compiler view").click();
  await expect((await playground.dock("Compiler")).getByRole("listbox")).toBeVisible();
});
