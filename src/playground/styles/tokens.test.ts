import { expect, test } from "vitest";
import { filesIn } from "../../testing/sample-files.ts";
import { TOKEN_KINDS } from "../editor/highlight.ts";

const SHEET = new TextDecoder().decode(filesIn("src/playground/styles", ".css")["tokens.css"]);
const [light, dark] = SHEET.split('[data-theme="dark"]');

/** As WCAG 2 defines it. */
function luminance(theme, token) {
  const channels = new RegExp(`${token}: #(..)(..)(..);`).exec(theme).slice(1);
  const [red, green, blue] = channels
    .map((hex) => parseInt(hex, 16) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

test.each(Object.entries({ light, dark }))("selected code has a contrast of 4.5 in the %s theme", (_name, theme) => {
  for (const kind of TOKEN_KINDS) {
    const [low, high] = [luminance(theme, `--code-${kind}`), luminance(theme, "--selection")].sort((a, b) => a - b);
    expect((high + 0.05) / (low + 0.05), kind).toBeGreaterThanOrEqual(4.5);
  }
});
