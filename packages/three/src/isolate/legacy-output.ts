import { Mesh, MeshBasicMaterial, OrthographicCamera, PlaneGeometry, type Texture } from 'three';
import type { WebGPURenderer } from 'three/webgpu';

/**
 * What is used of a shader node. Importing them would put all of WebGPURenderer in every bundle.
 */
interface ShaderNode {
  a: ShaderNode;
  max(least: number): ShaderNode;
  div(other: ShaderNode): ShaderNode;
  mul(other: ShaderNode): ShaderNode;
  renderOutput(toneMapping: number, colorSpace: string): ShaderNode;
  clamp(): ShaderNode;
}

interface LegacyRenderer {
  _nodes: { getOutputNode(picture: Texture): { colorNode: ShaderNode } };
}

/**
 * Tone-maps and encodes a linear picture for a WebGPURenderer before r185. Its own last step does
 * that to colours that are multiplied by their alpha, which leaves a fringe on transparency.
 */
export class LegacyOutput {
  readonly #camera = new OrthographicCamera(-1, 1, 1, -1, -1, 1);
  readonly #geometry = new PlaneGeometry(2, 2);
  readonly #quads = new Map<string, Mesh<PlaneGeometry, MeshBasicMaterial>>();

  draw(renderer: WebGPURenderer, picture: Texture): void {
    const { toneMapping, outputColorSpace } = renderer;
    const key = `${picture.id} ${toneMapping} ${outputColorSpace}`;
    let quad = this.#quads.get(key);
    if (!quad) {
      const texel = (renderer as unknown as LegacyRenderer)._nodes.getOutputNode(picture).colorNode;
      const straight = texel.div(texel.a.max(1e-4));
      const fragmentNode = straight
        .renderOutput(toneMapping, outputColorSpace)
        .clamp()
        .mul(texel.a.clamp());
      quad = new Mesh(this.#geometry, Object.assign(new MeshBasicMaterial(), { fragmentNode }));
      this.#quads.set(key, quad);
    }
    renderer.render(quad, this.#camera);
  }

  dispose(): void {
    for (const quad of this.#quads.values()) quad.material.dispose();
    this.#geometry.dispose();
  }
}
