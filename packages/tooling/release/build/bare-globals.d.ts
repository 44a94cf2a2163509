// All that TypeScript needs of the standard library to write types from annotations.
// biome-ignore-all lint: TypeScript asks only that these exist.
interface Array<T> {}
interface Boolean {}
interface CallableFunction {}
interface Function {}
interface IArguments {}
interface NewableFunction {}
interface Number {}
interface Object {}
interface RegExp {}
interface String {}

/** The symbols that may name a member. A member with another is left out. */
interface SymbolConstructor {
  readonly asyncDispose: unique symbol;
  readonly asyncIterator: unique symbol;
  readonly dispose: unique symbol;
  readonly iterator: unique symbol;
}
declare var Symbol: SymbolConstructor;
