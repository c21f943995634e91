import { openBeside } from "../projects/open.ts";
import { arrive } from "../workspace/arrival.ts";
import { isSourceName, type WorkspaceFile } from "../workspace/files.ts";
import { EXAMPLES } from "./catalogue.ts";

const SOURCES = import.meta.glob<string>("/examples/*.hlt", { query: "?raw", import: "default" });
const CAPTURES = import.meta.glob<string>("/examples/*.pcap", {
  query: "?url&no-inline",
  import: "default",
  eager: true,
});

export async function fetchFile(name: string): Promise<WorkspaceFile> {
  const path = `/examples/${name}`;
  if (isSourceName(name)) return { name, text: await SOURCES[path]() };
  const response = await fetch(CAPTURES[path]);
  if (!response.ok) throw new Error(`${name} could not be loaded`);
  return { name, bytes: new Uint8Array(await response.arrayBuffer()) };
}

export async function openExample(id: string): Promise<void> {
  const example = EXAMPLES.find((candidate) => candidate.id === id);
  if (!example) throw new Error("there is no example of that name");
  await arrive(Promise.all(example.files.map(fetchFile)), (files) =>
    openBeside({ name: example.title, files, origin: `example:${id}`, address: `#example=${id}` }),
  );
}
