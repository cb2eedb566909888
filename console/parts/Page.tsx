import { type ReactNode, useEffect, useId, useRef } from "react";

interface Titled {
  title: string;
  /** Beside the title: controls, or a short remark. */
  aside?: ReactNode;
  children: ReactNode;
}

/** The focus moves to its heading, as it would if a new document had loaded. */
export function Page({ title, aside, children }: Titled): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    document.title = `${title} · Tradefloor`;
    heading.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [title]);
  return (
    <>
      <header className="heading">
        <h1 ref={heading} tabIndex={-1}>
          {title}
        </h1>
        {aside}
      </header>
      {children}
    </>
  );
}

export function Card({ title, aside, children }: Titled): ReactNode {
  const id = useId();
  return (
    <section className="card" aria-labelledby={id}>
      <header className="heading">
        <h2 id={id}>{title}</h2>
        {aside}
      </header>
      {children}
    </section>
  );
}
