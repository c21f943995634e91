import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { slimMonaco } from "./scripts/bundling/slim-monaco.ts";

const offline = VitePWA({
  // src/playground/offline registers the service worker, and decides when an update takes over.
  injectRegister: false,
  registerType: "prompt",
  manifest: false,
  workbox: {
    globPatterns: ["**/*"],
    globIgnores: ["**/*.map"],
    maximumFileSizeToCacheInBytes: 8 * 1024 ** 2,
    ignoreURLParametersMatching: [/./],
    // Other pages under the same path are not ours to answer for.
    navigateFallback: null,
    clientsClaim: true,
    inlineWorkboxRuntime: true,
  },
});

export default defineConfig({
  // Relative addresses let the build be served from any sub-path.
  base: "./",
  plugins: [react(), slimMonaco(), offline],
  worker: { format: "es" },
  build: {
    outDir: "dist/playground",
    target: "es2023",
    // Monaco is one large lazy chunk. scripts/check-size.js has the budgets that matter.
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
  },
});
