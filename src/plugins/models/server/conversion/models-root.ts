import { dataPath } from '../../../../platform/data-folder';
import { settings } from '../../../../settings';

export function modelsRoot(): string {
  return settings.TECHDOCS_MODEL_DIR ?? dataPath('models');
}
