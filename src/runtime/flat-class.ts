/**
 * Makes a class that only `implements` its base an instance of it too. It is for objects that programs make at nearly
 * every step: inside a `try`, which is where generated code runs, V8 does not inline a constructor that calls `super`.
 */
export function inherit<T extends object>(
  flat: { readonly prototype: NoInfer<T> },
  base: { readonly prototype: T },
): void {
  Object.setPrototypeOf(flat.prototype, base.prototype);
}
