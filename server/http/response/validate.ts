import { Ajv2020, type ValidateFunction } from "ajv/dist/2020.js";
import formats from "ajv-formats";
import { isRecord } from "../../runtime/json.ts";
import { QUICK_TO_COMPILE } from "../../runtime/schemas.ts";
import type { Contract, Schema } from "../contract/document.ts";

/** A reply that its contract does not allow. This is our fault, never the caller's. */
export class ContractBreach extends Error {
  override name = "ContractBreach";
}

const compilers: WeakMap<Contract, Ajv2020> = new WeakMap();
const compiled: WeakMap<Schema, ValidateFunction> = new WeakMap();

/** Ajv refuses a discriminator's `mapping`, which the generated types need. It finds the same in each choice's `enum`. */
function withoutMapping(schema: Schema): Schema {
  const { items, discriminator } = schema;
  if (items) return { ...schema, items: withoutMapping(items) };
  return isRecord(discriminator) ? { ...schema, discriminator: { propertyName: discriminator.propertyName } } : schema;
}

function compilerFor(contract: Contract): Ajv2020 {
  const known = compilers.get(contract);
  if (known) return known;
  const ajv = new Ajv2020({
    ...QUICK_TO_COMPILE,
    strict: false,
    strictNumbers: true,
    discriminator: true,
    inlineRefs: false,
  });
  formats.default(ajv, { mode: "fast" });
  for (const [name, schema] of Object.entries(contract.components.schemas ?? {})) {
    ajv.addSchema(withoutMapping(schema), `#/components/schemas/${name}`);
  }
  compilers.set(contract, ajv);
  return ajv;
}

/** The compiled form of one of the contract's schemas. Each is compiled on first use, to keep the start quick. */
export function validatorOf(contract: Contract, schema: Schema): ValidateFunction {
  const validate = compiled.get(schema) ?? compilerFor(contract).compile(schema);
  compiled.set(schema, validate);
  return validate;
}

export function checkValue(contract: Contract, schema: Schema, value: unknown): void {
  const validate = validatorOf(contract, schema);
  if (validate(value)) return;
  const problems = validate.errors?.map(
    (error) => `${error.instancePath} ${error.message} ${JSON.stringify(error.params)}`,
  );
  throw new ContractBreach(`the body${problems?.join("; ")}`);
}
