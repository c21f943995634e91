import { OPENING_EXAMPLE } from "../examples/catalogue.ts";
import { openExample } from "../examples/open-example.ts";
import { workOffline } from "../offline/offline.ts";
import { startAutosave } from "../projects/autosave.ts";
import { recoverJournal, useLibrary } from "../projects/library.ts";
import { lastProject, openProject, showAddress, useOpenProject } from "../projects/open.ts";
import { LINK_ROUTES } from "../slots/link-routes.ts";
import { showFailure } from "../ui/toast.ts";
import { afterArrival, arrive } from "../workspace/arrival.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { isEmbedAddress, showSidePane } from "./page.ts";

/** Opens what the address names, if it names anything. */
async function followAddress(): Promise<void> {
  const [, name, value] = /^#(\w+)=(.*)/s.exec(location.hash) ?? [];
  if (!Object.hasOwn(LINK_ROUTES, name)) return;
  try {
    await LINK_ROUTES[name](value);
  } catch (error) {
    showFailure("This link was not opened", error);
  }
}

async function openLastProject(): Promise<boolean> {
  const last = lastProject();
  if (!last) return false;
  // Recovery may have had to move this tab's last changes to a copy.
  const { fork } = useLibrary.getState();
  return openProject(fork?.from === last.id ? fork.to.id : last.id, last.activeFile);
}

/** Fills the workspace: from the address, or else with the last project, or else with the opening example. */
export async function start(): Promise<void> {
  const embedded = isEmbedAddress();
  window.addEventListener("hashchange", () => (embedded || isEmbedAddress() ? location.reload() : followAddress()));
  useWorkspace.subscribe(({ name }) => (document.title = `${name} · HILTI Playground`));
  // An embed neither reads nor writes the reader's projects.
  if (embedded) return followAddress();

  startAutosave();
  await arrive(recoverJournal(), followAddress);
  // The user may have picked something else meanwhile.
  await new Promise<void>(afterArrival);
  if (useWorkspace.getState().generation === 0 && !(await openLastProject())) {
    await openExample(OPENING_EXAMPLE).catch((error) => showFailure("The example was not opened", error));
    showAddress("");
  }
  if (useOpenProject.getState().origin?.startsWith("lesson:")) showSidePane("lessons");
  // Late enough not to compete with the editor for the network.
  setTimeout(workOffline, 1000);
}
