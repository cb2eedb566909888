import { type ReactNode, useRef, useState } from "react";

const SHOWN_MS = 2_000;

export function Copy({ text, what }: { text: string; what: string }): ReactNode {
  const code = useRef<HTMLElement>(null);
  const [outcome, setOutcome] = useState<string>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("Copied");
    } catch {
      // Only HTTPS pages and loopback ones have a clipboard.
      if (code.current) getSelection()?.selectAllChildren(code.current);
      setOutcome("Selected");
    }
    setTimeout(() => setOutcome(undefined), SHOWN_MS);
  };
  return (
    <span className="copy">
      <code ref={code}>{text}</code>
      <button type="button" className="small" aria-label={`Copy ${what}`} aria-live="polite" onClick={copy}>
        {outcome ?? "Copy"}
      </button>
    </span>
  );
}
