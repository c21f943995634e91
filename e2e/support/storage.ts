import type { Page } from "@playwright/test";

/** In every frame, as a browser does when the user blocks site data. */
export async function blockStorage(page: Page) {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Access is denied for this document.", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage", "indexedDB", "caches"]) {
      Object.defineProperty(window, name, { get });
    }
    Object.defineProperty(navigator, "serviceWorker", { get });
  });
}

/** Sets the browser's real quota for the page's origin. Without a size, the usual one returns. */
export async function quotaOf(page: Page) {
  const session = await page.context().newCDPSession(page);
  const { origin } = new URL(page.url());
  return (quotaSize?: number) => session.send("Storage.overrideQuotaForOrigin", { origin, quotaSize });
}
