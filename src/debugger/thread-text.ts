/** `main`, or `thread 3` for the label `3`. */
export function threadText(label: string): string {
  return label === "main" ? label : `thread ${label}`;
}
