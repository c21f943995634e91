import { goneEntries } from "../chronicle/gone-entries.ts";
import { bytesView } from "./bytes.ts";
import { framesView, scopeView } from "./call-stack.ts";
import { channelsView } from "./channels.ts";
import { containersView } from "./containers.ts";
import { entriesView } from "./entries.ts";
import { filesView, fileView } from "./files.ts";
import { valuesView } from "./inspect.ts";
import { linesView } from "./lines.ts";
import { readingsView } from "./packets.ts";
import { profilesView } from "./profiles.ts";
import { jobsView, threadsView } from "./threads.ts";
import { clocksView, timersView } from "./timers.ts";

/** What the state panels ask of a session. None of them changes it, or counts as an access. */
export const PANEL_VIEWS = {
  containers: containersView,
  entries: entriesView,
  goneEntries,
  channels: channelsView,
  clocks: clocksView,
  timers: timersView,
  threads: threadsView,
  jobs: jobsView,
  scope: scopeView,
  frames: framesView,
  values: valuesView,
  bytes: bytesView,
  lines: linesView,
  files: filesView,
  file: fileView,
  profiles: profilesView,
  readings: readingsView,
};
