import { complete } from "./completion/complete.ts";
import { formatDocument } from "./format.ts";
import { hover } from "./hover.ts";
import { findDefinitions, findReferences } from "./occurrences.ts";
import { outline } from "./outline.ts";
import { quickFixes } from "./quick-fixes.ts";
import { referenceEntries } from "./reference.ts";
import { prepareRename, rename } from "./rename.ts";
import { signatureHelp } from "./signature-help.ts";

/** All that an editor can ask. Questions and answers are plain data, and errors in the sources never stop an answer. */
export const LANGUAGE_SERVICE = {
  complete,
  signatureHelp,
  hover,
  findDefinitions,
  findReferences,
  prepareRename,
  rename,
  outline,
  quickFixes,
  formatDocument,
  reference: referenceEntries,
};
