import {
  type Contract,
  type Credential,
  credentialsOf,
  type ListedOperation,
  type OperationDefinition,
  operationsOf,
  type Parameter,
  type Payload,
  type RateWindow,
  resolve,
  type Schema,
} from "./document.ts";

export interface BodyRules {
  mediaType: string;
  schema: Schema;
  maxBytes: number;
}

const DEFAULT_MAX_BODY_BYTES: number = 2 ** 20;

/** One operation of a contract, with its references followed and its defaults applied. */
export class Operation {
  readonly contract: Contract;
  readonly definition: OperationDefinition;
  readonly id: string;
  readonly method: string;
  readonly path: string;
  readonly parameters: readonly Parameter[];
  readonly body: BodyRules | undefined;
  /** Any one of these lets a caller in. Empty for a public operation. */
  readonly credentials: readonly Credential[];
  readonly scopes: string[];
  readonly rateWindows: readonly RateWindow[];
  readonly isTransactional: boolean;
  readonly isHeavy: boolean;

  static allOf(contract: Contract): Operation[] {
    return operationsOf(contract).map((listed) => new Operation(contract, listed));
  }

  constructor(contract: Contract, { method, path, definition }: ListedOperation) {
    this.contract = contract;
    this.definition = definition;
    this.id = definition.operationId;
    this.method = method;
    this.path = path;
    this.parameters = (definition.parameters ?? []).map((parameter) => resolve<Parameter>(contract, parameter));
    this.credentials = credentialsOf(contract, definition);
    this.scopes = [...new Set(this.credentials.flatMap((credential) => credential.scopes))];
    this.isTransactional = definition["x-transaction"] ?? method !== "GET";
    this.isHeavy = definition["x-heavy"] ?? false;

    const buckets = contract["x-rate-limits"] ?? {};
    const bucket = definition["x-rate-limit"] ?? (this.credentials.length > 0 ? "default" : "unauthenticated");
    this.rateWindows = buckets[bucket] ?? [];

    const [media] = Object.entries(resolve<Payload>(contract, definition.requestBody ?? {}).content ?? {});
    const maxBytes = definition["x-max-body-bytes"] ?? DEFAULT_MAX_BODY_BYTES;
    this.body = media && { mediaType: media[0], schema: media[1].schema ?? {}, maxBytes };
  }

  /** The response declared for this status, or for its range, such as `5XX`. */
  response(status: number): Payload | undefined {
    const declared = this.definition.responses[status] ?? this.definition.responses[`${Math.floor(status / 100)}XX`];
    return declared && resolve<Payload>(this.contract, declared);
  }
}
