import { definePlugin } from '../../../platform/plugin';
import { attachmentEndpoints } from './attachments/endpoints';
import { collectionEndpoints } from './collections/endpoints';
import { contentTypes } from './content-types';
import { itemEndpoints } from './items/endpoints';
import { linkEndpoints } from './links/endpoints';

export default definePlugin({
  name: 'content',
  contentTypes,
  endpoints: [...collectionEndpoints, ...itemEndpoints, ...attachmentEndpoints, ...linkEndpoints],
});
