import { codedError } from '@ringshot/errors';
import { inChromium } from '@ringshot/pixels/user-agent';
import type { ColorSpace, WebGPUTarget } from '../types';
import type { Backend } from './backend';
import { readBitmap } from './canvas';
import { targetColor } from './target-color';
import { COPY_SRC, createTextureCopier, isDeviceLost } from './webgpu-copy';

export function webgpuTargetBackend(target: WebGPUTarget): Backend<GPUTexture> {
  const copier = createTextureCopier();
  const current = (): GPUTexture => {
    const texture = target.texture();
    if (texture?.format) return texture as GPUTexture;
    throw codedError('invalid-source', `texture() must return a GPUTexture, not ${texture}.`);
  };
  return {
    surface: current,
    async read(region, { surface: texture, allocate }) {
      const color = targetColor(target, texture.format.endsWith('float'));
      const raw = await copier.copy(target.device as GPUDevice, texture, region, allocate);
      return { ...raw, ...color };
    },
    isLost: () => isDeviceLost(target.device as GPUDevice),
    close: copier.close,
  };
}

/** A mapped buffer has to be copied on the game's thread, and a bitmap does not. */
function suitsBitmap({ alphaMode, colorSpace, format }: GPUCanvasConfiguration): boolean {
  return (
    alphaMode === 'opaque' && colorSpace === 'srgb' && format.endsWith('8unorm') && inChromium()
  );
}

export function webgpuCanvasBackend(context: GPUCanvasContext): Backend {
  const copier = createTextureCopier();
  const { canvas } = context;
  return {
    canvas,
    surface: () => canvas,
    async read(region, { allocate, drawn }) {
      const setup = context.getConfiguration?.();
      // In a frame that the game skipped, getCurrentTexture() would put an empty picture on screen.
      if (!drawn || !setup || !(setup.usage & COPY_SRC))
        return readBitmap(canvas, region, 'transparent');
      if (suitsBitmap(setup)) return readBitmap(canvas, region, 'either');
      const raw = await copier.copy(setup.device, context.getCurrentTexture(), region, allocate);
      return {
        ...raw,
        alpha: setup.alphaMode,
        // A float canvas holds encoded values, unlike a float texture.
        colorSpace: setup.colorSpace as ColorSpace,
        undrawn: 'transparent',
      };
    },
    isLost() {
      const device = context.getConfiguration?.()?.device;
      return !!device && isDeviceLost(device);
    },
    close: copier.close,
  };
}
