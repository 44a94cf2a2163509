import type { Container, IParticle, Matrix, ParticleContainer } from 'pixi.js';
import { type Box, boxOf, NOTHING, transformed } from './box';

function particleBox(particle: IParticle, toScreen: Matrix): Box {
  const { x, y, scaleX, scaleY, anchorX, anchorY, rotation, color, texture } = particle;
  if (color >>> 24 === 0) return NOTHING;
  const { orig, trim } = texture;
  const minX = (trim?.x ?? 0) - anchorX * orig.width;
  const minY = (trim?.y ?? 0) - anchorY * orig.height;
  const { width, height } = trim ?? orig;
  const cos = Math.cos(rotation);
  const sin = Math.sin(rotation);
  const transform = toScreen
    .clone()
    .set(cos * scaleX, sin * scaleX, -sin * scaleY, cos * scaleY, x, y)
    .prepend(toScreen);
  return transformed({ minX, minY, maxX: minX + width, maxY: minY + height }, transform);
}

/** Whether `contentBoxes` can have anything to say of a container. */
export function hasContent(container: Container): boolean {
  return !!(container.boundsArea || container.renderPipeId);
}

/** What a container draws itself, without its children, masks and filters; or its `boundsArea`. */
export function contentBoxes(container: Container, toScreen: Matrix): Box[] {
  if (container.boundsArea) return [transformed(boxOf(container.boundsArea), toScreen)];
  // PixiJS does not measure particles.
  const { particleChildren, bounds } = container as unknown as Partial<ParticleContainer>;
  if (particleChildren) return particleChildren.map((particle) => particleBox(particle, toScreen));
  return bounds ? [transformed(bounds, toScreen)] : [];
}
