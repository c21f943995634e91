// Writes the page of the manual that is made from the instruction table.
import { writeFileSync } from "node:fs";
import { referencePage } from "../src/language/reference-page.ts";

writeFileSync(new URL("../docs/instructions.md", import.meta.url), referencePage());
