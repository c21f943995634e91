import * as v from "valibot";

/**
 * Reads JSON that `writeStored` wrote. Blocked storage, no value and a value that does not fit the schema all give
 * undefined. Even naming `localStorage` throws where it is blocked, so the area is given by name.
 */
export function readStored<Schema extends v.GenericSchema>(
  key: string,
  schema: Schema,
  area: "localStorage" | "sessionStorage" = "localStorage",
): v.InferOutput<Schema> | undefined {
  try {
    return v.parse(schema, JSON.parse(window[area].getItem(key) ?? ""));
  } catch {
    return undefined;
  }
}

/** Stores a value as JSON, or removes it if it is undefined. False means that storage is blocked or full. */
export function writeStored(
  key: string,
  value: unknown,
  area: "localStorage" | "sessionStorage" = "localStorage",
): boolean {
  try {
    if (value === undefined) window[area].removeItem(key);
    else window[area].setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function storedKeys(): string[] {
  try {
    return Object.keys(localStorage);
  } catch {
    return [];
  }
}
