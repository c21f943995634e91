import "./styles/base.css";
import "./preferences/theme.ts";
import { createRoot } from "react-dom/client";
import { App } from "./app/App.tsx";
import { openDraft } from "./projects/open.ts";

function openAddress(): void {
  const code = /^#code=(.*)/s.exec(location.hash)?.[1];
  if (code) openDraft({ name: "Linked program", files: [{ name: "main.hlt", text: decodeURIComponent(code) }] });
}

openAddress();
window.addEventListener("hashchange", openAddress);
const root = document.getElementById("root");
if (root) createRoot(root).render(<App />);
