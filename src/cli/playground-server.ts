import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import { createRequire } from "node:module";
import path from "node:path";
import sirv from "sirv";
import { Refusal } from "./exit.ts";
import { codeOf, reasonOf } from "./system-error.ts";

const LOOPBACK = "127.0.0.1";
const DEFAULT_PORT = 8080;
const ANY_PORT = 0;

interface Served {
  readonly server: Server;
  readonly url: string;
}

export function builtPlayground(): string {
  const manifest = createRequire(import.meta.url).resolve("hilti-playground/package.json");
  return path.join(path.dirname(manifest), "dist", "playground");
}

/** Serves the files that are in `folder` now, and no others. */
export async function servePlayground(folder: string, port: number | undefined): Promise<Served> {
  if (!existsSync(path.join(folder, "index.html")))
    throw new Refusal("the playground is not built; run `npm run build`");
  // sirv lists the folder once and looks requests up in that list, so no request is ever turned into a path.
  const serveFile = sirv(folder, {
    etag: true,
    setHeaders: (response) => response.setHeader("Cache-Control", "no-cache"),
  });
  const server = createServer((request, response) => {
    if (request.method === "GET" || request.method === "HEAD") serveFile(request, response);
    else response.writeHead(405, { Allow: "GET, HEAD" }).end();
  });
  try {
    return await listen(server, port ?? DEFAULT_PORT);
  } catch (error) {
    if (port === undefined && codeOf(error) === "EADDRINUSE") return listen(server, ANY_PORT);
    throw new Refusal(`cannot serve on port ${port ?? DEFAULT_PORT}: ${reasonOf(error)}; choose another with --port`);
  }
}

async function listen(server: Server, port: number): Promise<Served> {
  await once(server.listen(port, LOOPBACK), "listening");
  const address = server.address();
  return { server, url: `http://${LOOPBACK}:${typeof address === "object" && address ? address.port : port}/` };
}
