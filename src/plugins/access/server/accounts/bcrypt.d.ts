declare module 'bcryptjs' {
  export function hash(text: string, cost: number): Promise<string>;
}
