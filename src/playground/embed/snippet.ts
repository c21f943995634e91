import type { EmbedOptions } from "./options.ts";

const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

export function embedAddress(page: string, payload: string, { panels, theme }: EmbedOptions): string {
  return [`${page}#embed=${payload}`, panels && `panels=${panels.join(",")}`, theme && `theme=${theme}`]
    .filter(Boolean)
    .join("&");
}

export function embedSnippet(address: string, title: string): string {
  const style = "width: 100%; height: 520px; border: 1px solid #8886; border-radius: 8px";
  const source = escapeHtml(address).replaceAll("&#38;", "&amp;");
  return `<iframe title="${escapeHtml(title)}" loading="lazy" style="${style}" src="${source}"></iframe>`;
}
