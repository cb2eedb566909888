import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { QUICK_TO_COMPILE } from "../../server/runtime/schemas.ts";
import { strategySchema } from "../../server/trading/strategy/schema.ts";

const BANNER = "// Generated from server/trading/strategy/schema.ts by `npm run generate`. Do not edit.\n";
/** Ajv's code asks for its helpers with `require`, even in a module. */
const REQUIRE = 'import { createRequire } from "node:module";\nconst require = createRequire(import.meta.url);\n';
const TYPES = 'export declare const validate: import("ajv").ValidateFunction;\n';

/** The check of the intermediate form's schema, as files by name. */
export function compiledStrategySchema(): Record<string, string> {
  // Optimised code has small stack frames, which the deepest documents need.
  const code = { optimize: true, source: true, esm: true };
  const rules = { allErrors: true, discriminator: true, allowUnionTypes: true };
  const ajv = new Ajv({ ...QUICK_TO_COMPILE, ...rules, inlineRefs: false, code });
  return {
    "strategy-schema.js": `${BANNER}${REQUIRE}${standalone.default(ajv, ajv.compile(strategySchema))}\n`,
    "strategy-schema.d.ts": BANNER + TYPES,
  };
}
