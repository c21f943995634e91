import type { Session } from "../debugger/session.ts";
import { finish } from "../debugger/task.ts";
import type { Path } from "../debugger/views/inspect.ts";
import { PANEL_VIEWS as views } from "../debugger/views/panel-views.ts";

export const WINDOW = { from: 0, count: 50 };

/** Asks every view about everything, as a user who expands, sorts and searches all that is on the page. */
export function lookAtEverything(session: Session): void {
  const expand = (path: Path): void => {
    const page = views.values(session, { ...path, from: 0, count: path.keys.length === 0 ? 50 : 4 });
    if (page?.hasBytes) views.bytes(session, path);
    for (const { key, expandable } of page?.rows ?? []) {
      if (expandable && path.keys.length < 3) expand({ ...path, keys: [...path.keys, key] });
    }
  };
  const { count } = WINDOW;
  for (const kind of ["map", "set", "list", "vector"] as const) {
    for (const { id: container } of views.containers(session, { kind, count }).cards) {
      finish(views.entries(session, { container, ...WINDOW }));
      finish(
        views.entries(session, { container, ...WINDOW, search: "1", sort: { column: "value", descending: true } }),
      );
    }
  }
  for (const { id: manager } of views.clocks(session, { count }).cards)
    finish(views.timers(session, { manager, ...WINDOW }));
  views.channels(session, { count });
  for (const { id: thread } of finish(views.threads(session, { from: 0, count: 4 }))?.rows ?? [{ id: -1 }]) {
    views.jobs(session, { thread, ...WINDOW });
    views.frames(session, { thread, ...WINDOW });
    views.scope(session, { thread });
    for (const kind of ["locals", "globals", "context"] as const) expand({ root: { kind, thread }, keys: [] });
  }
  for (const source of ["output", "debug"] as const) finish(views.lines(session, { source, ...WINDOW }));
  for (const { path } of views.files(session, WINDOW).rows) views.file(session, { path });
  finish(views.profiles(session, WINDOW));
  views.readings(session);
}
