/** Nested values, a level and a window at a time. A path leads to them afresh at every step. */
import { Bytes } from "../../runtime/bytes/bytes.ts";
import { BytesIterator } from "../../runtime/bytes/iterator.ts";
import type { TypedValue } from "../../runtime/exception.ts";
import { HeapObject } from "../../runtime/heap.ts";
import type { Value } from "../../runtime/value.ts";
import { unqualified } from "../../types/names.ts";
import { spellType } from "../../types/spelling.ts";
import type { Subject } from "../subject.ts";
import type { Write } from "../last-step.ts";
import type { VariableAddress } from "../last-write.ts";
import type { Session } from "../session.ts";
import { exactText } from "../time-text.ts";
import { threadLabel } from "../trace-event.ts";
import { type Choice, type Focus, focusOf } from "./focus.ts";
import { type Page, pageOf, type Window } from "./listing.ts";
import { argumentParts } from "../arguments.ts";
import { isExpandable, listed, numbered, type Part, type Parts, partsOf } from "./parts.ts";
import { type Scene, sceneOf } from "./scene.ts";

export type Root =
  { readonly kind: "object"; readonly id: number } | (Choice & { readonly kind: "locals" | "globals" | "context" });

export interface Path {
  readonly root: Root;
  /** The `key` of one row on each level. */
  readonly keys: readonly number[];
}

export interface ValueRow {
  readonly key: number;
  readonly name: string;
  readonly text: string;
  readonly type: string | undefined;
  /** A time to the nanosecond. */
  readonly exact: string | undefined;
  /** The name on its card, for a variable that holds an object known by another. */
  readonly alias: string | undefined;
  readonly expandable: boolean;
  /** Whether it is an object that the path has passed through already. */
  readonly isCycle: boolean;
  readonly story: Subject | undefined;
  readonly variable: VariableAddress | undefined;
  readonly changed: boolean;
}

export interface ValuePage extends Page<ValueRow> {
  /** Whether `bytesView` has something to show for the same path. */
  readonly hasBytes: boolean;
}

interface Arrival {
  readonly parts: Parts;
  /** The values along the path. The last is the one that it leads to. */
  readonly trail: readonly TypedValue[];
}

/** Undefined if the path leads nowhere at this step. */
export function valuesView(session: Session, query: Path & Window): ValuePage | undefined {
  const scene = sceneOf(session);
  const arrival = follow(query, scene);
  if (!arrival) return undefined;
  const { parts, trail } = arrival;
  const isChanged = changeTest(query, trail.at(-1)?.value, scene);
  const rowOf = (part: Part): ValueRow => {
    const { key, name, content, text, story, variable } = part;
    const { value, type } = content ?? {};
    const isCycle = value instanceof HeapObject && trail.some((passed) => passed.value === value);
    const cardName = variable && scene.cardNameOf(value);
    const isTime = type?.kind === "time" || type?.kind === "interval";
    return {
      key,
      name,
      text: text ?? (content ? scene.text(content.value, content.type) : ""),
      type: type && spellType(type),
      exact: isTime && typeof value === "bigint" ? exactText(value) : undefined,
      alias: cardName === unqualified(name) ? undefined : cardName,
      expandable: !isCycle && isExpandable(part),
      isCycle,
      story,
      variable,
      changed: isChanged(part),
    };
  };
  const subject = trail.at(-1)?.value;
  return {
    ...pageOf(parts.count, query, (from, to) => parts.slice(from, to).map(rowOf)),
    hasBytes: subject instanceof Bytes || subject instanceof BytesIterator,
  };
}

export function follow({ root, keys }: Path, scene: Scene): Arrival | undefined {
  const trail: TypedValue[] = [];
  const enter = (content: TypedValue): Parts => {
    trail.push(content);
    return partsOf(content, scene);
  };
  let parts: Parts | undefined;
  if (root.kind === "object") {
    const object = scene.objects.get(root.id)?.object;
    parts = object && enter({ value: object, type: object.type });
  } else parts = variablesOf(root.kind, focusOf(root, scene), scene);
  for (const key of keys) {
    const content = parts?.find(key)?.content;
    parts = content && enter(content);
  }
  return parts && { parts, trail };
}

export function variablesOf(
  kind: "locals" | "globals" | "context",
  { thread, job, frame }: Focus,
  scene: Scene,
): Parts {
  if (kind === "globals") {
    const { globals } = scene.present.machine.program;
    const isAmbiguous = (name: string): boolean =>
      globals.filter((other) => unqualified(other.name) === name).length > 1;
    return numbered(globals.length, (index) => {
      const { name, type } = globals[index];
      return {
        name: isAmbiguous(unqualified(name)) ? name : unqualified(name),
        content: { value: thread.globals[index], type },
        variable: { scope: "global", thread: thread.id, index },
      };
    });
  }
  if (kind === "context")
    return job?.context ? partsOf({ value: job.context, type: job.context.type }, scene) : listed([]);
  if (!job || !frame) return listed(job?.invocation ? argumentParts(job.invocation.callee, job.invocation.args) : []);
  return listed(
    frame.routine.lowered.locals.flatMap(({ name, type, role }, index) => {
      const variable = { scope: "local", job: job.id, depth: frame.depth, index } as const;
      return role === "temporary" ? [] : { name, content: { value: frame.locals[index], type }, variable };
    }),
  );
}

/** A part has changed if the last step assigned it or acted on what it holds, or it is an entry that the step touched. */
function changeTest({ root, keys }: Path, holder: Value | undefined, scene: Scene): (part: Part) => boolean {
  const write =
    root.kind !== "object" && keys.length === 0 ? writeIn(root.kind, focusOf(root, scene), scene) : undefined;
  const altered = scene.lastStep?.executed?.altered;
  const isHolderAltered = holder instanceof HeapObject && holder.id === altered?.object;
  return ({ name, content, story }) => {
    if (write?.name === unqualified(name) || (isHolderAltered && altered.field === name)) return true;
    if (story && story.kind !== "timer")
      return scene.events.some(({ object, serial }) => object?.id === story.object && serial === story.serial);
    const value = content?.value;
    return value instanceof HeapObject && (value.id === altered?.object || scene.eventsOn(value).length > 0);
  };
}

function writeIn(kind: Root["kind"], { thread, job, frame }: Focus, { lastStep }: Scene): Write | undefined {
  const executed = lastStep?.executed;
  const write = executed?.write;
  if (!executed || !write) return undefined;
  if (write.scope === "global")
    return kind === "globals" && executed.thread === threadLabel(thread.id) ? write : undefined;
  return kind === "locals" && executed.job === job?.id && write.depth === frame?.depth ? write : undefined;
}
