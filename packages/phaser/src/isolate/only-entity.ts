import { type Change, withTemporaryValues } from '../temporary-values';
import type { Camera, DisplayObject, Subject } from '../types';

const NORMAL = 0;
const MULTIPLY = 2;

/**
 * Calls `render` with a display list in which only the entity is left. Its ancestors stay, since
 * Phaser hands their transforms, alpha, masks and effects down while it draws them.
 */
export function withOnlyEntity(
  { entity, ancestors }: Subject,
  camera: Camera,
  render: (displayList: DisplayObject[]) => void,
): void {
  const path = [...ancestors, entity];
  const onlyChild = ancestors.map((parent, depth): Change => [parent, { list: [path[depth + 1]] }]);
  // Multiplied with an empty target, it would leave nothing.
  const blending = path
    .filter(({ blendMode }) => blendMode === MULTIPLY)
    .map((object): Change => [object, { blendMode: NORMAL }]);
  const root = ancestors[0] ?? entity;
  withTemporaryValues([...onlyChild, ...blending], () =>
    render(root.willRender(camera) ? [root] : []),
  );
}
