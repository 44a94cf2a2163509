import {
  Camera,
  Mesh,
  NoBlending,
  PlaneGeometry,
  ShaderMaterial,
  type Texture,
  type WebGLRenderer,
} from 'three';

const vertexShader = 'void main() { gl_Position = vec4(position.xy, 0.0, 1.0); }';

// Both conversions are curves, so they must see the colour without its alpha, or edges change hue.
const fragmentShader = `
uniform sampler2D picture;
void main() {
  vec4 texel = texelFetch(picture, ivec2(gl_FragCoord.xy), 0);
  float alpha = min(texel.a, 1.0);
  gl_FragColor = vec4(alpha > 0.0 ? texel.rgb / alpha : texel.rgb, alpha);
  #include <tonemapping_fragment>
  #include <colorspace_fragment>
  if (alpha > 0.0) gl_FragColor.rgb = min(gl_FragColor.rgb, 1.0) * alpha;
}`;

/** Tone-maps and encodes a linear picture, as the last pass of post-processing does. */
export class OutputQuad {
  readonly #picture: { value: Texture | null } = { value: null };
  readonly #camera = new Camera();
  readonly #mesh = new Mesh(
    new PlaneGeometry(2, 2),
    new ShaderMaterial({
      uniforms: { picture: this.#picture },
      vertexShader,
      fragmentShader,
      blending: NoBlending,
    }),
  );

  draw(renderer: WebGLRenderer, picture: Texture): void {
    this.#picture.value = picture;
    this.#mesh.frustumCulled = false;
    renderer.render(this.#mesh, this.#camera);
  }

  dispose(): void {
    this.#mesh.geometry.dispose();
    this.#mesh.material.dispose();
  }
}
