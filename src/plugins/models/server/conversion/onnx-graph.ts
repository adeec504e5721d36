import { parse } from 'protobufjs';

/** The fields of the ONNX format that are written here. Their numbers are the format's. */
const SCHEMA = `
  syntax = "proto2";
  message Model { optional int64 version = 1; optional Graph graph = 7; repeated Operators operators = 8; }
  message Operators { optional string domain = 1; optional int64 version = 2; }
  message Graph {
    repeated Node nodes = 1; optional string name = 2; repeated Tensor constants = 5;
    repeated Value inputs = 11; repeated Value outputs = 12;
  }
  message Node {
    repeated string inputs = 1; repeated string outputs = 2; optional string operator = 4;
    repeated Attribute attributes = 5; optional string domain = 7;
  }
  message Attribute { optional string name = 1; optional float real = 2; optional int64 whole = 3; optional int32 kind = 20; }
  message Tensor { repeated int64 shape = 1; optional int32 element = 2; optional string name = 8; optional bytes data = 9; }
  message Value { optional string name = 1; optional Type type = 2; }
  message Type { optional TensorType tensor = 1; }
  message TensorType { optional int32 element = 1; }
`;
const FORMAT_VERSION = 8;
/** ONNX Runtime's own operators, each of which does the work of many standard ones in one pass. */
const FUSED = 'com.microsoft';
const OPERATORS = [
  { domain: '', version: 17 },
  { domain: FUSED, version: 1 },
];
const ATTRIBUTE = { real: 1, whole: 2 };

export const ELEMENT = { float: 1, int8: 3, int64: 7 };

type Values = Float32Array | Int8Array | BigInt64Array;
type Attributes = Record<string, number>;

function elementOf(values: Values): number {
  if (values instanceof Float32Array) return ELEMENT.float;
  return values instanceof Int8Array ? ELEMENT.int8 : ELEMENT.int64;
}

/** Builds an ONNX file. Each method returns the name of the value that it adds. */
export class OnnxGraph {
  private readonly nodes: object[] = [];
  private readonly constants: object[] = [];
  private readonly inputs: object[] = [];

  input(name: string): string {
    this.inputs.push({ name, type: { tensor: { element: ELEMENT.int64 } } });
    return name;
  }

  constant(values: Values, shape = [values.length]): string {
    const name = `c${this.constants.length}`;
    const data = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
    this.constants.push({ name, shape, element: elementOf(values), data });
    return name;
  }

  standard(operator: string, inputs: string[], attributes: Attributes = {}): string {
    return this.add('', operator, inputs, attributes);
  }

  fused(operator: string, inputs: string[], attributes: Attributes = {}): string {
    return this.add(FUSED, operator, inputs, attributes);
  }

  /** The file, with `value` as its one output, called `name`. */
  encode(value: string, name: string): Uint8Array {
    const nodes = [...this.nodes, { operator: 'Identity', inputs: [value], outputs: [name] }];
    const outputs = [{ name, type: { tensor: { element: ELEMENT.float } } }];
    const graph = { name: 'model', nodes, constants: this.constants, inputs: this.inputs, outputs };
    const model = { version: FORMAT_VERSION, operators: OPERATORS, graph };
    return parse(SCHEMA).root.lookupType('Model').encode(model).finish();
  }

  private add(domain: string, operator: string, inputs: string[], given: Attributes): string {
    const output = `v${this.nodes.length}`;
    const attributes = Object.entries(given).map(([name, value]) =>
      Number.isInteger(value)
        ? { name, kind: ATTRIBUTE.whole, whole: value }
        : { name, kind: ATTRIBUTE.real, real: value },
    );
    this.nodes.push({ domain, operator, inputs, outputs: [output], attributes });
    return output;
  }
}
