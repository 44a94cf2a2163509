import { type Answer, failureOf, Refusal, Setback } from './failures';
import type { S3Request } from './options';
import type { Body, Send } from './send';

/** Stored with each file. Bytes cannot tell a retry from another machine's equal shot; this can. */
const ID_HEADER = 'x-amz-meta-ringshot-id';

const CHECK_FILE = '.ringshot';
const CHECK_TEXT = 'ringshot writes this file to learn whether the store keeps existing files.\n';

/** A file as it is to be stored. */
export interface BucketFile extends Body {
  path: string;
  type: string;
  /** The same for every attempt at one shot, and for no other shot. */
  id: string;
}

/** S3 confirms a file with an empty answer, whose ETag has the form of an MD5 sum. */
function isConfirmation({ status, headers, text }: Answer): boolean {
  return status === 200 && !text && /^"?[\da-f]{32}"?$/i.test(headers.get('etag') ?? '');
}

/** Whether the answer to a HEAD describes a stored file. A sign-in page has the status 200 too. */
function isFile({ status, headers }: Answer): boolean {
  const isPage = headers.get('content-type')?.includes('html');
  return status === 200 && (headers.has(ID_HEADER) || (headers.has('etag') && !isPage));
}

/** What the sink does in a bucket. Each method makes one attempt, and is safe to repeat. */
export class Bucket {
  constructor(private readonly send: Send) {}

  /**
   * Whether the store obeys `If-None-Match`. Some ignore it and replace the file, so it is tried
   * on a file that does not matter. Throws if ids cannot be read back: retries would be doubled.
   */
  async keepsExistingFiles(prefix: string): Promise<boolean> {
    const path = `${prefix}/${CHECK_FILE}`;
    const bytes = new TextEncoder().encode(CHECK_TEXT);
    const file = { path, bytes, type: 'text/plain', id: 'check' };
    let answer = await this.put(file, true);
    if (answer.status === 200) answer = await this.put(file, true);
    // Not Implemented.
    if (answer.status === 501) answer = await this.put(file, false);
    if (answer.status !== 412 && (answer.status !== 200 || answer.text)) {
      throw failureOf('PUT', answer);
    }
    const head = await this.ask('HEAD', path);
    if (head.status !== 200) throw failureOf('HEAD', head);
    if (!head.headers.has(ID_HEADER) || !head.headers.has('etag')) {
      throw new Refusal(
        `the headers ETag and ${ID_HEADER} did not come back. Check that the address is that ` +
          "of an S3 store and, for a browser, that the bucket's CORS rule exposes both",
      );
    }
    return answer.status === 412;
  }

  /** True if the file is there now, from this attempt or an earlier one. False if another is. */
  async add(file: BucketFile, onlyIfNew: boolean): Promise<boolean> {
    const answer = await this.put(file, onlyIfNew);
    if (isConfirmation(answer)) return true;
    const isTaken = answer.status === 412;
    if (!isTaken && answer.status !== 200) throw failureOf('PUT', answer);
    const id = await this.idAt(file.path);
    if (id === file.id) return true;
    if (!isTaken) throw failureOf('PUT', answer);
    if (id === undefined) throw new Setback('the name was taken, and then free');
    return false;
  }

  /** Deletes a file, unless another with a different id has taken its place. */
  async remove(path: string, id: string): Promise<void> {
    if ((await this.idAt(path)) !== id) return;
    const answer = await this.ask('DELETE', path);
    const isDeleted = [200, 204].includes(answer.status) && !answer.text;
    if (!isDeleted && answer.status !== 404) throw failureOf('DELETE', answer);
  }

  /** Empty for a file that is not from ringshot; nothing if there is no file. */
  private async idAt(path: string): Promise<string | undefined> {
    const answer = await this.ask('HEAD', path);
    if (answer.status === 404) return undefined;
    if (!isFile(answer)) throw failureOf('HEAD', answer);
    return answer.headers.get(ID_HEADER) ?? '';
  }

  private put(file: BucketFile, onlyIfNew: boolean): Promise<Answer> {
    const headers = {
      'content-type': file.type,
      [ID_HEADER]: file.id,
      ...(onlyIfNew && { 'if-none-match': '*' }),
    };
    return this.send({ method: 'PUT', path: file.path, headers }, file);
  }

  private ask(method: S3Request['method'], path: string): Promise<Answer> {
    return this.send({ method, path, headers: {} });
  }
}
