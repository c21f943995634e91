import { ExternalLink } from "lucide-react";
import type { ReactNode } from "react";
import { pageAddress, useLink } from "../sharing/use-link.ts";
import { useMoment } from "../workspace/moment.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import "./embed.css";

/** An embed saves nothing, so its link to the full page carries the reader's edits and place along. */
export default function EmbedBar(): ReactNode {
  const name = useWorkspace((workspace) => workspace.name);
  const { link } = useLink(useMoment(({ current }) => current));
  return (
    <header className="bar embed-bar">
      <h1>{name}</h1>
      {link && (
        <a href={`${pageAddress()}#share=${link.payload}`} target="_blank" rel="noopener">
          Open in HILTI Playground <ExternalLink />
        </a>
      )}
    </header>
  );
}
