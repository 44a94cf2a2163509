import * as B from './babylon';

export function newCamera(scene, x = 0) {
  const camera = new B.FreeCamera(`camera at ${x}`, new B.Vector3(x, 0.5, -9), scene);
  camera.setTarget(new B.Vector3(x, 0, 0));
  return camera;
}

/** Ways to show a scene. Each may give the camera that the shot names. */
export const STYLES = {
  'one camera'() {},
  'hardware scaling up': ({ engine }) => engine.setHardwareScalingLevel(0.8),
  'hardware scaling down': ({ engine }) => engine.setHardwareScalingLevel(1.5),
  'an orthographic camera'({ camera }) {
    const sides = { orthoLeft: -5, orthoRight: 5, orthoTop: 4, orthoBottom: -4 };
    Object.assign(camera, { mode: 1, ...sides });
  },
  'a right-handed scene'({ scene }) {
    scene.useRightHandedSystem = true;
    scene.activeCamera = newCamera(scene);
  },
  'a post-process'({ camera }) {
    new B.ImageProcessingPostProcess('processing', 1, camera, undefined, undefined, false, 2);
  },
  'a split screen'({ scene, camera }) {
    const chosen = newCamera(scene, 1);
    chosen.viewport = new B.Viewport(0.33, 0.27, 0.67, 0.66);
    camera.viewport = new B.Viewport(0, 0, 0.33, 1);
    camera.position.x = 40;
    scene.activeCameras = [camera, chosen];
    return chosen;
  },
  'cameras for other layers'({ scene, camera }) {
    const [under, over] = [newCamera(scene, 2), newCamera(scene, -2)];
    under.layerMask = over.layerMask = 0x20000000;
    scene.activeCameras = [under, camera, over];
  },
};
