import type { Format } from '../../format';
import { convert } from './convert';
import { type Facts, recognise } from './recognise';
import { navigation, pages } from './summary';

export const gitbook: Format<Facts> = { name: 'GitBook', recognise, pages, navigation, convert };
