import { create } from "zustand";

export interface Toast {
  readonly message: string;
  /** Errors stay until they are dismissed. */
  readonly tone?: "error";
  readonly action?: { readonly label: string; readonly run: () => void };
}

const MOST_ON_VIEW = 4;
let nextId = 0;

export const useToasts = create<readonly (Toast & { readonly id: number })[]>(() => []);

export function showToast(toast: Toast): void {
  useToasts.setState((toasts) => [...toasts, { ...toast, id: nextId++ }].slice(-MOST_ON_VIEW), true);
}

export function showUndoToast(message: string, undo: () => void): void {
  showToast({ message, action: { label: "Undo", run: undo } });
}

export function dismissToast(id: number): void {
  useToasts.setState((toasts) => toasts.filter((toast) => toast.id !== id), true);
}
