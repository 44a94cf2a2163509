/** The build provides this: assembly/, compiled. */
declare module 'built:wasm' {
  const base64: string;
  export default base64;
}
