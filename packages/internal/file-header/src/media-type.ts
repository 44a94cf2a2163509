type Format = 'png' | 'jpeg' | 'gif' | 'webm' | 'mp4';

export const mediaType = (format: Format): string =>
  `${format === 'webm' || format === 'mp4' ? 'video' : 'image'}/${format}`;
