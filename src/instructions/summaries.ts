/** What a mnemonic does in general, where the doc of its first form would mislead. */
export const SUMMARIES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    begin: "An iterator at the start of a container.",
    call: "Calls a function or a callable.",
    deref: "The element that an iterator stands at.",
    end: "The iterator behind the last element.",
    equal: "True if two values are the same.",
    incr: "Adds one to an integer, or moves an iterator on.",
    incr_by: "Adds to an integer, or moves an iterator some bytes on.",
    new: "Makes an object, such as a map, struct, timer or channel.",
    unequal: "True if two values differ.",
  }),
);
