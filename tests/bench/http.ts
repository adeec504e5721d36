import http from 'node:http';

const agent = new http.Agent({ keepAlive: true });

/** A request that costs the client little, since it shares the cores. It asks for no compression, and throws unless it succeeds. */
export async function call(
  url: string,
  { method = 'GET', headers: more, body }: { method?: string; headers?: object; body?: object } = {},
): Promise<Buffer> {
  const headers = { 'Content-Type': 'application/json', ...more };
  const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
    http.request(url, { method, agent, headers }, resolve).on('error', reject).end(JSON.stringify(body));
  });
  const chunks: Buffer[] = [];
  await new Promise((resolve, reject) =>
    response
      .on('data', (chunk: Buffer) => chunks.push(chunk))
      .on('end', resolve)
      .on('error', reject),
  );
  const answer = Buffer.concat(chunks);
  if ((response.statusCode ?? 0) >= 300) throw new Error(`${method} ${url}: ${answer.toString()}`);
  return answer;
}

export async function callJson<Answer>(...request: Parameters<typeof call>): Promise<Answer> {
  return JSON.parse((await call(...request)).toString()) as Answer;
}
