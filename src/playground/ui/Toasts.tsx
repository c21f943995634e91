import { X } from "lucide-react";
import { Toast as Radix } from "radix-ui";
import type { ReactNode } from "react";
import { Button } from "./Button.tsx";
import { dismissToast, useToasts, type Toast } from "./toast.ts";
import "./toasts.css";

function durationOf({ tone, lasting, action }: Toast): number {
  if (tone === "error" || lasting) return Infinity;
  return action ? 15_000 : 5_000;
}

const NO_HOTKEY: string[] = [];

export function Toasts(): ReactNode {
  const toasts = useToasts();
  if (toasts.length === 0) return null;
  return (
    <Radix.Provider>
      {toasts.map((toast) => (
        <Radix.Root
          key={toast.id}
          className="toast"
          data-tone={toast.tone}
          duration={durationOf(toast)}
          onOpenChange={() => dismissToast(toast.id)}
        >
          <Radix.Description>{toast.message}</Radix.Description>
          {toast.action && (
            <Radix.Action asChild altText={toast.action.label} onClick={toast.action.run}>
              <Button variant="link">{toast.action.label}</Button>
            </Radix.Action>
          )}
          <Radix.Close asChild>
            <Button variant="quiet" className="button-icon" aria-label="Dismiss" icon={<X />} />
          </Radix.Close>
        </Radix.Root>
      ))}
      <Radix.Viewport className="toasts" label="Notifications" hotkey={NO_HOTKEY} />
    </Radix.Provider>
  );
}
