import { type ComponentType, lazy } from "react";
import type * as Parts from "./parts.ts";

export function lazyThreadPart(name: keyof typeof Parts): ComponentType {
  return lazy(async () => ({ default: (await import("./parts.ts"))[name] }));
}
