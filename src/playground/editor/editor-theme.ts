import { useTheme } from "../preferences/theme.ts";
import { TOKEN_KINDS } from "./highlight.ts";
import { monaco } from "./monaco.ts";

/** A design token as the six hex digits that Monaco insists on. The build shortens `#ffffff` to `#fff`. */
function colour(token: string): string {
  const hex = getComputedStyle(document.documentElement).getPropertyValue(token).trim();
  return hex.length === 4 ? hex.replace(/\w/g, "$&$&") : hex;
}

function applyTheme(theme: "light" | "dark"): void {
  monaco.editor.defineTheme(`hilti-${theme}`, {
    base: theme === "dark" ? "vs-dark" : "vs",
    inherit: true,
    rules: [
      { token: "", foreground: colour("--text") },
      ...TOKEN_KINDS.map((kind) => ({ token: kind, foreground: colour(`--code-${kind}`) })),
    ],
    colors: {
      focusBorder: colour("--accent"),
      "editor.background": colour("--surface"),
      "editor.foreground": colour("--text"),
      "editor.lineHighlightBorder": colour("--surface-hover"),
      "editor.wordHighlightBackground": colour("--surface-hover"),
      "editor.wordHighlightStrongBackground": colour("--accent-soft"),
      "editor.selectionHighlightBackground": colour("--accent-soft"),
      "editor.selectionBackground": colour("--selection"),
      "editor.inactiveSelectionBackground": colour("--accent-soft"),
      "editorBracketMatch.background": colour("--surface-hover"),
      "editorLineNumber.foreground": colour("--text-muted"),
      "editorLineNumber.dimmedForeground": colour("--text-muted"),
      "editorLineNumber.activeForeground": colour("--text"),
      "editorInlayHint.foreground": colour("--accent"),
      "editorInlayHint.background": "#00000000",
      "editorWidget.background": colour("--surface"),
      "editorWidget.border": colour("--border-strong"),
      "widget.border": colour("--border-strong"),
      "menu.background": colour("--surface"),
      "menu.foreground": colour("--text"),
      "menu.border": colour("--border-strong"),
      "menu.separatorBackground": colour("--border"),
      "editorError.foreground": colour("--danger"),
      "editorWarning.foreground": colour("--warning"),
    },
  });
  monaco.editor.setTheme(`hilti-${theme}`);
}

/** Keeps Monaco in the page's colours. */
export function followPageTheme(): void {
  applyTheme(useTheme.getState());
  useTheme.subscribe(applyTheme);
}
