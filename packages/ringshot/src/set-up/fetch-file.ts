const TIMEOUT_MS = 30_000;

/** Fetches a file of at most `limit` bytes. The error for a refusal has the HTTP `status`. */
export async function fetchFile(url: string, limit: number): Promise<Uint8Array> {
  const response = await fetch(url, { cache: 'no-cache', signal: AbortSignal.timeout(TIMEOUT_MS) });
  const { status, body } = response;
  if (!response.ok) throw Object.assign(new Error(`the server answered ${status}`), { status });
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const reader = body?.getReader();
  let length = 0;
  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    chunks.push(next.value);
    length += next.value.length;
    if (length <= limit) continue;
    await reader?.cancel();
    throw new Error(`it is past the limit of ${limit / 2 ** 20} MiB`);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
