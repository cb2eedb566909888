import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";

export function Problem({ error, children }: { error: Error; children?: ReactNode }): ReactNode {
  return (
    <div className="notice bad" role="alert">
      <span>{error instanceof TypeError ? "The server cannot be reached." : error.message}</span>
      {children}
    </div>
  );
}

export function Warnings({ warnings }: { warnings: readonly string[] }): ReactNode {
  return [...new Set(warnings)].map((warning) => (
    <p className="notice warn" key={warning}>
      {warning}
    </p>
  ));
}

export function Empty({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <div className="empty">
      <strong>{title}</strong>
      {children && <p>{children}</p>}
    </div>
  );
}

interface LoadedProps<Data> {
  query: UseQueryResult<Data>;
  /** For an answer that follows the clock, and so is not dimmed while the next one comes. */
  isSteady?: boolean;
  children(data: Data): ReactNode;
}

/** A query's three states. Figures that could not be refreshed stay in view, dimmed, under the reason. */
export function Loaded<Data>({ query, isSteady, children }: LoadedProps<Data>): ReactNode {
  const { data, error, refetch } = query;
  const isPlaceholderData = query.isPlaceholderData && !isSteady;
  return (
    <>
      {error && (
        <Problem error={error}>
          <button type="button" onClick={() => refetch()}>
            Try again
          </button>
        </Problem>
      )}
      {data === undefined && !error && (
        <div className="loading" role="status">
          Loading…
        </div>
      )}
      {data !== undefined && (
        <div className={error || isPlaceholderData ? "stack stale" : "stack"} aria-busy={isPlaceholderData}>
          {children(data)}
        </div>
      )}
    </>
  );
}
