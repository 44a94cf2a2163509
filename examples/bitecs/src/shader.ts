import { HEIGHT, WIDTH } from './components';

/** All of the game's art: each shape is painted from distances, on a quad from -1 to 1. */
export const SHADER = /* wgsl */ `
const WORLD = vec2f(${WIDTH}, ${HEIGHT});
const INK = vec3f(0.07, 0.06, 0.16);
const GOLD = vec3f(1, 0.84, 0.42);

/** Moves the picture after the projection. Only an isolated shot needs it. */
@group(0) @binding(0) var<uniform> adjust: mat4x4f;

struct Varying {
  @builtin(position) clip: vec4f,
  @location(0) at: vec2f,
  @location(1) @interpolate(flat) colour: vec4f,
  @location(2) @interpolate(flat) shapeAndSize: vec2f,
}

fn corner(index: u32) -> vec2f { return vec2f(vec2u(index & 1, index >> 1)) * 2 - 1; }

@vertex fn floorVertex(@builtin(vertex_index) index: u32) -> Varying {
  return Varying(vec4f(corner(index), 0, 1), corner(index) * WORLD / 2, vec4f(), vec2f());
}

@fragment fn floorFragment(in: Varying) -> @location(0) vec4f {
  let row = floor(in.at.y / 45);
  let grid = vec2f(in.at.x / 80 + row / 2, in.at.y / 45);
  let edge = (0.5 - abs(fract(grid) - 0.5)) * vec2f(80, 45);
  let tone = fract(floor(grid.x) * floor(grid.x) * 0.37 + row * row * 0.61 + row * 0.23);
  let stone = (0.93 + tone * 0.14) * mix(0.76, 1, saturate(min(edge.x, edge.y) - 0.7));
  let radius = length(in.at * vec2f(1, 1.45));
  let light = mix(vec3f(0.25, 0.21, 0.42), vec3f(0.07, 0.07, 0.17), saturate(radius / 600));
  let inlay = saturate(2.5 - abs(radius - 300)) + saturate(1.2 - abs(radius - 284));
  return vec4f(light * stone + inlay * vec3f(0.13, 0.1, 0.1), 1);
}

@vertex fn spriteVertex(
  @builtin(vertex_index) index: u32,
  @location(0) box: vec4f,
  @location(1) colour: vec4f,
  @location(2) shape: f32,
) -> Varying {
  let clip = ((box.xy + corner(index) * box.zw / 2) / WORLD * 2 - 1) * vec2f(1, -1);
  return Varying(adjust * vec4f(clip, 0, 1), corner(index), colour, vec2f(shape, box.z / 2));
}

var<private> at: vec2f;
var<private> sharpness: f32;
var<private> painted: vec4f;

fn glaze(colour: vec3f, amount: f32) { painted = mix(painted, vec4f(colour, 1), saturate(amount)); }
fn fill(colour: vec3f, gap: f32) { glaze(colour, 0.5 - gap * sharpness); }
fn oval(x: f32, y: f32, rx: f32, ry: f32) -> f32 {
  return (length((at - vec2f(x, y)) / vec2f(rx, ry)) - 1) * min(rx, ry);
}
fn cone(tip: f32, foot: f32, slope: f32) -> f32 {
  return max(abs(at.x) - (at.y - tip) * slope, at.y - foot);
}
fn shadow(y: f32) { glaze(INK, saturate(-oval(0, y, 0.8, 0.2) * 14) * 0.5); }

fn nova(colour: vec3f) {
  let radius = length(at);
  let rays = pow(abs(sin(atan2(at.y, at.x) * 9 + sharpness / 14)), 6);
  glaze(colour, pow(radius, 4) * (0.6 + rays * 0.5) * saturate((1 - radius) * 9));
  fill(colour, abs(radius - 0.7) - 0.004);
  fill(vec3f(0.94, 1, 1), abs(radius - 0.9) - 0.016);
}

fn slime(colour: vec3f) {
  shadow(0.62);
  let body = min(max(oval(0, 0.25, 0.76, 0.9), at.y - 0.4), oval(0, 0.4, 0.75, 0.26));
  fill(colour * (0.92 - at.y * 0.3), body);
  fill(mix(colour, vec3f(1), 0.7), oval(-0.26, -0.34, 0.15, 0.1));
  at.x = abs(at.x);
  fill(INK, min(oval(0.27, 0.1, 0.09, 0.14), oval(0, 0.34, 0.1, 0.05)));
  fill(vec3f(1), oval(0.25, 0.04, 0.035, 0.04));
}

fn hero(colour: vec3f) {
  shadow(0.78);
  fill(colour * 0.8, min(cone(-0.5, 0.72, 0.38), oval(0, 0.72, 0.46, 0.1)));
  fill(vec3f(1, 0.83, 0.68), oval(0, 0, 0.31, 0.28));
  fill(vec3f(0.96, 0.96, 1), max(abs(at.x) - (0.66 - at.y) * 0.6, 0.13 - at.y));
  fill(colour * 0.7, oval(0, -0.2, 0.58, 0.13));
  fill(colour, cone(-0.96, -0.22, 0.45));
  fill(GOLD, max(cone(-0.96, -0.22, 0.45), -0.33 - at.y));
  fill(GOLD, oval(0, -0.9, 0.07, 0.07));
  at.x = abs(at.x);
  fill(INK, oval(0.12, 0.03, 0.04, 0.06));
}

@fragment fn spriteFragment(in: Varying) -> @location(0) vec4f {
  at = in.at;
  sharpness = in.shapeAndSize.y;
  let colour = in.colour.rgb;
  switch u32(in.shapeAndSize.x) {
    case 0: { nova(colour); }
    case 1: { slime(colour); }
    case 2: { fill(mix(colour, vec3f(1), 0.25), (abs(at.x) + abs(at.y) - 0.9) * 0.7); }
    case 3: {
      glaze(colour, pow(saturate(1 - length(at)), 2) * 1.6);
      fill(vec3f(1, 1, 0.9), length(at) - 0.2);
    }
    case 4: { hero(colour); }
    default: {
      at.x = abs(at.x);
      fill(colour, min(oval(0.35, -0.25, 0.44, 0.44), max((at.x + at.y - 0.72) * 0.7, -at.y)));
    }
  }
  return painted * in.colour.a;
}
`;
