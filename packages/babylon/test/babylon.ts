// What the tests use of Babylon.js. The whole of it would take long to bundle.
import '@babylonjs/core/Culling/ray.js';
import '@babylonjs/core/Engines/Extensions/engine.alpha.js';
import '@babylonjs/core/Engines/WebGPU/Extensions/index.js';
import '@babylonjs/core/Meshes/instancedMesh.js';
import '@babylonjs/core/Meshes/thinInstanceMesh.js';

export { Bone } from '@babylonjs/core/Bones/bone.js';
export { Skeleton } from '@babylonjs/core/Bones/skeleton.js';
export { FreeCamera } from '@babylonjs/core/Cameras/freeCamera.js';
export { Engine } from '@babylonjs/core/Engines/engine.js';
export { WebGPUEngine } from '@babylonjs/core/Engines/webgpuEngine.js';
export { HemisphericLight } from '@babylonjs/core/Lights/hemisphericLight.js';
export { PBRMaterial } from '@babylonjs/core/Materials/PBR/pbrMaterial.js';
export { StandardMaterial } from '@babylonjs/core/Materials/standardMaterial.js';
export { Color3, Color4 } from '@babylonjs/core/Maths/math.color.js';
export { Matrix, Vector3 } from '@babylonjs/core/Maths/math.vector.js';
export { Viewport } from '@babylonjs/core/Maths/math.viewport.js';
export { CreateBox } from '@babylonjs/core/Meshes/Builders/boxBuilder.js';
export { CreateCylinder } from '@babylonjs/core/Meshes/Builders/cylinderBuilder.js';
export { CreatePlane } from '@babylonjs/core/Meshes/Builders/planeBuilder.js';
export { CreateSphere } from '@babylonjs/core/Meshes/Builders/sphereBuilder.js';
export { TransformNode } from '@babylonjs/core/Meshes/transformNode.js';
export { MorphTarget } from '@babylonjs/core/Morph/morphTarget.js';
export { MorphTargetManager } from '@babylonjs/core/Morph/morphTargetManager.js';
export { ImageProcessingPostProcess } from '@babylonjs/core/PostProcesses/imageProcessingPostProcess.js';
export { Scene } from '@babylonjs/core/scene.js';
