import type { ReactNode } from "react";
import type { Progress } from "../../debugger/task.ts";

export function Replaying({ progress }: { readonly progress: Progress | undefined }): ReactNode {
  return (
    <p className="muted">
      Replaying the run… {progress?.goal ? `${Math.floor((100 * progress.step) / progress.goal)}%` : ""}
    </p>
  );
}
