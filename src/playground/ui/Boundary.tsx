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

/** Waits for a lazy part of the page, and keeps its failure from taking the rest down. */
export class Boundary extends Component<BoundaryProps, { error?: string }> {
  override state: { error?: string } = {};

  static getDerivedStateFromError(error: unknown): { error: string } {
    return { error: reasonOf(error) };
  }

  override render(): ReactNode {
    const { name, loading, children } = this.props;
    if (this.state.error === undefined) return <Suspense fallback={loading}>{children}</Suspense>;
    return (
      <p className="boundary-failure" role="alert">
        {name} could not be shown ({this.state.error}).{" "}
        <Button variant="link" onClick={() => location.reload()}>
          Reload the page
        </Button>
      </p>
    );
  }
}
