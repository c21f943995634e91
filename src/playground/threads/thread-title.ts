/** `main`, `thread 3`. */
export function threadTitle(label: string): string {
  return label === "main" ? label : `thread ${label}`;
}
