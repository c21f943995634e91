import { Check, Copy } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import { Button } from "../ui/Button.tsx";

interface CopyFieldProps {
  readonly label: string;
  readonly value: string;
  /** The text of the button. */
  readonly action: string;
  readonly primary?: boolean;
}

export function CopyField({ label, value, action, primary = false }: CopyFieldProps): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(value);
      setCopied(value);
    } catch {
      // Plain HTTP has no clipboard API. If this fails too, the text at least stays selected.
      field.current?.select();
      if (document.execCommand("copy")) setCopied(value);
    }
  }

  return (
    <div className="copy-field">
      <input
        ref={field}
        className="field mono"
        aria-label={label}
        value={value}
        readOnly
        onFocus={(event) => event.target.select()}
      />
      <Button variant={primary ? "primary" : "outline"} icon={copied === value ? <Check /> : <Copy />} onClick={copy}>
        {action}
      </Button>
      <span className="visually-hidden" aria-live="polite">
        {copied === value && "Copied"}
      </span>
    </div>
  );
}
