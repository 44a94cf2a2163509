import { library } from '../../tsup.preset';

// That package is private, so its types are built in, as its code is.
const paths = { '@ringshot/draw-entity': ['../draw-entity/src/index.ts'] };

export default library({ dts: { compilerOptions: { baseUrl: '.', paths } } });
