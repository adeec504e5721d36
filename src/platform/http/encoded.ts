import { answerUnderPath } from '../../contracts/sub-path';
import { environment } from '../environment';

/** An answer as a client gets it. */
export function asJson(answer: unknown): string {
  return JSON.stringify(answerUnderPath(environment().basePath, answer));
}

/** The fields of an object, as they follow others in an answer. */
export function encodeFields(fields: object): Buffer {
  return Buffer.from(`,${asJson(fields).slice(1)}`);
}

/** An answer of which the large fields are encoded already, and can be sent again and again. */
export class PartlyEncoded<Answer = object, Large extends keyof Answer = never> {
  constructor(
    readonly small: Omit<Answer, Large>,
    private readonly large: Buffer,
  ) {}

  bytes(): Buffer {
    return Buffer.concat([Buffer.from(asJson(this.small).slice(0, -1)), this.large]);
  }
}
