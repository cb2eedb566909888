import type { AnyHandler, AnyInput, HandlerContext, Reply } from "./handler.ts";

type Step = (context: HandlerContext) => Promise<Reply>;

const firstSteps = new WeakMap<object, (input: never, context: never) => Promise<unknown>>();

/**
 * A handler in two steps, for slow work that needs no transaction, such as reading an upload. `prepare` runs before the
 * transaction opens and must write nothing. The step that it returns runs inside, and again after a deadlock.
 */
export function prepared<Input, Context, Result>(
  prepare: (input: Input, context: Context) => Promise<(context: Context) => Promise<NoInfer<Result>>>,
): (input: Input, context: Context) => Promise<Result> {
  const handler = async (input: Input, context: Context): Promise<Result> => (await prepare(input, context))(context);
  firstSteps.set(handler, prepare);
  return handler;
}

/** What is left of a handler to run in the transaction. A refusal waits until then, so that a stored reply comes first. */
export async function lastStepOf(handler: AnyHandler, input: AnyInput, context: HandlerContext): Promise<Step> {
  // `never`: the generated handler map has tied this handler to the schemas that the input just passed.
  const prepare = firstSteps.get(handler);
  if (!prepare) return (scoped) => handler(input as never, scoped as never);
  return (prepare(input as never, context as never) as Promise<Step>).catch((error) => () => Promise.reject(error));
}
