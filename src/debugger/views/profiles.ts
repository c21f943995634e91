import type { Profile } from "../../runtime/profilers.ts";
import type { Session } from "../session.ts";
import type { Task } from "../task.ts";
import { listPage, type Page, type Query } from "./listing.ts";
import { sceneOf } from "./scene.ts";

export type ProfileColumn = "tag" | "runs" | "steps" | "updates" | "total" | "elapsed";

export interface ProfileRow extends Profile {
  /** Undefined while there is only the main thread. */
  readonly thread: string | undefined;
}

export function* profilesView(
  session: Session,
  query: Query<ProfileColumn>,
): Task<Page<ProfileRow> & { readonly profiles: number }> {
  const scene = sceneOf(session);
  const rows = [...session.machine.scheduler.threads.values()].flatMap((thread) =>
    thread.profilers.report(session.step).map((profile) => ({ ...profile, thread: scene.ownerText(thread) })),
  );
  const page = yield* listPage(
    { size: rows.length, items: rows },
    query,
    { text: ({ tag, thread = "" }) => `${tag} ${thread}`, key: (row, column: ProfileColumn) => row[column] },
    (row) => row,
  );
  return { ...page, profiles: rows.length };
}
