const TIMEOUT_MS = 30_000;

/** Fetches a file of at most `limit` bytes. The error for a refusal has the HTTP `status`. */
export async function fetchFile(url: string, limit: number): Promise<Uint8Array> {
  const response = await fetch(url, { cache: 'no-cache', signal: AbortSignal.timeout(TIMEOUT_MS) });
  const { status, body } = response;
  if (!response.ok) throw Object.assign(new Error(`the server answered ${status}`), { status });
  let length = 0;
  const bounded = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      length += chunk.length;
      if (length > limit) throw new Error();
      controller.enqueue(chunk);
    },
  });
  try {
    return new Uint8Array(await new Response(body?.pipeThrough(bounded)).arrayBuffer());
  } catch (error) {
    throw length > limit ? new Error(`it is past the limit of ${limit / 2 ** 20} MiB`) : error;
  }
}
