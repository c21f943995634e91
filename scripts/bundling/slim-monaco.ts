// Monaco's core brings in parts that no option of ours can reach, and they would take a fifth of the size budget.
// The build fails if an upgrade moves one of them.

import type { Plugin } from "vite";
import { codePointsOf, keepGlyphs } from "./icon-font.ts";

/** Their exports become empty classes. */
const UNREACHABLE = [
  "browser/controller/editContext/native/nativeEditContext.js",
  "browser/gpu/viewGpuContext.js",
  "browser/ui/selectBox/selectBoxCustom.js",
  "browser/viewParts/gpuMark/gpuMark.js",
  "browser/viewParts/minimap/minimap.js",
  "browser/viewParts/rulersGpu/rulersGpu.js",
  "browser/viewParts/viewLinesGpu/viewLinesGpu.js",
  "browser/widget/diffEditor/diffEditorWidget.js",
  "browser/widget/multiDiffEditor/multiDiffEditorWidget.js",
  "common/diff/linesDiffComputers.js",
  "common/diff/linesDiffWithFallback.js",
  "common/model/tokens/treeSitter/treeSitterSyntaxTokenBackend.js",
  "contrib/colorPicker/browser/hoverColorPicker/hoverColorPickerParticipant.js",
  "standalone/common/monarch/monarchCompile.js",
  "standalone/common/monarch/monarchLexer.js",
];

const EDITS: readonly { file: string; find: RegExp; put: string }[] = [
  // The worker would be a second copy of code that the editor has anyway, and only trims a format's edits for us.
  {
    file: "editor/browser/services/editorWorkerService.js",
    find: /if \(!this\._worker\) \{\s+try \{/,
    put: "this._worker ??= this._createFallbackLocalWorker(); $&",
  },
  { file: "editor/browser/view.js", find: /^.*\bminimap\b[ ).][=;g].*$/gm, put: "" },
  // Only the desktop application pastes through this controller.
  {
    file: "contrib/clipboard/browser/clipboard.js",
    find: /import \{ CopyPasteController \}.*/,
    put: "const CopyPasteController = { get() {} };",
  },
  // Tables of look-alike characters, for a highlighter that is not included.
  {
    file: "base/common/strings.js",
    find: /JSON\.parse\('\{\\"_common\\":\[8232,.*'\)/,
    put: "{ _common: [], _default: [] }",
  },
];

/** In these, every text describes a setting or a colour, for a settings page that Monaco does not have. */
const DESCRIPTIONS =
  /\/(editorOptions|editorConfigurationSchema|editorColorRegistry|symbolIcons|colors\/\w+Colors)\.js$/;
const LOCALIZED = /localize\(\d+, ("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')/g;

/** What the included features draw. Any other icon is blank. */
const ICONS = new RegExp(
  "^(symbol-.*|(chevron|arrow|triangle)-(up|down|left|right)|(add|remove|close)(-small)?|lightbulb(-autofix)?|" +
    "case-sensitive|whole-word|regex|preserve-case|selection|replace(-all)?|" +
    "error|warning|info|check|copy|loading|more|wrench|index-zero)$",
);

/** The editor's default accessible name stands among the descriptions. */
const withoutDescription = (call: string): string => (call.includes("Editor content") ? call : 'String(""');

export function slimMonaco(): Plugin {
  const applied = new Set<string>();
  let icons: number[] = [];
  return {
    name: "slim-monaco",
    apply: "build",
    transform: {
      filter: { id: /monaco-editor\/esm\/vs\/.*\.js$/ },
      handler(code, id) {
        if (id.endsWith("/codiconsLibrary.js")) icons = codePointsOf(ICONS, code);
        if (DESCRIPTIONS.test(id)) return { code: code.replace(LOCALIZED, withoutDescription), map: null };
        const unreachable = UNREACHABLE.find((file) => id.endsWith(file));
        const edit = EDITS.find(({ file, find }) => id.endsWith(file) && code.search(find) >= 0);
        if (edit) {
          applied.add(edit.file);
          return { code: code.replace(edit.find, edit.put), map: null };
        }
        if (!unreachable) return undefined;
        applied.add(unreachable);
        const names = /^export \{ (.*) \}/m.exec(code)?.[1].split(", ") ?? [];
        return { code: names.map((name) => `export class ${name} {}`).join("\n"), map: { mappings: "" } };
      },
    },
    generateBundle(_options, bundle) {
      const missed = [...UNREACHABLE, ...EDITS.map(({ file }) => file)].filter((file) => !applied.has(file));
      if (missed.length > 0) this.error(`Monaco has changed in ${missed.join(", ")}`);
      for (const output of Object.values(bundle)) {
        if (output.type !== "asset" || !/codicon.*\.ttf$/.test(output.fileName)) continue;
        output.source = keepGlyphs(Buffer.from(output.source), icons);
      }
    },
  };
}
