import { loopAdapter } from '@ringshot/loop';
import { IN_MEMORY, portable } from '@ringshot/testkit/engines/shoot';
import { createScreenshots } from 'ringshot';

const SIZE = { width: 200, height: 100 };
// Half of it is past the left edge of the viewport, and of the canvas.
const hero = { x: -10, y: 20, width: 20, height: 10 };
const viewport = { x: 0, y: 30, width: 100, height: 50 };
const camera = () => ({ viewport, units: 'physical' });

const newCanvas = () => Object.assign(document.createElement('canvas'), SIZE);

function flatGame(canvas) {
  const drawEntity = ({ x, y, width, height }, context) => {
    context.fillStyle = '#f00';
    context.fillRect(x, y, width, height / 2);
  };
  return { source: canvas.getContext('2d'), drawEntity };
}

function webglGame() {
  const gl = newCanvas().getContext('webgl2');
  const program = gl.createProgram();
  const shaders = {
    [gl.VERTEX_SHADER]: `uniform mat4 adjust; uniform vec4 box;
      void main() {
        vec2 at = box.xy + box.zw * vec2(gl_VertexID & 1, gl_VertexID >> 1);
        gl_Position = adjust * vec4(at.x / 50.0 - 1.0, 1.0 - at.y / 25.0, 0, 1);
      }`,
    [gl.FRAGMENT_SHADER]: 'out lowp vec4 colour; void main() { colour = vec4(1, 0, 0, 1); }',
  };
  for (const [type, code] of Object.entries(shaders)) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, `#version 300 es\n${code}`);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);

  const [framebuffer, colour] = [gl.createFramebuffer(), gl.createRenderbuffer()];
  const target = { gl, framebuffer: () => framebuffer };
  function isolate(entity, { region: { width, height }, toRegion }) {
    gl.bindRenderbuffer(gl.RENDERBUFFER, colour);
    gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGBA8, width, height);
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.RENDERBUFFER, colour);
    gl.viewport(0, 0, width, height);
    gl.uniformMatrix4fv(gl.getUniformLocation(program, 'adjust'), false, toRegion);
    const box = [entity.x, entity.y, entity.width, entity.height / 2];
    gl.uniform4fv(gl.getUniformLocation(program, 'box'), box);
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    return Object.assign(target, { width, height });
  }
  return { source: gl, isolate };
}

/** Each draws the top half of the hero in red. */
const GAMES = {
  'a canvas': () => flatGame(newCanvas()),
  'an OffscreenCanvas': () => flatGame(new OffscreenCanvas(SIZE.width, SIZE.height)),
  WebGL: webglGame,
};

globalThis.game = {
  async isolate(kind) {
    const loop = loopAdapter({ ...GAMES[kind](), camera, draw() {} });
    const shots = createScreenshots(loop, IN_MEMORY);
    const capture = portable(shots.captureEntity(hero, { isolate: true, padding: 2 }));
    loop.draw();
    const result = await capture;
    await shots.close();
    return result;
  },
};
