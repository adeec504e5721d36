import { definePlugin } from '../../../platform/plugin';
import { serveReader } from './serve';

export default definePlugin({ name: 'reader', middlewares: [serveReader] });
