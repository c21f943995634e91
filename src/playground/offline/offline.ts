// The service worker holds one whole build. A newer one waits until the user asks for it or every tab has closed, so a
// page never mixes two builds and never reloads by itself in the middle of a talk.

import { showToast } from "../ui/toast.ts";

let askedForUpdate = false;

function offerReload(message: string, run: () => void): void {
  showToast({ message, action: { label: "Reload", run }, lasting: true });
}

function offerUpdate(worker: ServiceWorker): void {
  offerReload("A new version of the playground is ready. Your projects are kept.", () => {
    askedForUpdate = true;
    if (worker.state === "installed") worker.postMessage({ type: "SKIP_WAITING" });
    else location.reload();
  });
}

async function register(workers: ServiceWorkerContainer): Promise<void> {
  let controlled = workers.controller !== null;
  workers.addEventListener("controllerchange", () => {
    if (askedForUpdate) location.reload();
    else if (controlled) offerReload("Another tab has updated the playground.", () => location.reload());
    controlled = true;
  });

  const registration = await workers.register("./sw.js");
  const watch = (worker: ServiceWorker | null): void => {
    const offerOnceInstalled = (): void => {
      if (worker?.state === "installed" && registration.active) offerUpdate(worker);
    };
    offerOnceInstalled();
    worker?.addEventListener("statechange", offerOnceInstalled);
  };
  watch(registration.installing ?? registration.waiting);
  registration.addEventListener("updatefound", () => watch(registration.installing));
}

/** Where service workers are missing or blocked, the page works as long as its server does. */
export async function workOffline(): Promise<void> {
  try {
    if (import.meta.env.PROD) await register(navigator.serviceWorker);
  } catch {
    return;
  }
}
