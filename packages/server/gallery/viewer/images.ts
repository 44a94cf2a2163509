import { useEffect, useState } from 'preact/hooks';
import { fileUrl, type ShotSummary } from '../shots';

/** A shot's decoded picture: absent while it loads, and null if it cannot be shown. */
export function useImage(shot: ShotSummary): HTMLImageElement | null | undefined {
  const url = fileUrl(shot);
  const [loaded, setLoaded] = useState<{ url: string; image: HTMLImageElement | null }>();
  useEffect(() => {
    const image = new Image();
    image.onload = () => setLoaded({ url, image });
    image.onerror = () => setLoaded({ url, image: null });
    image.src = url;
    return () => {
      image.onload = image.onerror = null;
    };
  }, [url]);
  return loaded?.url === url ? loaded.image : undefined;
}

export function pixelsOf(image: HTMLImageElement): ImageData {
  const { width, height } = image;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  context?.drawImage(image, 0, 0);
  return context?.getImageData(0, 0, width, height) ?? new ImageData(width, height);
}
