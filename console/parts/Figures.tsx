import type { ReactNode } from "react";
import { money, percent, words } from "../format.ts";

export function toneOf(value: number | null | undefined): "gain" | "loss" | undefined {
  if (!value) return undefined;
  return value > 0 ? "gain" : "loss";
}

/** It has its sign as well as its colour. */
export function Profit({ value, currency }: { value: number | null | undefined; currency?: string }): ReactNode {
  return (
    <span className={toneOf(value)}>
      {money(value, currency, true)}
      {currency && value !== null && <small> {currency}</small>}
    </span>
  );
}

export function Return({ value }: { value: number | null | undefined }): ReactNode {
  return <span className={toneOf(value)}>{percent(value, true)}</span>;
}

const TONES: Record<string, string> = {
  ...Object.fromEntries(["filled", "succeeded", "active", "reconciled"].map((status) => [status, "good"])),
  ...Object.fromEntries(["rejected", "failed", "unresolved"].map((status) => [status, "bad"])),
  ...Object.fromEntries(["open", "running", "queued"].map((status) => [status, "live"])),
  adjusted: "warn",
};

export function Badge({ status, tone = TONES[status] ?? "" }: { status: string; tone?: string }): ReactNode {
  return <span className={`badge ${tone}`}>{words(status)}</span>;
}

/** Labelled figures, large by default. */
export function Figures({
  items,
  kind = "tiles",
}: {
  items: Record<string, ReactNode>;
  kind?: "tiles" | "facts";
}): ReactNode {
  return (
    <dl className={kind}>
      {Object.entries(items).map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
