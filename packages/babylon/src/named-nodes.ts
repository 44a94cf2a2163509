import type { AbstractEngine } from '@babylonjs/core/Engines/abstractEngine.js';
import type { TransformNode } from '@babylonjs/core/Meshes/transformNode.js';
import type { RenderLog } from './render-log';

/** The meshes and transform nodes of the scenes that were drawn in this frame, with their names. */
export function namedNodes(engine: AbstractEngine, log: RenderLog): [string, TransformNode][] {
  // A frame graph leaves no passes. Its names count, so that the shot can say why it fails.
  return engine.scenes
    .filter(({ frameGraph, cameras }) => frameGraph || log.passesOf(cameras).length > 0)
    .flatMap(({ meshes, transformNodes }) => [...meshes, ...transformNodes])
    .map((node) => [node.name, node]);
}
