import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { test as base } from "./playground.ts";

const BUILD = "dist/playground";

/** A server of the test's own, with the build under /lab/. */
interface Site {
  readonly origin: string;
  /** Serves text at a path, in place of any file of the build. */
  put(path: string, text: string): void;
  stop(): void;
}

export const builtFile = (name: string) => readFileSync(`${BUILD}/${name}`, "utf8");

export const test = base.extend<{ site: Site }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  site: async ({}, use) => {
    const texts = new Map<string, string>();
    const files = sirv(BUILD, { dev: true });
    const server = createServer((request, response) => {
      const [path] = (request.url ?? "").split("?");
      const type = path.endsWith(".js") ? "text/javascript" : "text/html";
      if (texts.has(path)) return response.writeHead(200, { "content-type": type }).end(texts.get(path));
      if (!path.startsWith("/lab/")) return response.writeHead(404).end();
      request.url = path.slice("/lab".length);
      files(request, response);
    });
    await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
    const stop = () => server.close().closeAllConnections();
    const { port } = server.address() as AddressInfo;
    await use({ origin: `http://127.0.0.1:${port}`, put: (path, text) => texts.set(path, text), stop });
    stop();
  },
});
