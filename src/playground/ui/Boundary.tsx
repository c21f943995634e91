import { Component, Suspense, type ReactNode } from "react";
import { Button } from "./Button.tsx";
import { reasonOf } from "./toast.ts";
import "./boundary.css";

interface BoundaryProps {
  /** What is inside, for the message: "The editor". */
  readonly name: string;
  readonly loading?: ReactNode;
  readonly children: ReactNode;
}

/** How the browsers and Vite say that a lazy part did not arrive. */
const FAILED_DOWNLOAD = /dynamically imported module|importing a module script|unable to preload/i;

/** Waits for a lazy part of the page, and keeps its failure from taking the rest down. */
export class Boundary extends Component<BoundaryProps, { error?: string }> {
  override state: { error?: string } = {};

  static getDerivedStateFromError(error: unknown): { error: string } {
    return { error: reasonOf(error) };
  }

  override render(): ReactNode {
    const { name, loading, children } = this.props;
    const { error } = this.state;
    if (error === undefined) return <Suspense fallback={loading}>{children}</Suspense>;
    return (
      <p className="boundary-failure" role="alert">
        {name} could not be {FAILED_DOWNLOAD.test(error) ? "loaded. Is the network down?" : `shown (${error}).`}{" "}
        <Button variant="link" onClick={() => location.reload()}>
          Reload the page
        </Button>
      </p>
    );
  }
}
