import type { ReactNode } from "react";
import { useView } from "../debug/use-view.ts";
import { Button } from "../ui/Button.tsx";
import { Panel } from "../ui/Panel.tsx";
import { choose, useChoice } from "./looking.ts";
import { ValueTree } from "./values/ValueTree.tsx";

export function VariablesPanel(): ReactNode {
  const choice = useChoice();
  const scope = useView("scope", choice);
  if (!scope) return null;
  const { routine, threadName, hasReturned, counts } = scope;
  const place = routine && (hasReturned ? `${routine}, as it returned` : routine);
  const tree = (kind: keyof typeof counts, name: string, heading?: string): ReactNode =>
    counts[kind] > 0 && (
      <>
        {heading && <h3 className="tree-heading">{heading}</h3>}
        <ValueTree name={name} path={{ root: { kind, ...choice }, keys: [] }} />
      </>
    );
  return (
    <Panel
      name="Variables"
      detail={[place, threadName].filter(Boolean).join(" · ")}
      actions={
        Object.keys(choice).length > 0 && (
          <Button variant="link" onClick={() => choose({})}>
            Back to current
          </Button>
        )
      }
    >
      {tree("locals", `locals of ${routine}`)}
      {tree("context", "context", "Context")}
      {tree("globals", "globals", threadName ? `Globals of ${threadName}` : "Globals")}
      {counts.locals + counts.context + counts.globals === 0 && <p className="panel-note">There are none here.</p>}
    </Panel>
  );
}
