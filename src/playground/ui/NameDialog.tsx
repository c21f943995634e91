import { useId, useState, type ReactNode } from "react";
import { Button } from "./Button.tsx";
import { Dialog } from "./Dialog.tsx";

interface NameDialogProps {
  readonly title: string;
  readonly label: string;
  readonly initial: string;
  /** The text of the button that confirms. */
  readonly action: string;
  readonly problemWith?: (name: string) => string | undefined;
  readonly onConfirm: (name: string) => void;
  readonly onClose: () => void;
}

/** Asks for one line of text. */
export function NameDialog(props: NameDialogProps): ReactNode {
  const { title, label, initial, action, problemWith, onConfirm, onClose } = props;
  const [text, setText] = useState(initial);
  const problem = problemWith?.(text.trim());
  const problemId = useId();
  return (
    <Dialog title={title} onClose={onClose}>
      <form
        className="dialog-form"
        onSubmit={(event) => {
          event.preventDefault();
          onConfirm(text.trim());
          onClose();
        }}
      >
        <label>
          {label}
          <input
            className="field"
            value={text}
            spellCheck={false}
            aria-invalid={problem !== undefined}
            aria-describedby={problemId}
            onChange={(event) => setText(event.target.value)}
          />
        </label>
        <p id={problemId} className="dialog-problem" aria-live="polite">
          {problem}
        </p>
        <div className="dialog-actions">
          <Button onClick={onClose}>Cancel</Button>
          <Button type="submit" variant="primary" disabled={problem !== undefined}>
            {action}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
