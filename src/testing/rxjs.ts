import * as rxjs from 'rxjs';
import { prepareObservables } from '../sandbox/worker/streams/observables';

// Test files share their modules, and preparing RxJS twice would report every item twice.
prepareObservables(rxjs);

export { rxjs };
