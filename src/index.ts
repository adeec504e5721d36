import { bootstrap, destroy, register } from './standalone/lifecycle';

export default { register, bootstrap, destroy };
