/** A smaller stand-in for some of an object's arrays. Most of what a checkpoint costs is the memory that it fills. */
export interface Condensed {
  /** A checkpoint keeps these alive, but does not copy what they hold. They hold no references. */
  readonly replaces: readonly (ArrayBufferView | readonly number[])[];
  /** Its own bytes. */
  readonly size: number;
  /** Fills the arrays again, once all other state is back. */
  expand(): void;
}

export interface Condensable {
  condense(): Condensed;
}

export function isCondensable(object: object): object is Condensable {
  return "condense" in object;
}
