import { definePlugin } from '../../../platform/plugin';
import { examineModels } from './doctor';
import { endpoints } from './endpoints';

export default definePlugin({ name: 'models', endpoints, doctor: examineModels });
