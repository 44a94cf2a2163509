import { library } from '../../tsup.preset';

export default library();
