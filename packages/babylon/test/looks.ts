import * as B from './babylon';
import { flat } from './subjects';

/** Gives the subject a shiny ball, lit from the side. */
function litBall({ scene, node }) {
  const ball = Object.assign(B.CreateSphere('ball', { diameter: 2, segments: 12 }, scene), {
    parent: node,
  });
  ball.material = Object.assign(new B.PBRMaterial('shiny', scene), {
    albedoColor: new B.Color3(0.9, 0.5, 0.1),
    metallic: 0.1,
    roughness: 0.5,
  });
  const sun = new B.DirectionalLight('sun', new B.Vector3(0.4, -1, 0.6), scene);
  sun.position.set(-4, 10, -6);
  sun.intensity = 3;
  new B.HemisphericLight('sky', B.Vector3.Up(), scene).intensity = 0.4;
  return { ball, sun };
}

function toneMap({ scene }) {
  const settings = { toneMappingEnabled: true, toneMappingType: 1, exposure: 1.6, contrast: 1.3 };
  Object.assign(scene.imageProcessingConfiguration, settings);
}

/** Ways to light and colour a subject. */
export const LOOKS = {
  'light and fog'(parts) {
    litBall(parts);
    Object.assign(parts.scene, { fogMode: 1, fogDensity: 0.05 });
  },
  "another mesh's shadow"(parts) {
    const { ball, sun } = litBall(parts);
    const roof = B.CreateBox('roof', { size: 1.5 }, parts.scene);
    roof.material = flat(parts.scene, 0, 1, 0);
    roof.position.set(-0.3, 3, -1.8);
    new B.ShadowGenerator(256, sun).addShadowCaster(roof);
    ball.receiveShadows = true;
  },
  'tone mapping in the materials'(parts) {
    litBall(parts);
    toneMap(parts);
  },
  'tone mapping in a pipeline'(parts) {
    litBall(parts);
    new B.DefaultRenderingPipeline('pipeline', true, parts.scene, [parts.camera]).samples = 4;
    toneMap(parts);
  },
  'frozen materials and meshes'(parts) {
    litBall(parts);
    parts.scene.executeWhenReady(() => {
      parts.scene.freezeMaterials();
      parts.scene.freezeActiveMeshes();
    });
  },
  'two half-clear layers'({ scene, node }) {
    for (const z of [-0.5, -0.8]) {
      const pane = Object.assign(B.CreatePlane('pane', { size: 2.5 }, scene), { parent: node });
      pane.material = Object.assign(flat(scene, 1, 1, 1 + z), { alpha: 0.5 });
      pane.position.z = z;
    }
  },
};
