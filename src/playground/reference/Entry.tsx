import { ChevronDown, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import type { ReferenceEntry } from "../../language/reference.ts";
import { CodeView } from "../editor/CodeView.tsx";
import { Button } from "../ui/Button.tsx";
import { Message } from "../ui/Message.tsx";
import { showFailure } from "../ui/toast.ts";
import { openExampleOf } from "./open-instruction.ts";
import { useReference } from "./state.ts";

export function Entry({ entry }: { readonly entry: ReferenceEntry }): ReactNode {
  const { name, summary, forms, excerpt } = entry;
  const isOpen = useReference(({ opened }) => opened === name);
  const preview = `${summary.replaceAll("`", "")}${forms.length > 1 ? ` ${forms.length} forms.` : ""}`;
  const openExample = (): void => {
    openExampleOf(entry).catch((error: unknown) => showFailure("The example could not be opened", error));
  };
  return (
    <li className="reference-entry">
      <button
        type="button"
        aria-expanded={isOpen}
        onClick={() => useReference.setState({ opened: isOpen ? undefined : name })}
      >
        {isOpen ? <ChevronDown /> : <ChevronRight />}
        <code>{name}</code> {!isOpen && <span className="muted">{preview}</span>}
      </button>
      {isOpen && (
        <div className="reference-details">
          {forms.map(({ signature, doc, raises }, index) => (
            <div key={index}>
              <code className="reference-signature">{signature}</code>
              <p>
                <Message text={doc} />
              </p>
              {raises.length > 0 && <p className="muted">Raises {raises.join(", ")}.</p>}
            </div>
          ))}
          <CodeView text={excerpt} label={`Example of ${name}`} lineNumbers={false} />
          <Button onClick={openExample}>Open example</Button>
        </div>
      )}
    </li>
  );
}
