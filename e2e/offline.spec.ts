import { expect } from "./support/playground.ts";
import { builtFile, test } from "./support/site.ts";

test.use({ serviceWorkers: "allow" });

const isControlled = () => navigator.serviceWorker.controller !== null;

test("after one visit an update waits to be asked for, and the page works without its server", async ({
  playground,
  page,
  site,
}) => {
  await playground.visit(`${site.origin}/lab/#code=module%20Main%0A`);
  await page.waitForFunction(isControlled);
  await playground.append("# mine");

  site.put("/lab/index.html", builtFile("index.html").replace("<body>", '<body class="second-release">'));
  site.put("/lab/sw.js", builtFile("sw.js").replace(/(url:"index\.html",revision:")/, "$1second"));
  await playground.reload();
  await expect(playground.notifications).toContainText("A new version");
  await expect(page.locator("body")).not.toHaveClass("second-release");
  await playground.append(" too");
  await playground.button("Reload").click();
  await expect(page.locator("body")).toHaveClass("second-release");
  await expect(playground.editor).toContainText("# mine too");

  site.stop();
  await playground.visit(`${site.origin}/lab/?from=mail`);
  await playground.choose("Examples", "Stateful firewall");
  await expect(playground.tab("firewall.pcap")).toBeVisible();
  await playground.button("Run").click();
  await expect(playground.region("Output")).toContainText("pass");
  expect(await playground.share()).toContain("/lab/#share=1.");
});
