export type { S3Request, S3SinkOptions } from './options';
export { s3Sink } from './s3-sink';
