/** What a fallible step of the compiler gives: its value, or the reason why there is none. */
export type Result<T = undefined> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: string };

export function success<T>(value: T): Result<T> {
  return { ok: true, value };
}

export function failure(error: string): Result<never> {
  return { ok: false, error };
}
