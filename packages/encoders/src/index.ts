export { inspectFile, readMetadata, writeMetadata } from './files/any-format';
export type { FileInfo, Format } from './files/container';
export { encodeJpeg, type JpegOptions } from './jpeg/encode-jpeg';
export type { ClipInfo, Metadata } from './metadata/shape';
export type { Pixels } from './pixels';
export { type ApngWriter, createApngWriter } from './png/apng-writer';
export { changedArea } from './png/changed-area';
export { type ApngFrame, encodeApng } from './png/encode-apng';
export { encodePng, type PngOptions } from './png/encode-png';
