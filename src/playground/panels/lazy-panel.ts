import { type ComponentType, lazy } from "react";
import type * as Panels from "./panels.ts";

export function lazyPanel(name: keyof typeof Panels): ComponentType {
  return lazy(async () => ({ default: (await import("./panels.ts"))[name] }));
}
