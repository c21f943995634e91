import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { expectAccessible } from "./support/axe.ts";
import { expect, test } from "./support/playground.ts";

test("a version 1 link opens with its text as text, and one that is cut off says so", async ({ playground }) => {
  const link = readFileSync("tests/formats/link-1.txt", "utf8").trim();
  await playground.visit(`./${link.slice(0, -9)}`);
  await expect(playground.notifications).toContainText("This link was not opened: it is damaged or cut off.");

  await playground.goto(`./${link}`);
  await expect(playground.button("Project: Gäste <b>")).toHaveText("Gäste <b>");
  await playground.append("# edited");
  await playground.reload();
  await expect(playground.editor).toContainText("# edited");
  expect(await playground.share("Embed code")).toContain('title="Gäste &#60;b&#62;"');
});

test("a large capture is named, left out of the link, and carried by the project file", async ({
  playground,
  page,
  stranger,
}) => {
  const capture = createHash("shake256", { outputLength: 20_000 }).digest();
  await playground.open("module Main\n");
  await playground.bring({ "big.pcap": capture });
  await expect(playground.tab("big.pcap")).toBeVisible();
  await playground.button("Share").click();
  await expect(page.getByRole("dialog")).toContainText("Too large for a link: big.pcap");
  await expectAccessible(page);
  await playground.button("Copy link").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  const download = page.waitForEvent("download");
  await playground.button("Export project file").click();

  await stranger.visit(link);
  await expect(stranger.notifications).toContainText("Too large for this link: big.pcap");
  const chooser = stranger.page.waitForEvent("filechooser");
  await stranger.choose(/^Project: /, "Import project file…");
  const buffer = readFileSync(await (await download).path());
  // Under the name that a second download, or a mail program, might give it.
  await (await chooser).setFiles({ name: "demo (1).hiltiproject", mimeType: "application/gzip", buffer });
  await stranger.tab("big.pcap").click();
  const copy = stranger.page.waitForEvent("download");
  await stranger.choose("File actions", "Download");
  expect(readFileSync(await (await copy).path())).toEqual(capture);
});
