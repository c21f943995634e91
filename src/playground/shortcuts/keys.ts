const ON_MAC = /Mac|iPhone|iPad/.test(navigator.userAgent);

const KEY_NAMES: Record<string, string> = {
  Mod: ON_MAC ? "⌘" : "Ctrl",
  Alt: ON_MAC ? "Option" : "Alt",
  ArrowLeft: "←",
  ArrowRight: "→",
  ArrowUp: "↑",
  ArrowDown: "↓",
  PageUp: "Page Up",
  PageDown: "Page Down",
  Escape: "Esc",
};

/** "Mod+Enter" as this keyboard spells it. */
export function describeKeys(keys: string): string {
  return keys
    .split("+")
    .map((key) => KEY_NAMES[key] ?? key)
    .join("+");
}

const PUNCTUATION_CODES: Record<string, string> = { ".": "Period", ",": "Comma", "/": "Slash" };

export function matchesKeys(keys: string, event: KeyboardEvent): boolean {
  const parts = keys.split("+");
  const key = parts[parts.length - 1];
  const [mod, foreignMod] = ON_MAC ? [event.metaKey, event.ctrlKey] : [event.ctrlKey, event.metaKey];
  if (foreignMod || mod !== parts.includes("Mod") || event.altKey !== parts.includes("Alt")) return false;
  // Whether "?" needs Shift depends on the keyboard layout.
  if (key === "?") return event.key === key;
  if (event.shiftKey !== parts.includes("Shift")) return false;
  if (event.key.toLowerCase() === key.toLowerCase()) return true;
  // Option and Shift change the character that a key gives, so the key's place decides.
  const characterChanged = !/^[a-z]$/i.test(event.key) && (event.altKey || event.shiftKey);
  return event.code === (characterChanged ? (PUNCTUATION_CODES[key] ?? `Key${key}`) : key);
}

/** Whether a text field or a widget with keys of its own would want these keys for itself. */
export function isPlainKey(keys: string): boolean {
  return !/Mod\+|Alt\+|F\d+$/.test(keys);
}
