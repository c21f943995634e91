import { type ReactNode, useEffect, useState } from "react";
import { counted } from "../../debugger/count-text.ts";
import type { Flaw } from "../../debugger/lessons/staging.ts";
import { callService } from "../debug/use-view.ts";
import { reasonOf } from "../ui/toast.ts";
import { dataFilesOf } from "./classroom.ts";
import { Message } from "../ui/Message.tsx";
import type { Entry } from "./shelf.ts";

const rehearsals = new WeakMap<Entry, Promise<readonly Flaw[]>>();

async function rehearse(entry: Entry): Promise<readonly Flaw[]> {
  const files = new Map((await dataFilesOf(entry)).map(({ name, bytes }) => [name, bytes]));
  return (await callService("rehearseLesson", { lesson: entry.lesson, files })) ?? [];
}

/** Tells the author of a lesson what goes wrong when it is played. */
export function Rehearsal({ entry }: { readonly entry: Entry }): ReactNode {
  const [flaws, setFlaws] = useState<readonly Flaw[]>([]);
  useEffect(() => {
    const found = rehearsals.get(entry) ?? rehearse(entry).catch((error) => [{ line: 1, message: reasonOf(error) }]);
    rehearsals.set(entry, found);
    void found.then(setFlaws);
  }, [entry]);

  if (flaws.length === 0) return null;
  return (
    <details className="lesson-note">
      <summary>For its author: this lesson has {counted(flaws.length, "fault")}</summary>
      <ul>
        {flaws.map(({ line, message }, index) => (
          <li key={index}>
            Line {line}: <Message text={message} />
          </li>
        ))}
      </ul>
    </details>
  );
}
