/** What follows the payload in `#embed=PAYLOAD&panels=code,maps&theme=dark`. */
export interface EmbedOptions {
  /** The ids of the views to show. All of them if there is no list. */
  readonly panels?: readonly string[];
  /** The reader's own if there is none. */
  readonly theme?: "light" | "dark";
}

function readEmbedOptions(fragment: string): EmbedOptions {
  const parameters = new URLSearchParams(fragment.startsWith("#embed=") ? fragment : "");
  const theme = parameters.get("theme");
  return {
    panels: parameters.get("panels")?.split(","),
    theme: theme === "light" || theme === "dark" ? theme : undefined,
  };
}

/** An embed loads afresh when its address changes, so these hold for the life of the page. */
export const EMBED_OPTIONS = readEmbedOptions(location.hash);
