import * as rxjs from 'rxjs';
import { offer } from './offer';

offer(rxjs);
