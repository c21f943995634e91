import { useEffect, useState } from "react";
import type { Moment } from "../../debugger/moment.ts";
import { reasonOf } from "../ui/toast.ts";
import { currentContent, useWorkspace } from "../workspace/workspace.ts";
import { encodeLink, type Link } from "./link.ts";

export function pageAddress(): string {
  return location.origin + location.pathname;
}

/** A link to the workspace as it is, or why there is none. Both are missing until the first has been packed. */
export function useLink(moment: Moment | undefined): { link?: Link; problem?: string } {
  const workspace = useWorkspace();
  const [result, setResult] = useState<ReturnType<typeof useLink>>({});
  useEffect(() => {
    let wanted = true;
    encodeLink({ content: currentContent(), moment }).then(
      (link) => wanted && setResult({ link }),
      (error) => wanted && setResult({ problem: reasonOf(error) }),
    );
    return () => void (wanted = false);
  }, [workspace, moment]);
  return result;
}
