import fp from 'lodash/fp';
import { offer } from './offer';

offer(fp);
