import type { ReactNode } from "react";
import { counted } from "../../debugger/count-text.ts";
import { threadText } from "../../debugger/thread-text.ts";
import type { Flow } from "../../debugger/threads/routes.ts";
import { seek } from "../debug/commands.ts";
import { useView } from "../debug/use-view.ts";
import { Button } from "../ui/Button.tsx";
import { Panel } from "../ui/Panel.tsx";
import "./contexts.css";

export function ContextsPanel(): ReactNode {
  const routes = useView("routes");
  if (!routes || routes.length === 0) return null;
  const scopes = [...new Set(routes.flatMap(({ flows }) => flows.map(({ scope }) => scope)))];
  return (
    <Panel name="Scheduling by context" wide detail={`the fields kept by scope ${scopes.join(" or ")} pick the thread`}>
      <ul className="routes">
        {routes.map(({ thread, flows, flowCount, reason, isLatest }) => (
          <li key={thread} data-latest={isLatest}>
            <ul className="flows">
              {flows.map((flow) => (
                <FlowRow key={flow.step} flow={flow} />
              ))}
              {flowCount > flows.length && (
                <li className="muted">and {counted(flowCount - flows.length, "more context")}</li>
              )}
            </ul>
            <p>
              <strong>→ {threadText(thread)}</strong> <span className="muted">{reason}</span>
            </p>
          </li>
        ))}
      </ul>
    </Panel>
  );
}

function FlowRow({ flow: { fields, jobs, callee, scope, step } }: { readonly flow: Flow }): ReactNode {
  return (
    <li>
      {fields.map(({ name, value, kept }) => (
        <span
          key={name}
          className="context-field mono"
          data-kept={kept}
          title={`${kept ? "Kept" : "Dropped"} by scope ${scope}`}
        >
          {name} = {value ?? "unset"}
          <span className="visually-hidden">{kept ? " (kept) " : " (dropped) "}</span>
        </span>
      ))}
      <Button
        variant="link"
        title={`Go to step ${step}, where the first was scheduled`}
        onClick={() => void seek(step)}
      >
        {jobs > 1 && `${jobs} × `}
        {callee}
      </Button>
    </li>
  );
}
