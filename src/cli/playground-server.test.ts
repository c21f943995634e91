import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import os from "node:os";
import path from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { servePlayground } from "./playground-server.ts";

const scratch = mkdtempSync(path.join(os.tmpdir(), "hilti-serve-"));
const site = path.join(scratch, "site");
let served;

beforeAll(async () => {
  mkdirSync(site);
  writeFileSync(path.join(site, "index.html"), "page");
  writeFileSync(path.join(scratch, "beside.txt"), "private");
  served = await servePlayground(site, 0);
});

afterAll(() => {
  served.server.close();
  rmSync(scratch, { recursive: true });
});

/** Unlike `fetch`, this sends the path as it is written. */
async function statusOf(target, method = "GET") {
  const [response] = await once(request(served.url, { path: target, method, agent: false }).end(), "response");
  return response.resume().statusCode;
}

test("the page is served on loopback", async () => {
  expect(served.server.address().address).toBe("127.0.0.1");
  expect(await statusOf("/")).toBe(200);
  expect(await statusOf("/", "POST")).toBe(405);
});

test.each(["/../beside.txt", "/%2e%2e/beside.txt", "/..%2fbeside.txt", "/%", "/%00", "/constructor", "//"])(
  "%s is not found",
  async (target) => expect(await statusOf(target)).toBe(404),
);

test("a port that is taken, and a missing build, are explained", async () => {
  await expect(servePlayground(site, served.server.address().port)).rejects.toThrow(/already in use.*--port/);
  await expect(servePlayground(scratch, 0)).rejects.toThrow(/npm run build/);
});
