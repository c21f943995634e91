/** Files that are opened as something other than a tab, by the end of their name. What `open` throws is shown. */
export const FILE_OPENERS: readonly { readonly suffix: string; readonly open: (file: File) => Promise<void> }[] = [
  {
    suffix: ".hiltiproject",
    open: async (file) => (await import("../sharing/open-shared.ts")).importProjectFile(file),
  },
  { suffix: ".md", open: async (file) => (await import("../lessons/lesson-links.ts")).openLessonFile(file) },
];
