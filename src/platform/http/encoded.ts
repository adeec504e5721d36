/** The fields of an object, as they follow others in an answer. */
export function encodeFields(fields: object): Buffer {
  return Buffer.from(`,${JSON.stringify(fields).slice(1)}`);
}

/** An answer of which the large fields are encoded already, and can be sent again and again. */
export class PartlyEncoded<Answer = object, Large extends keyof Answer = never> {
  constructor(
    readonly small: Omit<Answer, Large>,
    private readonly large: Buffer,
  ) {}

  bytes(): Buffer {
    return Buffer.concat([Buffer.from(JSON.stringify(this.small).slice(0, -1)), this.large]);
  }
}
