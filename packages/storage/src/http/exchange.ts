import { messageOf } from '@ringshot/errors';
import { retryAfterOf } from '../retry';

/** A request to a ringshot server, in a form that can go to a worker. */
export interface Post {
  url: string;
  /** What follows `api/` in the address. */
  route: string;
  headers: [name: string, value: string][];
  /** Text, or the parts of a Blob. */
  body: string | BlobPart[];
}

/** What came of a request. `status` is 0 if no answer came. */
export interface Reply {
  status: number;
  /** The answer's JSON object; empty if it had none. */
  body: Record<string, unknown>;
  /** The server's or the network's words for a failure. */
  reason: string;
  /** The pause that the server asked for, in milliseconds. */
  retryAfter: number;
}

/** `post`, with a file after its text. */
export const withFile = (post: Post, file: BlobPart): Post => ({
  ...post,
  body: [post.body as string, file],
});

/** Sends a request once. Never rejects. */
export async function exchange(post: Post, signal?: AbortSignal): Promise<Reply> {
  const { url, route, headers } = post;
  try {
    const body = typeof post.body === 'string' ? post.body : new Blob(post.body);
    const response = await fetch(url, { method: 'POST', headers, body, signal });
    const text = await response.text();
    const isJson = text && response.headers.get('content-type')?.includes('json');
    // Only 307 and 308 carry a POST on. Any other redirect ends at a page that never saw it.
    const isOurs =
      isJson && (!response.redirected || new URL(response.url).pathname.endsWith(`/api/${route}`));
    const answer = Object(isOurs ? JSON.parse(text) : undefined);
    return {
      status: response.status,
      body: answer,
      reason: String(answer.message ?? `HTTP ${response.status}`),
      retryAfter: retryAfterOf(response.headers),
    };
  } catch (error) {
    const reason = messageOf((error as Error | undefined)?.cause ?? error);
    return { status: 0, body: {}, reason, retryAfter: 0 };
  }
}

/** Where the server has put an upload, if it has. */
export function storedPath({ status, body }: Reply): string | undefined {
  return status === 200 && typeof body.path === 'string' ? body.path : undefined;
}
