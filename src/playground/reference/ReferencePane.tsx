import { type ReactNode, use, useEffect, useRef } from "react";
import type { ReferenceEntry } from "../../language/reference.ts";
import { callService } from "../debug/use-view.ts";
import { Entry } from "./Entry.tsx";
import { searchReference } from "./search.ts";
import { useReference } from "./state.ts";
import "./reference.css";

// The instruction table is in the worker's bundle only.
const ENTRIES = callService("reference");

function Entries({ entries }: { readonly entries: readonly ReferenceEntry[] }): ReactNode {
  return (
    <ul>
      {entries.map((entry) => (
        <Entry key={entry.name} entry={entry} />
      ))}
    </ul>
  );
}

export default function ReferencePane(): ReactNode {
  const entries = use(ENTRIES);
  const search = useReference((state) => state.search);
  const found = searchReference(entries, search);
  const families = [...new Set(entries.map(({ family }) => family))];
  const count = `${found.length} ${found.length === 1 ? "entry" : "entries"}`;
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    // Only from its button in the header: a link has not asked for it, and who has gone on typing must not be disturbed.
    if (!document.activeElement?.matches("[data-opens=reference]")) return;
    field.current?.focus();
    field.current?.select();
  }, []);

  return (
    <div className="reference">
      <form
        role="search"
        onSubmit={(event) => {
          event.preventDefault();
          useReference.setState({ opened: found.at(0)?.name });
        }}
      >
        <input
          ref={field}
          type="search"
          className="field"
          aria-label="Search the instructions"
          placeholder="map.insert, expire, IndexError…"
          spellCheck={false}
          autoCapitalize="none"
          value={search}
          onChange={(event) => useReference.setState({ search: event.target.value })}
        />
        <span className="muted" aria-live="polite">
          {count}
        </span>
      </form>
      <div key={search} className="reference-list">
        {found.length === 0 && (
          <p className="muted">No name, signature, description or exception has all of these words.</p>
        )}
        {search.trim() !== "" ? (
          <Entries entries={found} />
        ) : (
          families.map((family) => (
            <div key={family}>
              <h3>{family}</h3>
              <Entries entries={entries.filter((entry) => entry.family === family)} />
            </div>
          ))
        )}
      </div>
    </div>
  );
}
