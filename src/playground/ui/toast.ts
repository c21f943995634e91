import { create } from "zustand";

export interface Toast {
  readonly message: string;
  /** Errors stay until they are dismissed. */
  readonly tone?: "error";
  /** It stays until it is dismissed, though it is no error. */
  readonly lasting?: boolean;
  readonly action?: { readonly label: string; readonly run: () => void };
  /** It goes when another project opens, where its action would do harm. */
  readonly aboutProject?: boolean;
}

const MOST_ON_VIEW = 4;
let nextId = 0;

export const useToasts = create<readonly (Toast & { readonly id: number })[]>(() => []);

export function showToast(toast: Toast): void {
  useToasts.setState(
    (toasts) =>
      [...toasts.filter(({ message }) => toast.action || message !== toast.message), { ...toast, id: nextId++ }].slice(
        -MOST_ON_VIEW,
      ),
    true,
  );
}

/** Offers to undo a change to the open project. The offer ends when another project opens. */
export function showUndoToast(message: string, undo: () => void): void {
  showToast({ message, action: { label: "Undo", run: undo }, aboutProject: true });
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** `outcome` is the start of a sentence, such as "The link was not opened". */
export function showFailure(outcome: string, error: unknown): void {
  showToast({ message: `${outcome}: ${reasonOf(error).replace(/\.$/, "")}.`, tone: "error" });
}

export function dismissProjectToasts(): void {
  useToasts.setState((toasts) => toasts.filter((toast) => !toast.aboutProject), true);
}

export function dismissToast(id: number): void {
  useToasts.setState((toasts) => toasts.filter((toast) => toast.id !== id), true);
}
