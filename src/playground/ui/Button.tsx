import type { ComponentProps, ReactNode } from "react";
import { Tooltip } from "./Tooltip.tsx";
import "./button.css";

interface ButtonProps extends ComponentProps<"button"> {
  readonly variant?: "primary" | "outline" | "quiet" | "link";
  readonly icon?: ReactNode;
  readonly tooltip?: string;
  /** Keys to show in the tooltip, spelt as for `useShortcut`. */
  readonly shortcut?: string;
}

export function Button({
  variant = "outline",
  icon,
  tooltip,
  shortcut,
  className = "",
  children,
  ...rest
}: ButtonProps): ReactNode {
  const button = (
    <button type="button" className={`button button-${variant} ${className}`} {...rest}>
      {icon}
      {children}
    </button>
  );
  if (tooltip === undefined) return button;
  return (
    <Tooltip text={tooltip} shortcut={shortcut}>
      {button}
    </Tooltip>
  );
}

/** A button that shows only its icon. The label is its accessible name and its tooltip. */
export function IconButton({ label, className = "", ...rest }: ButtonProps & { readonly label: string }): ReactNode {
  return <Button variant="quiet" aria-label={label} tooltip={label} className={`button-icon ${className}`} {...rest} />;
}
