import { create } from "zustand";
import { showFile } from "../workspace/workspace.ts";

/** A line of a workspace file, or a stretch that starts on it. Lines and columns count from 1. */
export interface SourcePlace {
  readonly file: string;
  readonly line: number;
  readonly column?: number;
  readonly endLine?: number;
  readonly endColumn?: number;
}

interface Places {
  /** Where the program stands. */
  readonly current?: SourcePlace;
  /** The place that the editor has yet to select. */
  readonly requested?: SourcePlace & { readonly focus: boolean };
}

export const usePlaces = create<Places>(() => ({}));

/** Tells the light code view, which has no decorations, where the program stands, and shows that file. */
export function setCurrentLine(current: SourcePlace | undefined): void {
  usePlaces.setState({ current });
  if (current) showFile(current.file);
}

/** Opens the place's file, scrolls to it and selects it. */
export function revealSource(place: SourcePlace, { focus = true } = {}): void {
  showFile(place.file);
  usePlaces.setState({ requested: { ...place, focus } });
}
