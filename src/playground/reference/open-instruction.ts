import type { ReferenceEntry } from "../../language/reference.ts";
import { callService } from "../debug/use-view.ts";
import { fetchFile } from "../examples/open-example.ts";
import { openBeside } from "../projects/open.ts";
import { arrive } from "../workspace/arrival.ts";
import { showInReference } from "./state.ts";

/** Opens an instruction's example as a draft, with the captures that it reads. */
export function openExampleOf({ name, example }: ReferenceEntry): Promise<void> {
  const loading = Promise.all([...new Set(example.match(/(?<=")sample\.pcap(?=")/g))].map(fetchFile));
  return arrive(loading, (captures) =>
    openBeside({
      name: `Example of ${name}`,
      files: [{ name: "main.hlt", text: example }, ...captures],
      origin: `instruction:${name}`,
      address: `#instruction=${name}`,
    }),
  );
}

/** The route of `#instruction=NAME`. */
export async function openInstructionLink(value: string): Promise<void> {
  const name = decodeURIComponent(value);
  await arrive(callService("reference"), async (entries) => {
    const entry = entries.find((candidate) => candidate.name === name);
    if (!entry) throw new Error("there is no instruction of that name");
    await openExampleOf(entry);
    showInReference(name);
  });
}
