import "./styles/base.css";
import "./preferences/theme.ts";
import { createRoot } from "react-dom/client";
import { App } from "./app/App.tsx";
import { start } from "./app/start.ts";

void start().finally(() => {
  const root = document.getElementById("root");
  if (root) createRoot(root).render(<App />);
});
