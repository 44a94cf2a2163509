import { library } from '../../tsup.preset';

// Splitting gives CommonJS, too, one ConfigError class for all three entry points.
export default library({
  entry: ['src/index.ts', 'src/object.ts', 'src/node.ts'],
  splitting: true,
  // Drops the bare imports that splitting leaves, which a user's bundler would warn about.
  treeshake: { moduleSideEffects: false },
});
