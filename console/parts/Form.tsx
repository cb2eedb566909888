import { useMutation } from "@tanstack/react-query";
import { type ComponentProps, type ReactNode, useId } from "react";
import { queries } from "../api.ts";
import { words } from "../format.ts";
import { Problem } from "./Loaded.tsx";

/** A form's fields by name. One that was left empty is absent. */
export type Values = Partial<Record<string, string>>;

export function valuesOf(form: HTMLFormElement, submitter?: HTMLElement | null): Values {
  return Object.fromEntries(
    [...new FormData(form, submitter)].filter(
      (field): field is [string, string] => typeof field[1] === "string" && field[1] !== "",
    ),
  );
}

export function Input({ label, ...props }: { label: string } & ComponentProps<"input">): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input id={id} autoComplete="off" {...props} />
    </div>
  );
}

/** An option is its value, or its value and its text. */
export function Select({
  label,
  options,
  ...props
}: {
  label: string;
  options: readonly (string | readonly [string | number, string])[];
} & ComponentProps<"select">): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} {...props}>
        {options.map((option) => {
          const [value, text] = typeof option === "string" ? [option, words(option)] : option;
          return (
            <option value={value} key={value}>
              {text}
            </option>
          );
        })}
      </select>
    </div>
  );
}

interface ActionProps {
  /** What it returns is shown as the outcome. */
  run(values: Values): Promise<ReactNode>;
  /** Asked first, for what cannot be undone. */
  question?: string;
  className?: string;
  children: ReactNode;
}

/** A form that changes something on the server. It shows the outcome, and has everything in view read again. */
export function Action({ run, question, className = "row", children }: ActionProps): ReactNode {
  const { mutate, isPending, error, data } = useMutation({
    mutationFn: run,
    onSuccess: () => queries.invalidateQueries(),
  });
  return (
    <form
      className="stack"
      aria-busy={isPending}
      onSubmit={(event) => {
        event.preventDefault();
        if (!isPending && (!question || confirm(question)))
          mutate(valuesOf(event.currentTarget, event.nativeEvent.submitter));
      }}
    >
      <div className={className}>{children}</div>
      {error && <Problem error={error} />}
      {data && (
        <div className="notice good" role="status">
          {data}
        </div>
      )}
    </form>
  );
}

/** One button in a table's row. */
export function RowAction({
  label,
  of,
  question,
  run,
}: {
  label: string;
  of: string;
  question?: string;
  run(): Promise<unknown>;
}): ReactNode {
  return (
    <Action question={question} run={() => run().then(() => null)} className="row end">
      <button type="submit" className="small" aria-label={`${label} ${of}`}>
        {label}
      </button>
    </Action>
  );
}
