import { useState, type ReactNode } from "react";
import { CHOOSABLE_VIEWS } from "../app/chosen-views.ts";
import { CopyField } from "../sharing/CopyField.tsx";
import { pageAddress } from "../sharing/use-link.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import type { EmbedOptions } from "./options.ts";
import { embedAddress, embedSnippet } from "./snippet.ts";

/** Most of these appear only once the program has something to put in them. */
const USUAL_PANELS = [
  "code",
  "timeline",
  "packets",
  "maps",
  "sets",
  "channels",
  "timers",
  "threads",
  "variables",
  "output",
  "problems",
];

const THEMES = [
  { value: undefined, label: "The reader's" },
  { value: "light", label: "Light" },
  { value: "dark", label: "Dark" },
] as const;

export function EmbedForm({ payload }: { readonly payload: string }): ReactNode {
  const name = useWorkspace((workspace) => workspace.name);
  const [chosen, setChosen] = useState(USUAL_PANELS);
  const [theme, setTheme] = useState<EmbedOptions["theme"]>();
  const panels = CHOOSABLE_VIEWS.map(({ id }) => id).filter((id) => chosen.includes(id));
  const address = embedAddress(pageAddress(), payload, { panels, theme });
  return (
    <>
      <fieldset className="share-choices">
        <legend>Panels</legend>
        {CHOOSABLE_VIEWS.map(({ id, title }) => (
          <label key={id} className="share-choice">
            <input
              type="checkbox"
              checked={chosen.includes(id)}
              onChange={({ target }) =>
                setChosen(target.checked ? [...chosen, id] : chosen.filter((other) => other !== id))
              }
            />
            {title}
          </label>
        ))}
      </fieldset>
      <fieldset className="share-choices">
        <legend>Theme</legend>
        {THEMES.map(({ value, label }) => (
          <label key={label} className="share-choice">
            <input type="radio" name="embed-theme" checked={value === theme} onChange={() => setTheme(value)} />
            {label}
          </label>
        ))}
      </fieldset>
      <CopyField label="Embed code" value={embedSnippet(address, name)} action="Copy embed code" />
      <p>
        <a href={address} target="_blank" rel="noopener">
          Preview in a new tab
        </a>
      </p>
    </>
  );
}
