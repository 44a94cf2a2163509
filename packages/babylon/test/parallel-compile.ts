const COMPLETION_STATUS_KHR = 0x91b1;

/**
 * Gives a canvas's context KHR_parallel_shader_compile, which most GPUs have and a software one
 * lacks. No program is complete within the task that first asks.
 */
export function addParallelCompile(canvas) {
  const gl = canvas.getContext('webgl2', { stencil: true });
  const [getExtension, getParameter] = [gl.getExtension, gl.getProgramParameter];
  const complete = new WeakSet();
  gl.getExtension = (name) =>
    name === 'KHR_parallel_shader_compile'
      ? { COMPLETION_STATUS_KHR }
      : getExtension.call(gl, name);
  gl.getProgramParameter = (program, name) => {
    if (name !== COMPLETION_STATUS_KHR) return getParameter.call(gl, program, name);
    setTimeout(() => complete.add(program));
    return complete.has(program);
  };
}
