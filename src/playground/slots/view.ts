import type { ComponentType } from "react";

/** A part of the page that can be chosen for an embed or a talk, or pointed at by a lesson. */
export interface View {
  /** Links and lessons store it, so it never changes. */
  readonly id: string;
  readonly title: string;
  /** May be `lazy`. */
  readonly Component: ComponentType;
}
