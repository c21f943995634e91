import { readFileSync } from "node:fs";
import { expectAccessible } from "./support/axe.ts";
import { expect, test } from "./support/playground.ts";

test("a file is added, renamed, deleted and brought back", async ({ playground, page }) => {
  await playground.open("module Main\n");
  const name = page.getByRole("textbox", { name: "File name" });
  await playground.button("Add file").click();
  await name.fill("MAIN");
  await expect(page.getByRole("dialog")).toContainText("There is already a file MAIN.hlt");
  await name.fill("rules");
  await name.press("Enter");
  await expect(playground.editor).toContainText("module Rules");
  await playground.append("# kept");

  await playground.choose("File actions", "Rename…");
  await name.fill("mes règles.hlt");
  await name.press("Enter");
  await playground.choose("File actions", "Delete");
  const tabs = page.getByRole("tablist", { name: "Open files" }).getByRole("tab");
  await expect(tabs).toHaveText(["main.hlt"]);
  await playground.button("Undo").click();
  await playground.choose("File actions", "Move left");
  await playground.reload();
  await expect(tabs).toHaveText(["mes règles.hlt", "main.hlt"]);
  await expect(playground.editor).toContainText("# kept");
});

test("files come in by the chooser, by drop and by paste, however they were saved", async ({ playground, page }) => {
  await playground.open();
  const chooser = page.waitForEvent("filechooser");
  await playground.button("Open from disk").click();
  const buffer = Buffer.from("\ufeffmodule Main\r\n# café\r\n", "utf16le");
  await (await chooser).setFiles({ name: "mon café.hlt", mimeType: "text/plain", buffer });
  await expect(playground.button("Project: mon café")).toBeVisible();
  expect(await playground.source()).toBe("module Main\n# café\n");

  await playground.bring({ "mon café.hlt": Buffer.from("module Main\r# 5 \x80", "latin1") }, "paste");
  await expect(playground.editor).toContainText("# 5 €");
  await playground.button("Undo").click();
  await expect(playground.editor).toContainText("# café");

  await playground.bring({ "notes.pdf": "%PDF-1.7", "monday.pcap": readFileSync("examples/sample.pcap") });
  await expect(playground.notifications).toContainText("notes.pdf was not opened: this is a PDF document");
  await playground.saved();
  await playground.reload();
  await playground.tab("monday.pcap").click();
  await expect(playground.region("Editor")).toContainText("A packet capture of");
  await expectAccessible(page);
});

test("text pasted from a web page imports a dropped module and reads a dropped capture", async ({ playground }) => {
  const main = readFileSync("examples/count-packets.hlt", "utf8")
    .replace("import Hilti", "import Hilti\nimport Greeting")
    .replace('"sample.pcap"', '"lundi été.pcap"\n\tcall Greeting::greet()  ');
  await playground.open("module Main\n");
  await playground.setSource(`\ufeff${main.replaceAll("    ", "\u00a0 \u00a0 ").trimEnd().replaceAll("\n", "\r\n")}`);
  await playground.bring({
    "Greeting.hlt": 'module Greeting\rimport Hilti\rexport greet\rvoid greet() {\rcall Hilti::print("hello")\r}',
    "lundi été.pcap": readFileSync("examples/sample.pcap"),
  });
  await expect(playground.tab("lundi été.pcap")).toBeVisible();
  await playground.button("Run").click();
  await expect(playground.region("Output")).toContainText(/hello.*10 packets, 558 bytes/s);
});
