import * as ramda from 'ramda';
import { offer } from './offer';

offer(ramda);
