import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the build be served from any sub-path.
  base: "./",
  plugins: [react()],
  worker: { format: "es" },
  build: {
    outDir: "dist/playground",
    target: "es2023",
    // Monaco is one large lazy chunk. The budgets that matter are checked in e2e/everywhere.spec.ts.
    chunkSizeWarningLimit: 4000,
    reportCompressedSize: false,
  },
});
