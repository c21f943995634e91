import * as v from "valibot";
import { CountSchema } from "./moment.ts";

/** Objects go by their ids. An entry's `serial` is that of `Entry`; an item's counts its channel's items from 0. */
export const SubjectSchema = v.union([
  v.object({ kind: v.picklist(["entry", "item"]), object: CountSchema, serial: CountSchema }),
  v.object({ kind: v.literal("timer"), object: CountSchema }),
]);

/** What a story can be about. */
export type Subject = Readonly<v.InferOutput<typeof SubjectSchema>>;
